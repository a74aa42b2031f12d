/** Has tshark dissect messages. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toHex } from "../../runtime/index.js";

const USER_LINK_TYPE = "147";

/** For each message, every value of each field that it has. */
export function dissect(
  dissector: "gsm_a_dtap" | "tcap",
  messages: Uint8Array[],
  fields: string[],
): Record<string, string[]>[] {
  const folder = mkdtempSync(join(tmpdir(), "asn2ts-tshark-"));
  try {
    const capture = join(folder, "messages.pcap");
    const input = messages.map((bytes) => `0000 ${toHex(bytes).replace(/../g, "$& ")}\n`).join("");
    execFileSync("text2pcap", ["-q", "-l", USER_LINK_TYPE, "-", capture], { input, stdio: "pipe" });
    const linkType = `uat:user_dlts:"User 0 (DLT=${USER_LINK_TYPE})","${dissector}","0","","0",""`;
    const wanted = [...new Set(fields)].flatMap((field) => ["-e", field]);
    const output = execFileSync(
      "tshark",
      ["-r", capture, "-o", linkType, "-T", "json", ...wanted],
      {
        encoding: "utf8",
        stdio: "pipe",
      },
    );
    return JSON.parse(output).map((frame) => frame._source.layers);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
