/** Comparing the built-in types behind two types. */
import type { Base, BaseBody } from "../model/lookup.js";
import type { Tag } from "../model/model.js";
import { type Change, changed, type Location } from "./change.js";
import { bodyText, tagsText } from "./describe.js";
import { compareChoices, compareStructures } from "./fields.js";
import { compareEnumerations, compareLabels } from "./items.js";
import type { Scope } from "./scope.js";

export function isSameKind(before: BaseBody, after: BaseBody): boolean {
  return bodyText(before) === bodyText(after);
}

/** Compares what is inside two bodies of the same kind. */
export function compareBodies(before: BaseBody, after: BaseBody, at: Location, scope: Scope): void {
  if (before.kind === "enumerated" && after.kind === "enumerated") {
    scope.report(compareEnumerations(before, after, at));
  } else if (before.kind === "choice" && after.kind === "choice") {
    compareChoices(before, after, at, scope);
  } else if ("relations" in before && "relations" in after) {
    compareStructures(before, after, at, scope);
  } else if ("item" in before && "item" in after) {
    scope.compareTypes(before.item, after.item, { ...at, path: `${at.path}[]` });
  } else if ("items" in before && "items" in after) {
    const subject = after.kind === "bitString" ? "bit" : "item";
    scope.report(compareLabels(before.items, after.items, at, subject));
  }
}

interface Tagged extends Base {
  tags: Tag[];
}

/** A change of kind breaks the wire, unless the new kind is just the old one's bytes. */
export function kindChange(before: Tagged, after: Tagged, at: Location): Change {
  const texts = [bodyText(before.body), bodyText(after.body)] as const;
  return keepsBytes(before, after)
    ? changed(at, "typescript", "type", texts, "the same bytes, no longer decoded")
    : changed(at, "breaking", "type", texts);
}

function keepsBytes(before: Tagged, after: Tagged): boolean {
  if (after.body.kind === "open") {
    // An explicit tag on an open type must wrap a whole element of the old type.
    const allFit = after.body.whole ?? before.body.kind === "choice";
    const wrappers = allFit ? before.tags : before.tags.slice(0, -1);
    return tagsText(wrappers.slice(0, after.tags.length)) === tagsText(after.tags);
  }
  return (
    before.body.kind === "string" &&
    after.body.kind === "octetString" &&
    tagsText(before.tags) === tagsText(after.tags) &&
    after.constraints.length === 0
  );
}
