/** Damage to text: by character, by word and by line. */
import { type Edit, nth } from "./edits.js";

/** Every character is in one piece. */
const PIECES = /[A-Za-z](?:-?[A-Za-z0-9])*|\d+|::=|\.{2,3}|--|\s+|[^]/g;

const words = (text: string) => text.split(/\s+/);

const TYPES = words(`INTEGER BOOLEAN NULL REAL ANY EXTERNAL IA5String BMPString UTCTime DATE
  OPERATION ERROR TYPE-IDENTIFIER ObjectDescriptor Object Uint8Array MIN MAX TRUE PLUS-INFINITY`);

const NUMBERS = words(`0 1 -1 31 128 256 65536 2147483647 2147483648 9007199254740993 1e400 0.5
  340282366920938463463374607431768211456 -9223372036854775809`);

const NAMES = words("constructor toString prototype kind value length class a-b aB index then");

const NOTATION = [
  ...words(`{ } ( ) [ ] [[ ]] , ; : ::= . .. ... < | ^ ! @ @. & - -- /* */ " ' ''H '1'B "" {} [0]
    BEGIN END DEFINITIONS IMPORTS EXPORTS FROM MACRO CLASS SEQUENCE SET CHOICE OF SIZE OPTIONAL
    DEFAULT IMPLICIT EXPLICIT UNIQUE ALL EXCEPT INCLUDES CONTAINING PATTERN ENUMERATED`),
  ...["SEQUENCE OF", "SET OF", "COMPONENTS OF", "INSTANCE OF", "DEFINED BY", "BIT STRING"],
  ...["(SIZE (0))", "(1..0)", "(ALL EXCEPT 1)", "(WITH COMPONENT (1))", "(CONSTRAINED BY {})"],
  ...["DEFAULT {}", "DEFAULT 0", "[UNIVERSAL 0]", ", ...", "(0..MAX, ...)", '(FROM ("a".."b"))'],
];

/** What conversion leaves in a document, and what would be code in the output. */
const DEBRIS = [
  ..."\n\r\t\v\f\0\u00a0\u00ad\u2028\u2026\u2013\u201c\ufeff\ufffd\ud800\x13\x14\x15`\\<",
  ...["\n```\n", "-\n", ".$", ".#END", "\n\n3GPP\n\n", "${", "😀", "&#0;", "</w:p>"],
];

/** What could stand in a piece's place and still parse, so that the damage gets to the model. */
function likes(piece: string, pieces: string[]) {
  const matching = (pattern: RegExp) => pieces.filter((other) => pattern.test(other));
  if (/^\d/.test(piece)) return [...NUMBERS, ...matching(/^\d/)];
  if (/^[a-z]/.test(piece)) return [...NAMES, ...matching(/^[a-z]/)];
  const references = matching(/^[A-Z][a-z]/);
  return [...TYPES, ...references, ...references];
}

function byWord(text: string, where: number, what: number) {
  const pieces = text.match(PIECES) ?? [];
  const places = [...pieces.keys()].filter(
    (at) => /^(\d|[A-Z]?[a-z])/.test(pieces[at]!) || TYPES.includes(pieces[at]!),
  );
  if (places.length === 0) return text;
  const at = nth(places, where);
  return pieces.with(at, nth(likes(pieces[at]!, pieces), what)).join("");
}

function splice(parts: string[], where: number, cut: number, ...added: string[]) {
  return parts.toSpliced(where % (parts.length + 1), cut, ...added).join("");
}

const piecesOf = (text: string) => text.match(PIECES) ?? [""];
const linesOf = (text: string) => text.split(/(?<=\n)/);

const DAMAGE: ((text: string, where: number, what: number, donor: string) => string)[] = [
  byWord,
  byWord,
  byWord,
  (text, where, what) => splice(piecesOf(text), where, 1 + (what % 6)),
  (text, where, what) => splice(piecesOf(text), where, what & 1, ` ${nth(NOTATION, what >> 1)} `),
  (text, where, what, donor) => {
    const pieces = piecesOf(donor);
    const from = (what >> 4) % pieces.length;
    return splice(piecesOf(text), where, what & 1, ...pieces.slice(from, from + (what & 15)));
  },
  (text, where, what) => splice(text.split(""), where, what & 1, nth(DEBRIS, what >> 1)),
  (text, where, what, donor) =>
    splice(linesOf(text), where, what & 1, what & 2 ? nth(linesOf(donor), what >> 2) : ""),
  (text, where, what) => splice(text.split(""), where, what & 3 ? 1 : Infinity),
];

/** `donor` is another text, from which parts are spliced in. */
export function damageText(text: string, edits: Edit[], donor: string) {
  return edits.reduce(
    (damaged, [how, where, what]) => nth(DAMAGE, how)(damaged, where, what, donor),
    text,
  );
}
