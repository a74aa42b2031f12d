/** The file that binds a set's tables to the codecs of whole messages. */
import { StructureKind } from "ts-morph";
import type { Model } from "../model/model.js";
import { constant, type FileSource, PURE, type Statement } from "./file-source.js";
import { Imports } from "./imports.js";
import { docs } from "./jsdoc.js";
import { quoted } from "./literals.js";
import type { Names } from "./names.js";
import { specifierOf } from "./scope.js";

/** asn1/standard/conventions.json: what the standards say in prose about some of their types. */
export interface Conventions {
  /** The type that TCAP user information holds, by the object identifier of its syntax. */
  userInformation: Record<string, string>;
  /** The types that the tree format explains, by the way that it reads them. */
  display: Record<string, string[]>;
}

export interface MessagesOptions {
  runtime: string;
  conventions?: Conventions | undefined;
}

/** Each is a generic type of the runtime, here given the set's tables. */
const TYPES = [
  ["FacilityComponent", "rose/types", "ComponentOf", "A component of a Facility"],
  ["L3Message", "gsm/l3-message", "L3MessageOf", "A layer 3 message"],
  ["TcapComponent", "tcap/types", "TcapComponentOf", "A component of a TCAP message"],
  ["TcapDialogue", "tcap/types", "DialogueOf", "The dialogue portion of a TCAP message"],
  ["TcapMessage", "tcap/types", "TcapMessageOf", "A TCAP message"],
] as const;

const DECLARED = [
  ...TYPES.flatMap(([name]) => [name, `${name}Input`]),
  ...["Tables", "userInformation", "facility", "l3", "tcap"],
];

export function messagesFile(model: Model, names: Names, options: MessagesOptions): FileSource {
  const imports = new Imports(DECLARED);
  const fromRuntime = (file: string, name: string, as?: "type"): string =>
    imports.use(`${options.runtime}/${file}.js`, name, as);
  const tables = ["operations", "errors"].map((name) => imports.use("./_tables.js", name));

  const syntaxes = Object.entries(options.conventions?.userInformation ?? {}).flatMap(
    ([id, name]) => {
      const module = model.modules.find(({ types }) => types.some((type) => type.name === name));
      if (!module) return [];
      const identifier = names.identifier({ module: module.name, name });
      const type = imports.use(specifierOf(names, module.name), identifier);
      return [`${quoted(name)}: { id: ${quoted(id)}, type: ${type} }`];
    },
  );
  const allTables = [...tables, "userInformation"];

  const aliases = TYPES.flatMap(([name, file, generic, noun]): Statement[] => {
    const alias = (suffix: string, direction: string, use: string): Statement => ({
      kind: StructureKind.TypeAlias,
      name: name + suffix,
      type: `${fromRuntime(file, generic, "type")}<Tables, "${direction}">`,
      isExported: true,
      docs: docs(`${noun}, as ${use}.`),
      leadingTrivia: "\n",
    });
    return [
      alias("", "decoded", "`decode` gives it"),
      alias("Input", "input", "`encode` takes it"),
    ];
  });

  const codec = (
    name: string,
    file: string,
    types: string,
    used: string[],
    doc: string,
  ): Statement =>
    constant(
      name,
      `${fromRuntime("rose/message-codec", "MessageCodec", "type")}<${types}>`,
      `${PURE} ${fromRuntime(file, `${name}Codec`)}({ ${used.join(", ")} })`,
      { isExported: true, docs: docs(doc) },
    );

  const statements: Statement[] = [
    constant("userInformation", undefined, `{ ${syntaxes.join(", ")} }`, {
      docs: docs("The types that TCAP user information may hold."),
    }),
    {
      kind: StructureKind.Interface,
      name: "Tables",
      properties: allTables.map((name) => ({ name, type: `typeof ${name}` })),
    },
    ...aliases,
    codec(
      "facility",
      "rose/facility",
      "readonly FacilityComponentInput[], FacilityComponent[]",
      tables,
      "The contents of a Facility information element: components, end to end.",
    ),
    codec(
      "l3",
      "gsm/l3",
      "L3MessageInput, L3Message",
      tables,
      "Layer 3 messages of supplementary services, from the protocol discriminator on.",
    ),
    codec("tcap", "tcap/tcap", "TcapMessageInput, TcapMessage", allTables, "TCAP messages."),
  ];
  return { path: "_messages.ts", statements: [...imports.declarations(), ...statements] };
}
