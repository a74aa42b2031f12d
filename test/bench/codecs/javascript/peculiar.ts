/** @peculiar/asn1-schema, with its decorators called as functions. */
import {
  AsnArray,
  AsnConvert,
  AsnProp,
  AsnPropTypes,
  AsnType,
  AsnTypeTypes,
  BitString,
} from "@peculiar/asn1-schema";
import type { Field, Schema } from "../schema.js";
import type { SubjectOf } from "./subject.js";

type Class = new () => object;

const PRIMITIVES = {
  null: AsnPropTypes.Null,
  boolean: AsnPropTypes.Boolean,
  objectIdentifier: AsnPropTypes.ObjectIdentifier,
  open: AsnPropTypes.Any,
  octetString: AsnPropTypes.OctetString,
  bitString: BitString,
  integer: AsnPropTypes.Integer,
  enumerated: AsnPropTypes.Enumerated,
};

function typeOf(schema: Schema): AsnPropTypes | Class {
  switch (schema.kind) {
    case "sequenceOf": {
      const list = class extends AsnArray<unknown> {};
      AsnType({ type: AsnTypeTypes.Sequence, itemType: typeOf(schema.item) })(list);
      return list;
    }
    case "sequence":
    case "choice": {
      const structure = class {};
      const type = schema.kind === "choice" ? AsnTypeTypes.Choice : AsnTypeTypes.Sequence;
      AsnType({ type })(structure);
      for (const field of schema.fields.flatMap(spread)) addField(structure, field);
      return structure;
    }
    default:
      return PRIMITIVES[schema.kind];
  }
}

/** The library lets an absent, untagged CHOICE swallow the next field, so this lists its alternatives. */
function spread(field: Field): Field[] {
  if (field.schema.kind !== "choice" || field.tag || !field.optional) return [field];
  return field.schema.fields.map((alternative) => ({ ...alternative, optional: true }));
}

function addField(structure: Class, { name, optional, tag, schema }: Field): void {
  const tagging = tag && { context: tag.number, implicit: schema.kind !== "choice" };
  const type =
    schema.kind === "sequenceOf" && tag
      ? { type: typeOf(schema.item), repeated: "sequence" as const }
      : { type: typeOf(schema) };
  AsnProp({ ...type, optional, ...tagging })(structure.prototype, name);
}

export const subjectOf: SubjectOf = (type, schema) => {
  // It has no tags of the class APPLICATION.
  if (type === "TCMessage") return undefined;
  const target = typeOf(schema) as Class;
  return {
    decode: (bytes) => AsnConvert.parse(bytes, target),
    encode: (value) => AsnConvert.serialize(value),
  };
};
