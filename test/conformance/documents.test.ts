import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { asn2ts, readFiles, useScratchFolder } from "../support/command.js";
import { typeErrorsIn } from "../support/tsc.js";
import { shared } from "./shared.js";

useScratchFolder();

const published = (name: string) => join(shared, "public", "specs", name);

describe("documents as they are published", () => {
  it.each(["29002-g30.txt", "29002-g30.txt 24080-g50.txt"])(
    "%s: become code that passes tsc, with no other input or flag",
    async (names) => {
      const { status, stderr } = await asn2ts(...names.split(" ").map(published), "-o", "out");
      expect(status, stderr).toBe(0);
      expect(readFiles("out")).toHaveProperty(["MAP-MS-DataTypes.ts"]);
      expect(typeErrorsIn("out")).toBe("");
    },
  );

  it.each([
    ["specs/24.080-v16.1.0.txt", 4],
    ["specs/24.080-rel4.txt", 5],
    ["specs/04.80-v3.2.0.txt", 5],
    ["specs/09.02-r98-draft.txt", 25],
    ["specs/29.002-rel7-change-request.txt", 1],
    ["public/specs/29002-g30.txt", 25],
    ["public/specs/rfc5652.txt", 2],
    ["public/specs/36413-ge0.docx", 7],
  ])("%s: extract writes %i modules", async (path, modules) => {
    const { stdout, stderr } = await asn2ts("extract", join(shared, path), "-o", "out");
    expect(stdout, stderr).toContain(`Found ${modules} module`);
    expect(Object.keys(readFiles("out"))).toHaveLength(modules);
  });

  it.each(["29002-g30.txt", "rfc5652.txt", "36413-ge0.docx"])(
    "%s: passes check --syntax-only with no errata",
    async (name) => {
      const { status, stderr } = await asn2ts("check", "--syntax-only", published(name));
      expect(status, stderr).toBe(0);
    },
  );
});
