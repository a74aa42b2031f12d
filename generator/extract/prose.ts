import { Scanner, type Token } from "./scanner.js";
import { isCapitals, isKeyword, isLower, isUpper, TYPE_STARTS } from "./words.js";

/** Where a line stands: what ASN.1 allows there decides what cannot be ASN.1. */
export interface Surroundings {
  /** Among assignments, in IMPORTS or EXPORTS, among fields or items, or in any other bracket. */
  zone: "assignments" | "symbols" | "list" | "other";
  previous: Token | undefined;
  /** The first few tokens from the line's start on, whatever lines they are on. */
  ahead: Token[];
}

/** No line of prose that a conversion leaves in a module has more tokens. */
export const MAX_LINE_TOKENS = 400;

const FUNCTION_WORDS = new Set(
  `the an of is are was be been to in on by for with and or if not shall should may must can will
   that this which when than only it its see has have`.split(/\s+/),
);
const CLOSING_WORDS = /^([});]|BEGIN|INTEGER|STRING|NULL|BOOLEAN|IDENTIFIER|REAL)$/;

/** Whether the line has anything that a definition is made of, beside names and numbers. */
export function couldBeDefinition(line: readonly Token[]): boolean {
  return line.some(
    ({ text }, index) =>
      text === "::=" ||
      text === "{" ||
      text === "}" ||
      isKeyword(text) ||
      (text === "[" && index === 1 && isLower(line[0]) && isUpper(line[4])),
  );
}

export function lineTokens(line: string): Token[] {
  return new Scanner(line).peek(MAX_LINE_TOKENS);
}

/** Whether a line is English, and ASN.1 in no surroundings. */
export function isSentence(line: readonly Token[]): boolean {
  if (line.some(({ text }) => text === "::=" || text === "{" || text === "}")) return false;
  const [last, stop] = line.slice(-2);
  if (stop?.text === "." && last?.end === stop.start && (line.length > 2 || isLower(last))) {
    return true;
  }
  // `to Address,` is a field, so a function word counts only straight after another word.
  return line.some(
    ({ text }, index) =>
      FUNCTION_WORDS.has(text) &&
      isPlainWord(line[index - 1]) &&
      isPlainWord(line[index + 1], true),
  );
}

function isPlainWord(token: Token | undefined, orCapitals = false): boolean {
  return token?.kind === "number" || (token?.kind === "word" && (orCapitals || !isCapitals(token)));
}

/** Whether a line is surely prose. Only an object identifier has three identifiers in a row. */
export function isProse(line: readonly Token[], { zone }: Surroundings): boolean {
  if (isSentence(line)) return true;
  if (zone === "other" || couldBeDefinition(line)) return false;
  return line.some(
    (token, index) =>
      isLower(token) &&
      isLower(line[index + 1]) &&
      (isLower(line[index + 2]) || line[index - 1]?.text === "("),
  );
}

/** Whether a line of mere names and numbers fits nothing that may stand where it does. */
export function isOutOfPlace(line: readonly Token[], surroundings: Surroundings): boolean {
  const { zone, previous, ahead } = surroundings;
  const [first, second] = ahead;
  if (!first || couldBeDefinition(line)) return false;
  if (first.text === "-") return second?.kind !== "number" && second?.text !== ">";
  if (first.kind === "symbol") {
    return /[=+%?•]/.test(first.text) || (first.text === "(" && second?.text === "3GPP");
  }
  switch (zone) {
    case "assignments":
      return endsAssignment(previous) && !couldStartAssignment(ahead);
    case "list":
      return !couldBeInList(line, surroundings);
    case "symbols":
      return first.kind === "number" || (line.length > 1 && isLower(second) && !isUpper(previous));
    case "other":
      return false;
  }
}

function endsAssignment(token: Token | undefined): boolean {
  if (!token) return false;
  if (token.kind === "number" || token.kind === "string") return true;
  return CLOSING_WORDS.test(token.text) || (isUpper(token) && !isCapitals(token));
}

function couldStartAssignment([first, second, third, fourth, fifth]: Token[]): boolean {
  if (first?.kind !== "word") return false;
  if (!second || second.text === "END" || second.text === "," || second.text === ":") return false;
  if (second.kind === "symbol") return second.text !== "(" || !isLower(third);
  // A word of some macro's own notation may be followed by anything.
  if (isCapitals(first) && first.text.length > 4) return true;
  if (!isUpper(second)) return false;
  if (third?.text !== "::=") return isLower(first) || isKeyword(second.text) || !isPlainWord(third);
  if (isUpper(first)) return fourth?.text === "{";
  // A stray word before `Name ::= SEQUENCE` does not make that a value assignment.
  return !TYPE_STARTS.has(fourth?.text ?? "") || fifth?.text === ":";
}

function couldBeInList(line: readonly Token[], { previous, ahead }: Surroundings): boolean {
  const [first, second] = ahead;
  if (previous?.text !== "," && previous?.text !== "{" && previous?.text !== "OPTIONAL")
    return true;
  if (first?.kind !== "word") return false;
  // A single word may be a field or an item whose comma was forgotten.
  if (line.length === 1 && !isLower(second)) return true;
  return second?.kind === "symbol" || (isLower(first) && isUpper(second));
}

/** `Code ::= '01'B` lacks its name: it is the rest of a value assignment that is commented out. */
export function isNamelessValue(line: readonly Token[], surroundings: Surroundings): boolean {
  const [type, assign, ...value] = line;
  if (surroundings.zone !== "assignments" || !endsAssignment(surroundings.previous)) return false;
  if (!isUpper(type) || isKeyword(type!.text) || assign?.text !== "::=") return false;
  const kind = value.at(-1)?.kind;
  return (kind === "string" || kind === "number") && (value.length === 1 || isLower(value[0]));
}
