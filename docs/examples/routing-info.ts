/** An HLR's answer to sendRoutingInfoForSM: a TCAP Begin in, an End out. */
import {
  decodeAddress,
  encodeAddress,
  encodeTbcd,
  tcap,
  type TcapComponent,
  type TcapComponentInput,
} from "asn2ts/map-r98";

const subscribers = new Map([["447700900123", { imsi: "001010123456789", msc: "+447700900001" }]]);

export function answerBegin(bytes: Uint8Array): Uint8Array | undefined {
  const begin = tcap.decode(bytes);
  if (begin.kind !== "begin") return undefined;
  return tcap.encode({
    kind: "end",
    dtid: begin.otid,
    dialogue:
      begin.dialogue?.kind === "request"
        ? { kind: "response", applicationContext: begin.dialogue.applicationContext }
        : undefined,
    components: begin.components.flatMap((component) => answer(component) ?? []),
  });
}

function answer(component: TcapComponent): TcapComponentInput | undefined {
  if (component.kind === "malformed") return component.reject;
  if (component.kind !== "invoke") return undefined;
  const { invokeId } = component;
  if (component.operation !== "sendRoutingInfoForSM") {
    return {
      kind: "reject",
      invokeId,
      problem: { kind: "invokeProblem", value: "unrecognizedOperation" },
    };
  }
  const subscriber = subscribers.get(decodeAddress(component.argument.msisdn).digits);
  if (!subscriber) return { kind: "returnError", invokeId, error: "unknownSubscriber" };
  return {
    kind: "returnResult",
    invokeId,
    operation: "sendRoutingInfoForSM",
    result: {
      imsi: encodeTbcd(subscriber.imsi),
      locationInfoWithLMSI: { networkNodeNumber: encodeAddress(subscriber.msc) },
    },
  };
}
