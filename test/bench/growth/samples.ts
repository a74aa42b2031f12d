/** Encodings of the types in Growth.asn, each as long as `size` makes it. */

export interface Sample {
  type: string;
  /** The usual size. */
  size: number;
  bytes(size: number): Uint8Array;
  /** Encoding the value is to give this, where that is not `bytes`. */
  canonical?(size: number): Uint8Array;
}

const INTEGER = 0x02;
const OCTET_STRING = 0x04;
const OBJECT_IDENTIFIER = 0x06;
const UTF8_STRING = 0x0c;
const CONSTRUCTED_OCTET_STRING = 0x24;
const SEQUENCE = 0x30;

function definite(tag: number, ...parts: Uint8Array[]): Uint8Array {
  const contents = Buffer.concat(parts);
  const octets = [];
  for (let rest = contents.length; rest > 0; rest >>= 8) octets.unshift(rest & 0xff);
  const length = contents.length < 0x80 ? [contents.length] : [0x80 | octets.length, ...octets];
  return Buffer.concat([Uint8Array.of(tag, ...length), contents]);
}

function indefinite(tag: number, ...parts: Uint8Array[]): Uint8Array {
  return Buffer.concat([Uint8Array.of(tag, 0x80), ...parts, Uint8Array.of(0, 0)]);
}

const filler = (length: number): Uint8Array => Buffer.alloc(length, "a");
const times = (count: number, part: Uint8Array): Uint8Array =>
  Buffer.alloc(count * part.length, part);

const SEGMENT_LENGTH = 16;
const SEGMENT = definite(OCTET_STRING, filler(SEGMENT_LENGTH));
const RECORD = definite(
  SEQUENCE,
  definite(INTEGER, filler(2)),
  definite(0x80, filler(8)),
  definite(0x81, filler(12)),
);

/** Each level holds a segment and then the next level. */
function nested(wrap: typeof definite, tag: number, levels: number): Uint8Array {
  let bytes = wrap(tag, SEGMENT);
  for (let level = 1; level < levels; level++) bytes = wrap(tag, SEGMENT, bytes);
  return bytes;
}

function primitive(type: string, tag: number, size: number): Sample {
  return { type, size, bytes: (length) => definite(tag, filler(length)) };
}

/** Large allocations cost more a byte, and this puts both sizes beyond that step. */
const LONG_STRING = 200_000;
const LEVELS = 50;
const chain = (levels: number): Uint8Array => nested(definite, SEQUENCE, levels);
const joined = (count: number): Uint8Array =>
  definite(OCTET_STRING, filler(count * SEGMENT_LENGTH));
const carried = (levels: number): Uint8Array =>
  definite(SEQUENCE, nested(indefinite, SEQUENCE, levels));

export const SAMPLES: Record<string, Sample> = {
  "list of records": {
    type: "Records",
    size: 100,
    bytes: (count) => definite(SEQUENCE, times(count, RECORD)),
  },
  "OCTET STRING": primitive("Octets", OCTET_STRING, LONG_STRING),
  UTF8String: primitive("Text", UTF8_STRING, LONG_STRING),
  INTEGER: primitive("Number", INTEGER, 1_000),
  "OBJECT IDENTIFIER": primitive("Identifier", OBJECT_IDENTIFIER, 1_000),
  "unknown additions": {
    type: "Extensible",
    size: 100,
    bytes: (count) => definite(SEQUENCE, times(count, SEGMENT)),
  },
  "nested definite lengths": { type: "Chain", size: LEVELS, bytes: chain },
  "nested indefinite lengths": {
    type: "Chain",
    size: LEVELS,
    bytes: (levels) => nested(indefinite, SEQUENCE, levels),
    canonical: chain,
  },
  "nested in an unknown addition": { type: "Extensible", size: LEVELS, bytes: carried },
  "nested in an open type": { type: "Opaque", size: LEVELS, bytes: carried },
  "nested strings, definite": {
    type: "Octets",
    size: LEVELS,
    bytes: (levels) => nested(definite, CONSTRUCTED_OCTET_STRING, levels),
    canonical: joined,
  },
  "nested strings, indefinite": {
    type: "Octets",
    size: LEVELS,
    bytes: (levels) => nested(indefinite, CONSTRUCTED_OCTET_STRING, levels),
    canonical: joined,
  },
};
