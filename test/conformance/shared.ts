import { fileURLToPath } from "node:url";

/** The folder of documents and vectors: the argument of `npm run conformance`, or ../shared. */
export const shared: string =
  process.env.ASN2TS_SHARED ?? fileURLToPath(new URL("../../../shared", import.meta.url));
