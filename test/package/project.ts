/** Scratch projects outside the checkout, and programs run in them without a shell. */
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

/** Runs a program as a user of the project in `root` would, whatever its exit status. */
export function attempt(root: string, cwd: string, program: string, ...words: string[]) {
  // npm's settings for this checkout, and its tools, are not the user's.
  const env = Object.fromEntries(
    Object.entries(process.env)
      .filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|user_agent))/i.test(name))
      .map(([name, value = ""]) => [name, /^path$/i.test(name) ? userPath(root, value) : value]),
  );
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd,
    env: { ...env, XDG_CACHE_HOME: join(root, ".cache") },
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

export function run(cwd: string, program: string, ...words: string[]) {
  const { status, stdout, stderr } = attempt(cwd, cwd, program, ...words);
  if (status === 0) return { stdout, stderr };
  throw new Error(`${[program, ...words].join(" ")}: ${status}\n${stdout}${stderr}`);
}

export function node(cwd: string, ...words: string[]) {
  return run(cwd, process.execPath, ...words);
}

export function npm(cwd: string, ...words: string[]) {
  const script = process.env.npm_execpath;
  if (!script) throw new Error("Run this suite with: npm run test:package");
  return node(cwd, script, ...words);
}

/** The folder's tarball, of what is built now. */
export function pack(folder: string, destination: string) {
  const flags = ["--silent", "--ignore-scripts", "--pack-destination", destination];
  return join(
    destination,
    npm(folder, "pack", ...flags)
      .stdout.trim()
      .split("\n")
      .at(-1)!,
  );
}

export function install(folder: string, ...packages: string[]) {
  npm(folder, "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
}

export function project(folder: string, ...packages: string[]) {
  write(folder, { "package.json": '{ "name": "user", "private": true, "type": "module" }' });
  install(folder, ...packages);
  return folder;
}

export function write(folder: string, files: Record<string, string | Uint8Array>) {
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

function userPath(root: string, path: string) {
  const tools = join("node_modules", ".bin");
  const system = path.split(delimiter).filter((folder) => !folder.includes(tools));
  return [join(root, tools), ...system].join(delimiter);
}
