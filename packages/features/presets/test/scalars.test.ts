import { describe, expect, test } from "vitest";
import { unformatted } from "../../../dev/support/compile";
import {
  exercise,
  FRAMEWORKS,
  generated,
} from "../../../dev/support/presetProject";

const UUID = "123e4567-e89b-12d3-a456-426614174000";

/** A type with its checks; values with what comes back for each; and values that are refused. */
const CASES = [
  [
    "Date",
    [["2020-02-29"]],
    [
      "room 7",
      "2021-02-29",
      "2020-02-30",
      "2020-13-01",
      "2020-1-2",
      "2020-01-02T03:04:05Z",
      "",
      5,
    ],
  ],
  [
    "DateTime",
    [
      ["2020-01-02T03:04:05.678Z"],
      ["2020-01-02", "2020-01-02T00:00:00.000Z"],
      ["2020-01-02t03:04:05z", "2020-01-02T03:04:05.000Z"],
      ["2020-01-02T03:04:05+02:00", "2020-01-02T01:04:05.000Z"],
    ],
    [
      "room 7",
      "2020-02-30T00:00:00Z",
      "2020-01-02T24:00:00Z",
      "2020-01-02T03:04:05",
      "",
      true,
    ],
  ],
  [
    "Timestamp",
    [[1577934245678], ["1970-01-01T00:00:05Z", 5000]],
    ["room 7", 1.5],
  ],
  [
    "BigInt",
    [["-90071992547409930"], [12, "12"]],
    ["", " ", "1.5", "0x10", 1.5, true, [1]],
  ],
  [
    "Decimal",
    [
      ["0.1000", "0.1"],
      [12.5, "12.5"],
      [100, "100"],
      ["-0.0", "0"],
      ["1e-7", "0.0000001"],
      ["007.25E1", "72.5"],
      ["123456789012345678901.000000000000000001"],
    ],
    ["", ".", "1,5", "NaN", true, ["1"]],
  ],
  ["PositiveInt", [[1], ["7", 7]], [0, -4, 1.5, "x", "", true, [1], 2 ** 53]],
  ["Short", [[-32768]], [32768]],
  ["NonNegativeFloat", [[0], [0.5]], [-0.5]],
  ["UUID", [[UUID]], ["nope", 5, [UUID]]],
  ["[EmailAddress!]", [[["a@b.example"]]], [["a@b.example", "nope"]]],
  ["URL", [["https://a.example"]], ["a.example"]],
  ["LocalTime", [["23:59:00.123456"]], ["25:00"]],
  ["Cursor", [["a"], [5, "5"]], [true, ["a"]]],
  ["JSONObject", [], [1, "a", [1]]],
  [
    "BigInt @range(min: 1, max: 9007199254740993)",
    [["1"], ["9007199254740993"]],
    ["0", "9007199254740994"],
  ],
  [
    "[BigInt!] @isPositive @isNotIn(values: [3])",
    [[["1", "2"]]],
    [["1", "0"], ["3"]],
  ],
  [
    'Decimal @constraint(exclusiveMin: 0, max: "0.30000000000000000001", multipleOf: 0.1)',
    [["0.3"]],
    ["0", "0.4", "0.25", "-0.1"],
  ],
];

