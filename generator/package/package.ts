/** A package that is ready to publish, made of generated code and its copy of the runtime. */
import type { Diagnostic } from "../diagnostic.js";
import type { GeneratedFile } from "../emit/emit.js";
import type { Source } from "../extract/extract.js";
import type { Model } from "../model/model.js";
import { MANIFEST_MARK } from "./mark.js";
import { readme } from "./readme.js";
import { RUNTIME_FOLDER } from "./runtime-copy.js";
import { buildModules } from "./transpile.js";

export interface About {
  name: string;
  manifest: Record<string, unknown> | undefined;
  licence: string;
}

const NAME = /^(@[a-z0-9][a-z0-9._-]*\/)?[a-z0-9][a-z0-9._-]*$/;
const LONGEST_NAME = 214;

export function packageNameFault(name: string): Diagnostic | undefined {
  if (NAME.test(name) && name.length <= LONGEST_NAME) return undefined;
  return {
    severity: "error",
    message: `${JSON.stringify(name)} is not a name that npm accepts for a package`,
    hint: "Use lower-case letters, digits, hyphens and dots: map-rel16, or @acme/map-rel16.",
  };
}

export function packageFiles(
  files: GeneratedFile[],
  model: Model,
  sources: Source[],
  about: About,
): GeneratedFile[] {
  const entries = entryPoints(files);
  const manifest = {
    ...{ name: about.name, version: "1.0.0", description: "Typed BER codecs for ASN.1" },
    ...about.manifest,
    name: about.name,
    ...MANIFEST_MARK,
    type: "module",
    sideEffects: false,
    main: "./index.js",
    types: "./index.d.ts",
    exports: { ...entries, "./package.json": "./package.json" },
  };
  return [
    ...buildModules(files),
    { path: "package.json", text: `${JSON.stringify(manifest, null, 2)}\n` },
    { path: "README.md", text: readme(model, sources, about, Object.keys(entries)) },
  ];
}

function entryPoints(files: GeneratedFile[]): Record<string, { types: string; default: string }> {
  const entries = new Map([[".", "index"]]);
  for (const { path } of files) {
    const stem = path.replace(/\.ts$/, "");
    if (stem === `${RUNTIME_FOLDER}/gsm/index`) entries.set("./gsm", stem);
    else if (/^[A-Z][^/]*$/.test(stem)) entries.set(`./${stem}`, stem);
  }
  return Object.fromEntries(
    [...entries].map(([key, stem]) => [key, { types: `./${stem}.d.ts`, default: `./${stem}.js` }]),
  );
}
