import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { describeApi, RECORD } from "./api-record.js";

it("the public API is as recorded (npm run record-api records a change that is meant)", () => {
  const recorded = readFileSync(RECORD, "utf8").replaceAll("\r\n", "\n");
  expect(describeApi()).toBe(recorded);
});
