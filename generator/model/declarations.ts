/** Finding the assignment that a name refers to. */
import type * as syntax from "../syntax/tree.js";
import type { Declaration, Environment, ImportedName, Scope } from "./entities.js";
import { definingModule, follow, useImport } from "./imports.js";
import { Unresolved } from "./lazy.js";
import { nearName } from "./near-name.js";
import { preludeClass } from "./prelude.js";
import { fail, report } from "./session.js";

/** `others` are further names that would have done here, such as the items of an enumeration. */
export function findDeclaration(
  environment: Environment,
  reference: syntax.Reference,
  others: Iterable<string> = [],
): Declaration {
  const declaration = reference.module
    ? findExternal(environment.scope, reference.module, reference.name)
    : findVisible(environment, reference.name, others);
  environment.scope.used.add(declaration);
  return declaration;
}

/** The assignment that a name leads to, if any, without a report. */
export function peekDeclaration(scope: Scope, name: string): Declaration | undefined {
  const imported = scope.imports.get(name)?.[0];
  return scope.declarations.get(name) ?? (imported && follow(imported).declaration);
}

/** Whether the name is a dummy parameter, or is defined or imported. */
export function isKnown({ scope, bindings }: Environment, name: string): boolean {
  return bindings.has(name) || scope.declarations.has(name) || scope.imports.has(name);
}

function findExternal(scope: Scope, module: syntax.Name, name: syntax.Name): Declaration {
  const own = module.name === scope.module.name.name;
  const local = own ? scope.declarations.get(name.name) : undefined;
  if (local) return local;
  const imported = scope.imports.get(name.name)?.find((i) => i.clause.module.name === module.name);
  return useImport(imported ?? { name, clause: { module, symbols: [name] }, scope, used: true });
}

function findVisible(
  environment: Environment,
  name: syntax.Name,
  others: Iterable<string>,
): Declaration {
  const { scope } = environment;
  const local = scope.declarations.get(name.name);
  if (local) return local;
  const imports = scope.imports.get(name.name) ?? [];
  const imported = imports.length > 1 ? chooseImport(environment, name, imports) : imports[0];
  if (imported) return useImport(imported);
  return preludeClass(scope.session, name.name) ?? failUndefined(environment, name, others);
}

/** A name imported from several modules is usable alone only if they agree on it. */
function chooseImport(
  environment: Environment,
  name: syntax.Name,
  imports: ImportedName[],
): ImportedName | undefined {
  const resolved = imports.filter((imported) => follow(imported).declaration);
  if (new Set(resolved.map((imported) => follow(imported).declaration)).size > 1) {
    const modules = resolved.map(({ clause }) => clause.module.name);
    fail(
      environment,
      name,
      `${name.name} is imported from both ${modules.join(" and ")}`,
      `Say which is meant, as in ${modules[0]}.${name.name}.`,
    );
  }
  return resolved[0] ?? imports[0];
}

function failUndefined(
  environment: Environment,
  name: syntax.Name,
  others: Iterable<string>,
): never {
  const { scope } = environment;
  if (!scope.module.damaged) {
    report("error", environment, name, `${name.name} is not defined`, {
      key: `undefined ${scope.module.name.name} ${name.name}`,
      hint: hintFor(environment, name.name, others),
    });
  }
  throw new Unresolved("invalid");
}

function hintFor(
  { scope, bindings }: Environment,
  name: string,
  others: Iterable<string>,
): string | undefined {
  const home = definingModule(scope, name);
  if (home) return `It is defined in module ${home} but not imported.`;
  const near = nearName(
    scope,
    name,
    chain(others, bindings.keys(), scope.declarations.keys(), scope.imports.keys()),
  );
  if (near === undefined) return undefined;
  const from = scope.declarations.has(near) ? undefined : scope.imports.get(near)?.[0];
  return `Did you mean ${near}${from ? `, imported from ${from.clause.module.name}` : ""}?`;
}

function* chain(...lists: Iterable<string>[]): Iterable<string> {
  for (const list of lists) yield* list;
}
