import { toJson } from "../../runtime/json/index.js";
import { codeFor, type SpecFlags } from "../codecs/code.js";
import { type AnyCodec, findCodec } from "../codecs/find-codec.js";
import { usageFailure } from "../failure.js";
import { answerAll, printable } from "../messages/answer.js";
import { joinOctets, readHex } from "../messages/hex.js";
import { type Batches, fromArguments, InputError } from "../messages/message.js";

interface Flags extends SpecFlags {
  type: string;
  format?: "json" | "tree";
  input?: string;
  strict?: boolean;
}

type Content = string | Uint8Array;

export async function run(hex: string[], flags: Flags): Promise<void> {
  if (flags.input !== undefined && hex.length > 0) {
    throw usageFailure("there are both --input and hex arguments", "Give one or the other.");
  }
  const codec = await findCodec(await codeFor(flags), flags.type);
  const readable = (flags.format ?? (process.stdout.isTTY ? "tree" : "json")) === "tree";
  const format = readable ? (await import("../tree/format-tree.js")).formatTree : formatJson;
  const options = { strict: flags.strict ?? false };
  let wrongType: typeof import("../tree/wrong-type.js") | undefined;
  await answerAll(await messages(hex, flags), {
    readable,
    answer: (content) => format(codec, codec.decode(bytesOf(content), options)).trimEnd(),
    async hint(content) {
      wrongType ??= await import("../tree/wrong-type.js");
      try {
        return wrongType.wrongTypeHint(flags.type, bytesOf(content));
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    },
  });
}

async function messages(hex: string[], { input, type }: Flags): Promise<Batches<Content>> {
  if (hex.length > 0) return fromArguments(joinOctets(hex));
  if (input === undefined) return (await import("../messages/lines.js")).standardInputLines();
  const { chunksOf } = await import("../messages/chunks.js");
  const { valuesOf, wholeOf } = await import("../messages/binary.js");
  return (type === "l3" || type === "facility" ? wholeOf : valuesOf)(chunksOf(input));
}

function bytesOf(content: Content): Uint8Array {
  return typeof content === "string" ? readHex(content) : content;
}

function formatJson(codec: AnyCodec, value: unknown): string {
  return printable(JSON.stringify(toJson(codec, value)));
}
