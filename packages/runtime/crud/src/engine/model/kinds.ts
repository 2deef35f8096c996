import type { EntityMetadata } from "typeorm";

export type Column = EntityMetadata["columns"][number];

const TYPES = {
  integer: /^(Number|(tiny|small|medium)?int(eger|2|4)?|year)$/,
  bigint: /^(bigint|int8|unsigned big int)$/,
  decimal: /^(decimal|dec|numeric|fixed)$/,
  float: /^(float[48]?|double( precision)?|real)$/,
  boolean: /^(Boolean|bool(ean)?)$/,
  text: /^(String|.*char(acter)?( varying)?|.*text|clob)$/,
  uuid: /^uuid$/,
  enum: /^(simple-)?enum$/,
  timestamp: /^(Date|datetime|timestamp.*)$/,
  date: /^date$/,
  time: /^time( without time zone)?$/,
  binary: /^(Buffer|Uint8Array|bytea|.*blob|(var)?binary)$/,
  json: /^(jsonb?|simple-json)$/,
  list: /^(simple-array|set)$/,
};

/** What a column's values are, whatever its database calls them. */
export type Kind = keyof typeof TYPES | "other";

export const typeNameOf = ({ type }: Column): string =>
  typeof type === "function" ? type.name : type;

export function kindOf(column: Column): Kind {
  if (column.generationStrategy === "uuid") return "uuid";
  const name = typeNameOf(column);
  const kind = (Object.keys(TYPES) as (keyof typeof TYPES)[]).find((each) =>
    TYPES[each].test(name),
  );
  if (kind === "enum" && !column.enum) return "text";
  return kind ?? "other";
}
