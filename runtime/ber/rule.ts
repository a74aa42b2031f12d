/** Constraints that say more than a least and a greatest size or value. */
import { own } from "./containers.js";
import { equal } from "./equal.js";
import { type Bound, Fault, sketch } from "./errors.js";
import type { Read, Reader } from "./reader.js";
import { characterCount } from "./text.js";
import { codePointsOf } from "./unicode.js";
import type { Write, Writer } from "./writer.js";

export type Rule =
  | { kind: "range"; min?: Bound; max?: Bound }
  | { kind: "value"; value: unknown }
  | { kind: "size" | "alphabet" | "items" | "not"; rule: Rule }
  | { kind: "union" | "intersection"; rules: Rule[] }
  /** `name` is a structure's property or a choice's `kind`. */
  | { kind: "field" | "alternative"; name: string; present?: boolean; rule?: Rule };

/** `text` is the rule as ASN.1 writes it. */
export interface Constraint {
  text: string;
  rule: Rule;
}

export function readChecked<T>(r: Reader, read: Read<T>, constraint: Constraint): T {
  const { pos } = r;
  const value = read(r);
  if (r.strict) check(value, constraint, pos);
  return value;
}

/** Writing comes first, since rules take the value's shape on trust. */
export function writeChecked<T>(
  w: Writer,
  value: T,
  tag: number,
  write: Write<T>,
  constraint: Constraint,
): void {
  write(w, value, tag);
  if (w.check) check(value, constraint);
}

function check(value: unknown, { text, rule }: Constraint, offset?: number): void {
  if (holds(rule, value)) return;
  const subject = typeof value === "object" ? "the value" : sketch(value);
  throw new Fault(`${subject} breaks the constraint ${text}`, offset);
}

function holds(rule: Rule, value: unknown): boolean {
  switch (rule.kind) {
    case "range":
      return (
        (value as Bound) >= (rule.min ?? -Infinity) && (value as Bound) <= (rule.max ?? Infinity)
      );
    case "value":
      return equal(rule.value, value);
    case "size":
      return holds(
        rule.rule,
        typeof value === "string" ? characterCount(value) : (value as { length: number }).length,
      );
    case "alphabet":
      return codePointsOf(value as string).every((code) => holds(rule.rule, code));
    case "items":
      return (value as unknown[]).every((item) => holds(rule.rule, item));
    case "not":
      return !holds(rule.rule, value);
    case "union":
      return rule.rules.some((member) => holds(member, value));
    case "intersection":
      return rule.rules.every((member) => holds(member, value));
    case "field":
    case "alternative": {
      const parts = value as Record<string, unknown>;
      const chosen = parts["kind"] === rule.name ? parts["value"] : undefined;
      const part = rule.kind === "field" ? own(parts, rule.name) : chosen;
      if (part === undefined) return rule.present !== true;
      return rule.present !== false && (!rule.rule || holds(rule.rule, part));
    }
  }
}
