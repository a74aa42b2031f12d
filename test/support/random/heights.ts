import { baseOf, boundsOf, type Lookup } from "../../../generator/model/lookup.js";
import type { Body, Field, Model, Type } from "../../../generator/model/model.js";

export function isMandatory(field: Field) {
  return !field.optional && !field.default && !field.extensionAddition;
}

/** How deep a type's shallowest value is, which shows the way out of a recursion. */
export function heightsIn(model: Model, lookup: Lookup): (type: Type) => number {
  const heights = new Map<Body, number>();

  function heightOf(type: Type): number {
    const { body, constraints } = baseOf(type, lookup);
    if ("item" in body && !boundsOf(constraints, "size").min) return 0;
    return "fields" in body || "item" in body ? (heights.get(body) ?? Infinity) : 0;
  }

  function below(body: Body) {
    if ("item" in body) return heightOf(body.item);
    if (!("fields" in body)) return 0;
    const of = (fields: Field[]) => fields.map(({ type }) => heightOf(type));
    if (body.kind === "choice") return Math.min(...of(body.fields));
    return Math.max(0, ...of(body.fields.filter(isMandatory)));
  }

  const bodies = model.modules.flatMap(({ types }) => types.map(({ type }) => type.body));
  for (let changed = true; changed;) {
    changed = false;
    for (const body of bodies) {
      const height = 1 + below(body);
      changed ||= height < (heights.get(body) ?? Infinity);
      heights.set(body, height);
    }
  }
  return heightOf;
}
