import { beforeAll, expect, test } from "vitest";
import { tcap, type TcapMessageInput } from "../../generated/map-r98/index.js";
import { l3, type L3MessageInput } from "../../generated/ss-rel16/index.js";
import * as gsm from "../../runtime/gsm/index.js";
import { fromHex } from "../../runtime/index.js";
import { describeWithTools } from "./tools.js";
import { dissect } from "./tshark.js";

/** What tshark must show, by its field names. */
type Fields = Record<string, string | number | (string | number)[]>;
type Case<Message> = [name: string, message: Message, fields: Fields];

const COMPLAINTS = ["_ws.malformed", "_ws.expert.message"];
const DTAP = "gsm_a.dtap";
const transactionId = { value: 0 };

const ussd = (text: string, options?: gsm.UssdOptions) =>
  ({
    kind: "invoke",
    invokeId: 1,
    operation: "processUnstructuredSS-Request",
    argument: gsm.encodeUssd(text, options),
  }) as const;

/** The components that both carriers have. */
const COMPONENTS: Case<object>[] = [
  ["an invoke", ussd("*100#"), { "gsm_old.localValue": 59, "gsm_map.ussd_string": "*100#" }],
  [
    "a linked invoke",
    {
      kind: "invoke",
      invokeId: -128,
      linkedId: 127,
      operation: "getPassword",
      argument: "enterPW",
    },
    { "gsm_old.invokeID": -128, "gsm_old.linkedID": 127, "gsm_old.localValue": 18 },
  ],
  [
    "a return result",
    {
      kind: "returnResult",
      invokeId: 2,
      operation: "unstructuredSS-Request",
      result: gsm.encodeUssd("1"),
    },
    { "gsm_old.invokeID": 2, "gsm_old.localValue": 60, "gsm_map.ussd_string": "1" },
  ],
  [
    "an empty return result",
    { kind: "returnResult", invokeId: 3 },
    { "gsm_old.returnResultLast_element": "1", "gsm_old.invokeID": 3, "gsm_old.localValue": [] },
  ],
  [
    "a return error with SS-Status",
    {
      kind: "returnError",
      invokeId: 4,
      error: "ss-ErrorStatus",
      parameter: gsm.encodeSsStatus({ provisioned: true, active: true }),
    },
    {
      "gsm_old.returnError_element": "1",
      "gsm_old.localValue": 17,
      "gsm_map.ss_status_p_bit": 1,
      "gsm_map.ss_status_r_bit": 0,
      "gsm_map.ss_status_a_bit": 1,
    },
  ],
  [
    "a global code",
    { kind: "returnError", invokeId: 5, code: "1.2.3.4" },
    { "gsm_old.globalValue": "1.2.3.4" },
  ],
  [
    "a reject with the NULL invoke ID",
    {
      kind: "reject",
      invokeId: null,
      problem: { kind: "generalProblem", value: "mistypedComponent" },
    },
    { "gsm_old.not_derivable_element": "1", "gsm_old.generalProblem": 1 },
  ],
  ...[
    ["generalProblem", "badlyStructuredComponent", 2],
    ["invokeProblem", "unexpectedLinkedOperation", 7],
    ["returnResultProblem", "mistypedParameter", 2],
    ["returnErrorProblem", "mistypedParameter", 4],
  ].map(([kind, value, code]): Case<object> => [
    `a reject with the ${kind} ${value}`,
    { kind: "reject", invokeId: 6, problem: { kind, value } },
    { "gsm_old.derivable": 6, [`gsm_old.${kind}`]: code },
  ]),
];

const ALPHABET =
  "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?" +
  "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà\f^{}\\[~]|€";

const text = (
  name: string,
  given: string,
  shown: string,
  options?: gsm.UssdOptions,
): Case<L3MessageInput> => [
  name,
  { kind: "register", transactionId, components: [ussd(given, options)] },
  { "gsm_map.ussd_string": shown },
];

const callControl = (
  kind: L3MessageInput["kind"],
  type: string,
  cause?: { value: number },
): Case<L3MessageInput> => [
  kind,
  { kind, transactionId, cause },
  {
    [`${DTAP}.msg_cc_type`]: type,
    [`${DTAP}.cause`]: cause ? `0x${cause.value.toString(16)}` : [],
  },
];

