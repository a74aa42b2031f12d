/** Values to JSON and back, for any codec. */
import type { Codec } from "../ber/codec.js";
import { valueFromJson } from "./from-json.js";
import { valueToJson } from "./to-json.js";
import { type Json, type JsonOptions, walking } from "./walk.js";

/** The value as data for `JSON.stringify`. Throws EncodeError. */
export function toJson<T>(type: Codec<T, unknown>, value: T, options?: JsonOptions): Json {
  return walking(type.name, options, (walk) => valueToJson(type.$describe, value, walk));
}

/** The value that data from `JSON.parse` stands for. Throws EncodeError. */
export function fromJson<T>(type: Codec<T, unknown>, json: unknown, options?: JsonOptions): T {
  return walking(type.name, options, (walk) => valueFromJson(type.$describe, json, walk) as T);
}
