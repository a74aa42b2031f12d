/** What the parts of a comparison share. */
import { type Lookup, referenceTo } from "../model/lookup.js";
import type { QualifiedName, Type } from "../model/model.js";
import type { Change, Location } from "./change.js";

export interface Sides<T> {
  before: T;
  after: T;
}

export interface Scope {
  lookups: Sides<Lookup>;
  report(changes: readonly Change[]): void;
  /** Compares two uses of a type, and reports what is not the business of some definition. */
  compareTypes(before: Type, after: Type, at: Location): void;
}

/** Compares two places that name a type, such as an operation's arguments. */
export function compareNamed(
  before: QualifiedName,
  after: QualifiedName,
  at: Location,
  scope: Scope,
): void {
  const { lookups } = scope;
  scope.compareTypes(referenceTo(before, lookups.before), referenceTo(after, lookups.after), at);
}
