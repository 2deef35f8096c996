import { didYouMean, own, withoutUndefined } from "@schemawright/diagnostics";
import { capitalise } from "@schemawright/emit";
import {
  CASCADES,
  defaultTableName,
  newJoinTable,
  type JoinColumn,
  type JoinTableDefinition,
  type Relation,
} from "@schemawright/tables";
import type { Link } from "./link";
import type { Tables, TableType } from "./tables";

const TREE_SIDES = { TreeParent: "parent", TreeChildren: "children" } as const;

const all = (names: string, reason: string): Record<string, string> =>
  Object.fromEntries(names.split(" ").map((name) => [name, reason]));

/** The options that TypeORM reads only where the foreign key is. */
function ignoredOptions({ isOwner, field }: Link): Record<string, string> {
  const reason = "has no effect on the side without the foreign key";
  if (field.isList && isOwner)
    return all("nullable deferrable", "has no effect on a join table");
  const names = "nullable deferrable createForeignKeyConstraints keepsTypes";
  return isOwner ? {} : all(`${names} onDelete onUpdate`, reason);
}

export function relationOf(link: Link, tables: Tables): Relation {
  const { name, from, to, kind, directive, directives, isOwner } = link;
  if (directive) {
    const ignored = ignoredOptions(link);
    // A join table takes the rules for its second column from the other side.
    if (kind === "many-to-many")
      for (const key of ["onDelete", "onUpdate"]) delete ignored[key];
    directives.take(directive, ignored);
  } else if (
    kind === "many-to-many" &&
    isOwner &&
    from.directives.first("entity")
  )
    tables.warn(
      "inexpressible",
      link.path,
      `The order of ${from.name}.${name} is not stored, nor an item that is in it twice, since it becomes a join table.`,
      "If neither matters, say so with @ManyToMany. Otherwise give the items a table with a position.",
    );
  const tree = own(TREE_SIDES, directive ?? "");
  const path = [from.name, "relations", name];
  const { cascade, ...options } = link.options;
  checkCascade(link, tables);
  const relation: Relation = {
    name,
    path,
    kind,
    tree,
    target: { name: to.name, path },
    inverseSide: tree ? undefined : link.inverse?.name,
    options: withoutUndefined({
      cascade: cascade || undefined,
      ...options,
      nullable:
        isOwner && !link.field.isList && !link.isNullable ? false : undefined,
    }),
  };
  if (!isOwner) return relation;

  /** TypeORM joins a prefix and the key's name; these are spelled out only when that would be too long. */
  const longColumns = (
    prefix: string,
    table: TableType,
  ): JoinColumn[] | undefined => {
    const keys = table.fields
      .filter(({ isPrimary }) => isPrimary)
      .map((key) => [key.name, prefix + capitalise(key.name)] as const);
    return keys.some(([, column]) => tables.override(`${column}_1`))
      ? keys.map(([key, column]) => ({
          name: tables.fitted(column),
          referencedColumnName: key,
        }))
      : undefined;
  };
  if (kind !== "many-to-many") {
    const given = (directives.takeAll("JoinColumn") as JoinColumn[]).map(
      (join) =>
        typeof join.name === "string" && !tables.options.legacyTables
          ? { ...join, name: tables.override(join.name) ?? join.name }
          : join,
    );
    return {
      ...relation,
      joinColumns:
        given.length > 0
          ? given
          : (longColumns(name, to) ??
            (kind === "one-to-one" ? [{}] : undefined)),
    };
  }
  const given = directives.take("JoinTable") as JoinTableDefinition | undefined;
  const joinTable = {
    name:
      given?.name ??
      tables.claimTableName(
        `${from.tableName}_${defaultTableName(name)}_${to.tableName}`,
      ),
    joinColumns: longColumns(from.tableName, from),
    inverseJoinColumns: longColumns(
      from === to ? `${to.tableName}Other` : to.tableName,
      to,
    ),
  };
  return {
    ...relation,
    joinTable: newJoinTable({ ...joinTable, ...given }),
  };
}

/** The directive takes any value there, since GraphQL has no type for a boolean or a list. */
function checkCascade(
  { options: { cascade }, path }: Link,
  tables: Tables,
): void {
  const [stranger] = Array.isArray(cascade)
    ? cascade.filter((each) => !CASCADES.includes(each))
    : [cascade || true].filter((each) => each !== true);
  if (stranger !== undefined)
    tables.error(
      "invalid-entity",
      path,
      `"cascade" takes true, or a list of ${CASCADES.join(", ")}, and not ${JSON.stringify(stranger)}.`,
      didYouMean(String(stranger), CASCADES),
    );
}
