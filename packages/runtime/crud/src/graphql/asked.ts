// What a query asks of the rows at one place in it, and so what must be read of them.
import type {
  FieldNode,
  GraphQLField,
  GraphQLObjectType,
  GraphQLResolveInfo,
} from "graphql";
import { crudOf } from "../declare/crudOptions";
import type { Field, Link, Table } from "../engine/model/tables";
import { hasAfterLoad } from "../engine/read/afterLoad";
import { wholeRow, type Selection } from "../engine/read/rows";
import { isWithheldFromSome } from "../engine/rules/fieldRules";
import type { Session } from "../engine/session";
import { mayReadAhead } from "./connect";
import { isGuardedField } from "./guards";
import { measureOf } from "./measure";
import { namedFields } from "./namedFields";
import { canBePartial, partialPrototype } from "./partialRows";

type Definition = GraphQLField<unknown, unknown>;

/** A relation whose resolver will only call `loadRelation`. */
export interface Relation {
  /** Its key in the response. */
  key: string;
  link: Link;
  nodes: readonly FieldNode[];
  definition: Definition;
}

export interface Asked extends Selection {
  /** The fields of the type that the query names. */
  names: ReadonlySet<string>;
  /** Those of its relations that may be read ahead. */
  relations: readonly Relation[];
}

/** A field of the query, and the type that it gives. */
export interface Place {
  nodes: readonly FieldNode[];
  type: object;
}

/** A program may call a resolver outside any query, with only a part of an info. */
export const placeOf = (info: GraphQLResolveInfo): Place => ({
  nodes: info.fieldNodes ?? [],
  type: info.returnType ?? {},
});

/** Undefined where a resolver of the application's gives the rows as something else, such as a page or a union. */
function rowTypeIn(type: object, table: Table): GraphQLObjectType | undefined {
  if ("ofType" in type) return rowTypeIn(type.ofType as object, table);
  return Object(type).name === crudOf(table.metadata.target)?.type
    ? (type as GraphQLObjectType)
    : undefined;
}

/** Where the schema gives a relation arguments of its own, its resolver is written by hand. */
const hasUsualArguments = (link: Link, { args }: Definition): boolean =>
  (link.isMany ? /^(orderBy,)?skip,take,where$/ : /^$/).test(
    args
      .map(({ name }) => name)
      .toSorted()
      .join(),
  );

const isGuardedType = ({ metadata }: Table): boolean =>
  crudOf(metadata.target)?.isGuarded ?? false;

export function askedOf(
  session: Session,
  info: GraphQLResolveInfo,
  table: Table,
  { nodes, type }: Place,
): Asked {
  const rowType = rowTypeIn(type, table);
  const named = namedFields(info, nodes, rowType);
  const definitions =
    rowType && mayReadAhead(table, info.schema) && !isGuardedType(table)
      ? rowType.getFields()
      : undefined;
  const names = new Set<string>();
  const fields = new Set<Field>();
  const relations: Relation[] = [];
  let isPlain = definitions !== undefined;
  for (const [key, own] of named) {
    const name = own[0]!.name.value;
    if (name === "__typename") continue;
    names.add(name);
    const [field, link] = [table.fields.get(name), table.links.get(name)];
    const definition =
      isGuardedField(table, name) || isWithheldFromSome(table, name)
        ? undefined
        : definitions?.[name];
    if (field && definition?.args.length === 0) fields.add(field);
    else if (link && definition && hasUsualArguments(link, definition)) {
      // A type's guard gets the arguments of the field that leads to it, so that field's resolver runs it.
      if (!isGuardedType(link.target))
        relations.push({ key, link, nodes: own, definition });
    } else isPlain = false;
  }
  const isPartial =
    isPlain && canBePartial(table) && !hasAfterLoad(session, table);
  const selection = isPartial
    ? { ...wholeRow(table), fields, prototype: partialPrototype(table, fields) }
    : wholeRow(table);
  return {
    ...selection,
    measure: measureOf(info, table, selection.fields, named),
    names,
    relations,
  };
}