describe.each(FRAMEWORKS)("%s", (preset) => {
  test("a scalar gives back what it took, as a variable and as a literal, and refuses the rest", async () => {
    const fields = CASES.map(
      ([type], index) => `f${index}(v: ${type}): ${type.split(" ")[0]}`,
    );
    const { project, warnings } = await generated(
      `type Query { ${fields.join("\n")} }`,
      {
        presets: [preset, "class-validator"],
      },
    );
    expect([warnings, await unformatted(project, "src")]).toEqual([[], []]);
    const wrong = exercise(
      project,
      `const cases = ${JSON.stringify(CASES)};
      cases.forEach((_, index) => implement(classes.QueryResolver, "f" + index, async ({ v }) => v));
      const { send } = await startServer("${preset}", classes);
      const wrong = [];
      for (const [index, [type, good, bad]] of cases.entries())
        for (const [value, expected = value] of [...good, ...bad.map((each) => [each, null])])
          for (const { data } of [
            await send("query($v: " + type.split(" ")[0] + ") { r: f" + index + "(v: $v) }", { v: value }),
            await send("{ r: f" + index + "(v: " + JSON.stringify(value) + ") }"),
          ])
            if (JSON.stringify(data?.r ?? null) !== JSON.stringify(expected)) wrong.push([type, value, data]);
      return wrong;`,
    );
    expect(wrong).toEqual([]);
  });

  test("a built-in scalar with another type is warned of, and not refused for having its own", async () => {
    const { project, warnings } = await generated(
      "type Query { next(id: ID! @isPositive, n: Int): String }",
      {
        presets: [preset, "class-validator"],
        scalars: { ID: "number", Int: "number" },
      },
    );
    expect(warnings).toEqual([
      expect.stringMatching(/^unchecked-scalar: .* convert ID .* a string\.$/),
      "ignored-option: @isPositive cannot check values of ID that are not converted, and is left out.",
    ]);
    expect(
      exercise(
        project,
        `implement(classes.QueryResolver, "next", async ({ id }) => id);
        return (await startServer("${preset}", classes)).send("{ next(id: 41) }");`,
      ),
    ).toEqual({ data: { next: "41" } });
  });

  test("hand-written code can use the framework's own dates beside the output", async () => {
    const [name, module] =
      preset === "nestjs"
        ? ["DateTime", "@nestjs/graphql"]
        : ["DateTimeISO", "type-graphql"];
    const { project } = await generated(
      `scalar ${name} type Query { now: ${name}! }`,
      {
        presets: [preset],
        files: {
          "src/mine.ts": `import { Query, Resolver } from "${module}";
          @Resolver() export class Mine { @Query(() => Date) epoch() { return new Date(0); } }`,
        },
      },
    );
    const answer = exercise(
      project,
      `const resolvers = [...classes.resolvers, (await import("./esm/mine.js")).Mine];
      return (await startServer("${preset}", { ...classes, resolvers })).send("{ epoch }");`,
    );
    expect(answer).toEqual({ data: { epoch: "1970-01-01T00:00:00.000Z" } });
  });

  test("an omitted input is absent, and a hidden field is in no request", async () => {
    const { project, warnings } = await generated(
      `input Patch { a: Int, b: Int, inner: Patch, role: String! @hidden }
      interface Account { hash: String! @hidden, id: ID! }
      type User implements Account { id: ID!, hash: String!, keys: Keys @hidden }
      type Keys { secret: String }
      type Query { keys(patch: Patch!, other: Int): String, user: User, debug: Int @hidden }`,
      { presets: [preset, "class-validator"] },
    );
    const [keys, schema] = exercise(
      project,
      `implement(classes.QueryResolver, "keys", async (args) => [args, args.patch, args.patch.inner].map(Object.keys).join(" "));
      const { send } = await startServer("${preset}", classes);
      return [await send("{ keys(patch: { b: null, inner: { a: 1 } }) }"), await send("{ __schema { types { name fields { name } inputFields { name } } } }")];`,
    );
    expect([warnings, keys.data]).toEqual([[], { keys: "patch b,inner a" }]);
    expect(
      JSON.stringify(schema).match(/"(User|hash|role|Keys|debug)"/g),
    ).toEqual(['"User"']);
    expect(project.read("src/User.ts")).toContain("hash!: string;");
  });
});

test("helpers follow the project's style, and keep clear of types that have the names of globals", async () => {
  const { project } = await generated(
    "type Number { a: BigInt @min(value: 1) } type Math { a: Decimal } type TypeError { a: Timestamp } type Query { a: Number, b: Math, c: TypeError }",
    {
      presets: ["nestjs", "class-validator"],
      layout: "single-file",
      files: {
        ".prettierrc":
          '{ "semi": false, "singleQuote": true, "printWidth": 100 }',
      },
    },
  );
  expect(await unformatted(project, "src")).toEqual([]);
  expect(
    exercise(project, 'return classes.DecimalScalar.parseValue("1.50e1")'),
  ).toBe("15");
});

test.each([["nestjs"], ["class-validator"], ["nestjs", "class-validator"]])(
  "%s warns once of each format that clients send and nothing checks",
  async (...presets) => {
    const { project, warnings } = await generated(
      "input A { a: UUID, b: UUID, c: Time, d: Email, e: PositiveInt } type Query { f(a: A): URL }",
      { presets, graphqlScalars: false, scalars: { Email: "string" } },
    );
    expect(warnings).toEqual(
      ["UUID", "Time"].map(
        (name) =>
          `unchecked-scalar: The scalar ${name} takes any text, and its format is not checked.`,
      ),
    );
    expect(JSON.stringify(project.contents("src"))).not.toContain(
      "graphql-scalars",
    );
  },
);

test("class-validator alone holds an input to its scalars", async () => {
  const { project } = await generated(
    "input A { count: PositiveInt, mail: [EmailAddress!], at: LocalTime }",
    { presets: ["class-validator"] },
  );
  const values = [
    { count: 1, mail: ["a@b.example"], at: "10:00" },
    { count: 0, mail: ["nope"], at: "noon" },
    { count: 1.5 },
  ];
  expect(
    exercise(
      project,
      `const { validateSync } = await import("class-validator");
      return ${JSON.stringify(values)}.map((value) =>
        validateSync(Object.assign(new classes.A(), value)).map(({ property }) => property));`,
    ),
  ).toEqual([[], ["count", "mail", "at"], ["count"]]);
});
