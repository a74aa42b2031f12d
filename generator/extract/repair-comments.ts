import { Nesting } from "./nesting.js";
import {
  couldBeDefinition,
  isHeading,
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
import { isUpper } from "./words.js";

const LOOKAHEAD = 24;
const BODY_LENGTH = 200;
const FIELD_SO_FAR = /^[a-z][\w-]*(?:\s*\[\d+\])?(?:\s+[A-Z][\w-]*)*$/;
const AFTER_BARE_COMMENT = /^-- {0,9}\n{1,9}([^\n]{1,500})/gm;

/** Prose, then a field with a tag or OPTIONAL, or an item set well apart, ending the comment. */
const SWALLOWED =
  /(?<=[\w.)][ \t\ufffd]{1,40})[a-z][\w-]*\s+(?:\[\d+\]\s*[A-Z][\w -]*(?:\s+OPTIONAL)?\s*[,}]|(?:\[\d+\]\s*)?[A-Z][\w-]*(?: STRING)?\s+OPTIONAL\s*[,}])$|(?<=[a-z.] [\w.]{1,40}[\t\ufffd]{1,9})[a-z][\w-]*\s*(?:\(\d+\)|\t[A-Z][\w-]*),$/;
const SWALLOWED_LENGTH = 160;

/** The comment that the next token could belong to, as far as it reaches by now. */
interface Comment {
  end: number;
  open: boolean;
  /** The start of its text. */
  body: string;
}

/** Whether a conversion made a line break of every tab, so that "--" often stands alone. */
export function tabsBecameBreaks(text: string): boolean {
  if (text.includes("\t")) return false;
  for (const [, line] of text.matchAll(AFTER_BARE_COMMENT)) {
    if (isSentence(lineTokens(line!))) return true;
  }
  return false;
}

/** Gives back to comments the text that spilled out of them, and notes what they swallowed. */
export function repairComments(text: string, brokenAtTabs: boolean): Repair {
  const repair: Repair = { edits: [], doubts: [] };
  const scanner = new Scanner(text);
  const nesting = new Nesting();
  let comment: Comment | undefined;
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.kind === "comment") {
      if (nesting.zone === "list") noteSwallowed(token, repair);
      const body = token.text.slice(2, BODY_LENGTH).trim();
      const isLine = token.text.startsWith("--");
      comment = isLine ? { end: token.end, open: isOpenComment(token), body } : undefined;
      continue;
    }
    const follows = comment && (comment.open || token.breaks === 0) ? comment : undefined;
    if (follows || (token.kind === "number" && token.breaks > 0)) {
      const line = restOfLine(scanner, token);
      const { zone, previous } = nesting;
      const surroundings = { zone, previous, ahead: scanner.peek(LOOKAHEAD, token.start) };
      const heading = !follows && isHeading(line, surroundings);
      if (heading || (follows && isSpill(line, follows, surroundings, brokenAtTabs))) {
        const end = commentOut(scanner, follows, line, repair);
        const body = `${follows?.body ?? ""} ${text.slice(token.start, end)}`;
        comment = { end, open: true, body: body.slice(0, BODY_LENGTH).trim() };
        continue;
      }
    }
    comment = undefined;
    nesting.pass(token);
  }
  return repair;
}

function isSpill(
  line: Token[],
  comment: Comment,
  surroundings: Surroundings,
  brokenAtTabs: boolean,
): boolean {
  if (line.length >= MAX_LINE_TOKENS) return false;
  if (isProse(line, surroundings)) return true;
  const { breaks } = line[0]!;
  if (brokenAtTabs && comment.body === "" && breaks === 1) return !startsType(surroundings.ahead);
  if (brokenAtTabs && continuesField(line[0]!, comment, surroundings)) return true;
  if (breaks > 1 && !brokenAtTabs) return false;
  return isOutOfPlace(line, surroundings) || isNamelessValue(line, surroundings);
}

/** The tag and type of a field that is commented out would pass for a field with no name. */
function continuesField(
  first: Token,
  { body }: Comment,
  { zone, previous, ahead }: Surroundings,
): boolean {
  if (zone !== "list" || (previous?.text !== "," && previous?.text !== "{")) return false;
  if (!FIELD_SO_FAR.test(body) || first.text === "COMPONENTS") return false;
  return isUpper(first) || (first.text === "[" && ahead[1]?.text !== "[") || first.text === "(";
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

/** Makes a line the rest of `comment`, or a comment of its own, and tells where that now ends. */
function commentOut(
  scanner: Scanner,
  comment: Comment | undefined,
  line: Token[],
  { edits, doubts }: Repair,
): number {
  const { start } = line[0]!;
  const { end } = line.at(-1)!;
  const joint = comment?.open ? " " : comment ? " -- " : "-- ";
  edits.push({ start: comment?.end ?? start, end: start, text: joint });
  if (!comment) {
    doubts.push({ start, end, message: "this heading inside a module was read as a comment" });
  } else if (couldBeDefinition(line) || (line.length === 2 && isUpper(line[1]))) {
    const message = "this could be a definition, but was read as the rest of the comment before it";
    doubts.push({ start, end, message, grave: true });
  } else if (line.some(({ kind }) => kind !== "symbol")) {
    doubts.push({ start, end, message: "this was read as the rest of the comment before it" });
  }
  scanner.position = end;
  // A further "--" on this line would now close the comment instead of opening one.
  const next = scanner.next();
  if (next?.breaks === 0 && next.text !== "--") edits.push({ start: end, end, text: "\n" });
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
