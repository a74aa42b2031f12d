/** The part `start`: the command for one message, against Node doing nothing. */
import assert from "node:assert/strict";
import { ASN2TS } from "../cost.js";
import { run } from "../programs.js";
import { figure, judged, printTable } from "../report.js";
import type { Settings } from "../settings.js";
import { L3_FLAGS, register } from "./messages.js";

export function measureStart({ rounds = 30 }: Settings): void {
  const { hex, json } = register(0);
  const trials = [
    { name: "node -e 0", command: [process.execPath, "-e", "0"], output: "" },
    { name: "asn2ts decode", command: [...ASN2TS, "decode", ...L3_FLAGS, hex], output: json },
    { name: "asn2ts encode", command: [...ASN2TS, "encode", ...L3_FLAGS, json], output: hex },
  ].map((trial) => ({ ...trial, best: Infinity }));

  for (let round = 0; round < rounds; round++) {
    for (const trial of trials) {
      const start = performance.now();
      const output = run(trial.command[0]!, trial.command.slice(1));
      trial.best = Math.min(trial.best, performance.now() - start);
      assert.equal(output.trim(), trial.output);
    }
  }
  printTable(`One message with ${L3_FLAGS.join(" ")}, best of ${rounds} rounds`, [
    ["", "milliseconds", "times node -e 0"],
    ...trials.map(({ name, best }, n) => [
      name,
      figure(best),
      n === 0 ? "" : judged(best / trials[0]!.best, { atMost: 3 }),
    ]),
  ]);
}
