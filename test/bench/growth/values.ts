/** The part `value-growth`: long and deep values, through code that the command generates. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { ASN2TS } from "../cost.js";
import { run } from "../programs.js";
import type { Settings } from "../settings.js";
import { transpile } from "../transpile.js";

export function measureValueGrowth({ scratch, rounds = 10 }: Settings): void {
  const schema = fileURLToPath(new URL("Growth.asn", import.meta.url));
  run(ASN2TS[0]!, [ASN2TS[1]!, schema, "-o", "source"], scratch);
  buildSync({ absWorkingDir: scratch, entryPoints: ["source/**/*.ts"], outdir: "code" });
  transpile(scratch);
  const flags = ["--expose-gc", "--min-semi-space-size=128", "--max-semi-space-size=128"];
  const worker = [join("test", "bench", "growth", "values-worker.js"), join("code", "index.js")];
  process.stdout.write(run(process.execPath, [...flags, ...worker, String(rounds)], scratch));
}
