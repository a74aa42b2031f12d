import type { Type, Value } from "./tree.js";

const VALUE_KINDS: Record<Exclude<Value["kind"], "reference">, true> = {
  block: true,
  number: true,
  real: true,
  boolean: true,
  null: true,
  string: true,
  binary: true,
  hex: true,
  chosen: true,
  typed: true,
  containing: true,
};

/** A reference counts as a type, whatever it refers to. */
export function isType(node: Type | Value): node is Type {
  return !(node.kind in VALUE_KINDS);
}
