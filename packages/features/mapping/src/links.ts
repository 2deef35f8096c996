import { didYouMean } from "@schemawright/diagnostics";
import { nullability } from "@schemawright/schema";
import { findCycleClosers, type RelationKind } from "@schemawright/tables";
import {
  COLUMN_DIRECTIVES,
  RELATION_DIRECTIVES,
} from "./directives/directives";
import { pairFacingFields } from "./facingFields";
import { impliedKind, type Link } from "./link";
import type { TableField, Tables, TableType } from "./tables";

const KINDS = {
  OneToOne: "one-to-one",
  ManyToOne: "many-to-one",
  OneToMany: "one-to-many",
  ManyToMany: "many-to-many",
  TreeParent: "many-to-one",
  TreeChildren: "one-to-many",
} as const;

const OPPOSITE: Record<RelationKind, RelationKind> = {
  "one-to-one": "one-to-one",
  "many-to-one": "one-to-many",
  "one-to-many": "many-to-one",
  "many-to-many": "many-to-many",
};

/** Finds every relation, pairs the sides of each, and decides which side owns it. */
export function findLinks(tables: Tables): Map<TableField, Link> {
  const links = new Map<TableField, Link>();
  for (const from of tables.byName.values()) {
    for (const field of from.fields) {
      const to = tables.byName.get(field.field.type);
      if (
        to &&
        nullability(field.field).length <= 2 &&
        field.directives.among(COLUMN_DIRECTIVES).length === 0 &&
        !isPickedFromList(field, from)
      )
        links.set(field, linkOf(field, from, to, tables));
    }
  }
  const facing = (link: Link): Link[] =>
    link.to.fields
      .flatMap((field) => links.get(field) ?? [])
      .filter((other) => other.to === link.from && other !== link);
  // Named sides go first, which leaves fewer candidates for the rest.
  for (const link of links.values())
    if (link.wanted !== undefined) pairNamed(link, facing(link), tables);
  for (const link of links.values())
    if (!link.inverse && link.wanted === undefined)
      pairInferred(link, facing(link), tables);
  pairFacingFields([...links.values()], tables);
  breakRequiredCycles([...links.values()], tables);
  return links;
}

/** A single field that derives from the same one as a list does is one item of that list, which only a resolver can choose. */
export function isPickedFromList(
  { field, directives }: TableField,
  from: TableType,
): boolean {
  const source = directives.first("derivedFrom")?.field;
  return (
    source !== undefined &&
    !field.isList &&
    from.fields.some(
      (other) =>
        other.field.isList &&
        other.field.type === field.type &&
        other.directives.first("derivedFrom")?.field === source,
    )
  );
}

function linkOf(
  source: TableField,
  from: TableType,
  to: TableType,
  tables: Tables,
): Link {
  const { field, directives, path } = source;
  const [directive] = directives.among(RELATION_DIRECTIVES);
  const { inverseSide, ...options } =
    (directive && directives.first(directive)) ?? {};
  const isUnique =
    directives.first("unique") !== undefined ||
    directives.all("Unique").some((args) => Object.keys(args).length === 0);
  const derived = directives.take("derivedFrom")?.field;
  const kind = directive
    ? KINDS[directive]
    : field.isList
      ? "many-to-many"
      : isUnique
        ? "one-to-one"
        : "many-to-one";
  if (kind.endsWith("many") !== field.isList)
    tables.error(
      "invalid-directive",
      path,
      `@${directive} belongs on a field that is ${field.isList ? "not " : ""}a list.`,
    );
  const isOwner = derived === undefined && kind !== "one-to-many";
  const isNullable =
    (options.nullable as boolean | undefined) ?? field.isNullable;
  return {
    ...source,
    from,
    to,
    kind,
    directive,
    options,
    wanted: (derived ?? inverseSide) as string | undefined,
    isOwner,
    hasJoin: directives.first("JoinTable", "JoinColumn") !== undefined,
    isNullable,
  };
}

function pair(link: Link, other: Link): void {
  link.inverse = other;
  other.inverse ??= link;
  if (link.isOwner && other.isOwner)
    (other.hasJoin && !link.hasJoin ? link : other).isOwner = false;
}

function pairNamed(
  link: Link,
  candidates: readonly Link[],
  tables: Tables,
): void {
  const other = candidates.find(({ name }) => name === link.wanted);
  const names = candidates.map(({ name }) => name);
  if (!other) {
    const fix =
      didYouMean(link.wanted!, names) ??
      (names.length > 0
        ? `The candidates are ${names.join(", ")}.`
        : undefined);
    return tables.error(
      "invalid-reference",
      link.path,
      `${link.to.name} has no field "${link.wanted}" that refers to ${link.from.name}.`,
      fix,
    );
  }
  // Where only one side states a kind, or neither does, the shapes of the two fields settle it.
  if (!link.directive) link.kind = impliedKind(link, other);
  if (!other.directive && (other.kind !== "one-to-one" || !link.field.isList))
    other.kind = impliedKind(other, link);
  for (const side of [link, other])
    if (side.kind === "one-to-many") side.isOwner = false;
  if (!link.isOwner && !other.isOwner && !link.inverse) {
    return tables.error(
      "invalid-reference",
      link.path,
      `Neither ${link.from.name}.${link.name} nor ${link.to.name}.${other.name} can hold the reference.`,
      "Only one side can be derived, and it has to be the list if there is one.",
    );
  }
  if (OPPOSITE[link.kind] !== other.kind) {
    return tables.error(
      "invalid-reference",
      link.path,
      `${link.from.name}.${link.name} is ${link.kind}, which ${link.to.name}.${other.name} (${other.kind}) cannot be the other side of.`,
    );
  }
  pair(link, other);
}

function pairInferred(
  link: Link,
  facing: readonly Link[],
  tables: Tables,
): void {
  // A plain field needs no other side, and one that holds the join is found from there.
  if (!link.directive || link.kind === "many-to-one" || link.hasJoin) return;
  const isRequired = link.kind === "one-to-many";
  const hasTreeParent = facing.some(
    ({ directive }) => directive === "TreeParent",
  );
  const candidates = facing.filter(
    (other) =>
      !other.inverse &&
      other.kind === OPPOSITE[link.kind] &&
      (isRequired || other.directive) &&
      (link.directive !== "TreeChildren" ||
        !hasTreeParent ||
        other.directive === "TreeParent"),
  );
  if (candidates.length === 1) pair(link, candidates[0]!);
  else if (candidates.length > 1) {
    const names = candidates
      .map(({ name }) => `${link.to.name}.${name}`)
      .join(", ");
    tables.error(
      "invalid-reference",
      link.path,
      `The other side of ${link.from.name}.${link.name} is ambiguous: ${names}.`,
      `Name it, as in @${link.directive}(inverseSide: "${candidates[0]!.name}").`,
    );
  } else if (isRequired) {
    tables.error(
      "invalid-reference",
      link.path,
      `${link.to.name} has no field that refers back to ${link.from.name}, which a one-to-many needs.`,
    );
  }
}

function breakRequiredCycles(links: readonly Link[], tables: Tables): void {
  const required = links.filter(
    ({ isOwner, field, isNullable }) => isOwner && !field.isList && !isNullable,
  );
  for (const link of findCycleClosers(tables.byName.values(), required)) {
    link.isNullable = true;
    tables.warn(
      "inexpressible",
      link.path,
      `${link.from.name}.${link.name} closes a cycle of required references, so its column is nullable.`,
    );
  }
}
