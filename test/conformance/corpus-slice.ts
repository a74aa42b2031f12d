import { lookupIn } from "../../generator/model/lookup.js";
import type { Model, QualifiedName } from "../../generator/model/model.js";

/**
 * What some modules define, with the types of other modules that they reach. The rest of those
 * modules is checked when their own turn comes, and not again with each module that imports them.
 */
export function sliceOf(model: Model, own: string[]): Model {
  const lookup = lookupIn(model);
  const operations = model.operations.filter(({ module }) => own.includes(module));
  for (const { linked } of operations) {
    const others = model.operations.filter(({ name }) => linked.includes(name));
    operations.push(...others.filter((other) => !operations.includes(other)));
  }
  const errors = model.errors.filter(
    ({ name, module }) =>
      own.includes(module) || operations.some((operation) => operation.errors.includes(name)),
  );
  const modules = model.modules.filter(({ name }) => own.includes(name));
  const reached = new Set<unknown>([modules, operations, errors]);
  for (const part of reached) {
    const entries = Object.entries(part as object);
    if (entries.length === 2 && "module" in (part as object) && "name" in (part as object)) {
      reached.add(lookup(part as QualifiedName));
    }
    for (const [, inner] of entries) if (typeof inner === "object") reached.add(inner);
  }
  return {
    modules: model.modules
      .map((module) => ({
        ...module,
        types: module.types.filter((type) => reached.has(type)),
        values: module.values.filter((value) => reached.has(value)),
      }))
      .filter(({ name, types }) => own.includes(name) || types.length > 0),
    operations: model.operations.filter((operation) => reached.has(operation)),
    errors,
  };
}
