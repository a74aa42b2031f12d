import {
  couldBeDefinition,
  isNamelessValue,
  isOutOfPlace,
  isProse,
  isSentence,
  lineTokens,
  MAX_LINE_TOKENS,
  type Surroundings,
} from "./prose.js";
import type { Repair } from "./repair.js";
import { isOpenComment, Scanner, type Token } from "./scanner.js";
import { isUpper, LIST_TYPES } from "./words.js";

const LOOKAHEAD = 5;
const AFTER_BARE_COMMENT = /^-- {0,9}\n{1,9}([^\n]{1,500})/gm;

/** Prose, then a field with a tag or OPTIONAL, or an item set well apart, ending the comment. */
const SWALLOWED =
  /(?<=[\w.)][ \t\ufffd]{1,40})[a-z][\w-]*\s+(?:\[\d+\]\s*[A-Z][\w -]*(?:\s+OPTIONAL)?\s*[,}]|(?:\[\d+\]\s*)?[A-Z][\w-]*(?: STRING)?\s+OPTIONAL\s*[,}])$|(?<=[a-z.] [\w.]{1,40}[\t\ufffd]{1,9})[a-z][\w-]*\s*(?:\(\d+\)|\t[A-Z][\w-]*),$/;
const SWALLOWED_LENGTH = 160;

/** Whether a conversion made a line break of every tab, so that "--" often stands alone. */
export function tabsBecameBreaks(text: string): boolean {
  if (text.includes("\t")) return false;
  for (const [, line] of text.matchAll(AFTER_BARE_COMMENT)) {
    if (isSentence(lineTokens(line!))) return true;
  }
  return false;
}

/** Follows the brackets and clauses of a module. */
class Nesting {
  previous: Token | undefined;
  private outer: Surroundings["zone"] = "other";
  private readonly brackets: Surroundings["zone"][] = [];

  get zone(): Surroundings["zone"] {
    return this.brackets.at(-1) ?? this.outer;
  }

  pass(token: Token): void {
    const { text } = token;
    const before = this.previous?.text ?? "";
    if (text === "{") this.brackets.push(LIST_TYPES.has(before) ? "list" : "other");
    else if (text === "(") this.brackets.push("other");
    else if (text === "}" || text === ")") this.brackets.pop();
    // A bracket that was never closed ends with its assignment.
    else if (text === "::=") this.brackets.length = 0;
    else if (text === "IMPORTS" || text === "EXPORTS") this.outer = "symbols";
    else if (text === "MACRO") this.outer = "other";
    else if (text === ";" || text === "END") this.outer = "assignments";
    else if (text === "BEGIN" && !this.begun) [this.outer, this.begun] = ["assignments", true];
    this.previous = token;
  }

  private begun = false;
}

/** Gives back to comments the text that spilled out of them, and notes what they swallowed. */
export function repairComments(text: string, brokenAtTabs: boolean): Repair {
  const repair: Repair = { edits: [], doubts: [] };
  const scanner = new Scanner(text);
  const nesting = new Nesting();
  /** The comment that the next token could belong to, as far as it reaches by now. */
  let comment: { end: number; open: boolean; bare: boolean } | undefined;
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.kind === "comment") {
      if (nesting.zone === "list") noteSwallowed(token, repair);
      const bare = token.text.trim() === "--";
      const isLine = token.text.startsWith("--");
      comment = isLine ? { end: token.end, open: isOpenComment(token), bare } : undefined;
      continue;
    }
    if (comment && (comment.open || token.breaks === 0)) {
      const line = restOfLine(scanner, token);
      const { zone, previous } = nesting;
      const surroundings = { zone, previous, ahead: scanner.peek(LOOKAHEAD, token.start) };
      const near = token.breaks <= 1 || brokenAtTabs;
      const spilled =
        isProse(line, surroundings) ||
        (near && (isOutOfPlace(line, surroundings) || isNamelessValue(line, surroundings))) ||
        (brokenAtTabs && comment.bare && token.breaks === 1 && !startsType(surroundings.ahead));
      if (spilled && line.length < MAX_LINE_TOKENS) {
        const end = rejoin(scanner, comment, line, repair);
        comment = { end, open: true, bare: false };
        continue;
      }
    }
    comment = undefined;
    nesting.pass(token);
  }
  return repair;
}

function startsType([first, second, third]: Token[]): boolean {
  if (first?.text === "END") return true;
  return second?.text === "::=" && (isUpper(third) || third?.text === "[");
}

/** The tokens from `first` up to a comment or the end of the line. */
function restOfLine(scanner: Scanner, first: Token): Token[] {
  const line = [first];
  scanner.inProse = true;
  for (let token = scanner.next(); token?.breaks === 0; token = scanner.next()) {
    if (token.kind === "comment" || line.push(token) === MAX_LINE_TOKENS) break;
  }
  scanner.inProse = false;
  scanner.position = first.end;
  return line;
}

function rejoin(
  scanner: Scanner,
  comment: { end: number; open: boolean },
  line: Token[],
  { edits, doubts }: Repair,
): number {
  const { start } = line[0]!;
  const { end } = line.at(-1)!;
  edits.push({ start: comment.end, end: start, text: comment.open ? " " : " -- " });
  if (couldBeDefinition(line)) {
    const message = "this could be a definition, but was read as the rest of the comment before it";
    doubts.push({ start, end, message, grave: true });
  } else if (line.some(({ kind }) => kind !== "symbol")) {
    doubts.push({ start, end, message: "this was read as the rest of the comment before it" });
  }
  scanner.position = end;
  // A further "--" on this line would now close the comment instead of opening one.
  if (scanner.next()?.breaks === 0) edits.push({ start: end, end, text: "\n" });
  scanner.position = end;
  return end;
}

function noteSwallowed(comment: Token, { doubts }: Repair): void {
  if (!isOpenComment(comment)) return;
  const body = comment.text.trimEnd();
  if (!body.endsWith(",") && !body.endsWith("}")) return;
  const field = SWALLOWED.exec(body.slice(-SWALLOWED_LENGTH))?.[0];
  if (!field) return;
  const end = comment.start + body.length;
  const name = /^[\w-]+/.exec(field)![0];
  const message = `this comment seems to have swallowed the field ${name}, which is left out`;
  doubts.push({ start: end - field.length, end, message, grave: true });
}
