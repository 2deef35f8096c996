import type { RelationKind, RelationOptions } from "@schemawright/tables";
import type { RELATION_DIRECTIVES } from "./directives/directives";
import type { TableField, TableType } from "./tables";

/** A field that refers to a table. */
export interface Link extends TableField {
  from: TableType;
  to: TableType;
  kind: RelationKind;
  directive?: (typeof RELATION_DIRECTIVES)[number];
  options: RelationOptions;
  /** The name that its directive gives for the other side. */
  wanted?: string;
  inverse?: Link;
  /** Whether it holds the join column or table. */
  isOwner: boolean;
  /** Whether a directive says so. */
  hasJoin: boolean;
  isNullable: boolean;
}

/** The kind that the shapes of a field and of the one that faces it imply. */
export const impliedKind = (side: Link, opposite: Link): RelationKind =>
  `${opposite.field.isList ? "many" : "one"}-to-${side.field.isList ? "many" : "one"}`;
