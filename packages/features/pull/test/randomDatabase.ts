// Random SDL whose tables have keys, defaults, indexes and relations of every kind.
import fc from "fast-check";

const TYPES = {
  String: ['"a b"', `"it's"`, '""'],
  Int: ["0", "-7"],
  Float: ["0.25"],
  Boolean: ["true", "false"],
  Colour: ["RED"],
  BigInt: ["12"],
  Decimal: [],
  DateTime: [],
  JSON: [],
  Bytes: [],
  "[String!]": [],
  "[Colour!]": [],
};

const KEYS = [
  ["id: Int! @PrimaryGeneratedColumn"],
  ["id: ID! @PrimaryGeneratedColumn"],
  ["code: ID! @PrimaryColumn(length: 12)"],
  ["major: Int! @PrimaryColumn", "minor: Int! @PrimaryColumn"],
];

const NAMES =
  "Person OrderLine Status Category Subscriber Index Box Datum".split(" ");

const column = fc.constantFrom(...Object.keys(TYPES)).chain((type) =>
  fc.record({
    type: fc.constant(type),
    isRequired: fc.boolean(),
    value: fc.constantFrom(undefined, ...TYPES[type]),
    name: fc.constantFrom(undefined, "snake_case", "With Space", "UPPER"),
    mark: /^(String|Int)$/.test(type)
      ? fc.constantFrom("", "@Index", "@Unique")
      : fc.constant(""),
  }),
);

const relation = fc.record({
  target: fc.nat(NAMES.length - 1),
  shape: fc.constantFrom(
    "T",
    "T!",
    "T @ManyToOne(onDelete: CASCADE)",
    "T @OneToOne @JoinColumn",
    "[T!]!",
  ),
});

const table = fc.record({
  key: fc.constantFrom(...KEYS),
  columns: fc.array(column, { minLength: 2, maxLength: 6 }),
  relations: fc.array(relation, { maxLength: 3 }),
  hasIndex: fc.boolean(),
});

function columnField({ type, isRequired, value, name, mark }, at) {
  const args = [
    name && `name: "${name}${at}"`,
    value && `default: ${value}`,
  ].filter(Boolean);
  const directive = args.length > 0 ? `@Column(${args})` : "";
  return `field${at}: ${type}${isRequired ? "!" : ""} ${directive} ${mark}`;
}

export function randomDatabase(seed) {
  const types = fc.sample(table, { seed, numRuns: NAMES.length }).map(
    ({ key, columns, relations, hasIndex }, at) => `type ${NAMES[at]} @Entity
      ${hasIndex ? '@Index(fields: ["second", "first"])' : ""} {
      ${key.join("\n")}
      first: Int
      second: Int
      ${columns.map(columnField).join("\n")}
      ${relations.map(({ target, shape }, n) => `link${n}: ${shape.replace("T", NAMES[target])}`).join("\n")}
    }`,
  );
  return `enum Colour { RED dark_blue }\n${types.join("\n")}`;
}
