/** All that generated modules use, as `$`. */
export { type BitString, readBits, writeBits } from "./bits.js";
export { type Codec, codec } from "./codec.js";
export {
  type Inherited,
  missing,
  noAlternative,
  noElement,
  openStructure,
  own,
  readExplicit,
  readList,
  writeExplicit,
  writeList,
  writeUnlessDefault,
  wrongKind,
} from "./containers.js";
export {
  type Enumeration,
  enumeration,
  readEnumerated,
  readExtensibleEnumerated,
  writeEnumerated,
} from "./enumerated.js";
export { readBigInteger, readInteger, writeInteger } from "./integer.js";
export type { Replace, UnknownKey } from "./keyed.js";
export { type BitsCodec, type NamedCodec, withBits, withItems } from "./named.js";
export { readOctets, writeOctets } from "./octets.js";
export { readOid, readRelativeOid, writeOid, writeRelativeOid } from "./oid.js";
export { readOpen, readUnknown, writeElement, writeUnknown } from "./open.js";
export { inPart } from "./path.js";
export { enter, expect, leave, type Reader } from "./reader.js";
export { readReal, writeReal } from "./real.js";
export { resolve, trackOrigins, withTypes, writeOpen } from "./relation.js";
export * from "./rule.js";
export {
  bitsShape,
  booleanShape,
  integerShape,
  nullShape,
  octetsShape,
  oidShape,
  openShape,
  realShape,
  relativeOidShape,
  type Shape,
  stringShape,
  unknownField,
} from "./shape.js";
export { readBoolean, readNull, writeBoolean, writeNull } from "./simple.js";
export { ANY, END } from "./tag.js";
export * from "./text-types.js";
export { readText, writeText } from "./text.js";
export { close, type Writer } from "./writer.js";
