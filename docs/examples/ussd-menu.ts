/** The network's side of a USSD session: a menu, a second question, and a last word. */
import { decodeUssd, encodeUssd, type FacilityComponentInput, l3 } from "asn2ts/ss-rel16";

type Step = string | { question: string; next(answer: string): Step };

const menu: Step = {
  question: "1 Balance\n2 Top up",
  next(choice) {
    if (choice === "1") return "Your balance is 12.50 €";
    if (choice !== "2") return "Unknown choice";
    return { question: "Voucher code?", next: (code) => `Voucher ${code} accepted` };
  },
};

/** Returns a function that answers each layer 3 message of one transaction. */
export function ussdSession(): (bytes: Uint8Array) => Uint8Array | undefined {
  let step = menu;
  let requestId: number | undefined;
  let questionId = 0;

  return (bytes) => {
    const message = l3.decode(bytes);
    if (message.kind === "releaseComplete") return undefined;
    const reply = (kind: "facility" | "releaseComplete", ...components: FacilityComponentInput[]) =>
      l3.encode({ kind, transactionId: { ...message.transactionId, flag: true }, components });

    for (const component of message.components) {
      if (component.kind === "malformed" && component.reject) {
        return reply("releaseComplete", component.reject);
      }
      if (component.kind === "invoke" && component.operation === "processUnstructuredSS-Request") {
        requestId = component.invokeId;
        if (decodeUssd(component.argument) !== "*100#") step = "Unknown service";
      } else if (
        component.kind === "returnResult" &&
        component.operation === "unstructuredSS-Request" &&
        component.result &&
        typeof step !== "string"
      ) {
        step = step.next(decodeUssd(component.result));
      }
    }

    if (requestId === undefined) return reply("releaseComplete");
    if (typeof step === "string") {
      return reply("releaseComplete", {
        kind: "returnResult",
        invokeId: requestId,
        operation: "processUnstructuredSS-Request",
        result: encodeUssd(step),
      });
    }
    return reply("facility", {
      kind: "invoke",
      invokeId: ++questionId,
      operation: "unstructuredSS-Request",
      argument: encodeUssd(step.question),
    });
  };
}
