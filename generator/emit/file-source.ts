/** A generated file as ts-morph structures, and its text. */
import {
  type FunctionDeclarationStructure,
  IndentationText,
  Project,
  type StatementStructures,
  StructureKind,
  VariableDeclarationKind,
  type VariableStatementStructure,
} from "ts-morph";
import { GENERATED_HEADER } from "./header.js";

export type Statement = StatementStructures | string;

export interface FileSource {
  path: string;
  statements: Statement[];
}

export const PURE = "/* @__PURE__ */";

export function constant(
  name: string,
  type: string | undefined,
  initializer: string,
  rest: Pick<VariableStatementStructure, "isExported" | "docs"> = {},
): VariableStatementStructure {
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, initializer, ...(type !== undefined && { type }) }],
    leadingTrivia: "\n",
    ...rest,
  };
}

export function declareFunction(
  name: string,
  parameters: Record<string, string>,
  returnType: string,
  lines: string[],
): FunctionDeclarationStructure {
  return {
    kind: StructureKind.Function,
    name,
    parameters: Object.entries(parameters).map(([name, type]) => ({ name, type })),
    returnType,
    statements: lines.join("\n"),
  };
}

/** One call builds the whole file: ts-morph parses it again after every later change. */
export function textOf({ path, statements }: FileSource): string {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  });
  return `${GENERATED_HEADER}\n\n${project.createSourceFile(path, { statements }).getFullText()}`;
}
