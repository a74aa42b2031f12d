/** What an octet string means, for the types that asn1/standard/conventions.json names. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Conventions } from "../../generator/emit/messages.js";
import { DecodeError } from "../../runtime/ber/errors.js";
import { type Description, shapeOf } from "../../runtime/ber/shape.js";
import * as gsm from "../../runtime/gsm/index.js";
import { asn1Root } from "../locations.js";
import { quoted } from "./lines.js";

/** `scheme` is the data coding scheme in the same structure. */
type Explain = (bytes: Uint8Array, scheme: Uint8Array | undefined) => string;

const ALPHABETS = { gsm7: "GSM 7-bit", "8bit": "8-bit", ucs2: "UCS-2", other: "not text" };

const EXPLAIN = {
  digits: (bytes) => `digits ${gsm.decodeTbcd(bytes)}`,
  address(bytes) {
    const { nature, plan, digits } = gsm.decodeAddress(bytes);
    return `${nature === "international" ? "+" : ""}${digits}, nature ${nature}, plan ${plan}`;
  },
  plmn(bytes) {
    const { mcc, mnc } = gsm.decodePlmn(bytes);
    return `MCC ${mcc}, MNC ${mnc}`;
  },
  ssStatus(bytes) {
    const set = Object.entries(gsm.decodeSsStatus(bytes)).filter(([, isSet]) => isSet);
    return set.map(([name]) => name).join(", ") || "no bit set";
  },
  dataCodingScheme(bytes) {
    const { alphabet, language, compressed } = gsm.decodeDataCoding(bytes);
    return [ALPHABETS[alphabet], language, compressed && "compressed"].filter(Boolean).join(", ");
  },
  ussd(bytes, scheme) {
    if (!scheme) return "";
    const language = gsm.ussdLanguage(scheme, bytes);
    return quoted(gsm.decodeUssd(scheme, bytes)) + (language ? `, in ${quoted(language)}` : "");
  },
} satisfies Record<string, Explain>;

type Display = keyof typeof EXPLAIN;

let displays: Map<string, Display> | undefined;

function readDisplays(): Map<string, Display> {
  const text = readFileSync(join(asn1Root, "standard", "conventions.json"), "utf8");
  const { display } = JSON.parse(text) as Conventions;
  const kinds = Object.keys(EXPLAIN) as Display[];
  return new Map(kinds.flatMap((kind) => (display[kind] ?? []).map((name) => [name, kind])));
}

/** By the first name that the conventions know, on the way through a type's aliases. */
export function displayOf(type: Description): Display | undefined {
  displays ??= readDisplays();
  for (let shape = shapeOf(type); ; shape = shapeOf(shape.of)) {
    const display = displays.get(shape.name ?? "");
    if (display || shape.kind !== "alias") return display;
  }
}

/** Empty where the type has no known meaning. */
export function meaningOf(type: Description, bytes: Uint8Array, scheme?: Uint8Array): string {
  const display = displayOf(type);
  try {
    return display ? (EXPLAIN[display] as Explain)(bytes, scheme) : "";
  } catch (error) {
    if (error instanceof DecodeError) return `unreadable: ${error.reason}`;
    throw error;
  }
}
