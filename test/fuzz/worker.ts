/** Runs one target's cases in a thread, which can be ended if a case hangs or fills the heap. */
import { parentPort, workerData } from "node:worker_threads";
import fc from "fast-check";
import type { Outcomes, Target } from "./target.js";
import { type TargetName, TARGETS } from "./targets.js";

export interface Job {
  name: TargetName;
  seed: number;
  cases: number;
  seconds: number;
  /** Shared: the batch's seed, the index of its current case or -1, and a count of checks. */
  progress: Int32Array;
}

export interface Find {
  seed: number;
  index: number;
  fault: string;
  reproduction: string;
}

export type Report = { find: Find } | { outcomes: Outcomes };

const { name, seed: firstSeed, cases, seconds, progress } = workerData as Job;
const report = (message: Report) => parentPort!.postMessage(message);
const outcomes: Outcomes = {};
const reported = new Set<string>();
let deadline: number | undefined;

/** Faults of one kind are thrown at one place, with much the same words. */
function kindOf(error: unknown) {
  const { reason, message = String(error), stack = "" } = Object(error);
  return (reason ?? message).slice(0, 16).replace(/\d+/g, "") + /\n +at .*/.exec(stack)?.[0];
}

/** The target's cases, as they come, up to the first that fails in a new way. That is then shrunk. */
async function runBatch(target: Target<unknown>, seed: number, numRuns: number) {
  let index = -1;
  let shrinking: string | undefined;
  const property = fc.asyncProperty(target.cases, async (input) => {
    if (!shrinking) progress[1] = ++index;
    progress[2]!++;
    let outcome = "faults";
    try {
      outcome = await target.check(input);
    } catch (error) {
      const kind = kindOf(error);
      if (!reported.has(kind) && kind === (shrinking ?? kind)) {
        if (!shrinking) outcomes.faults = (outcomes.faults ?? 0) + 1;
        shrinking = kind;
        throw error;
      }
    }
    if (!shrinking) outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  });
  deadline ??= Date.now() + 1000 * seconds;
  const limit = seconds < Infinity && { interruptAfterTimeLimit: deadline - Date.now() };
  const result = await fc.check(property, { seed, numRuns, ...limit });
  progress[1] = -1;
  if (result.counterexample) {
    const error = result.errorInstance;
    const fault = (error instanceof Error && error.stack) || String(error);
    reported.add(shrinking!);
    report({
      find: { seed, index, fault, reproduction: target.reproduction(result.counterexample[0]) },
    });
  }
  return index + 1;
}

const { batch, make } = TARGETS[name];
for (let seed = firstSeed, left = cases; left > 0 && Date.now() < (deadline ?? Infinity); seed++) {
  progress[0] = seed;
  left -= await runBatch(await make(seed), seed, Math.min(batch, left));
  report({ outcomes });
}
