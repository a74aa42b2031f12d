import { filledLines, type Document } from "./document.js";
import { couldBeDefinition, isSentence, lineTokens } from "./prose.js";
import type { Repair } from "./repair.js";
import type { Edit } from "./traced-text.js";

const MAX_LINE = 4000;
const FENCE = /^(?:> ?){0,3}(?:`{3,}|~{3,})[^`]*$/;
const LOOKS_LIKE_MARKDOWN = /^ {0,8}(?:```|~~~)|^\*?\\--|\\\[\d{1,4}\\\]/m;
/** An image, an HTML comment, or a rule, which some converters put after a page's number. */
const DECORATION = /^(?:!\[.*\)|<!--.*-->|(?:\{\d+\})?-{3,}|\*{3,}|_{3,}|={3,})$/;
const HEADING = /^#{1,6}\s+/;
/** What cannot be ASN.1 outside a string or a comment. */
const MARKED_UP = /^>|[\\`]|(?<![/*])\*+(?![/*])|&(?:nbsp|lt|gt|amp|quot|#\d+);|<br ?\/?>/;
const MARKUP =
  /^(?:> ?)+|\\([!-/:-@[-`{-~]|$)|(?<![/*])\*+(?![/*])|`|&(nbsp|lt|gt|amp|quot|#\d{1,5});|<br ?\/?>/g;
const ENTITIES: Record<string, string> = { nbsp: " ", lt: "<", gt: ">", amp: "&", quot: '"' };

export function isMarkdown({ file, text }: Document): boolean {
  if (/\.(md|markdown)$/i.test(file)) return true;
  return LOOKS_LIKE_MARKDOWN.test(text) && (!/\.asn1?$/i.test(file) || /^(```|~~~)/m.test(text));
}

/** Takes out code fences and, outside them, headings, sentences and inline markup. */
export function repairMarkdown(text: string): Repair {
  const repair: Repair = { edits: [], doubts: [] };
  let fenced = false;
  let afterFence = false;
  for (const { start, end } of filledLines(text)) {
    if (end - start > MAX_LINE) continue;
    const line = text.slice(start, end).trimEnd();
    const whole = { start, end: Math.min(end + 1, text.length), text: "" };
    if (FENCE.test(line)) {
      fenced = !fenced;
      afterFence = true;
      repair.edits.push(whole);
    } else if (fenced) {
      continue;
    } else if (DECORATION.test(line) || (afterFence && isText(line))) {
      repair.edits.push(whole);
    } else if (HEADING.test(line)) {
      // Converters take a line of ASN.1 in bold type for a heading.
      const mark = HEADING.exec(line)![0].length;
      const rest = line.slice(mark);
      if (/^\d/.test(rest) || !couldBeDefinition(lineTokens(rest))) {
        if (!/^\**(?:--|\.\\?[$#]|[A-Z]\w*-[\w-]+\**$)/.test(rest)) {
          repair.edits.push(whole);
          continue;
        }
      }
      repair.edits.push({ start, end: start + mark, text: "" }, ...unmarked(rest, start + mark));
    } else {
      repair.edits.push(...unmarked(line, start));
    }
  }
  return repair;
}

function isText(line: string): boolean {
  if (line.includes("/*") || line.includes("*/") || line.includes("--")) return false;
  const tokens = lineTokens(line.replace(/[*_]/g, "").replace(/(?<=[a-z] [a-z]+):$/, "."));
  return isSentence(tokens) && !tokens.some(({ text }) => text === "OPTIONAL" || text === "FROM");
}

function unmarked(line: string, offset: number): Edit[] {
  const code = line.replace(/(?<!\\)"[^"]*"/g, "").split("--", 1)[0]!;
  // Emphasis that opens in the code may close in the comment, and the other way round.
  if (!MARKED_UP.test(code) && !/^--.*(\\-|[^*\s]\*{1,3}$)/.test(line)) return [];
  return [...line.matchAll(MARKUP)].map(({ 0: markup, 1: escaped, 2: entity, index }) => ({
    start: offset + index,
    end: offset + index + markup.length,
    text: entity
      ? (ENTITIES[entity] ?? String.fromCharCode(Number(entity.slice(1))))
      : (escaped ?? (markup.startsWith("<") ? "\n" : "")),
  }));
}
