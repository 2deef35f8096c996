import type { ObjectPath } from "@schemawright/diagnostics";
import {
  CASCADES,
  newJoinTable,
  type JoinColumn,
  type JoinTable,
  type Relation,
  type RelationId,
  type RelationKind,
} from "@schemawright/tables";
import { each, type OptionReader, type Spec } from "./optionReader";
import { REFERENTIAL } from "./readConstraints";
import { readPropertyPath, readTarget } from "./readTarget";

const RELATION: Spec = {
  ...REFERENTIAL,
  ...each(
    "a boolean",
    "lazy eager persistence nullable createForeignKeyConstraints treeParent treeChildren",
  ),
  ...each("anything", "target cascade joinColumn joinColumns joinTable"),
  ...each("ignored", "primary default"),
  type: [
    "one-to-one",
    "many-to-one",
    "one-to-many",
    "many-to-many",
    "tree-parent",
    "tree-children",
  ],
  inverseSide: "a string or function",
  orphanedRowAction: ["nullify", "delete", "soft-delete", "disable"],
};
const JOIN_COLUMN = each(
  "a string",
  "name referencedColumnName foreignKeyConstraintName",
);
const JOIN_TABLE: Spec = {
  ...each("a string", "name database schema"),
  ...each("an object", "joinColumn inverseJoinColumn"),
  ...each("a list", "joinColumns inverseJoinColumns"),
  synchronize: "ignored",
};

export function readRelation(
  name: string,
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
): Relation | undefined {
  const { problems } = reader;
  const given = reader.read(value, path, RELATION, "type");
  if (!given) return undefined;
  const {
    type,
    target: named,
    inverseSide,
    treeParent,
    treeChildren,
    joinColumn,
    joinColumns,
    joinTable,
    cascade,
    ...rest
  } = given;
  if (Array.isArray(cascade))
    cascade.forEach((item, index) =>
      reader.fits(item, [...path, "cascade", index], CASCADES),
    );
  else if (cascade) reader.fits(cascade, [...path, "cascade"], "a boolean");

  const tree =
    type === "tree-parent" || treeParent
      ? "parent"
      : type === "tree-children" || treeChildren
        ? "children"
        : undefined;
  const target = readTarget(
    named ?? (tree ? path[0] : undefined),
    [...path, "target"],
    problems,
  );
  const joined = joinColumns ?? joinColumn;
  return (
    target && {
      name,
      path,
      kind:
        type === "tree-parent"
          ? "many-to-one"
          : type === "tree-children"
            ? "one-to-many"
            : (type as RelationKind),
      tree,
      target,
      inverseSide: readPropertyPath(
        inverseSide,
        [...path, "inverseSide"],
        problems,
      ),
      joinColumns: joined
        ? readJoinColumns(
            joined === true ? {} : joined,
            [...path, joinColumns ? "joinColumns" : "joinColumn"],
            reader,
          )
        : undefined,
      joinTable: joinTable
        ? readJoinTable(
            joinTable === true ? {} : joinTable,
            [...path, "joinTable"],
            reader,
          )
        : undefined,
      options: cascade
        ? { cascade: cascade as string[] | true, ...rest }
        : rest,
    }
  );
}

function readJoinColumns(
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
): JoinColumn[] {
  if (!Array.isArray(value))
    return [reader.read(value, path, JOIN_COLUMN) ?? {}];
  return value.map(
    (item, index) => reader.read(item, [...path, index], JOIN_COLUMN) ?? {},
  );
}

function readJoinTable(
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
): JoinTable {
  const given = reader.read(value, path, JOIN_TABLE) ?? {};
  const side = (key: string): JoinColumn[] | undefined =>
    given[key]
      ? readJoinColumns(given[key], [...path, key], reader)
      : undefined;
  return newJoinTable({
    ...given,
    joinColumn: side("joinColumn")?.[0],
    joinColumns: side("joinColumns"),
    inverseJoinColumn: side("inverseJoinColumn")?.[0],
    inverseJoinColumns: side("inverseJoinColumns"),
  });
}

const RELATION_ID: Spec = {
  relationName: "a string or function",
  alias: "a string",
  queryBuilderFactory: "a function",
};

export function readRelationId(
  name: string,
  value: unknown,
  path: ObjectPath,
  reader: OptionReader,
): RelationId | undefined {
  const given = reader.read(value, path, RELATION_ID, "relationName");
  const relation = readPropertyPath(
    given?.relationName,
    [...path, "relationName"],
    reader.problems,
  );
  return relation === undefined
    ? undefined
    : {
        name,
        path,
        relation,
        alias: given!.alias as string | undefined,
        queryBuilderFactory: given!.queryBuilderFactory,
      };
}
