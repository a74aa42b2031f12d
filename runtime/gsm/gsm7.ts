/** The GSM 7-bit default alphabet and its packing for USSD (TS 23.038 6.2.1, 6.1.2.3). */

const ALPHABET =
  "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ" +
  " !\"#¤%&'()*+,-./0123456789:;<=>?" +
  "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§" +
  "¿abcdefghijklmnopqrstuvwxyzäöñüà";

/** The characters that follow an escape, and their codes. */
const EXTENSION = "\f^{}\\[~]|€";
const EXTENSION_CODES = [0x0a, 0x14, 0x28, 0x29, 0x2f, 0x3c, 0x3d, 0x3e, 0x40, 0x65];

/** It shows as a space where nothing follows it, or where it follows itself. */
const ESCAPE = 0x1b;
export const CR = 0x0d;

/** The codes of a text, or the first character that the alphabet lacks. */
export function septetsOf(text: string): number[] | string {
  const septets: number[] = [];
  for (const character of text) {
    // From the end, to find the true space and not the escape's.
    const code = ALPHABET.lastIndexOf(character);
    const extended = code < 0 ? EXTENSION_CODES[EXTENSION.indexOf(character)] : undefined;
    if (code >= 0) septets.push(code);
    else if (extended !== undefined) septets.push(ESCAPE, extended);
    else return character;
  }
  return septets;
}

export function textOf(septets: readonly number[]): string {
  let text = "";
  for (let i = 0; i < septets.length; i++) {
    const code = septets[i]!;
    if (code !== ESCAPE || i + 1 === septets.length) text += ALPHABET[code];
    else {
      // 6.2.1.1: a code that the extension table lacks shows as in the main table.
      const next = septets[++i]!;
      text += EXTENSION[EXTENSION_CODES.indexOf(next)] ?? ALPHABET[next];
    }
  }
  return text;
}

/**
 * Seven spare bits hold a CR, lest they read as "@". A receiver drops a CR that ends on an octet
 * boundary, so one that is meant is doubled.
 */
export function pack(septets: readonly number[]): Uint8Array {
  const rest = septets.length % 8;
  const padded = rest === 7 || (rest === 0 && septets.at(-1) === CR) ? [...septets, CR] : septets;
  const bytes = new Uint8Array(Math.ceil((7 * padded.length) / 8));
  padded.forEach((septet, i) => {
    const index = (7 * i) >> 3;
    const shifted = septet << ((7 * i) & 7);
    bytes[index]! |= shifted;
    if (shifted > 0xff) bytes[index + 1] = shifted >> 8;
  });
  return bytes;
}

/** The inverse of `pack`. The standard gives CR CR the meaning of CR, so the doubling is undone. */
export function unpack(bytes: Uint8Array): number[] {
  const septets = Array.from({ length: Math.floor((8 * bytes.length) / 7) }, (_, i) => {
    const index = (7 * i) >> 3;
    return ((bytes[index]! | ((bytes[index + 1] ?? 0) << 8)) >> ((7 * i) & 7)) & 0x7f;
  });
  const rest = septets.length % 8;
  const added = rest === 0 || (rest === 1 && septets.at(-2) === CR);
  if (added && septets.at(-1) === CR) septets.pop();
  return septets;
}
