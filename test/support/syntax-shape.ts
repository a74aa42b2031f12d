const POSITIONAL = new Set(["start", "end", "comments", "source"]);

/** A syntax tree without its spans and comments, and with each block's tokens as text. */
export function shapeOf(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(shapeOf);
  if (typeof node !== "object" || node === null) return node;
  if ("tokenType" in node && "text" in node) return node.text;
  const entries = Object.entries(node).filter(([key]) => !POSITIONAL.has(key));
  return Object.fromEntries(entries.map(([key, value]) => [key, shapeOf(value)]));
}
