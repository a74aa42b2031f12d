/** The public modules, and for each of them the other files that it needs. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSources } from "../../generator/compile.js";
import { type Diagnostic, hasErrors } from "../../generator/diagnostic.js";
import { buildModel } from "../../generator/model/build.js";
import type { Model } from "../../generator/model/model.js";
import { literalOid } from "../../generator/model/object-identifiers.js";
import type { Import, Module } from "../../generator/syntax/tree.js";
import { standardModule } from "../support/model.js";
import { shared } from "./shared.js";

export interface CorpusFile {
  name: string;
  path: string;
  /** From the file's name; 0 where it has none. */
  year: number;
  modules: Module[];
  /** Of extraction and parsing. */
  diagnostics: Diagnostic[];
}

export interface Closure {
  /** The file itself comes first. */
  files: CorpusFile[];
  /** The modules that are imported, but neither in the folder nor built in. */
  absent: string[];
}

export interface Outcome extends Closure {
  /** It needed definitions from an absent module. */
  allowMissing: boolean;
  /** Absent if there is an error. */
  model?: Model;
  diagnostics: Diagnostic[];
}

/** How often a file is tried with other editions of its imports. */
const MAX_ROUNDS = 3;

export function readCorpus(): CorpusFile[] {
  const folder = join(shared, "public", "modules");
  return readdirSync(folder)
    .sort()
    .map((name) => {
      const path = join(folder, name);
      const year = Number(/_((?:19|20)\d\d)[-_]/.exec(name)?.[1] ?? 0);
      return { name, path, year, ...parseSources([{ name, content: readFileSync(path) }], {}) };
    });
}

const identifiers = new WeakMap<Module | Import, string | undefined>();

function identifierOf(node: Module | Import): string | undefined {
  if (!identifiers.has(node)) identifiers.set(node, literalOid(node.identifier));
  return identifiers.get(node);
}

/**
 * The edition that an import means: the one with its object identifier, else the nearest in years
 * of those that have the most of the imported names.
 */
function editionFor(clause: Import, year: number, corpus: CorpusFile[]): CorpusFile | undefined {
  const identifier = identifierOf(clause);
  const isEdition = (module: Module): boolean =>
    module.name.name === clause.module.name ||
    (identifier !== undefined && identifierOf(module) === identifier);
  const ranked = corpus
    .filter(({ modules }) => modules.some(isEdition))
    .flatMap((file) =>
      file.modules.filter(isEdition).flatMap((module) => {
        const sameName = module.name.name === clause.module.name;
        const sameIdentifier = identifier !== undefined && identifierOf(module) === identifier;
        const names = new Set(
          [
            ...module.assignments.map(({ name }) => name),
            ...module.imports.flatMap((i) => i.symbols),
          ].map(({ name }) => name),
        );
        const lacking = clause.symbols.filter(({ name }) => !names.has(name)).length;
        if (!sameName && lacking === clause.symbols.length) return [];
        const rank = [
          Number(!sameIdentifier),
          Number(!sameName),
          lacking,
          Math.abs(file.year - year),
        ];
        return [{ file, rank }];
      }),
    );
  ranked.sort((a, b) => a.rank.map((n, i) => n - (b.rank[i] ?? 0)).find((n) => n !== 0) ?? 0);
  return ranked[0]?.file;
}

/** One edition of each module, the nearest importer choosing it. */
export function closureOf(root: CorpusFile, corpus: CorpusFile[]): Closure {
  const files = new Set([root]);
  const present = new Set(root.modules.map(({ name }) => name.name));
  const absent = new Set<string>();
  for (const file of files) {
    for (const clause of file.modules.flatMap(({ imports }) => imports)) {
      if (present.has(clause.module.name)) continue;
      const edition = editionFor(clause, root.year, corpus);
      if (!edition && !standardModule(clause.module.name)) absent.add(clause.module.name);
      if (!edition || edition.modules.some(({ name }) => present.has(name.name))) continue;
      files.add(edition);
      for (const { name } of edition.modules) present.add(name.name);
    }
  }
  return { files: [...files], absent: [...absent] };
}

function build(closure: Closure): Outcome {
  const modules = closure.files.flatMap((file) => file.modules);
  const built = buildModel(modules, { standardModule, allowMissing: true });
  const allowMissing = built.diagnostics.some(({ hint }) => hint?.includes("raw bytes"));
  const diagnostics = [...closure.files, built].flatMap((stage) => stage.diagnostics);
  return {
    ...closure,
    allowMissing,
    diagnostics,
    ...(!hasErrors(diagnostics) && { model: built.model }),
  };
}

const outcomesAlone = new WeakMap<CorpusFile, Outcome>();

function buildAlone(file: CorpusFile): Outcome {
  const outcome = outcomesAlone.get(file) ?? build(closureOf(file, []));
  outcomesAlone.set(file, outcome);
  return outcome;
}

/** The files to do without: those with errors, and editions that lack what the root expects. */
function misfits({ files: [root, ...others], diagnostics }: Outcome): CorpusFile[] {
  const faulty = new Set<string>();
  const misused = new Set<string>();
  for (const { severity, place } of diagnostics) {
    if (severity !== "error" || !place) continue;
    faulty.add(place.file);
    if (place.file === root?.name)
      misused.add(/[\w-]*/.exec(place.text.slice(place.column - 1))?.[0] ?? "");
  }
  const suppliers = root?.modules
    .flatMap(({ imports }) => imports)
    .filter(({ symbols }) => symbols.some(({ name }) => misused.has(name)))
    .map(({ module }) => module.name);
  return others.filter(
    (file) =>
      faulty.has(file.name) || file.modules.some(({ name }) => suppliers?.includes(name.name)),
  );
}

/**
 * Builds a file with all that it imports. The folder has damaged files, and editions that do not go
 * together: those are set aside for another edition or for none, and at last the file stands alone.
 */
export function buildFile(root: CorpusFile, corpus: CorpusFile[]): Outcome {
  if (!buildAlone(root).model) return buildAlone(root);
  let usable = corpus.filter((file) => buildAlone(file).model);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const closure = closureOf(root, usable);
    const outcome = closure.files.length > 1 ? build(closure) : buildAlone(root);
    if (outcome.model) return outcome;
    const aside = misfits(outcome);
    if (aside.length === 0) break;
    usable = usable.filter((file) => !aside.includes(file));
  }
  return buildAlone(root);
}
