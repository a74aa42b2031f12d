/** OCTET STRING (X.690 8.7), and the segments that any constructed string is made of. */
import { allocate, copyOf, isBytes } from "./bytes.js";
import { outside, wrongType } from "./errors.js";
import { advance, enter, expect, header, isConstructed, leave, type Reader } from "./reader.js";
import { END } from "./tag.js";
import { putBytes, putHeader, type Writer } from "./writer.js";

const OCTET_STRING = 0x04;

export function readOctets(r: Reader, min: number = 0, max: number = Infinity): Uint8Array {
  const { pos } = r;
  let value: Uint8Array;
  if (isConstructed(r)) value = joined(r.bytes, readSegments(r, OCTET_STRING, []));
  else {
    value = copyOf(r.bytes, header(r), r.stop);
    advance(r, r.stop);
  }
  if (r.strict) checkSize(value.length, min, max, pos);
  return value;
}

export function writeOctets(
  w: Writer,
  value: unknown,
  tag: number,
  min: number = 0,
  max: number = Infinity,
): void {
  if (!isBytes(value)) throw wrongType(value, "a Uint8Array");
  if (w.check) checkSize(value.length, min, max);
  putBytes(w, value);
  putHeader(w, tag, value.length);
}

export function checkSize(size: number, min: number, max: number, offset?: number): void {
  if (size < min || size > max) throw outside("size", size, min, max, offset);
}

/** Adds the start and the end of each primitive segment's contents to `spans`. */
export function readSegments(r: Reader, segmentTag: number, spans: number[]): number[] {
  if (isConstructed(r)) {
    const outer = enter(r);
    while (r.tag !== END) readSegments(expect(r, segmentTag), segmentTag, spans);
    leave(r, outer);
  } else {
    spans.push(header(r), r.stop);
    advance(r, r.stop);
  }
  return spans;
}

/** A copy of the spans, end to end. */
export function joined(bytes: Uint8Array, spans: readonly number[]): Uint8Array {
  let length = 0;
  for (let i = 0; i < spans.length; i += 2) length += spans[i + 1]! - spans[i]!;
  const whole = allocate(length);
  for (let i = 0, to = 0; i < spans.length; i += 2) {
    for (let from = spans[i]!; from < spans[i + 1]!; from++) whole[to++] = bytes[from]!;
  }
  return whole;
}
