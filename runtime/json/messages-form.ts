/** Describes whole messages for JSON and display, as shapes describe types. */
import { checkObject } from "../ber/containers.js";
import { Fault, within } from "../ber/errors.js";
import type { Description, FieldShape, Shape } from "../ber/shape.js";
import { DISCRIMINATORS, MESSAGE_TYPES, propertiesOf } from "../gsm/l3-message.js";
import {
  FACILITY_COMPONENTS,
  type Layout,
  rowFor,
  signatureFor,
  TCAP_COMPONENTS,
} from "../rose/layout.js";
import type { MessageCodec, Protocol } from "../rose/message-codec.js";
import { PROBLEMS } from "../rose/problem.js";
import { DIALOGUE_TYPES, TRANSACTION_TYPES } from "../tcap/layout.js";

/** A message's own properties are its keys in JSON. */
export interface RecordForm {
  kind: "record";
  name: "l3" | "tcap" | "component" | "dialogue" | "transactionId" | "cause" | "DecodeError";
  properties: readonly string[];
  required: readonly string[];
  parts: Readonly<Record<string, Form>>;
}

/** `absent` is the `null` that says a part is not on the wire. */
export type SettledForm =
  Description | RecordForm | { kind: "items"; of: Form } | { kind: "absent" };

/** What `pick` looks at is the same in a value and in its JSON. */
export type Form = SettledForm | { kind: "depends"; pick(value: unknown): Form };

export function settle(form: Form, value: unknown): SettledForm {
  while (typeof form !== "function" && form.kind === "depends") form = form.pick(value);
  return form;
}

export function isMessageCodec(codec: object): codec is MessageCodec<unknown> {
  return "$protocol" in codec;
}

const INTEGER: Shape = { kind: "integer" };
const BOOLEAN: Shape = { kind: "boolean" };
const STRING: Shape = { kind: "string" };
const OCTETS: Shape = { kind: "octets" };

const forms = /* @__PURE__ */ new WeakMap<object, Form>();

export function formOf(codec: MessageCodec<unknown>): Form {
  let form = forms.get(codec);
  if (!form) {
    if (codec.name === "tcap") form = tcapForm(codec);
    else {
      const components = componentsForm(codec.$protocol, FACILITY_COMPONENTS);
      form = codec.name === "l3" ? l3Form(components) : components;
    }
    forms.set(codec, form);
  }
  return form;
}

function record(
  name: RecordForm["name"],
  parts: RecordForm["parts"],
  required: readonly string[],
  properties: readonly string[] = Object.keys(parts),
): RecordForm {
  return { kind: "record", name, properties, required, parts };
}

function depends(pick: (value: unknown) => Form): Form {
  return { kind: "depends", pick };
}

function byProperties(pick: (value: Record<string, unknown>) => Form): Form {
  return depends((value) => {
    checkObject(value);
    return pick(value);
  });
}

function nullable(form: Form): Form {
  return depends((value) => (value === null ? { kind: "absent" } : form));
}

function names(items: readonly string[]): Shape & { kind: "enumerated" } {
  return { kind: "enumerated", items: Object.fromEntries(items.map((name, i) => [name, i])) };
}

function componentsForm(protocol: Protocol, layouts: readonly Layout[]): Form {
  const code = depends((value) => (typeof value === "string" ? { kind: "oid" } : INTEGER));
  const families = Object.entries(PROBLEMS).map(([family, problems]): FieldShape => [
    family,
    { ...names(problems), extensible: true },
  ]);
  const reject = record(
    "component",
    {
      kind: names(["reject"]),
      invokeId: nullable(INTEGER),
      problem: { kind: "choice", fields: families },
    },
    ["kind", "invokeId", "problem"],
  );
  const errorParts = { message: STRING, reason: STRING, offset: INTEGER, path: STRING };
  const malformed = record(
    "component",
    {
      kind: STRING,
      componentKind: names(layouts.map(({ kind }) => kind)),
      invokeId: INTEGER,
      operation: STRING,
      errorName: STRING,
      code,
      bytes: OCTETS,
      error: record("DecodeError", errorParts, ["reason", "offset", "path"]),
      reject,
    },
    ["kind", "bytes"],
  );
  const component = byProperties((value) => {
    if (value["kind"] === "malformed") return malformed;
    const { slots, properties } = rowFor(layouts, value["kind"], "malformed");
    if (!slots) return reject;
    const signature = signatureFor(value, slots, protocol);
    const required = ["kind", "invokeId"];
    const hasParameter = value[slots.parameter] !== undefined;
    if (signature?.optional === false) required.push(slots.parameter);
    if (signature && !signature.type && hasParameter) {
      throw within(new Fault(`${signature.name} has no ${slots.parameter}`), slots.parameter);
    }
    if (value["code"] === undefined && (hasParameter || slots.parameter !== "result")) {
      required.push(slots.name);
    }
    const parts: Record<string, Form> = {
      kind: STRING,
      invokeId: INTEGER,
      linkedId: INTEGER,
      code,
    };
    parts[slots.name] = STRING;
    parts[slots.parameter] = signature?.type?.$describe ?? OCTETS;
    return record("component", parts, required, properties);
  });
  return { kind: "items", of: component };
}

function l3Form(components: Form): Form {
  const slots = names(["cause", "ssVersion", "$unknown"]);
  const cause = {
    codingStandard: INTEGER,
    location: INTEGER,
    recommendation: INTEGER,
    value: INTEGER,
    diagnostics: OCTETS,
  };
  const id = { value: INTEGER, flag: BOOLEAN, extended: BOOLEAN };
  const parts: RecordForm["parts"] = {
    kind: STRING,
    protocol: names(Object.keys(DISCRIMINATORS)),
    transactionId: record("transactionId", id, ["value"]),
    sequenceNumber: INTEGER,
    cause: record("cause", cause, ["value"]),
    components,
    ssVersion: INTEGER,
    ssVersionExtra: OCTETS,
    $unknown: { kind: "list", of: OCTETS },
    $layout: { kind: "list", of: { ...slots, extensible: true } },
  };
  return byProperties(({ kind }) =>
    record("l3", parts, ["kind", "transactionId"], propertiesOf(rowFor(MESSAGE_TYPES, kind))),
  );
}

function tcapForm(codec: MessageCodec<unknown>): Form {
  const described = codec.$describeParts!();
  const parts: RecordForm["parts"] = {
    ...described,
    kind: STRING,
    protocolVersion: nullable(described["protocolVersion"]!),
    components: componentsForm(codec.$protocol, TCAP_COMPONENTS),
    dialogue: byProperties(({ kind }) => {
      const { required, properties } = rowFor(DIALOGUE_TYPES, kind);
      return record("dialogue", parts, required, properties);
    }),
  };
  return byProperties(({ kind }) => {
    const { required, properties } = rowFor(TRANSACTION_TYPES, kind);
    return record("tcap", parts, required, properties);
  });
}
