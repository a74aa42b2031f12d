/** The compact description of a type that drives JSON and display. */
import type { Relation } from "./relation.js";

/** A named type is a function, so that types can refer to each other in circles. */
export type Description = Shape | (() => Shape);

/** `name` is the standard's name of the type, where it has one. */
export type Shape = { name?: string } & (
  | { kind: "alias"; of: Description }
  | { kind: "boolean" | "null" | "real" | "octets" | "oid" | "relativeOid" | "string" | "open" }
  | { kind: "integer"; items?: Record<string, number | bigint> }
  /** `size` where it is fixed. */
  | { kind: "bits"; size?: number; items?: Record<string, number> }
  | { kind: "enumerated"; items: Record<string, number>; extensible?: true }
  | { kind: "structure"; fields: FieldShape[]; extensible?: true; relations?: Relation[] }
  | { kind: "choice"; fields: FieldShape[]; extensible?: true }
  | { kind: "list"; of: Description }
);

/** `property` is given where it is not the name in camel case. */
export type FieldShape = [name: string, type: Description, optional?: 0 | 1, property?: string];

export type BaseShape = Exclude<Shape, { kind: "alias" }>;

const shapes = /* @__PURE__ */ new WeakMap<() => Shape, Shape>();

export function shapeOf(description: Description): Shape {
  if (typeof description !== "function") return description;
  let shape = shapes.get(description);
  if (!shape) shapes.set(description, (shape = description()));
  return shape;
}

/** The shape behind any aliases. */
export function baseShapeOf(description: Description): BaseShape {
  let shape = shapeOf(description);
  while (shape.kind === "alias") shape = shapeOf(shape.of);
  return shape;
}

/** Drops each hyphen and capitalises what follows. */
export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, next: string) => next.toUpperCase());
}

/** The property that holds a field in a value. */
export function propertyOf(field: FieldShape): string {
  return (field[3] ??= camelCase(field[0]));
}
