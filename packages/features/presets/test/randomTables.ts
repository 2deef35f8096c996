// Random tables with values for them, as a client would send and expect those.
import fc from "fast-check";

const same = (arbitrary) => arbitrary.map((value) => [value, value]);
const text = (constraints) =>
  fc.string({
    unit: fc.constantFrom(..."aZ '\"\\{},%é😀\n"),
    maxLength: 8,
    ...constraints,
  });
// Before 1940 some zones were off by seconds, which node-postgres leaves out.
const moment = fc.date({
  min: new Date("1940-01-01"),
  max: new Date("2999-01-01"),
  noInvalidDate: true,
});
const bigint = (constraints) => fc.bigInt(constraints).map(String);
const decimal = fc.tuple(
  bigint({ min: 1n, max: 10n ** 25n }),
  fc.integer({ min: 0, max: 99_999 }),
  fc.nat(3),
);

/** For each type: pairs of what is sent and what comes back, and checks with a pair that passes and a value that fails. */
const TYPES = {
  String: {
    pairs: same(text()),
    checks: [["@length(min: 2, max: 4)", same(fc.constant("a'b")), "a"]],
  },
  ID: { pairs: same(text()) },
  Int: {
    pairs: same(fc.integer()),
    checks: [
      ["@range(min: -3, max: 3)", same(fc.integer({ min: -3, max: 3 })), 4],
    ],
  },
  Float: {
    pairs: same(
      fc.integer({ min: -1e9, max: 1e9 }).map((number) => number / 1000),
    ),
    checks: [["@isPositive", same(fc.constant(0.2)), -0.5]],
  },
  Boolean: { pairs: same(fc.boolean()) },
  Colour: {
    pairs: same(fc.constantFrom("RED", "dark_blue", "none")),
    isEnum: true,
  },
  BigInt: {
    pairs: same(bigint({ min: -(10n ** 40n), max: 10n ** 40n })),
    checks: [
      [
        "@min(value: 9007199254740993)",
        same(bigint({ min: 2n ** 53n + 1n, max: 2n ** 70n })),
        "9007199254740992",
      ],
    ],
  },
  Decimal: {
    pairs: decimal.map(([whole, digits, zeros]) => [
      `${whole}.${digits}1${"0".repeat(zeros)}`,
      `${whole}.${digits}1`,
    ]),
    checks: [
      ["@max(value: 0.5)", same(fc.constant("0.5")), "0.50000000000000000001"],
    ],
  },
  DateTime: { pairs: same(moment.map((date) => date.toISOString())) },
  Date: { pairs: same(moment.map((date) => date.toISOString().slice(0, 10))) },
  JSON: {
    pairs: same(
      fc.record({
        key: text(),
        list: fc.array(fc.integer(), { maxLength: 2 }),
      }),
    ),
  },
  Inner: {
    input: "InnerInput",
    selection: "{ n at words }",
    pairs: same(
      fc.record({
        n: bigint(),
        at: moment.map((date) => date.toISOString()),
        words: fc.array(text(), { maxLength: 2 }),
      }),
    ),
  },
};

const FIXED = `enum Colour { RED dark_blue none }
  type Inner { n: BigInt!, at: DateTime!, words: [String!]! }
  input InnerInput { n: BigInt!, at: DateTime!, words: [String!]! }`;

const listsOf = (pairs, hasNulls) =>
  fc
    .array(hasNulls ? fc.option(pairs, { nil: [null, null] }) : pairs, {
      maxLength: 3,
    })
    .map((items) => [
      items.map(([sent]) => sent),
      items.map(([, back]) => back),
    ]);

function literalOf(value, isEnum) {
  if (Array.isArray(value))
    return `[${value.map((item) => literalOf(item, isEnum)).join(", ")}]`;
  if (typeof value !== "object" || value === null)
    return isEnum && value ? value : JSON.stringify(value);
  return `{${Object.entries(value).map(([key, item]) => `${key}: ${literalOf(item)}`)}}`;
}

