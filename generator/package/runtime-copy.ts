/** The part of the runtime that generated code needs, as files of its own folder. */
import { posix } from "node:path";
import type { GeneratedFile } from "../emit/emit.js";
import { marked } from "./mark.js";
import { importsOf } from "./transpile.js";

export const RUNTIME_FOLDER = "runtime";

export function runtimeCopy(
  code: GeneratedFile[],
  runtimeSource: (path: string) => string,
): GeneratedFile[] {
  const needed = new Set(code.flatMap(runtimeImports));
  const files: GeneratedFile[] = [];
  for (const path of needed) {
    const source = runtimeSource(posix.relative(RUNTIME_FOLDER, path));
    const file = { path, text: marked(source.replaceAll("\r\n", "\n")) };
    for (const next of runtimeImports(file)) needed.add(next);
    files.push(file);
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}

function runtimeImports(file: GeneratedFile): string[] {
  return importsOf(file)
    .map((path) => posix.join(posix.dirname(file.path), path))
    .filter((target) => target.startsWith(`${RUNTIME_FOLDER}/`))
    .map((target) => target.replace(/\.js$/, ".ts"));
}
