/** `npm run record-api`: writes the record of the public API, from dist/. */
import { writeFileSync } from "node:fs";
import { describeApi, RECORD } from "./api-record.js";

writeFileSync(RECORD, describeApi());
