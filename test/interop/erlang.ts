/** Exchanges values with the codecs that Erlang/OTP's ASN.1 compiler makes of the same modules. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import { type Lookup, lookupIn } from "../../generator/model/lookup.js";
import type { Model, QualifiedName } from "../../generator/model/model.js";
import { type Codec, fromHex, toHex } from "../../runtime/index.js";
import { atom, termOf } from "./erlang-term.js";

export interface Trial {
  type: QualifiedName;
  codec: Codec<unknown>;
  value: unknown;
  /** Erlang encodes its own reading of this value assignment, not `value`. */
  constant?: string | undefined;
}

export interface Job {
  model: Model;
  /** Each module's text by its name, those that are only imported from included. */
  texts: Map<string, string>;
  /** The modules to compile. */
  modules: string[];
  trials: Trial[];
}

export interface Outcome {
  fault?: string;
  /** Erlang's bytes are ours, or differ and stand for the same value. */
  sameBytes?: boolean;
}

const TIMEOUT_MS = 280_000;
const SCRIPT = fileURLToPath(new URL("erlang.escript", import.meta.url));

/**
 * For each trial, Erlang decodes our bytes and compares the result with the value, then encodes the
 * value; we decode those bytes and compare again. All jobs share one run of Erlang.
 */
export function exchange(jobs: Job[]): Outcome[][] {
  const folder = mkdtempSync(join(tmpdir(), "asn2ts-erlang-"));
  try {
    const [input, output] = [join(folder, "jobs"), join(folder, "answers")];
    writeFileSync(input, jobs.map((job, i) => prepare(job, join(folder, String(i)))).join(""));
    execFileSync("escript", [SCRIPT, input, output], {
      stdio: ["ignore", "ignore", "inherit"],
      timeout: TIMEOUT_MS,
    });
    const answers = readFileSync(output, "latin1").split("\n").values();
    return jobs.map(({ model, trials }) => {
      const lookup = lookupIn(model);
      return trials.map((trial) => judge(trial, answers.next().value!, lookup));
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Writes the job's modules, and gives the job as a term. */
function prepare({ model, texts, modules, trials }: Job, folder: string) {
  mkdirSync(folder);
  for (const [name, text] of texts) writeFileSync(join(folder, `${name}.asn`), text);
  const lookup = lookupIn(model);
  const terms = trials.map(({ type, codec, value, constant }) => {
    const names = [atom(type.module), atom(type.name), `[${constant ? atom(constant) : ""}]`];
    return `{${names},${termOf(lookup(type).type, value, lookup)},<<"${toHex(codec.encode(value))}">>}`;
  });
  return `{${JSON.stringify(folder)},[${modules.map(atom)}],[${terms.join(",\n")}]}.\n`;
}

function judge({ type, codec, value }: Trial, answer: string, lookup: Lookup): Outcome {
  const ours = toHex(codec.encode(value));
  const failure = (what: string) => ({ fault: `${type.name} ${ours}: Erlang ${what}` });
  if (!answer.startsWith("ok ")) return failure(answer.replace("fault ", ""));
  const theirs = answer.slice("ok ".length).toLowerCase();
  try {
    const back = codec.decode(fromHex(theirs));
    const term = (of: unknown) => termOf(lookup(type).type, of, lookup);
    // X.680 22.7: an encoder may add or drop trailing zeros where bits have names, as Erlang does.
    const same = isDeepStrictEqual(back, value) || (theirs !== ours && term(back) === term(value));
    if (same) return { sameBytes: theirs === ours };
    return failure(`encodes ${theirs}, which we read as ${inspect(back, { depth: 8 })}`);
  } catch (error) {
    return failure(`encodes ${theirs}, which we refuse: ${error}`);
  }
}
