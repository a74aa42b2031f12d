/** The part of the runtime that generated code needs, as files of its own folder. */
import { posix } from "node:path";
import { ts } from "ts-morph";
import type { GeneratedFile } from "../emit/emit.js";
import type { Model } from "../model/model.js";
import { marked } from "./mark.js";

export const RUNTIME_FOLDER = "runtime";

/** Nothing imports the value helpers, but whoever handles messages needs them. */
export const VALUE_HELPERS = `${RUNTIME_FOLDER}/gsm/index.ts`;

export function runtimeCopy(
  code: GeneratedFile[],
  model: Model,
  runtimeSource: (path: string) => string,
): GeneratedFile[] {
  const needed = new Set(code.flatMap(runtimeImports));
  if (model.operations.length > 0) needed.add(VALUE_HELPERS);
  const files: GeneratedFile[] = [];
  for (const path of needed) {
    const source = runtimeSource(posix.relative(RUNTIME_FOLDER, path));
    const file = { path, text: marked(source.replaceAll("\r\n", "\n")) };
    for (const next of runtimeImports(file)) needed.add(next);
    files.push(file);
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}

function runtimeImports({ path, text }: GeneratedFile): string[] {
  return ts
    .preProcessFile(text)
    .importedFiles.map(({ fileName }) => posix.join(posix.dirname(path), fileName))
    .filter((target) => target.startsWith(`${RUNTIME_FOLDER}/`))
    .map((target) => target.replace(/\.js$/, ".ts"));
}
