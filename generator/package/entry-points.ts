/** How a package of ES modules is imported and required. */
import { posix } from "node:path";
import type { GeneratedFile } from "../emit/emit.js";
import { marked } from "./mark.js";

/** The conditions in package.json's `exports` for the module at `stem`. */
export function conditionsFor(stem: string): Record<string, string> {
  return { require: `./${stem}.cjs`, default: `./${stem}.js` };
}

/**
 * Node can require an ES module, but TypeScript believes so only from 5.8 and with "nodenext".
 * These two files let a CommonJS project have the same module, and its types, in every setting.
 */
export function commonJsEntry(stem: string): GeneratedFile[] {
  const target = JSON.stringify(`./${posix.basename(stem)}.js`);
  return [
    { path: `${stem}.cjs`, text: marked(`module.exports = require(${target});\n`) },
    { path: `${stem}.d.cts`, text: marked(`// @ts-ignore\nexport * from ${target};\n`) },
  ];
}

/** Whether a file of generated code is an ASN.1 module's, not the index or a table. */
export function isModuleFile(path: string): boolean {
  return /^[A-Z][^/]*$/.test(path);
}