const field = (name) =>
  fc
    .record({
      wrapper: fc.constantFrom("T", "T", "T", "[T!]", "[T!]", "[T]", "[[T!]!]"),
      isRequired: fc.boolean(),
      isChecked: fc.boolean(),
      defaultIn: fc.constantFrom(undefined, "input", "column"),
    })
    .chain(({ wrapper, isRequired, isChecked, defaultIn }) => {
      const { checks, input = name, selection = "", isEnum } = TYPES[name];
      const [check = "", checked, bad] =
        (isChecked && /^(T|\[T!\])$/.test(wrapper) && checks?.[0]) || [];
      let pairs = checked ?? TYPES[name].pairs;
      for (const _ of wrapper.match(/\[/g) ?? [])
        pairs = listsOf(pairs, wrapper === "[T]");
      // What the presets warn of is left to the tests of those warnings.
      const isWarnedOf =
        (wrapper === "[T]" && (name === "Inner" || isRequired)) ||
        (defaultIn === "input" && name === "JSON");
      return fc.tuple(pairs, pairs, pairs).map(([fallback, ...values]) => {
        const shape =
          name === "Inner" && wrapper === "[T]"
            ? undefined
            : wrapper + (isRequired ? "!" : "");
        const hasEmoji =
          defaultIn === "column" &&
          wrapper === "T" &&
          /^(String|ID)$/.test(name) &&
          fallback[0].includes("😀");
        const where = isWarnedOf || hasEmoji ? undefined : defaultIn;
        const literal = literalOf(fallback[0], isEnum);
        return (
          shape && {
            column: `${shape.replace("T", name)} ${where === "column" ? `@Column(default: ${literal})` : ""}`,
            input: `${(where === "column" ? wrapper : shape).replace("T", input)} ${where === "input" ? `= ${literal}` : ""} ${check}`,
            selection,
            values,
            // What comes back when it is left out, unless it must be given.
            omitted: where ? fallback[1] : isRequired ? undefined : null,
            bad: bad === undefined || wrapper === "T" ? bad : [bad],
          }
        );
      });
    });

/** A table with a field of each type, in a random shape. */
const table = fc
  .tuple(...Object.keys(TYPES).map(field))
  .map((fields) =>
    Object.fromEntries(
      fields.filter(Boolean).map((each, index) => [`f${index}`, each]),
    ),
  );

const mapValues = (object, map) =>
  Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, map(value)]),
  );

/** A schema, and requests to it: each with the `expected` row, or none if it must be refused. One overwrites the row before it. */
export function randomSchema(seed, count) {
  const tables = fc.sample(table, { seed, numRuns: count });
  const members = (fields, part) =>
    Object.entries(fields)
      .map(([key, each]) => `  ${key}: ${each[part]}`)
      .join("\n");
  const sdl = tables.map(
    (
      fields,
      n,
    ) => `type T${n} @Entity {\n  id: ID! @PrimaryGeneratedColumn\n${members(fields, "column")}\n}
input In${n} {\n${members(fields, "input")}\n}
extend type Query { get${n}(id: ID!): T${n} }
extend type Mutation { add${n}(input: In${n}!, id: ID): ID! }`,
  );
  const requests = tables.flatMap((fields, n) => {
    const selection = Object.entries(fields)
      .map(([key, each]) => key + each.selection)
      .join(" ");
    const row = (pairOf) => ({
      n,
      selection,
      input: mapValues(fields, (each) => pairOf(each)[0]),
      expected: mapValues(fields, (each) => pairOf(each)[1]),
    });
    const [first, second] = [0, 1].map((index) =>
      row(({ values }) => values[index]),
    );
    const sparse = row(({ values, omitted }) =>
      omitted === undefined ? values[0] : [undefined, omitted],
    );
    const refused = Object.entries(fields).flatMap(([key, { bad }]) =>
      bad === undefined ? [] : { n, input: { ...first.input, [key]: bad } },
    );
    return [first, { ...second, replacesLast: true }, sparse, ...refused];
  });
  return {
    sdl: ["type Query type Mutation", FIXED, ...sdl].join("\n"),
    requests,
  };
}
