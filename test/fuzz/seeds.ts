/** Small modules that between them use each family of the notation. */
import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("seeds/", import.meta.url);

export const SEEDS = readdirSync(folder)
  .sort()
  .map((name) => ({ name, content: readFileSync(new URL(name, folder), "utf8") }));
