/**
 * Places that use a different definition than before. Neither definition has changed, so what
 * differs between the two is summed up as one change at the place.
 */
import type { BaseBody } from "../model/lookup.js";
import { type Change, changed, IMPACTS, type Location } from "./change.js";
import { changeText } from "./report.js";

export interface Substitution {
  /** The differences found in the two bodies themselves. */
  changes: Change[];
  /** The substitutions that hold this one. */
  holders: Substitution[];
  places: { at: Location; names: [before: string, after: string] }[];
}

export type Substitutions = Map<BaseBody, Map<BaseBody, Substitution>>;

/** One change a place, as bad as the worst difference at any depth, which its note names. */
export function summarise(substitutions: Substitutions): Change[] {
  const all = [...substitutions.values()].flatMap((byNewBody) => [...byNewBody.values()]);
  const causes = new Map<Substitution, Change>();
  for (const impact of IMPACTS) {
    const pending = all.flatMap((substitution) => {
      const cause = substitution.changes.find((change) => change.impact === impact);
      return cause ? { substitution, cause } : [];
    });
    for (const { substitution, cause } of pending) {
      if (causes.has(substitution)) continue;
      causes.set(substitution, cause);
      for (const holder of substitution.holders) pending.push({ substitution: holder, cause });
    }
  }
  return [...causes].flatMap(([{ places }, cause]) =>
    places.map(({ at, names }) => changed(at, cause.impact, "type", names, changeText(cause))),
  );
}
