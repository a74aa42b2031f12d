/** `asn2ts/gsm`: what the octet strings of GSM mean, both ways. */
export { type DataCoding, decodeDataCoding } from "./data-coding.js";
export {
  type Address,
  decodeAddress,
  decodePlmn,
  decodeTbcd,
  encodeAddress,
  encodePlmn,
  encodeTbcd,
  type Plmn,
} from "./digits.js";
export {
  decodeSsStatus,
  encodeSsStatus,
  ssScreeningIndicators,
  type SsStatus,
  ssVersions,
} from "./supplementary.js";
export { decodeUssd, encodeUssd, ussdLanguage, type UssdOptions, type UssdText } from "./ussd.js";