const L3: Case<L3MessageInput>[] = [
  [
    "REGISTER",
    {
      kind: "register",
      transactionId: { value: 5 },
      sequenceNumber: 2,
      components: [ussd("1")],
      ssVersion: 1,
    },
    {
      [`${DTAP}.msg_ss_type`]: "0x3b",
      [`${DTAP}.tio`]: 5,
      [`${DTAP}.ti_flag`]: 0,
      [`${DTAP}.seq_no`]: 2,
      [`${DTAP}.ss_version_indicator`]: 1,
    },
  ],
  [
    "FACILITY with an extended identifier and two components",
    {
      kind: "facility",
      transactionId: { value: 100, flag: true },
      components: [ussd("a"), ussd("b")],
    },
    {
      [`${DTAP}.msg_ss_type`]: "0x3a",
      [`${DTAP}.ti_flag`]: 1,
      [`${DTAP}.tie`]: 100,
      "gsm_map.ussd_string": ["a", "b"],
    },
  ],
  [
    "RELEASE COMPLETE",
    {
      kind: "releaseComplete",
      transactionId,
      cause: { value: 29, location: 2 },
      components: [ussd("1")],
    },
    {
      [`${DTAP}.msg_ss_type`]: "0x2a",
      [`${DTAP}.cause`]: "0x1d",
      [`${DTAP}.location`]: "0x02",
      [`${DTAP}.coding_standard`]: 3,
      "gsm_map.ussd_string": "1",
    },
  ],
  [
    "the call-related FACILITY",
    {
      kind: "facility",
      protocol: "callControl",
      transactionId,
      components: [{ kind: "invoke", invokeId: 1, operation: "buildMPTY" }],
      ssVersion: 0,
    },
    {
      [`${DTAP}.msg_cc_type`]: "0x3a",
      "gsm_old.localValue": 124,
      [`${DTAP}.ss_version_indicator`]: 0,
    },
  ],
  callControl("hold", "0x18"),
  callControl("holdAcknowledge", "0x19"),
  callControl("holdReject", "0x1a", { value: 50 }),
  callControl("retrieve", "0x1c"),
  callControl("retrieveAcknowledge", "0x1d"),
  callControl("retrieveReject", "0x1e", { value: 34 }),
  text("the whole 7-bit alphabet", ALPHABET, ALPHABET, { dataCodingScheme: 0x0f }),
  // tshark shows the padding, the doubled CR and the language, which a phone takes off.
  text("seven characters", "*115*5#", "*115*5#\r"),
  text("a last @", "1234567@", "1234567@"),
  text("a last CR", "1234567\r", "1234567\r\r"),
  text("a language before the text", "Jambo!", "sw\rJambo!", { language: "sw" }),
  text("UCS-2", "Баланс: 5 ₽", "Баланс: 5 ₽"),
  ...COMPONENTS.map(([name, component, fields]): Case<L3MessageInput> => [
    name,
    { kind: "facility", transactionId, components: [component] },
    fields,
  ]),
];

const otid = fromHex("0a0b0c0d");
const dtid = fromHex("01020304");
const applicationContext = "0.4.0.0.1.0.19.2";
const request = { kind: "request", applicationContext } as const;
const response = { kind: "response", applicationContext } as const;
const mapDialogue = (kind: string, value: object) => [
  { kind: "MAP-DialoguePDU", value: { kind, value } },
];

