/** The generated code that `--spec` stands for. */
import { readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { pathToFileURL } from "node:url";
import type { InputFlags } from "../files/inputs.js";
import { codeExtension, codeRoot, shippedSets } from "../locations.js";

export type Exports = Record<string, unknown>;

export interface Code {
  /** The files, without their extension. */
  files(): string[];
  load(file: string): Exports | Promise<Exports>;
}

export interface SpecFlags extends Omit<InputFlags, "output" | "strict"> {
  spec: string[];
}

export async function codeFor(flags: SpecFlags): Promise<Code> {
  const { spec, errata, choose, protocol } = flags;
  const set = spec.length === 1 && shippedSets().find((name) => name === spec[0]);
  if (set && !errata && !choose && !protocol) return shippedCode(set);
  return (await import("./compiled-code.js")).compiledCode(flags);
}

function shippedCode(set: string): Code {
  const folder = join(codeRoot, "generated", set);
  return {
    files: () =>
      readdirSync(folder)
        .filter((file) => file.endsWith(codeExtension))
        .map((file) => parse(file).name),
    load: (file) => import(pathToFileURL(join(folder, file + codeExtension)).href),
  };
}
