/** The readings of `{ ... }`. Each reads one level: the blocks inside it stay blocks. */
import { parser } from "./grammar/parser.js";
import type {
  Block,
  ClassDefinition,
  ElementSet,
  NamedValue,
  OidComponent,
  Reading,
  Setting,
  Value,
} from "./tree.js";

/** `{ a 1, b TRUE }`: a SEQUENCE, a SET, or a SEQUENCE OF with named items. */
export function readNamedValues(block: Block): Reading<NamedValue[]> {
  return parser().readNamedValues(block);
}

/** `{ 1, 2 }`: a SEQUENCE OF, a SET OF, named bits, or the parts of a character string. */
export function readValues(block: Block): Reading<Value[]> {
  return parser().readValues(block);
}

/** `{ itu-t identified-organization(4) 0 }`. */
export function readOid(block: Block): Reading<OidComponent[]> {
  return parser().readOid(block);
}

/** `{ a | B, ... }`: a value set or an object set. */
export function readElementSet(block: Block): Reading<ElementSet> {
  return parser().readElementSet(block);
}

/** An object, in the class's WITH SYNTAX or else as `{ &field setting, ... }`. */
export function readObject(block: Block, definition: ClassDefinition): Reading<Setting[]> {
  return parser().readObject(block, definition);
}
