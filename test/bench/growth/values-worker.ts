/** Prints how work on a value grows: `node --expose-gc values-worker.js <code> <rounds>`. */
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import type * as runtime from "../../../runtime/index.js";
import { figure, printTable } from "../report.js";
import { FACTOR, growth, LEGEND } from "./factor.js";
import { type Sample, SAMPLES } from "./samples.js";

const ROUND_MS = 5;
const WARM_UP_ROUNDS = 4;
/** Enough input that the weighing itself does not count. */
const BYTES_TO_WEIGH = 50_000;
const OPTIONS = { maxDepth: 1000 };
const STEPS = ["decode", "encode", "toJson", "fromJson"] as const;

type Work = () => unknown;

const code = await import(pathToFileURL(process.argv[2]!).href);
const { toJson, fromJson } = code as typeof runtime;
const rounds = Number(process.argv[3]);

function stepsOf(sample: Sample, size: number): Record<(typeof STEPS)[number], Work> {
  const codec: runtime.Codec<unknown> = code[sample.type];
  const bytes = sample.bytes(size);
  const value = codec.decode(bytes, OPTIONS);
  const json = toJson(codec, value, OPTIONS);
  const again = codec.encode(fromJson(codec, json, OPTIONS), OPTIONS);
  assert.deepEqual(Buffer.from(again), sample.canonical?.(size) ?? bytes);
  return {
    decode: () => codec.decode(bytes, OPTIONS),
    encode: () => codec.encode(value, OPTIONS),
    toJson: () => toJson(codec, value, OPTIONS),
    fromJson: () => fromJson(codec, json, OPTIONS),
  };
}

/** The least time of a call, from batches that are too short to be often disturbed. */
function timeOf(work: Work, batch: number): number {
  let best = Infinity;
  for (let start = performance.now(), end = start + ROUND_MS; start < end;) {
    for (let i = 0; i < batch; i++) work();
    const now = performance.now();
    best = Math.min(best, now - start);
    start = now;
  }
  return best / batch;
}

function timeGrowth(small: Work, large: Work): number {
  const taken = Array.from({ length: WARM_UP_ROUNDS + rounds }, () => [
    timeOf(small, FACTOR),
    timeOf(large, 1),
  ]);
  const best = (n: number): number => Math.min(...taken.map((round) => round[n]!));
  return best(1) / best(0);
}

/** Bytes allocated, garbage included: the young generation is too large to fill meanwhile. */
function allocatedBy(work: Work, calls: number): number {
  const inUse = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  // The second collection waits for the buffers that the first one frees in the background.
  gc!();
  gc!();
  const before = inUse();
  const results = Array.from({ length: calls }, work);
  return (inUse() - before) / results.length;
}

const rows = Object.entries(SAMPLES).map(([name, sample]) => {
  const sizes = [sample.size, sample.size * FACTOR];
  const [small, large] = sizes.map((size) => stepsOf(sample, size));
  const times = STEPS.map((step) => growth(timeGrowth(small![step], large![step])));
  const { length } = sample.bytes(sample.size);
  const calls = Math.ceil(BYTES_TO_WEIGH / length);
  const memory = (["decode", "encode"] as const).map((step) =>
    growth(allocatedBy(large![step], calls) / allocatedBy(small![step], calls)),
  );
  return [name, figure(length), ...times, ...memory];
});
printTable(`A value ${LEGEND}`, [
  ["", "usual bytes", ...STEPS, "memory, decode", "memory, encode"],
  ...rows,
]);
