import { DecodeError } from "../../runtime/index.js";

type Parts = Record<string, unknown>;

/**
 * Deep equality of values, several times as fast as Node's. A flagged component's offset is left
 * out: it moves when what is before it is written shorter.
 */
export function same(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (a.constructor !== b.constructor) return false;
  if (a instanceof DecodeError) return a.path === (b as DecodeError).path;
  if (a instanceof Uint8Array) return Buffer.compare(a, b as Uint8Array) === 0;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => same((a as Parts)[key], (b as Parts)[key]));
}
