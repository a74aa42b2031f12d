/** One difference between two models, as plain JSON data. */
import type { Code } from "../model/model.js";

/**
 * - `compatible`: the new version reads all that an old peer sends, with the same meaning; an old
 *   peer can decode what the new one sends, new operations, errors and wider bounds aside; and
 *   code written for the old version still compiles.
 * - `typescript`: as compatible on the wire, but a name or a value's shape has changed.
 * - `breaking`: anything else.
 */
export type Impact = "breaking" | "typescript" | "compatible";

/** From the worst to the mildest. */
export const IMPACTS: readonly Impact[] = ["breaking", "typescript", "compatible"];

export type Subject =
  | "operation"
  | "error"
  | "type"
  | "field"
  | "alternative"
  /** Of an ENUMERATED, or a named number of an INTEGER. */
  | "item"
  | "bit"
  /** What one key makes of an open type. */
  | "row"
  | "constant";

export type Aspect =
  | "name"
  | "module"
  | "code"
  | "argument"
  | "result"
  | "parameter"
  | "errors"
  | "linked"
  | "timer"
  | "type"
  | "tag"
  | "constraint"
  | "presence"
  | "default"
  | "order"
  | "extensibility"
  | "value";

/** Where a change is: in the new version, or in the old one for what was removed. */
export interface Location {
  subject: Subject;
  module: string;
  /** The definition, then each member after a dot; `[]` stands for the items of a list. */
  path: string;
  /** Of an operation or error. */
  code?: Code;
}

export interface Change extends Location {
  impact: Impact;
  action: "added" | "removed" | "changed";
  /** What about the subject has changed. */
  aspect?: Aspect;
  before?: string;
  after?: string;
  /** Why it has this impact, where that is not plain. */
  note?: string;
}

export function added(at: Location, impact: Impact, after?: string, note?: string): Change {
  return { impact, action: "added", ...at, ...(after && { after }), ...(note && { note }) };
}

export function removed(at: Location, impact: Impact, before?: string): Change {
  return { impact, action: "removed", ...at, ...(before && { before }) };
}

export function changed(
  at: Location,
  impact: Impact,
  aspect: Aspect,
  [before, after]: readonly [string, string],
  note?: string,
): Change {
  return { impact, action: "changed", ...at, aspect, before, after, ...(note && { note }) };
}

export function member(parent: Location, subject: Subject, name: string): Location {
  return { subject, module: parent.module, path: `${parent.path}.${name}` };
}

/** The change, if any, from one name to another for the same thing on the wire. */
export function renaming(at: Location, before: string, after: string): Change[] {
  return before === after ? [] : [changed(at, "typescript", "name", [before, after])];
}
