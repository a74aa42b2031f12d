import { expect, it } from "vitest";
import { FormatQueue } from "../../../generator/emit/format-queue.js";
import { formatted } from "../../../generator/emit/format.js";

it("formats a large file in pieces just as prettier formats it whole", async () => {
  const comment = `// ${"padding ".repeat(100)}`;
  const functions = Array.from(
    { length: 200 },
    (_, n) => `function f${n}( ){\n${comment}\nreturn ${n}\n}\n`,
  );
  const texts = [functions.join("\n"), "const a=1"];
  const queue = new FormatQueue();
  for (const text of texts) queue.add(text);
  expect(await queue.finish()).toEqual(await Promise.all(texts.map(formatted)));
});
