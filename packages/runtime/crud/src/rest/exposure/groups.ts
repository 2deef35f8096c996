import {
  inherited,
  lineage,
  type GroupsDeclaration,
} from "../../declare/declarations";
import { pathInTable, type Computed } from "../../engine/model/exposure";
import {
  fieldsBelow,
  type Field,
  type Link,
  type Table,
} from "../../engine/model/tables";
import { isWithheldFromSome } from "../../engine/rules/fieldRules";
import { warn } from "../../engine/warn";

const BASIC = ["create", "list", "details", "update"];

/** The request that groups are matched against. */
export interface Audience {
  root: Table;
  operation: string;
}

function exposes(
  { groups }: GroupsDeclaration,
  { root, operation }: Audience,
): boolean {
  const { tableName } = root.metadata;
  const own =
    typeof groups === "string" || Array.isArray(groups)
      ? groups
      : Object.entries(groups).find(([table]) => table === tableName)?.[1];
  return (
    own === "all" || (own === "basic" ? BASIC : (own ?? [])).includes(operation)
  );
}

export const groupsOf = (target: unknown): GroupsDeclaration[] =>
  lineage(target).flatMap(({ groups }) => groups);

/** An embedded class with groups of its own shows what they say. One with none shows all that is selected by default. */
function isExposedWithin({ column, path }: Field, audience: Audience): boolean {
  return column.embeddedMetadata!.embeddedMetadataTree.every(
    ({ type }, index) => {
      const groups = groupsOf(type);
      return groups.length > 0
        ? groups.some(
            (each) =>
              each.member === path[index + 1] && exposes(each, audience),
          )
        : index + 2 < path.length || column.isSelect;
    },
  );
}

/** Whether groups name it for writing only, under whichever root. */
export function isWriteOnly({ metadata }: Table, { path }: Field): boolean {
  const operations = groupsOf(metadata.target)
    .filter(({ member }) => member === path[0])
    .flatMap(({ groups }) =>
      typeof groups === "string" ? groups : Object.values(groups).flat(),
    );
  return (
    operations.length > 0 &&
    operations.every((each) => each === "create" || each === "update")
  );
}

export interface Members {
  fields: Field[];
  links: Link[];
  computed: Computed[];
}

/** What `@Groups` exposes of one table, in the order of declaration. */
export function exposedMembers(table: Table, audience: Audience): Members {
  const { target } = table.metadata;
  const inputs = inherited(target, (each) => each.inputs);
  const members: Members = { fields: [], links: [], computed: [] };
  const exposed = groupsOf(target).filter((each) => exposes(each, audience));
  for (const [member, { alias, isMethod, isSettable }] of new Map(
    exposed.map((each) => [each.member, each]),
  )) {
    const [field, link] = [table.fields.get(member), table.links.get(member)];
    const embedded = fieldsBelow(table, member);
    if (link) members.links.push(link);
    else if (field) members.fields.push(field);
    else if (embedded.length > 0)
      members.fields.push(
        ...embedded.filter((each) => isExposedWithin(each, audience)),
      );
    else
      members.computed.push({
        key: alias ?? member,
        member,
        isMethod,
        isSettable,
        inputs: inputs.get(member) ?? [],
      });
  }
  return members;
}

/** Throws for a declaration that could only be ignored. */
export function checkDeclarations(
  table: Table,
  tableNames: ReadonlySet<string>,
): void {
  const { target, relationIds, allEmbeddeds } = table.metadata;
  const fail = (member: string, problem: string): never => {
    throw new Error(`${table.name}.${member}: ${problem}`);
  };
  for (const { member, groups } of groupsOf(target)) {
    const isByRoot = typeof groups === "object" && !Array.isArray(groups);
    for (const [root, value] of isByRoot
      ? Object.entries(groups)
      : [[undefined, groups] as const]) {
      if (!Array.isArray(value) && value !== "all" && value !== "basic")
        fail(member, '@Groups takes a list of operations, "basic" or "all".');
      if (root !== undefined && !tableNames.has(root))
        warn(
          `${table.name}.${member}: @Groups names "${root}", which is no table.`,
        );
    }
    // TypeORM 1 has none.
    const { relationCounts = [] } = table.metadata as {
      relationCounts?: typeof relationIds;
    };
    if (relationCounts.some(({ propertyName }) => propertyName === member))
      fail(member, "a @RelationCount is not loaded. Use a @VirtualColumn.");
    if (relationIds.some(({ propertyName }) => propertyName === member))
      fail(
        member,
        "a @RelationId is not loaded. Put @Groups on the relation, or on a column for its key.",
      );
  }
  for (const { name, inverse, target: other } of table.links.values()) {
    const isShownThere = lineage(other.metadata.target).some(
      ({ groups, subresources }) =>
        groups.some(({ member }) => member === inverse?.name) ||
        subresources.has(inverse?.name ?? ""),
    );
    if (
      isShownThere &&
      isWithheldFromSome(table, name) &&
      !isWithheldFromSome(other, inverse!.name)
    )
      fail(
        name,
        `not everyone may read it, but ${other.name}.${inverse!.name} shows the same links. Give that a rule for reading too.`,
      );
  }
  for (const { type, propertyPath } of allEmbeddeds)
    for (const { member } of groupsOf(type)) {
      const path = `${propertyPath}.${member}`;
      if (!table.fields.has(path) && fieldsBelow(table, path).length === 0)
        fail(path, "of an embedded object, only columns can be exposed.");
    }
  for (const [member, paths] of inherited(target, (each) => each.inputs))
    for (const path of paths)
      if (!pathInTable(table, path) && fieldsBelow(table, path).length === 0)
        fail(
          member,
          `@DependsOn names "${path}", which is no column or relation.`,
        );
}
