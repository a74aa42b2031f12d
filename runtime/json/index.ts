/** Values to JSON and back, for the codec of a type or of whole messages. */
import type { Codec } from "../ber/codec.js";
import type { MessageCodec } from "../rose/message-codec.js";
import { valueFromJson } from "./from-json.js";
import { formOf, isMessageCodec } from "./messages-form.js";
import { messageFromJson, messageToJson } from "./messages.js";
import { valueToJson } from "./to-json.js";
import { type Json, type JsonOptions, walking } from "./walk.js";

type AnyCodec<T> = Codec<T, unknown> | MessageCodec<T, unknown>;

/** The value as data for `JSON.stringify`. Throws EncodeError. */
export function toJson<T>(type: AnyCodec<T>, value: T, options?: JsonOptions): Json {
  return walking(type.name, options, (walk) =>
    isMessageCodec(type)
      ? messageToJson(formOf(type), value, walk)
      : valueToJson(type.$describe, value, walk),
  );
}

/** The value that data from `JSON.parse` stands for. Throws EncodeError. */
export function fromJson<T>(type: AnyCodec<T>, json: unknown, options?: JsonOptions): T {
  return walking(type.name, options, (walk) =>
    isMessageCodec(type)
      ? messageFromJson(formOf(type), json, walk)
      : valueFromJson(type.$describe, json, walk),
  ) as T;
}
