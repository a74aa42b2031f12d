/** Whether a value belongs to a type. */
import type * as syntax from "../syntax/tree.js";
import { constraintsOf } from "./constraints.js";
import type { Environment, ResolvedType } from "./entities.js";
import { fingerprint } from "./lookup.js";
import { isOptional } from "./members.js";
import type { ComponentConstraint, Constraint, Value } from "./model.js";
import { fail } from "./session.js";
import { requireKnown } from "./types.js";

const MAX_VALUE_DEPTH = 128;
const MAX_VALUE_BULK = 1_000_000;

const REPERTOIRES = new Map([
  ["NumericString", /^[0-9 ]*$/],
  ["PrintableString", /^[A-Za-z0-9 '()+,\-./:=?]*$/],
  ["VisibleString", /^[ -~]*$/],
  ["IA5String", /^\p{ASCII}*$/u],
  ["BMPString", /^[^\u{10000}-\u{10ffff}]*$/u],
]);

const VALUE_KINDS = {
  boolean: "boolean",
  null: "null",
  integer: "integer",
  real: "real",
  octetString: "octets",
  bitString: "bits",
  string: "string",
  objectIdentifier: "oid",
  relativeOid: "oid",
  enumerated: "enumerated",
  sequence: "structure",
  set: "structure",
  choice: "choice",
  sequenceOf: "list",
  setOf: "list",
  open: "open",
} as const;

/** The values directly inside a value, with the name of each that has one. */
function partsOf(value: Value): { name?: string; value: Value }[] {
  if (value.kind === "structure") return value.fields;
  if (value.kind === "list") return value.items.map((item) => ({ value: item }));
  return value.kind === "choice" || value.kind === "open" ? [value] : [];
}

function typeOfPart({ shape }: ResolvedType, name = ""): ResolvedType | undefined {
  if ("item" in shape) return shape.item.get();
  return "members" in shape ? shape.members.get().byName.get(name)?.type.get() : undefined;
}

/** Whether a value of some other type is also one of this type, constraints aside. */
export function hasShape(value: Value, type: ResolvedType): boolean {
  requireKnown(type);
  const { shape } = type;
  if (VALUE_KINDS[shape.kind] !== value.kind) return false;
  if (value.kind === "open") return true;
  if (value.kind === "enumerated" && shape.kind === "enumerated")
    return shape.items.get().has(value.value);
  if (value.kind === "structure" && "members" in shape) {
    const given = new Set(value.fields.map(({ name }) => name));
    const needed = shape.members.get().fields.filter((f) => !isOptional(f) && !f.extensionAddition);
    if (!needed.every(({ name }) => given.has(name))) return false;
  }
  return partsOf(value).every((part) => {
    const inner = typeOfPart(type, part.name);
    return inner !== undefined && hasShape(part.value, inner);
  });
}

export function checkFit(
  value: Value,
  type: ResolvedType,
  environment: Environment,
  span: syntax.Span,
  path = "the value",
): void {
  const { shape } = type;
  if (
    value.kind === "string" &&
    shape.kind === "string" &&
    REPERTOIRES.get(shape.name)?.test(value.value) === false
  ) {
    fail(environment, span, `${path} has a character that ${shape.name} does not allow`);
  }
  // X.680 22.7: where bits have names, trailing zeros may be added or removed to fit.
  const elastic = shape.kind === "bitString" && shape.items !== undefined;
  if (!elastic && !constraintsOf(type).every((constraint) => meets(value, constraint))) {
    const shown = value.kind === "integer" ? `, ${value.value},` : "";
    fail(environment, span, `${path}${shown} is outside the constraint of its type`);
  }
  for (const part of partsOf(value)) {
    const inner = typeOfPart(type, part.name);
    if (inner) checkFit(part.value, inner, environment, span, part.name ?? `an item of ${path}`);
  }
}

function meets(value: Value, constraint: Constraint): boolean {
  switch (constraint.kind) {
    case "range": {
      if (value.kind !== "integer" && value.kind !== "real") return true;
      const { min = -Infinity, max = Infinity } = constraint;
      return value.value >= min && value.value <= max;
    }
    case "value":
      return fingerprint(value) === fingerprint(constraint.value);
    case "size":
      return meets(integer(sizeOf(value)), constraint.constraint);
    case "alphabet": {
      const characters = value.kind === "string" ? [...value.value] : [];
      return characters.every((c) => meets(integer(c.codePointAt(0) ?? 0), constraint.constraint));
    }
    case "items":
      return partsOf(value).every((part) => meets(part.value, constraint.constraint));
    case "not":
      return !meets(value, constraint.constraint);
    case "union":
      return constraint.constraints.some((member) => meets(value, member));
    case "intersection":
      return constraint.constraints.every((member) => meets(value, member));
    case "components":
      return constraint.components.every((component) => meetsComponent(value, component));
  }
}

function meetsComponent(
  value: Value,
  { name, presence, constraint }: ComponentConstraint,
): boolean {
  const part = partsOf(value).find((candidate) => candidate.name === name);
  if (!part) return presence !== "present";
  return presence !== "absent" && (!constraint || meets(part.value, constraint));
}

function integer(value: number): Value {
  return { kind: "integer", value: BigInt(value) };
}

function sizeOf(value: Value): number {
  if (value.kind === "octets") return value.hex.length / 2;
  if (value.kind === "bits") return value.length;
  if (value.kind === "string" || value.kind === "oid") return [...value.value].length;
  return partsOf(value).length;
}

const measures = new WeakMap<Value, { bulk: number; depth: number }>();

/** Values that each hold the one before twice would otherwise double without bound. */
export function checkBulk(value: Value, environment: Environment, span: syntax.Span): void {
  if (measures.has(value)) return;
  const measure = { bulk: 1 + sizeOf(value), depth: 0 };
  for (const part of partsOf(value)) {
    const { bulk, depth } = measures.get(part.value) ?? { bulk: 1, depth: 0 };
    measure.bulk += bulk;
    measure.depth = Math.max(measure.depth, depth + 1);
  }
  if (measure.depth > MAX_VALUE_DEPTH) {
    fail(environment, span, `the value is nested more than ${MAX_VALUE_DEPTH} levels deep`);
  }
  if (measure.bulk > MAX_VALUE_BULK) {
    fail(environment, span, `the value has more than ${MAX_VALUE_BULK} parts and characters`);
  }
  measures.set(value, measure);
}
