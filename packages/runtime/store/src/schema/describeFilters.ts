// What an API's filters can do for the store. It knows those of `@crud` and of Hasura.
import type { Filters, Model, UpdateTime } from "../model";
import {
  isList,
  isSameName,
  nameOf,
  type Member,
  type NamedType,
  type Types,
} from "./introspection";
import type { RowField } from "./rowFields";

/** These may be shown rounded, or have no equality in PostgreSQL. */
const INEXACT =
  /^(float\d*|numeric|money|jsonb?|xml|geo\w+|point|polygon|circle|box|path|line|lseg)$/i;

const inputOf = (type: NamedType, wanted: string): Member | undefined =>
  type.inputFields?.find(({ name }) => name === wanted);

/** Describes the filter that an argument takes, unless it is of an unknown kind. */
export function describeFilters(
  types: Types,
  argument: Member | undefined,
  key: string,
  fields: readonly RowField[],
): Filters | undefined {
  const where = argument && types.of(argument);
  const onKey = where && inputOf(where, key);
  const tests =
    (onKey && types.of(onKey).inputFields?.map(({ name }) => name)) ?? [];
  const isHasuras = tests.includes("_eq");
  if (!isHasuras && !(tests.includes("eq") && tests.includes("isNull")))
    return undefined;
  const incomparable = fields
    .filter(({ member, targetKey }) => {
      const { name } = types.of(targetKey ?? member);
      return (
        isList(member) ||
        member.isGuarded ||
        !inputOf(where!, member.name) ||
        INEXACT.test(name)
      );
    })
    .map(({ name }) => name);
  return {
    prefix: isHasuras ? "_" : undefined,
    isNull: isHasuras
      ? (tests.find((name) => isSameName(name, "isNull")) ?? "_is_null")
      : undefined,
    incomparable: incomparable.length > 0 ? incomparable : undefined,
  };
}

/** As a `@crud` API describes the filter on an update time. It names the fields that change without that. */
const UPDATE_TIME =
  /^The time of the row's last change(?:, not counting (.+))?\.$/;

/** Gives the update time that the API names, if it follows every field of a row. */
function statedUpdateTime(
  where: NamedType,
  fields: readonly RowField[],
): string | undefined {
  return where.inputFields!.find(({ description }) => {
    const match = UPDATE_TIME.exec(`${description}`);
    const others = match?.[1]?.split(", ") ?? [];
    return match && !fields.some(({ member }) => others.includes(member.name));
  })?.name;
}

/** Describes how a list is asked for its changed rows, if it has an update time. `filter` is its argument of a known kind. A `problem` says why the time that the model names cannot be used. */
export function describeUpdateTime(
  types: Types,
  { name, updateTime }: Model,
  list: Member | undefined,
  filter: Member | undefined,
  fields: readonly RowField[],
): { updateTime?: UpdateTime; problem?: string } {
  const where = filter && types.of(filter);
  const field = updateTime ?? (where && statedUpdateTime(where, fields));
  const order = list?.args?.find((each) => isSameName(each.name, "orderBy"));
  const count = types
    .rootFields(true, undefined)
    .find((each) =>
      [`${list?.name}Count`, `${list?.name}Aggregate`].some((wanted) =>
        isSameName(each.name, wanted),
      ),
    );
  const size = sizeArgument(list);
  const time = fields.find((each) => each.name === field);
  const isTime =
    time && /^(datetime|timestamp)/i.test(nameOf(time.member.type));
  if (!(
    field &&
    isTime &&
    where &&
    inputOf(where, field) &&
    order &&
    count &&
    size
  )) {
    const problem = isTime
      ? `To go by ${field}, the list of ${name} needs a filter and an order on it, and a count. On Hasura, allow the role aggregations.`
      : `${name} has no timestamp "${field}".`;
    return updateTime ? { problem } : {};
  }
  const direction = order.name === "order_by" ? "desc" : "DESC";
  return {
    updateTime: {
      field,
      type: where.name,
      count: `${count.name}(where: $)${types.of(count).fields ? " { aggregate { count } }" : ""}`,
      latest: `${list!.name}(where: $, ${order.name}: [{ ${field}: ${direction} }], ${size.name}: 1) { ${field} }`,
    },
  };
}

/** The argument that takes the size of a page. */
export const sizeArgument = (list: Member | undefined): Member | undefined =>
  list?.args?.find(({ name }) => name === "take" || name === "limit");
