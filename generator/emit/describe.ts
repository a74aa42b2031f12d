/** The description of a type that drives JSON and display: see runtime/ber/shape.ts. */
import { camelCase } from "../../runtime/ber/shape.js";
import { baseOf, boundsOf } from "../model/lookup.js";
import type { Field, Item, QualifiedName, Relation, Step, Type } from "../model/model.js";
import { mayBeAbsent } from "./fields.js";
import { numberLiteral, quoted, valueLiteral } from "./literals.js";
import { propertyName } from "./names.js";
import type { Scope } from "./scope.js";
import { follow } from "./steps.js";

const PLAIN_KINDS = {
  boolean: "boolean",
  null: "null",
  real: "real",
  octetString: "octets",
  objectIdentifier: "oid",
  relativeOid: "relativeOid",
  string: "string",
  open: "open",
};

export function describeDefinition(name: QualifiedName, scope: Scope): string {
  const members = membersOf(scope.lookup(name).type, scope, name);
  return `{ name: ${quoted(name.name)}, ${members.join(", ")} }`;
}

export function itemsLiteral(items: readonly Item[]): string {
  const entries = items.map(({ name, value }) => `${quoted(name)}: ${numberLiteral(value)}`);
  return `{ ${entries.join(", ")} }`;
}

function describe(type: Type, scope: Scope): string {
  const target = aliasedBy(type, scope);
  return target ? scope.symbol(target, "describe") : `{ ${membersOf(type, scope).join(", ")} }`;
}

/** The type whose description serves. A size of its own can change a BIT STRING's JSON. */
function aliasedBy(type: Type, scope: Scope): QualifiedName | undefined {
  if (type.body.kind !== "reference") return undefined;
  const resized = type.constraint && baseOf(type, scope.lookup).body.kind === "bitString";
  return resized ? undefined : type.body.target;
}

function membersOf(type: Type, scope: Scope, self?: QualifiedName): string[] {
  const target = aliasedBy(type, scope);
  if (target) return ['kind: "alias"', `of: ${scope.symbol(target, "describe")}`];
  const { body, constraints } = baseOf(type, scope.lookup);
  const when = (condition: unknown, member: () => string): string[] =>
    condition ? [member()] : [];
  const extensible = (is: boolean): string[] => when(is, () => "extensible: true");
  const items = (list: Item[]): string[] => when(list.length, () => `items: ${itemsLiteral(list)}`);
  switch (body.kind) {
    case "integer":
      return ['kind: "integer"', ...items(body.items)];
    case "bitString": {
      const { min, max } = boundsOf(constraints, "size");
      const fixed = max !== undefined && (min ?? 0n) === max;
      return ['kind: "bits"', ...when(fixed, () => `size: ${max}`), ...items(body.items)];
    }
    case "enumerated": {
      const own = `items: ${scope.symbol(self!, "items")}.items`;
      return ['kind: "enumerated"', own, ...extensible(body.extensible)];
    }
    case "sequence":
    case "set": {
      const fields = body.fields.map((field) =>
        describeField(field, mayBeAbsent(field), propertyName(body.fields, field.name), scope),
      );
      const relations = body.relations.map((relation) => describeRelation(relation, type, scope));
      return [
        'kind: "structure"',
        `fields: [${fields.join(", ")}]`,
        ...extensible(body.insertionPoint !== undefined),
        ...when(relations.length, () => `relations: [${relations.join(", ")}]`),
      ];
    }
    case "choice": {
      const fields = body.fields.map((field) => describeField(field, false, undefined, scope));
      return ['kind: "choice"', `fields: [${fields.join(", ")}]`, ...extensible(body.extensible)];
    }
    case "sequenceOf":
    case "setOf":
      return ['kind: "list"', `of: ${describe(body.item, scope)}`];
    default:
      return [`kind: "${PLAIN_KINDS[body.kind]}"`];
  }
}

function describeField(
  field: Field,
  optional: boolean,
  property: string | undefined,
  scope: Scope,
): string {
  const parts = [quoted(field.name), describe(field.type, scope)];
  if (property && property !== camelCase(field.name)) parts.push(`${+optional}`, quoted(property));
  else if (optional) parts.push("1");
  return `[${parts.join(", ")}]`;
}

function describeRelation({ keys, target, rows }: Relation, owner: Type, scope: Scope): string {
  const path = (steps: Step[]): string => {
    const codes = follow(owner, steps, scope.lookup).map(({ step, property }) => {
      if (step.kind === "items") return '{ kind: "items" }';
      const renamed = property && property !== camelCase(step.name);
      const rest = renamed ? `, property: ${quoted(property)}` : "";
      return `{ kind: "${step.kind}", name: ${quoted(step.name)}${rest} }`;
    });
    return `[${codes.join(", ")}]`;
  };
  const keyTypes = keys.map((steps) => follow(owner, steps, scope.lookup).at(-1)!.type);
  const rowCodes = rows.map((row) => {
    const values = row.keys.map((key, index) => valueLiteral(keyTypes[index]!, key, scope.lookup));
    return `[[${values.join(", ")}], ${scope.symbol(row.type, "codec")}]`;
  });
  return `{ keys: [${keys.map(path).join(", ")}], target: ${path(target)}, rows: [${rowCodes.join(", ")}] }`;
}
