/** Scratch projects outside the checkout, and programs run in them without a shell. */
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

export function run(cwd: string, program: string, ...words: string[]) {
  // npm's settings for this checkout, and its tools, are not the user's.
  const env = Object.fromEntries(
    Object.entries(process.env)
      .filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|user_agent))/i.test(name))
      .map(([name, value = ""]) => [name, /^path$/i.test(name) ? withoutCheckout(value) : value]),
  );
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd,
    env: { ...env, XDG_CACHE_HOME: join(cwd, ".cache") },
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (status === 0) return { stdout, stderr };
  throw new Error(`${[program, ...words].join(" ")}: ${error ?? status}\n${stdout}${stderr}`);
}

export function node(cwd: string, ...words: string[]) {
  return run(cwd, process.execPath, ...words);
}

export function npm(cwd: string, ...words: string[]) {
  const script = process.env.npm_execpath;
  if (!script) throw new Error("Run this suite with: npm run test:package");
  return node(cwd, script, ...words);
}

export function project(folder: string, ...packages: string[]) {
  write(folder, { "package.json": '{ "name": "user", "private": true, "type": "module" }' });
  npm(folder, "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}

export function write(folder: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The file behind an installed package's command. */
export function commandOf(folder: string, name: string, command: string) {
  const installed = join(folder, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  return join(installed, typeof bin === "string" ? bin : bin[command]);
}

function withoutCheckout(path: string) {
  return path
    .split(delimiter)
    .filter((folder) => !folder.includes(join("node_modules", ".bin")))
    .join(delimiter);
}
