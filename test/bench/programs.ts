/** Running other programs. */
import { spawnSync } from "node:child_process";

/** Why `programs` cannot be used here, or nothing if they all start. */
export function whyMissing(...programs: string[]): string | undefined {
  const absent = programs.filter((program) => spawnSync("which", [program]).status !== 0);
  return absent.length > 0 ? `missing: ${absent.join(" and ")} not found` : undefined;
}

/** Gives the standard output. A failure throws, with all that the program printed. */
export function run(program: string, args: string[], cwd?: string): string {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr + stdout}`);
  return stdout;
}
