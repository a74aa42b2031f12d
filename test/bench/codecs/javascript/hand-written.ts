/**
 * The limit: straight-line decoders that give the values of asn2ts, as copies, and check every tag
 * and bound. They know only definite lengths and the fields that the messages use, refuse anything
 * else, and keep no path for their errors.
 */
import {
  at,
  bits,
  constant,
  type Cursor,
  enter,
  fail,
  flag,
  integer,
  item,
  leave,
  objectIdentifier,
  octets,
} from "./cursor.js";
import type { SubjectOf } from "./subject.js";

type Value = Record<string, unknown>;

const IST_SUPPORT = ["basicISTSupported", "istCommandSupported"];
const SUBSCRIBER_STATUS = ["serviceGranted", "operatorDeterminedBarring"];
const ACCESS_MODE = ["bothMSCAndSGSN", "onlyMSC", "onlySGSN"];
const CLI_RESTRICTION = ["permanent", "temporaryDefaultRestricted", "temporaryDefaultAllowed"];
const DETECTION_POINT = [undefined, undefined, "collectedInfo", undefined, "routeSelectFailure"];
const CALL_HANDLING = ["continueCall", "releaseCall"];
const USSD_OPERATIONS = ["processUnstructuredSS-Request", "unstructuredSS-Request"];
const FIRST_USSD_OPERATION = 59;
const STRUCTURED_DIALOGUE = Uint8Array.of(0x06, 7, 0x00, 0x11, 0x86, 0x05, 1, 1, 1);
const VERSION_1 = Uint8Array.of(0x80, 2, 7, 0x80);
const MAP_DIALOGUE = Uint8Array.of(0x06, 7, 4, 0, 0, 1, 1, 1, 1);

function ussd(c: Cursor, outer: number): Value {
  const end = enter(c, 0x30, outer);
  const v: Value = { ussdDataCodingScheme: octets(c, 0x04, end), ussdString: octets(c, 0x04, end) };
  if (at(c, 0x04, end)) v.alertingPattern = octets(c, 0x04, end);
  leave(c, end);
  return v;
}

function updateLocation(c: Cursor, outer: number): Value {
  const end = enter(c, 0x30, outer);
  const v: Value = {
    imsi: octets(c, 0x04, end),
    mscNumber: octets(c, 0x81, end),
    vlrNumber: octets(c, 0x04, end),
  };
  if (at(c, 0x8a, end)) v.lmsi = octets(c, 0x8a, end);
  if (at(c, 0xa6, end)) v.vlrCapability = vlrCapability(c, enter(c, 0xa6, end));
  if (at(c, 0x8b, end)) v.informPreviousNetworkEntity = flag(c, 0x8b, end);
  if (at(c, 0x82, end)) v.vGmlcAddress = octets(c, 0x82, end);
  if (at(c, 0xad, end)) {
    const stop = enter(c, 0xad, end);
    v.addInfo = { imeisv: octets(c, 0x80, stop) };
    leave(c, stop);
  }
  leave(c, end);
  return v;
}

function vlrCapability(c: Cursor, end: number): Value {
  const v: Value = {};
  if (at(c, 0x80, end)) v.supportedCamelPhases = bits(c, 0x80, end);
  if (at(c, 0x82, end)) v.solsaSupportIndicator = flag(c, 0x82, end);
  if (at(c, 0x81, end)) v.istSupportIndicator = item(c, 0x81, end, IST_SUPPORT);
  if (at(c, 0x84, end)) v.longFTNSupported = flag(c, 0x84, end);
  if (at(c, 0x85, end)) v.supportedLCSCapabilitySets = bits(c, 0x85, end);
  leave(c, end);
  return v;
}

