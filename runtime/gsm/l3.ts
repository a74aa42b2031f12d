/** The codec of whole layer 3 messages. */
import { FACILITY_COMPONENTS } from "../rose/layout.js";
import { type MessageCodec, messageCodec, protocolOf, type Tables } from "../rose/message-codec.js";
import type { Context } from "../rose/read-component.js";
import type { L3Message } from "./l3-message.js";
import { readL3 } from "./l3-read.js";
import { writeL3 } from "./l3-write.js";

export function l3Codec<T extends Tables>(
  tables: T,
): MessageCodec<L3Message<T, "input">, L3Message<T, "decoded">> {
  const protocol = protocolOf(tables);
  const context: Context = { protocol, layouts: FACILITY_COMPONENTS, path: "l3.components" };
  return messageCodec(
    "l3",
    protocol,
    (w, message) => writeL3(w, message, context),
    (r) => readL3(r, context, false),
    (r) => readL3(r, context, true),
  );
}
