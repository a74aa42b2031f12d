/** What the unit tests and the fuzzer share: a kind of bad input, and what must hold for it. */
import { inspect } from "node:util";
import fc from "fast-check";

export interface Target<Case> {
  cases: fc.Arbitrary<Case>;
  /** Throws on a fault. Otherwise it names the outcome, to be counted. */
  check(input: Case): string | Promise<string>;
  /** Enough to meet the case again without the fuzzer. */
  reproduction(input: Case): string;
}

export type Outcomes = Record<string, number>;

export function show(value: unknown) {
  const whole = { depth: 20, maxArrayLength: null, maxStringLength: null };
  return inspect(value, { ...whole, breakLength: Infinity, compact: true });
}

/** Runs so many cases, and throws with the reproduction of the first fault, shrunk. */
export async function outcomesOf<Case>(target: Target<Case>, seed: number, numRuns: number) {
  const outcomes: Outcomes = {};
  const property = fc.asyncProperty(target.cases, async (input) => {
    const outcome = await target.check(input);
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  });
  const { counterexample, errorInstance } = await fc.check(property, { seed, numRuns });
  if (counterexample) {
    throw new Error(`${errorInstance}\n${target.reproduction(counterexample[0])}`, {
      cause: errorInstance,
    });
  }
  return outcomes;
}
