import { crudOf, type JsonType } from "../../declare/crudOptions";
import {
  jsonTypeOf,
  kindOfJson,
  membersOf,
  type JsonClass,
} from "../../engine/model/jsonTypes";
import type { Kind } from "../../engine/model/kinds";
import type { Field } from "../../engine/model/tables";

export type Schema = Record<string, unknown>;

const SCHEMAS: Record<Kind, Schema> = {
  integer: { type: "integer" },
  // Drivers give these as text, except SQLite's.
  bigint: { type: ["string", "integer"] },
  decimal: { type: ["string", "number"] },
  float: { type: "number" },
  boolean: { type: "boolean" },
  text: { type: "string" },
  uuid: { type: "string", format: "uuid" },
  enum: {},
  timestamp: { type: "string", format: "date-time" },
  date: { type: "string", format: "date" },
  time: { type: "string" },
  bytes: { type: "string", contentEncoding: "base64" },
  json: {},
  list: { type: "array", items: { type: "string" } },
  bits: {},
  spatial: {},
  vector: {},
  other: {},
};

export function orNull(schema: Schema): Schema {
  if (Object.keys(schema).length === 0) return schema;
  if (schema.enum)
    return { ...schema, enum: [...(schema.enum as unknown[]), null] };
  return schema.type
    ? { ...schema, type: [schema.type, "null"].flat() }
    : { anyOf: [schema, { type: "null" }] };
}

export const listOf = (items: Schema): Schema => ({ type: "array", items });

const JSON_SCHEMAS: Partial<Record<string, Schema>> = {
  text: SCHEMAS.text,
  id: SCHEMAS.text,
  int: SCHEMAS.integer,
  number: SCHEMAS.float,
  boolean: SCHEMAS.boolean,
  bigint: SCHEMAS.bigint,
  decimal: SCHEMAS.decimal,
  date: SCHEMAS.timestamp,
  bytes: SCHEMAS.bytes,
};

/** No member is required, since an older row may lack one, and a rule may withhold it. `above` ends a type that holds itself. */
function jsonSchema(
  type: JsonType,
  above: readonly JsonClass[],
  level: string = type.type,
): Schema {
  if (!level.endsWith("!")) return orNull(jsonSchema(type, above, `${level}!`));
  if (level.startsWith("["))
    return listOf(jsonSchema(type, above, level.slice(1, -2)));
  if (type.values) return { enum: [...type.values] };
  if (!type.classes) return JSON_SCHEMAS[kindOfJson(type)] ?? {};
  const objects = type.classes().map((holder) => {
    const members = Object.entries(membersOf(holder))
      .filter(([, { isHidden }]) => !isHidden && !above.includes(holder))
      .map(([name, member]) => [name, jsonSchema(member, [...above, holder])]);
    const tag = kindOfJson(type) === "union" && {
      __typename: { const: crudOf(holder)!.type },
    };
    return objectOf({ ...tag, ...Object.fromEntries(members) }, []);
  });
  return objects.length === 1 ? objects[0]! : { anyOf: objects };
}

/** A transformer can make anything of a value, so then nothing is promised. */
export function valueSchema(field: Field): Schema {
  const { kind, column } = field;
  const type = jsonTypeOf(field);
  if (type) return jsonSchema(type, [], type.type.replace(/!?$/, "!"));
  if (column.transformer) return {};
  const one = kind === "enum" ? { enum: [...column.enum!] } : SCHEMAS[kind];
  return column.isArray
    ? listOf({ anyOf: [one, { type: ["null", "array"] }] })
    : one;
}

export function fieldSchema(field: Field): Schema {
  const { isNullable, isVirtualProperty, comment, entityMetadata } =
    field.column;
  // What a subquery or a view gives is not held to the declared type.
  const isFree = isVirtualProperty || entityMetadata.tableType === "view";
  const typed = isFree ? {} : valueSchema(field);
  const schema = isNullable ? orNull(typed) : typed;
  return comment ? { ...schema, description: comment } : schema;
}

export const objectOf = (
  properties: Record<string, Schema>,
  required: readonly string[] = Object.keys(properties),
): Schema => ({
  type: "object",
  properties,
  ...(required.length > 0 && { required }),
});

/** Fields as properties, with those of an embedded object below its name. */
export function fieldProperties(
  fields: Iterable<Field>,
  areRequired: boolean,
  depth = 0,
): Record<string, Schema> {
  const all = [...fields];
  return Object.fromEntries(
    all.map((field) => {
      const name = field.path[depth]!;
      if (field.path.length === depth + 1) return [name, fieldSchema(field)];
      const inner = fieldProperties(
        all.filter(({ path }) => path[depth] === name),
        areRequired,
        depth + 1,
      );
      return [name, objectOf(inner, areRequired ? undefined : [])];
    }),
  );
}
