import fc from "fast-check";
import { awkwardText } from "../../../dev/support/arbitraries";

const optional = (shape, requiredKeys = []) =>
  fc.record(shape, { requiredKeys });
const rarely = (arbitrary) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, arbitrary);
const constructor = fc
  .constantFrom("Number", "String", "Boolean", "Date")
  .map((name) => ({ $constructor: name }));
const text = awkwardText.map((value) => `x${value}`);
const action = fc.constantFrom("CASCADE", "SET NULL", "RESTRICT");

const flags = {
  nullable: fc.boolean(),
  unique: fc.boolean(),
  select: fc.boolean(),
  update: fc.boolean(),
  comment: awkwardText,
  default: fc.oneof(
    awkwardText,
    fc.integer(),
    fc.boolean(),
    fc.constant(null),
    text.map(($sql) => ({ $sql })),
  ),
};
const column = fc.oneof(
  optional(
    {
      ...flags,
      type: fc.oneof(
        constructor,
        fc.constantFrom(
          "int",
          "bigint",
          "text",
          "date",
          "simple-json",
          "simple-array",
        ),
      ),
      primary: rarely(fc.constant(true)),
    },
    ["type"],
  ),
  optional(
    {
      ...flags,
      type: fc.constant("varchar"),
      length: fc.integer({ min: 1, max: 99 }),
      generated: rarely(fc.constant("uuid")),
    },
    ["type"],
  ),
  optional(
    {
      ...flags,
      type: fc.constant("decimal"),
      precision: fc.nat(9),
      scale: fc.nat(3),
    },
    ["type"],
  ),
  optional(
    {
      ...flags,
      type: fc.constant("simple-enum"),
      enumName: text,
      enum: fc.oneof(
        fc.array(text, { minLength: 1, maxLength: 3 }),
        fc.dictionary(text, text, { minKeys: 1, maxKeys: 3 }),
      ),
    },
    ["type", "enum"],
  ),
  fc
    .tuple(
      fc.constantFrom("createDate", "updateDate", "deleteDate"),
      optional(flags),
    )
    .map(([mode, rest]) => ({
      type: { $constructor: "Date" },
      [mode]: true,
      ...rest,
    })),
  optional({ ...flags, type: fc.constant("int"), version: fc.constant(true) }, [
    "type",
    "version",
  ]),
);
const key = optional(
  {
    type: fc.oneof(constructor, fc.constantFrom("int", "varchar", "uuid")),
    generated: fc.constantFrom(true, "uuid"),
    name: text,
    unique: fc.boolean(),
    length: fc.constant(undefined),
  },
  ["type"],
);
const columns = fc.dictionary(
  fc.oneof(
    fc.constantFrom(
      "a",
      "b",
      "class",
      "2fa",
      "first name",
      "toString",
      "größe",
    ),
    text,
  ),
  column,
  { maxKeys: 4 },
);

const NAMES = [
  "Post",
  "user",
  "order-line",
  "Entity",
  "Date",
  "Relation",
  "object",
  "2fa",
  "APIKey",
];

function entity(name, names) {
  const relation = optional(
    {
      type: fc.constantFrom(
        "one-to-one",
        "many-to-one",
        "one-to-many",
        "many-to-many",
      ),
      target: fc.constantFrom(...names),
      inverseSide: fc.constantFrom("r0", "r1", "nowhere"),
      lazy: fc.boolean(),
      nullable: fc.boolean(),
      cascade: fc.constantFrom(false, ["insert"], ["update", "soft-remove"]),
      onDelete: action,
      joinColumn: fc.oneof(
        fc.boolean(),
        optional({ name: text, foreignKeyConstraintName: text }),
      ),
      joinTable: fc.oneof(fc.boolean(), optional({ name: text })),
    },
    ["type", "target"],
  );
  const constraint = (extra) =>
    fc.array(
      optional({ name: text, columns: fc.constant(["id"]), ...extra }, [
        "columns",
      ]),
      { maxLength: 1 },
    );
  return optional(
    {
      name: fc.constant(name),
      tableName: text.map((value) => name + value),
      columns: fc
        .tuple(key, columns)
        .map(([id, rest]) => ({ id: { ...id, primary: true }, ...rest })),
      relations: optional({ r0: relation, r1: relation, a: rarely(relation) }),
      embeddeds: optional({
        inner: optional(
          {
            schema: columns.map((inner) => ({
              options: { name: `${name} part`, columns: inner },
            })),
            prefix: fc.oneof(fc.boolean(), text),
          },
          ["schema"],
        ),
      }),
      indices: constraint({ unique: fc.boolean(), where: text }),
      uniques: constraint({}),
      checks: fc.array(
        optional({ name: text, expression: text }, ["expression"]),
        { maxLength: 2 },
      ),
    },
    ["name", "columns"],
  );
}

/** Groups of schemas that refer to each other, in the JSON form that the command reads. */
export function randomGroups(count, seed) {
  const group = fc
    .shuffledSubarray(NAMES, { minLength: 1, maxLength: 3 })
    .chain((names) => fc.tuple(...names.map((name) => entity(name, names))));
  return JSON.parse(JSON.stringify(fc.sample(group, { numRuns: count, seed })));
}
