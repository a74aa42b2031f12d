/** The asn2ts command. */
import { runCommand } from "./run.js";

await runCommand(process.argv.slice(2));
