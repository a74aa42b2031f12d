/** Edits as plain numbers, which fast-check draws quickly and shrinks well. */
import fc from "fast-check";

/** Which edit to make, where, and with what. Each is taken modulo the choices that there are. */
export type Edit = [how: number, where: number, what: number];

export const choice = fc.noBias(fc.nat());

export const edit: fc.Arbitrary<Edit> = fc.tuple(choice, choice, choice);

export const edits = fc.array(edit, { minLength: 1, maxLength: 3 });

export function nth<T>(items: ArrayLike<T>, index: number): T {
  return items[index % items.length]!;
}
