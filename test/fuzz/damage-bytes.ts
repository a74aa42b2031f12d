/** Damage to bytes. Blind damage mostly breaks the outermost length, so half of it mends the lengths. */
import { type Edit, nth } from "./edits.js";

type Damage = (bytes: number[], where: number, what: number, donor: Uint8Array) => unknown;

const TELLING_OCTETS = [0, 1, 2, 4, 5, 0x1f, 0x24, 0x30, 0x7f, 0x80, 0x81, 0x84, 0xa0, 0xbf, 0xff];
const CONSTRUCTED = 0x20;
const LONG_TAG = 0x1f;
const MORE = 0x80;

function stretchOf(donor: Uint8Array, what: number) {
  const from = (what >> 8) % (donor.length + 1);
  return donor.subarray(from, from + (what & 31));
}

const placeIn = (bytes: number[], where: number) => where % (bytes.length || 1);

const BLIND: Damage[] = [
  (bytes, where) => bytes.splice(placeIn(bytes, where)),
  (bytes, where, what) => (bytes[placeIn(bytes, where)]! ^= 1 << (what & 7)),
  (bytes, where, what) => (bytes[placeIn(bytes, where)] = what & 0xff),
  (bytes, where, what) => (bytes[placeIn(bytes, where)] = nth(TELLING_OCTETS, what)),
  (bytes, where, what) => bytes.splice(placeIn(bytes, where), 1 + (what & 3)),
  (bytes, where, what) => bytes.splice(where % (bytes.length + 1), 0, nth(TELLING_OCTETS, what)),
  (bytes, where, what, donor) =>
    bytes.splice(where % (bytes.length + 1), (what >> 5) & 7, ...stretchOf(donor, what)),
];

interface Element {
  start: number;
  /** Where its length starts. */
  afterTag: number;
  contents: number;
  end: number;
  parent: Element | undefined;
}

/** Every element of definite length that can be found. It shares no code with the decoder. */
function elementsOf(bytes: ArrayLike<number>, parent?: Element, found: Element[] = []) {
  const limit = parent?.end ?? bytes.length;
  for (let start = parent?.contents ?? 0; start + 2 <= limit;) {
    let afterTag = start + 1;
    if ((bytes[start]! & LONG_TAG) === LONG_TAG) while (bytes[afterTag++]! >= MORE);
    const first = bytes[afterTag] ?? MORE;
    const contents = afterTag + 1 + Math.max(0, first - MORE);
    let length = first < MORE ? first : 0;
    for (let at = afterTag + 1; at < contents; at++) length = length * 256 + bytes[at]!;
    if (first === MORE || !(contents + length <= limit)) break;
    const element = { start, afterTag, contents, end: contents + length, parent };
    found.push(element);
    if (bytes[start]! & CONSTRUCTED) elementsOf(bytes, element, found);
    start = element.end;
  }
  return found;
}

function lengthOctets(length: number) {
  if (length < MORE) return [length];
  return length < 256 ? [0x81, length] : [0x83, length >> 16, (length >> 8) & 0xff, length & 0xff];
}

const definite = (tag: number[], contents: number[]) =>
  tag.concat(lengthOctets(contents.length), contents);

const constructed = (tag: number[]) => tag.with(0, tag[0]! | CONSTRUCTED);

/** What to put in place of an element. Some are damage, some only another form of the same. */
const FRAMED: ((tag: number[], contents: number[], what: number, donor: Uint8Array) => number[])[] =
  [
    () => [],
    (tag, contents) => definite(tag, contents).concat(definite(tag, contents)),
    (tag, contents, what) => definite(tag.with(0, (tag[0]! + 1 + (what & 3)) & 0xff), contents),
    (tag, contents, what) => definite([tag[0]! | LONG_TAG, what & 0x7f], contents),
    (tag, contents) => constructed(tag).concat(MORE, contents, 0, 0),
    (tag, contents) =>
      tag.concat(0x84, 0, 0, contents.length >> 8, contents.length & 0xff, contents),
    (tag, contents, what) => {
      const cut = (what >> 1) % (contents.length + 1);
      const segments = [contents.slice(0, cut), contents.slice(cut)];
      return definite(
        constructed(tag),
        segments.flatMap((part) => definite([3 + (what & 1)], part)),
      );
    },
    (tag, contents, what, donor) => {
      nth(BLIND, what)(contents, what >> 3, what >> 7, donor);
      return definite(tag, contents);
    },
    (tag, _, what) => definite(tag, Array((what >> 8) % 12).fill(nth(TELLING_OCTETS, what))),
    (tag, contents, what, donor) => {
      const elements = elementsOf(donor);
      if (elements.length === 0) return [];
      const other = nth(elements, what >> 1);
      const part = (from: number) => [...donor.subarray(from, other.end)];
      return what & 1
        ? definite(tag, part(other.contents))
        : definite(tag, contents).concat(part(other.start));
    },
  ];

function damageElement(bytes: number[], [how, where, what]: Edit, donor: Uint8Array) {
  const elements = elementsOf(bytes);
  if (elements.length === 0) return false;
  const { start, afterTag, contents, end, parent } = nth(elements, where);
  const [tag, inside] = [bytes.slice(start, afterTag), bytes.slice(contents, end)];
  const replacement = nth(FRAMED, how)(tag, inside, what, donor);
  bytes.splice(start, end - start, ...replacement);
  let growth = replacement.length - (end - start);
  for (let outer = parent; outer; outer = outer.parent) {
    const length = lengthOctets(outer.end - outer.contents + growth);
    growth +=
      length.length -
      bytes.splice(outer.afterTag, outer.contents - outer.afterTag, ...length).length;
  }
  return true;
}

/** `donor` is another message, from which parts are spliced in. */
export function damageBytes(valid: Uint8Array, edits: Edit[], donor: Uint8Array) {
  const bytes: number[] = [];
  for (let i = 0; i < valid.length; i++) bytes.push(valid[i]!);
  for (const [how, where, what] of edits) {
    if (how & 1 && damageElement(bytes, [how >> 1, where, what], donor)) continue;
    nth(BLIND, how >> 1)(bytes, where, what, donor);
  }
  return new Uint8Array(bytes);
}
