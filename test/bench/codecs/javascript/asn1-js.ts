/** asn1.js. Types are written in place, since it is slower through `use`. */
import asn1 from "asn1.js";
import type { Field, Schema } from "../schema.js";
import type { SubjectOf } from "./subject.js";

/** The library has no types: each method of its builder gives a builder. */
interface Builder {
  [method: string]: (...args: unknown[]) => Builder;
}

const METHODS = {
  boolean: "bool",
  objectIdentifier: "objid",
  open: "any",
  octetString: "octstr",
  bitString: "bitstr",
  integer: "int",
};

/** It writes a NULL that stands in place even when that is absent. */
const NULL = asn1.define("Null", function (this: Builder) {
  this.null_();
});

function entityOf(schema: Schema) {
  return asn1.define("Entity", function (this: Builder) {
    build(this, this, schema);
  });
}

/** A method of `root` starts a new node, and one of any other `node` adds to it. */
function build(root: Builder, node: Builder, schema: Schema): Builder {
  switch (schema.kind) {
    case "null":
      return node.use(NULL);
    case "enumerated":
      return node.enum(Object.fromEntries(schema.items.map(([name, value]) => [value, name])));
    case "sequenceOf":
      return node.seqof(entityOf(schema.item));
    case "sequence": {
      const fields = schema.fields.map((field) => buildField(root, root.key(field.name), field));
      return node.seq().obj(...fields);
    }
    case "choice": {
      const fields = schema.fields.map((field) => [field.name, buildField(root, root, field)]);
      return node.choice(Object.fromEntries(fields));
    }
    default:
      return node[METHODS[schema.kind]]();
  }
}

function buildField(root: Builder, start: Builder, { optional, tag, schema }: Field): Builder {
  const node = build(root, start, schema);
  if (tag) node[schema.kind === "choice" ? "explicit" : "implicit"](tag.number);
  return optional ? node.optional() : node;
}

export const subjectOf: SubjectOf = (type, schema) => {
  const entity = entityOf(schema);
  const decode = (bytes: Uint8Array): unknown => entity.decode(bytes, "der");
  const encode = (value: unknown): Uint8Array => entity.encode(value, "der");
  return type === "TCMessage" ? { decode, encodeInContextClass: encode } : { decode, encode };
};