const TCAP: Case<TcapMessageInput>[] = [
  [
    "Begin with a MAP-OPEN",
    {
      kind: "begin",
      otid,
      dialogue: {
        ...request,
        userInformation: mapDialogue("map-open", {
          originationReference: gsm.encodeAddress("+447700900123"),
        }),
      },
      components: [ussd("*100#")],
    },
    {
      "tcap.begin_element": "1",
      "tcap.otid": "0a0b0c0d",
      "tcap.oid": "0.0.17.773.1.1.1",
      "tcap.AARQ.protocol.version.version1": 1,
      "tcap.application_context_name": applicationContext,
      "gsm_map.dialogue.map_open_element": "1",
      "e164.msisdn": "447700900123",
      "gsm_map.ussd_string": "*100#",
    },
  ],
  [
    "Continue with a partial result",
    {
      kind: "continue",
      otid,
      dtid,
      dialogue: response,
      components: [
        {
          kind: "returnResultNotLast",
          invokeId: 1,
          operation: "unstructuredSS-Request",
          result: gsm.encodeUssd("1"),
        },
      ],
    },
    {
      "tcap.continue_element": "1",
      "tcap.otid": "0a0b0c0d",
      "tcap.dtid": "01020304",
      "tcap.result": 0,
      "tcap.dialogue_service_user": 0,
      "gsm_old.returnResultNotLast_element": "1",
      "gsm_map.ussd_string": "1",
    },
  ],
  [
    "End with an IMSI",
    {
      kind: "end",
      dtid,
      dialogue: { kind: "response", applicationContext: "0.4.0.0.1.0.20.3" },
      components: [
        {
          kind: "returnResult",
          invokeId: 1,
          operation: "sendRoutingInfoForSM",
          result: {
            imsi: gsm.encodeTbcd("001010123456789"),
            locationInfoWithLMSI: { networkNodeNumber: gsm.encodeAddress("+12025550123") },
          },
        },
      ],
    },
    { "tcap.end_element": "1", "e212.imsi": "001010123456789", "e164.msisdn": "12025550123" },
  ],
  [
    "Unidirectional",
    {
      kind: "unidirectional",
      dialogue: { kind: "unidialogue", applicationContext },
      components: [ussd("1")],
    },
    {
      "tcap.unidirectional_element": "1",
      "tcap.oid": "0.0.17.773.1.2.1",
      "tcap.application_context_name": applicationContext,
    },
  ],
  [
    "Abort by TCAP",
    { kind: "abort", dtid, pAbortCause: "resourceLimitation" },
    { "tcap.abort_element": "1", "tcap.dtid": "01020304", "tcap.p_abortCause": 4 },
  ],
  [
    "Abort by the user",
    {
      kind: "abort",
      dtid,
      dialogue: {
        kind: "abort",
        source: "dialogue-service-user",
        userInformation: mapDialogue("map-providerAbort", { mapProviderAbortReason: "invalidPDU" }),
      },
    },
    { "tcap.abort_source": 0, "gsm_map.dialogue.map_ProviderAbortReason": 1 },
  ],
  [
    "Abort that refuses the dialogue",
    {
      kind: "abort",
      dtid,
      dialogue: {
        ...response,
        result: "reject-permanent",
        diagnostic: { kind: "dialogue-service-provider", value: "no-common-dialogue-portion" },
      },
    },
    { "tcap.result": 1, "tcap.dialogue_service_provider": 2 },
  ],
  ...COMPONENTS.map(([name, component, fields]): Case<TcapMessageInput> => [
    name,
    { kind: "end", dtid, dialogue: response, components: [component] },
    fields,
  ]),
];

function suite<Message>(
  dissector: "gsm_a_dtap" | "tcap",
  encode: (message: Message) => Uint8Array,
  cases: Case<Message>[],
) {
  describeWithTools(["tshark", "text2pcap"], `tshark's ${dissector} reads what we encode`, () => {
    let frames: Record<string, string[]>[];
    beforeAll(() => {
      const fields = [...COMPLAINTS, ...cases.flatMap(([, , fields]) => Object.keys(fields))];
      frames = dissect(
        dissector,
        cases.map(([, message]) => encode(message)),
        fields,
      );
    });

    test.each(cases.map(([name, , fields], index) => [name, fields, index] as const))(
      "%s",
      (_, fields, index) => {
        const expected = {
          ...Object.fromEntries(COMPLAINTS.map((field) => [field, []])),
          ...fields,
        };
        for (const [field, values] of Object.entries(expected)) {
          expect(frames[index][field] ?? [], field).toEqual([values].flat().map(String));
        }
      },
    );
  });
}

suite("gsm_a_dtap", l3.encode, L3);
suite("tcap", tcap.encode, TCAP);
