/** Reads and checks asn2ts.config.json. */
import { dirname, isAbsolute, join } from "node:path";
import type { Diagnostic } from "../../generator/diagnostic.js";
import { errorIn, Failure } from "../failure.js";
import { shippedSets } from "../locations.js";
import { didYouMean } from "../suggest.js";
import { readWhole } from "./read.js";

export const CONFIG_FILE = "asn2ts.config.json";

export interface Config {
  inputs: string[];
  errata?: string[];
  output?: string;
  title?: string;
  protocols?: string[];
  choose?: Record<string, number>;
  moduleOnly?: Record<string, string>;
  allowMissing?: boolean;
  strict?: boolean;
  package?: string;
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string" && value !== "" && !value.includes("\0");
const isList: Test = (value) => Array.isArray(value) && value.every(isText);
const isFlag: Test = (value) => typeof value === "boolean";
const isCopy: Test = (value) => Number.isInteger(value) && Number(value) >= 1;

const SETTINGS: Record<keyof Config | "version", [test: Test, expected: string]> = {
  version: [(value) => value === 1, "1; a later version needs a later asn2ts"],
  inputs: [(value) => isList(value) && `${value}` !== "", 'a list of paths, like ["spec.docx"]'],
  errata: [isList, 'a list of paths, like ["errata.json"]'],
  output: [isText, "a folder's path"],
  title: [isText, "a string"],
  protocols: [isList, "a list of module names"],
  choose: [tableOf(isCopy), 'an object like { "My-Module": 2 }, counting from 1'],
  moduleOnly: [tableOf(isText), 'an object like { "My-Module": "a note" }'],
  allowMissing: [isFlag, "true or false"],
  strict: [isFlag, "true or false"],
  package: [isText, "a package's name"],
};

/** The paths in the result are usable from the working folder. */
export function readConfig(file: string): Config {
  const json = parseJson(file);
  if (!isObject(json)) throw new Failure([errorIn(file, "must hold a JSON object")]);
  const faults = Object.entries({ inputs: undefined, ...json }).flatMap(
    ([key, value]) => settingFault(file, key, value) ?? [],
  );
  if (faults.length > 0) throw new Failure(faults);

  const config = json as unknown as Config;
  const locate = (path: string): string =>
    isAbsolute(path) ? path : join(dirname(file), path.replaceAll("\\", "/"));
  const sets = shippedSets();
  // A path stays a path, even where it comes out as a set's name.
  const locateInput = (path: string): string =>
    sets.includes(locate(path)) ? `./${locate(path)}` : locate(path);
  return {
    ...config,
    inputs: config.inputs.map((input) => (sets.includes(input) ? input : locateInput(input))),
    errata: (config.errata ?? []).map(locate),
    ...(config.output !== undefined && { output: locate(config.output) }),
  };
}

function parseJson(file: string): unknown {
  const text = new TextDecoder().decode(readWhole(file));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Failure([errorIn(file, `is not JSON: ${(error as Error).message}`)]);
  }
}

function settingFault(file: string, key: string, value: unknown): Diagnostic | undefined {
  const keys = Object.keys(SETTINGS);
  if (!keys.includes(key)) {
    const hint = didYouMean(key, keys) ?? `The settings are ${keys.join(", ")}.`;
    return errorIn(file, `${JSON.stringify(key)} is not a setting`, hint);
  }
  const [test, expected] = SETTINGS[key as keyof typeof SETTINGS];
  return test(value) ? undefined : errorIn(file, `"${key}" must be ${expected}`);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function tableOf(test: Test): Test {
  return (value) => isObject(value) && Object.values(value).every(test);
}
