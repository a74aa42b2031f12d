import { readFileSync } from "node:fs";
import { join } from "node:path";
import { shared } from "./shared.js";

/** The records of a file in the shared folder's `vectors`, one a line. */
export function readVectors<Vector>(file: string): Vector[] {
  const text = readFileSync(join(shared, "vectors", file), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
