/** The part `stream`: the command's peak memory for a million lines, against a tenth of them. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createHash } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { ASN2TS, type Cost, peakIn, withPeak } from "../cost.js";
import { figure, printTable } from "../report.js";
import type { Settings } from "../settings.js";
import { L3_FLAGS, register } from "./messages.js";

const LINES = 1_000_000;
const LINES_A_BLOCK = 500;

interface Trial {
  command: "decode" | "encode";
  /** A block of lines, and what it is to become. */
  input: string;
  output: string;
  lines: number;
  /** How long nothing reads the output. Without back-pressure it would pile up meanwhile. */
  stallSeconds?: number;
}

export async function measureStream({ scratch }: Settings): Promise<void> {
  const messages = Array.from({ length: LINES_A_BLOCK }, (_, n) => register(n));
  const hex = messages.map((message) => `${message.hex}\n`).join("");
  const json = messages.map((message) => `${message.json}\n`).join("");
  const rows = [["", "lines", "lines a second", "peak MiB", "times the first peak"]];
  for (const kind of [
    { command: "decode", input: hex, output: json },
    { command: "encode", input: json, output: hex },
  ] as const) {
    const tenth = await stream({ ...kind, lines: LINES / 10 }, scratch);
    const whole = await stream({ ...kind, lines: LINES }, scratch);
    const stalled = await stream({ ...kind, lines: LINES, stallSeconds: whole.seconds }, scratch);
    const speed = (lines: number, { seconds }: Cost): string[] => [
      figure(lines),
      figure(lines / seconds),
    ];
    const peak = ({ mebibytes }: Cost): string[] => [
      figure(mebibytes),
      figure(mebibytes / tenth.mebibytes, 2),
    ];
    rows.push(
      [kind.command, ...speed(LINES / 10, tenth), ...peak(tenth)],
      [kind.command, ...speed(LINES, whole), ...peak(whole)],
      [`${kind.command}, reader stalls`, figure(LINES), "", ...peak(stalled)],
    );
  }
  printTable(`Lines through a pipe with ${L3_FLAGS.join(" ")}`, rows);
}

async function stream(trial: Trial, cwd: string): Promise<Cost> {
  const blocks = (text: string): Buffer[] =>
    Array(trial.lines / LINES_A_BLOCK).fill(Buffer.from(text));
  const [expected, printed] = [createHash("sha256"), createHash("sha256")];
  for (const block of blocks(trial.output)) expected.update(block);

  const start = performance.now();
  const args = withPeak([...ASN2TS, trial.command, ...L3_FLAGS]);
  const child = spawn("time", args, { cwd, stdio: ["pipe", "pipe", "inherit"] });
  async function read(): Promise<void> {
    await setTimeout((trial.stallSeconds ?? 0) * 1000);
    for await (const chunk of child.stdout) printed.update(chunk);
  }
  const [[status]] = await Promise.all([
    once(child, "close"),
    pipeline(blocks(trial.input), child.stdin),
    read(),
  ]);
  const seconds = (performance.now() - start) / 1000;

  assert.equal(status, 0);
  assert.equal(printed.digest("hex"), expected.digest("hex"), "the lines printed are wrong");
  return { seconds, mebibytes: peakIn(cwd) };
}
