/** `npm run conformance -- <shared folder> [vitest arguments]` */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { shared } from "./shared.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const [given = shared, ...rest] = process.argv.slice(2);
const folder = resolve(process.env.INIT_CWD ?? ".", given);

if (!existsSync(join(folder, "vectors"))) {
  console.error(`${folder} has no vectors folder. Usage: npm run conformance -- <shared folder>`);
  process.exit(2);
}

const vitest = join(root, "node_modules", "vitest", "vitest.mjs");
const { status } = spawnSync(
  process.execPath,
  [vitest, "run", "--dir", "test/conformance", "--disableConsoleIntercept", ...rest],
  { cwd: root, stdio: "inherit", env: { ...process.env, ASN2TS_SHARED: folder } },
);
process.exit(status ?? 1);
