import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** What tsc says of the TypeScript in a folder, with the project's strict flags and no Node types. */
export function typeErrorsIn(folder: string) {
  const require = createRequire(import.meta.url);
  const config = {
    extends: require.resolve("../../tsconfig.json"),
    compilerOptions: { types: [], lib: ["es2022"] },
    include: ["."],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const tsc = require.resolve("typescript/bin/tsc");
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, "-p", folder], {
    encoding: "utf8",
  });
  return status === 0 ? "" : `${stdout}${stderr}tsc ended with ${status}`;
}
