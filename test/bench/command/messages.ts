/** Layer 3 messages for the command, as the lines that it reads and prints. */
import { l3, toHex, toJson } from "../../../generated/ss-rel16/index.js";
import { ussd } from "../codecs/values.js";

export const L3_FLAGS = ["--spec", "ss-rel16", "--type", "l3"];

/** A REGISTER that opens a USSD dialogue. */
export function register(n: number): { hex: string; json: string } {
  const invoke = {
    kind: "invoke",
    invokeId: n % 128,
    operation: "processUnstructuredSS-Request",
    argument: ussd(n),
  } as const;
  const bytes = l3.encode({
    kind: "register",
    transactionId: { value: n % 7, flag: false },
    components: [invoke],
  });
  return { hex: toHex(bytes), json: JSON.stringify(toJson(l3, l3.decode(bytes))) };
}
