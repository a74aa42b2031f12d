/** Damaged bytes give a DecodeError, or a value that a relay can pass on. */
import assert from "node:assert/strict";
import fc from "fast-check";
import { DecodeError, fromJson, toHex, toJson } from "../../runtime/index.js";
import { damageBytes } from "./damage-bytes.js";
import { choice, edits, nth } from "./edits.js";
import { same } from "./same.js";
import type { Sample } from "./samples.js";
import { show, type Target } from "./target.js";

interface Case {
  sample: Sample;
  bytes: Uint8Array;
  strict: boolean;
  /** Also through JSON, which takes several times as long. */
  json: boolean;
}

function expectSame(found: unknown, expected: unknown, what: string) {
  if (!same(found, expected)) assert.fail(`${what}: ${show(found)} is not ${show(expected)}`);
}

function checkRefusal(error: unknown, { sample, bytes }: Case) {
  if (!(error instanceof DecodeError)) throw error;
  const { offset, path, reason } = error;
  assert.ok(Number.isInteger(offset) && offset >= 0 && offset <= bytes.length, "a wrong offset");
  assert.ok(path.startsWith(sample.codec.name), "a wrong path");
  // An engine's RangeError is given these words, and so would hide a fault.
  assert.doesNotMatch(reason, /undefined|NaN|too large or too deep/);
  expectSame(sample.codec.decode(sample.bytes), sample.value, "a valid message, after the failure");
}

function check(input: Case) {
  const { sample, bytes, strict, json } = input;
  const { codec } = sample;
  const buffer = bytes.slice();
  let value: unknown;
  try {
    value = codec.decode(buffer, { strict });
  } catch (error) {
    checkRefusal(error, input);
    return "refused";
  }
  expectSame(buffer, bytes, "the input, after decoding");
  const again = codec.encode(value, { checkConstraints: false });
  buffer.fill(0xaa);
  expectSame(codec.decode(again, { strict }), value, "the value, sent on");
  if (json) {
    const text = JSON.stringify(toJson(codec, value));
    expectSame(fromJson(codec, JSON.parse(text)), value, "the value, through JSON");
  }
  return "decoded";
}

export function decoders(valid: Sample[]): Target<Case> {
  return {
    cases: fc.tuple(choice, choice, edits, choice).map(([index, donor, changes, mode]) => ({
      sample: nth(valid, index),
      bytes: damageBytes(nth(valid, index).bytes, changes, nth(valid, donor).bytes),
      strict: mode % 4 === 3,
      json: mode % 5 === 4,
    })),
    check,
    reproduction: ({ sample, bytes, strict }) =>
      `asn2ts decode ${sample.flags}${strict ? " --strict" : ""} "${toHex(bytes)}"`,
  };
}
