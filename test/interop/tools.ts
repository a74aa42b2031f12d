/** The guard of suites that need programs from Debian. */
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { describe } from "vitest";

function isInstalled(tool: string) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, tool), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Where a tool is absent the suite says so, and its tests count as skipped, not as passed. */
export function describeWithTools(tools: string[], name: string, suite: () => void) {
  const absent = tools.filter((tool) => !isInstalled(tool)).join(" and ");
  if (!absent) return describe(name, suite);
  process.stderr.write(`NOT RUN: "${name}" needs ${absent}, which could not be found.\n`);
  return describe.skip(`${name} (not run: no ${absent})`, suite);
}
