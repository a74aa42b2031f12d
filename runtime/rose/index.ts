/** The types that code written for any set needs. */
export type { MessageCodec } from "./message-codec.js";
export type { Problem } from "./problem.js";
export type { ComponentKind, Malformed, Reject } from "./types.js";
