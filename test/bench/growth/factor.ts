/** How much larger the large input is, and when a cost has outgrown it. */
import { figure } from "../report.js";

export const FACTOR = 10;

/** Caches and the garbage collector bend a straight line a little. A square would give 100. */
const SUSPECT = 2 * FACTOR;

export const LEGEND = `of ${FACTOR} times the size: how many times the cost (!: over ${SUSPECT})`;

export function growth(ratio: number): string {
  return `${ratio > SUSPECT ? "! " : ""}${figure(ratio, 1)}`;
}