function insertSubscriberData(c: Cursor, outer: number): Value {
  const end = enter(c, 0x30, outer);
  const v: Value = {};
  if (at(c, 0x80, end)) v.imsi = octets(c, 0x80, end);
  if (at(c, 0x81, end)) v.msisdn = octets(c, 0x81, end);
  if (at(c, 0x82, end)) v.category = octets(c, 0x82, end);
  if (at(c, 0x83, end)) v.subscriberStatus = item(c, 0x83, end, SUBSCRIBER_STATUS);
  if (at(c, 0xa4, end)) v.bearerServiceList = codes(c, enter(c, 0xa4, end));
  if (at(c, 0xa6, end)) v.teleserviceList = codes(c, enter(c, 0xa6, end));
  if (at(c, 0xa7, end)) v.provisionedSS = services(c, enter(c, 0xa7, end));
  if (at(c, 0xa8, end)) {
    const stop = enter(c, 0xa8, end);
    v.odbData = { odbGeneralData: bits(c, 0x03, stop) };
    leave(c, stop);
  }
  if (at(c, 0xad, end)) {
    const stop = enter(c, 0xad, end);
    v.vlrCamelSubscriptionInfo = at(c, 0xa0, stop) ? { oCSI: oCSI(c, enter(c, 0xa0, stop)) } : {};
    leave(c, stop);
  }
  if (at(c, 0xb0, end)) v.gprsSubscriptionData = gprsData(c, enter(c, 0xb0, end));
  if (at(c, 0x98, end)) v.networkAccessMode = item(c, 0x98, end, ACCESS_MODE);
  leave(c, end);
  return v;
}

function codes(c: Cursor, end: number): Uint8Array[] {
  const list = [];
  while (c.pos < end) list.push(octets(c, 0x04, end));
  return list;
}

function services(c: Cursor, end: number): Value[] {
  const list = [];
  while (c.pos < end) {
    const tag = c.bytes[c.pos]!;
    const stop = enter(c, tag, end);
    if (tag === 0xa0) list.push({ kind: "forwardingInfo", value: forwarding(c, stop) });
    else if (tag === 0xa1) list.push({ kind: "callBarringInfo", value: barring(c, stop) });
    else if (tag === 0xa3) list.push({ kind: "ss-Data", value: ssData(c, stop) });
    else fail(c);
    leave(c, stop);
  }
  return list;
}

function basicService(c: Cursor, end: number): Value {
  return at(c, 0x82, end)
    ? { kind: "ext-BearerService", value: octets(c, 0x82, end) }
    : { kind: "ext-Teleservice", value: octets(c, 0x83, end) };
}

function forwarding(c: Cursor, outer: number): Value {
  const ssCode = octets(c, 0x04, outer);
  const forwardingFeatureList = [];
  for (const stop = enter(c, 0x30, outer); c.pos < stop;) {
    const end = enter(c, 0x30, stop);
    const v: Value = {};
    if (!at(c, 0x84, end)) v.basicService = basicService(c, end);
    v.ssStatus = octets(c, 0x84, end);
    if (at(c, 0x85, end)) v.forwardedToNumber = octets(c, 0x85, end);
    if (at(c, 0x86, end)) v.forwardingOptions = octets(c, 0x86, end);
    if (at(c, 0x87, end)) v.noReplyConditionTime = integer(c, 0x87, end);
    leave(c, end);
    forwardingFeatureList.push(v);
  }
  return { ssCode, forwardingFeatureList };
}

function barring(c: Cursor, outer: number): Value {
  const ssCode = octets(c, 0x04, outer);
  const callBarringFeatureList = [];
  for (const stop = enter(c, 0x30, outer); c.pos < stop;) {
    const end = enter(c, 0x30, stop);
    const v: Value = {};
    if (!at(c, 0x84, end)) v.basicService = basicService(c, end);
    v.ssStatus = octets(c, 0x84, end);
    leave(c, end);
    callBarringFeatureList.push(v);
  }
  return { ssCode, callBarringFeatureList };
}

function ssData(c: Cursor, end: number): Value {
  const v: Value = { ssCode: octets(c, 0x04, end), ssStatus: octets(c, 0x84, end) };
  if (at(c, 0x82, end)) {
    const value = item(c, 0x82, end, CLI_RESTRICTION);
    v.ssSubscriptionOption = { kind: "cliRestrictionOption", value };
  }
  if (at(c, 0x30, end)) {
    const list = [];
    for (const stop = enter(c, 0x30, end); c.pos < stop;) list.push(basicService(c, stop));
    v.basicServiceGroupList = list;
  }
  return v;
}

