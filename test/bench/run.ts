/** `npm run bench`: the figures of speed and memory. A missed target is printed, and is no error. */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, loadavg, tmpdir, totalmem, type } from "node:os";
import { join } from "node:path";
import { Argument, Command, InvalidArgumentError, Option } from "commander";
import { measureCodecs } from "./codecs/measure.js";
import { PEERS } from "./codecs/peers.js";
import { figure } from "./report.js";
import type { Settings } from "./settings.js";

const PARTS: Record<string, (settings: Settings) => void | Promise<void>> = {
  codecs: measureCodecs,
};

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}

const parts = Object.keys(PARTS);
const peers = Object.keys(PEERS);
const program = new Command("npm run bench --")
  .addArgument(new Argument("[part...]", "the parts to run").choices(parts).default(parts, "all"))
  .addOption(
    new Option("--peers <peer...>", "what to set beside asn2ts in the part codecs")
      .choices(peers)
      .default(peers, "all"),
  )
  .option("--rounds <n>", "how often to take each figure", wholeNumber)
  .parse();
const options = program.opts<Omit<Settings, "scratch">>();

console.log(
  `${cpus()[0]?.model}, ${cpus().length} cores, ${figure(totalmem() / 2 ** 30)} GiB; ` +
    `${type()} ${process.arch}; Node ${process.version}; load ${figure(loadavg()[0]!, 1)}`,
);
for (const part of program.processedArgs[0] as string[]) {
  const scratch = mkdtempSync(join(tmpdir(), "asn2ts-bench-"));
  try {
    await PARTS[part]!({ ...options, scratch });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
