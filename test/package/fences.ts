/**
 * The fenced blocks of a page of the manual. Words after a fence's language say how it is tested:
 *
 * - `ts` is type-checked and run as a module; `ts continued` extends the page's previous one.
 * - `sh` must exit with 0, and `sh fails` must not.
 * - `console` holds commands after `$ `, each followed by what it prints.
 * - `output`, after any language, is what the fence before it prints. `...` stands for any lines.
 * - `file=<path>`, after any language, is written there for the later fences.
 * - `not-run` is for fragments, and for what needs a clone, a capture or a real document.
 */

interface Fence {
  line: number;
  language: string;
  words: string[];
  text: string;
}

export type Step = { line: number; text: string; output?: string } & (
  | { kind: "file"; path: string }
  | { kind: "ts"; continued: boolean }
  /** Without `fails`, the output alone is judged. */
  | { kind: "sh"; fails?: boolean }
);

const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm;
const WORD = /^(continued|fails|output|not-run|file=.+)$/;

export function stepsOf(page: string): Step[] {
  const steps: Step[] = [];
  let previous: Step | undefined;
  for (const fence of fencesOf(page.replaceAll("\r\n", "\n"))) {
    if (fence.words.includes("output") && previous) previous.output = fence.text;
    const own = stepsIn(fence);
    steps.push(...own);
    previous = own.at(-1);
  }
  return steps;
}

/** What was printed, in the words of the page if the two agree, so that a test shows the difference. */
export function asShown(printed: string, shown: string) {
  const linesOf = (text: string) => text.trim().split(/ *\r?\n/);
  const pattern = linesOf(shown).map((line) =>
    line.trim() === "..." ? "(.*\n)*" : `${line.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}\n`,
  );
  const agree = new RegExp(`^${pattern.join("")}$`).test(`${linesOf(printed).join("\n")}\n`);
  return agree ? shown : printed;
}

function fencesOf(page: string): Fence[] {
  return Array.from(page.matchAll(FENCE), ({ 1: indent, 3: info = "", 4: body = "", index }) => {
    const [language = "", ...words] = info.trim().split(/ +/);
    const line = page.slice(0, index).split("\n").length;
    const unknown = words.find((word) => !WORD.test(word));
    if (unknown) throw new Error(`line ${line}: "${unknown}" means nothing in a fence`);
    return { line, language, words, text: body.replace(new RegExp(`^${indent}`, "gm"), "") };
  });
}

function stepsIn({ line, language, words, text }: Fence): Step[] {
  const path = words.find((word) => word.startsWith("file="))?.slice("file=".length);
  if (path) return [{ kind: "file", line, text, path }];
  if (words.includes("not-run") || words.includes("output")) return [];
  if (language === "ts")
    return [{ kind: "ts", line, text, continued: words.includes("continued") }];
  if (language === "sh") return [{ kind: "sh", line, text, fails: words.includes("fails") }];
  if (language !== "console") return [];
  // A command goes on after a backslash or a pipe.
  const sessions = text.matchAll(/^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)/gm);
  return Array.from(sessions, ([, text = "", output = ""]) => ({ kind: "sh", line, text, output }));
}
