/**
 * The schemas as one ASN.1 module, for asn1c and Erlang. Bits are left unnamed: with names Erlang
 * turns them into lists of atoms, which takes longer, and pads them when it encodes.
 */
import type { Field, Schema } from "./schema.js";

export function moduleText(name: string, roots: Schema[]): string {
  const definitions = new Map<string, string>();

  function define(typeName: string, text: string): string {
    if ((definitions.get(typeName) ?? text) !== text) throw new Error(`two types are ${typeName}`);
    definitions.set(typeName, text);
    return typeName;
  }

  function fieldText({ name, optional, tag, schema }: Field): string {
    const tagClass = tag?.tagClass === "context" ? "" : `${tag?.tagClass.toUpperCase()} `;
    const tagText = tag ? `[${tagClass}${tag.number}] ` : "";
    return `${name} ${tagText}${typeText(schema)}${optional ? " OPTIONAL" : ""}`;
  }

  function typeText(schema: Schema): string {
    const size = "range" in schema ? ` (SIZE (${schema.range}))` : "";
    switch (schema.kind) {
      case "null":
      case "boolean":
        return schema.kind.toUpperCase();
      case "objectIdentifier":
        return "OBJECT IDENTIFIER";
      case "open":
        return "ANY";
      case "octetString":
        return `OCTET STRING${size}`;
      case "bitString":
        return `BIT STRING${size}`;
      case "integer":
        return schema.range ? `INTEGER (${schema.range})` : "INTEGER";
      case "enumerated": {
        const items = schema.items.map(([item, value]) => `${item} (${value})`);
        if (schema.extensible) items.push("...");
        return define(schema.name, `ENUMERATED { ${items.join(", ")} }`);
      }
      case "sequenceOf":
        return define(schema.name, `SEQUENCE${size} OF ${typeText(schema.item)}`);
      case "sequence":
      case "choice": {
        const fields = schema.fields.map(fieldText);
        if (schema.extensionAt !== undefined) fields.splice(schema.extensionAt, 0, "...");
        return define(schema.name, `${schema.kind.toUpperCase()} { ${fields.join(", ")} }`);
      }
    }
  }

  roots.forEach(typeText);
  const body = [...definitions].map(([typeName, text]) => `${typeName} ::= ${text}\n`).join("");
  return `${name} DEFINITIONS IMPLICIT TAGS ::= BEGIN\n${body}END\n`;
}
