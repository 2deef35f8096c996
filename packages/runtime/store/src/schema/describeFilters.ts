// What an API's filters can do for the store. It knows those of `@crud` and of Hasura.
import type { Filters } from "../model";
import {
  isList,
  isSameName,
  type Member,
  type NamedType,
  type Types,
} from "./introspection";
import type { RowField } from "./rowFields";

/** A float or a decimal may be shown rounded, and other types may have no equality. */
const EXACT =
  /^(id|uuid|string|citext|boolean|(small|big)?int|date(time)?|timestamp(tz)?)$/i;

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
      const { kind, name } = types.of(targetKey ?? member);
      return (
        isList(member) ||
        member.isGuarded ||
        !inputOf(where!, member.name) ||
        !(kind === "ENUM" || EXACT.test(name))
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
