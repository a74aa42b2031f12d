import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { asn2ts, useScratchFolder } from "../support/command.js";
import { typeErrorsIn } from "../support/tsc.js";
import { shared } from "./shared.js";

/** It compiles only if the procedure's code and then the element's id narrow the value. */
const PROGRAM = `import { idENBname, idS1Setup, type InitiatingMessage } from "./index.js";
export function nameIn(message: InitiatingMessage): string | undefined {
  if (message.procedureCode !== idS1Setup) return undefined;
  for (const element of message.value.protocolIEs) {
    if (element.id === idENBname) return element.value;
  }
  return undefined;
}`;

useScratchFolder();

it("36413-ge0.docx, with its parameterised containers, becomes code that passes tsc", async () => {
  const document = join(shared, "public", "specs", "36413-ge0.docx");
  const { status, stderr } = await asn2ts(document, "-o", "out");
  expect(status, stderr).toBe(0);
  writeFileSync("out/program.ts", PROGRAM);
  expect(typeErrorsIn("out")).toBe("");
});