function oCSI(c: Cursor, outer: number): Value {
  const oBcsmCamelTDPDataList = [];
  for (const stop = enter(c, 0x30, outer); c.pos < stop;) {
    const end = enter(c, 0x30, stop);
    oBcsmCamelTDPDataList.push({
      oBcsmTriggerDetectionPoint: item(c, 0x0a, end, DETECTION_POINT),
      serviceKey: integer(c, 0x02, end),
      gsmSCFAddress: octets(c, 0x80, end),
      defaultCallHandling: item(c, 0x81, end, CALL_HANDLING),
    });
    leave(c, end);
  }
  const v: Value = { oBcsmCamelTDPDataList };
  if (at(c, 0x80, outer)) v.camelCapabilityHandling = integer(c, 0x80, outer);
  leave(c, outer);
  return v;
}

function gprsData(c: Cursor, end: number): Value {
  const v: Value = {};
  if (at(c, 0x05, end)) v.completeDataListIncluded = flag(c, 0x05, end);
  const list = [];
  for (const stop = enter(c, 0xa1, end); c.pos < stop;) list.push(pdpContext(c, stop));
  v.gprsDataList = list;
  leave(c, end);
  return v;
}

function pdpContext(c: Cursor, outer: number): Value {
  const end = enter(c, 0x30, outer);
  const v: Value = {
    pdpContextId: integer(c, 0x02, end),
    pdpType: octets(c, 0x90, end),
    qosSubscribed: octets(c, 0x92, end),
  };
  if (at(c, 0x93, end)) v.vplmnAddressAllowed = flag(c, 0x93, end);
  v.apn = octets(c, 0x94, end);
  if (at(c, 0x80, end)) v.extQoSSubscribed = octets(c, 0x80, end);
  leave(c, end);
  return v;
}

function begin(c: Cursor, outer: number): Value {
  const end = enter(c, 0x62, outer);
  const otid = octets(c, 0x48, end);
  const dialogue = dialogueRequest(c, enter(c, 0x6b, end));
  const components = [];
  for (const stop = enter(c, 0x6c, end); c.pos < stop;) components.push(invoke(c, stop));
  leave(c, end);
  return { kind: "begin", otid, dialogue, components };
}

/** Enters an element that must be the last before `end`. */
function enterLast(c: Cursor, tag: number, end: number): void {
  if (enter(c, tag, end) !== end) fail(c);
}

function dialogueRequest(c: Cursor, end: number): Value {
  enterLast(c, 0x28, end);
  constant(c, STRUCTURED_DIALOGUE, end);
  enterLast(c, 0xa0, end);
  enterLast(c, 0x60, end);
  constant(c, VERSION_1, end);
  const stop = enter(c, 0xa1, end);
  const applicationContext = objectIdentifier(c, stop);
  leave(c, stop);
  enterLast(c, 0xbe, end);
  enterLast(c, 0x28, end);
  constant(c, MAP_DIALOGUE, end);
  enterLast(c, 0xa0, end);
  enterLast(c, 0xa0, end);
  const value: Value = {};
  if (at(c, 0x80, end)) value.destinationReference = octets(c, 0x80, end);
  if (at(c, 0x81, end)) value.originationReference = octets(c, 0x81, end);
  leave(c, end);
  const userInformation = [{ kind: "MAP-DialoguePDU", value: { kind: "map-open", value } }];
  return { kind: "request", applicationContext, userInformation };
}

function invoke(c: Cursor, outer: number): Value {
  const end = enter(c, 0xa1, outer);
  const invokeId = integer(c, 0x02, end);
  const code = integer(c, 0x02, end);
  const operation = USSD_OPERATIONS[code - FIRST_USSD_OPERATION] ?? fail(c);
  const argument = ussd(c, end);
  leave(c, end);
  return { kind: "invoke", invokeId, operation, code, argument };
}

const READERS = {
  "USSD-Arg": ussd,
  UpdateLocationArg: updateLocation,
  InsertSubscriberDataArg: insertSubscriberData,
  TCMessage: begin,
};

export const subjectOf: SubjectOf = (type) => {
  const read = READERS[type];
  function decode(bytes: Uint8Array): Value {
    const c = { bytes, pos: 0 };
    const value = read(c, bytes.length);
    leave(c, bytes.length);
    return value;
  }
  return { decode, sameValues: true };
};
