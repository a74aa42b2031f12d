/** Printing figures. */

/** A Markdown table whose first row is the head. Only the first column is set to the left. */
export function printTable(title: string, rows: string[][]): void {
  const widths = rows[0]!.map((_, n) => Math.max(3, ...rows.map((row) => row[n]?.length ?? 0)));
  const rule = widths.map((width, n) => "-".repeat(width - 1) + (n === 0 ? "-" : ":"));
  console.log(`\n${title}\n`);
  for (const row of [rows[0]!, rule, ...rows.slice(1)]) {
    const cells = widths.map((width, n) => (row[n] ?? "")[n === 0 ? "padEnd" : "padStart"](width));
    console.log(`| ${cells.join(" | ")} |`);
  }
}

export function figure(value: number, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString("en", digits);
}

export type Target = { atLeast: number } | { atMost: number };

/** A figure beside its target, and whether it meets it. */
export function judged(value: number, target: Target | undefined, decimals = 2): string {
  const shown = figure(value, decimals);
  if (!target) return shown;
  const [bound, met] =
    "atLeast" in target
      ? [`at least ${target.atLeast.toLocaleString("en")}`, value >= target.atLeast]
      : [`at most ${target.atMost.toLocaleString("en")}`, value <= target.atMost];
  return `${shown} (${bound}: ${met ? "met" : "MISSED"})`;
}
