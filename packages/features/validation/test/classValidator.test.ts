import { importsMap } from "@schemawright/presets";
import { expect, test } from "vitest";
import { evaluate, proveOutput } from "../../../dev/support/compile";
import { exercise, generated } from "../../../dev/support/presetProject";
import { testProject } from "../../../dev/support/testProject";

const UUID = "123e4567-e89b-42d3-a456-426614174000";

/** A field's type and directives, a value that it must accept, and those that it must reject. */
const CASES = [
  ["String!", "a", 1, null],
  ["ID!", "a", 1],
  ["Int!", 1, 1.5],
  ["Float!", 1.5, "1"],
  ["Boolean!", false, 0],
  ["Int", null, "a"],
  ["DateTime!", "2020-01-02", "soon"],
  ["JSON!", 0, null],
  ["Colour!", "RED", "red"],
  ["[Int!]!", [1], 1, [1, "a"]],
  ["[Float!]!", [1.5], ["a"]],
  ["[Int]!", [1, null], 1],
  ["Inner!", { n: 1 }, { n: 0 }, null],
  ["[Inner!]", [{ n: 1 }], [{ n: 0 }]],
  ["Inner! = {n: 2}", undefined, { n: "a" }],
  ["Int! @range(min: 1, max: 3)", 3, 0, 4],
  ["[Int!]! @range(min: 1)", [1], [1, 0]],
  ["String @length(min: 2, max: 3)", null, "a", "abcd"],
  ["String! @length(max: 1)", "", "ab"],
  ["Int! @min(value: 1) @max(max: 2)", 1, 0, 3],
  ["String! @minLength(min: 1) @maxLength(value: 2)", "a", "", "abc"],
  [
    "[Int!]! @arrayMinSize(min: 1) @arrayMaxSize(max: 2) @arrayUnique",
    [1, 2],
    [],
    [1, 2, 3],
    [1, 1],
  ],
  ["[Int!]! @arrayNotEmpty", [1], []],
  [
    "[Int!]! @arrayContains(values: [1]) @arrayNotContains(values: 2)",
    [1],
    [3],
    [1, 2],
  ],
  [
    'DateTime! @minDate(date: "2020-01-01") @maxDate(date: "2021-01-01")',
    "2020-06-01",
    "2019-01-01",
    "2022-01-01",
  ],
  ['String! @matches(pattern: "^a\\\\d$", flags: "i")', "A1", "ab"],
  ['String! @contains(value: "a") @notContains(value: "b")', "a", "c", "ab"],
  ["Int! @equals(value: 1)", 1, 2],
  ["Int! @notEquals(value: 1)", 2, 1],
  ["Int! @isIn(values: [1, 2]) @isNotIn(values: [2])", 1, 2, 3],
  ["Int! @isDivisibleBy(value: 2) @isPositive", 2, 1, -2],
  ["ID! @isIn(values: [1, 2]) @notEquals(value: 2)", "1", "2", "3"],
  ['Int! @equals(value: "1")', 1, 2],
  [
    'DateTime! @equals(value: "2020-01-01T01:00:00+01:00")',
    "2020-01-01",
    "2020-01-02",
  ],
  ['DateTime! @isNotIn(values: ["2020-12-25"])', "2020-12-24", "2020-12-25"],
  [
    '[DateTime!]! @arrayUnique @arrayContains(values: ["2020-01-01"])',
    ["2020-01-01", "2020-01-02"],
    ["2020-01-01", "2020-01-01"],
    ["2020-01-02"],
  ],
  ["Float! @constraint(multipleOf: 0.1)", 0.3, 0.35],
  ["Float! @isDivisibleBy(value: 2.5)", 5, 2],
  ["String @isDefined", "a", null],
  ["Int! @isNegative", -1, 1],
  ["JSON! @isNumber(options: {maxDecimalPlaces: 1})", 1.5, 1.55],
  ["String! @isUUID(version: 4)", UUID, "123e4567-e89b-12d3-a456-426614174000"],
  ["String! @isIP(version: 6)", "::1", "127.0.0.1"],
  ['String! @isPhoneNumber(region: "US")', "202 555 0100", "1"],
  ["JSON! @isEmpty", "", "a"],
  ["JSON! @isNotEmpty", "a", ""],
  ["JSON! @isOptional @isInt", null, "a"],
  ["JSON! @isDefined @allow", 0, null],
  ["JSON! @isArray", [], 1],
  ["JSON! @isObject", {}, 1],
  ["JSON! @isBoolean", true, 1],
  ["JSON! @isString", "a", 1],
  ["DateTime! @isDate", "2020-01-02", "soon"],
  ["Inner! @validateNested", { n: 1 }, { n: 0 }],
  ...Object.entries({
    isEmail: "a@example.com",
    isUrl: "https://example.com",
    isFQDN: "example.com",
    isAlpha: "a",
    isAlphanumeric: "a1",
    isAscii: "a",
    isBase32: "MFRGGZDF",
    isBase64: "YQ==",
    isBooleanString: "true",
    isCreditCard: "4111111111111111",
    isDateString: "2020-01-02",
    isISO8601: "2020-01-02",
    isHexColor: "#fff",
    isHexadecimal: "ff",
    isISO31661Alpha2: "DE",
    isJSON: "{}",
    isJWT: "YQ.YQ.YQ",
    isLatitude: "45",
    isLongitude: "100",
    isLowercase: "a",
    isUppercase: "A",
    isMilitaryTime: "23:59",
    isMongoId: "0123456789abcdef01234567",
    isNumberString: "1",
    isPort: "80",
    isSemVer: "1.2.3",
    isTimeZone: "Europe/Paris",
  }).map(([name, good]) => [`String! @${name}`, good, "Nö !"]),
  [
    'String! @constraint(minLength: 3, maxLength: 5, startsWith: "a.", endsWith: "$", notContains: "x")',
    "a.b$",
    "a.bbb$",
    "abb$",
    "a.bb",
    "a.x$",
  ],
  ['String! @constraint(pattern: "^[a-c]+$", contains: "b")', "ab", "abd", "a"],
  [
    "Float! @constraint(exclusiveMin: 0, exclusiveMax: 6, multipleOf: 2)",
    2,
    0,
    6,
    -2,
    3,
  ],
  [
    "[Int!]! @constraint(minItems: 1, maxItems: 2, min: 1, max: 2)",
    [1],
    [],
    [1, 1, 1],
    [0],
    [3],
  ],
  ...Object.entries({
    email: "a@example.com",
    uri: "ftp://host",
    uuid: UUID,
    ipv4: "127.0.0.1",
    ipv6: "::1",
    byte: "YQ==",
    "date-time": "2020-01-02T03:04:05Z",
    date: "2020-01-02",
  }).map(([format, good]) => [
    `String! @constraint(format: "${format}")`,
    good,
    "2020-01-02T03",
  ]),
];

test("every directive of the map has a case", () => {
  const used = CASES.map(([field]) => field.toLowerCase()).join(" ");
  expect(
    Object.keys(importsMap.classValidator).filter(
      (name) => !new RegExp(`@${name.toLowerCase()}\\b`).test(used),
    ),
  ).toEqual([]);
});

test("class-validator accepts the good value and rejects the bad ones, for each mapping", async () => {
  const inputs = CASES.map(
    ([field], index) => `input C${index} { v: ${field} }`,
  );
  const project = testProject({
    "s.graphql": `enum Colour { RED } input Inner { n: Int! @min(value: 1) } ${inputs.join("\n")}`,
  });
  expect(
    project.mustRun(
      "generate",
      "s.graphql",
      "--out",
      "src",
      "--layout",
      "single-file",
      "--preset",
      "class-validator",
    ).stderr,
  ).toContain("0 warnings");
  await proveOutput(project, "src");
  const wrong = evaluate(
    project,
    `const { plainToInstance } = await import("class-transformer");
    const { validateSync } = await import("class-validator");
    const classes = await import("./esm/index.js");
    return ${JSON.stringify(CASES.map(([field, ...values]) => [field, values.map((v) => ({ v }))]))}.flatMap(([field, objects], index) =>
      objects.filter((object, at) => (validateSync(plainToInstance(classes["C" + index], object)).length === 0) !== (at === 0)).map((object) => [field, object]));`,
  );
  expect(wrong).toEqual([]);
});

test("lists of bigints compare by value, and a check that cannot pass is left out", async () => {
  const { project, warnings } = await generated(
    `input I { a: [BigInt!] @arrayContains(values: [1]) @arrayNotContains(values: ["2"])
      b: Int @arrayMinSize(min: 1) @validateNested, c: [Int!] @min(value: 1, each: false), d: Boolean @equals(value: "true") }`,
    { presets: ["class-validator"] },
  );
  expect(warnings).toEqual(
    [
      "needs a list",
      "would refuse every number",
      "needs one item",
      "no boolean equals",
    ].map((words) => expect.stringContaining(words)),
  );
  expect(
    exercise(
      project,
      `const { validateSync } = await import("class-validator");
      return [[1n], [3n], [1n, 2n]].map((a) => validateSync(Object.assign(new classes.I(), { a, b: 1, c: [1], d: true })).length);`,
    ),
  ).toEqual([0, 1, 1]);
});

test("a bound without a zone is in UTC, and what a server cannot do with objects is left out", async () => {
  const { project, warnings } = await generated(
    `scalar JSON input Item { extra: JSON = {a: 1} }
    type Query { f(items: [Item!] @arrayUnique, item: Item = {}, at: DateTime @maxDate(date: "2020-02-01T00:00:00")): Int }`,
    { presets: ["type-graphql", "class-validator"] },
  );
  expect(warnings.join()).toMatch(/arrayUnique finds no two objects equal/);
  const answers = exercise(
    project,
    `implement(classes.QueryResolver, "f", () => 1);
    const { send } = await startServer("type-graphql", classes);
    return [(await send('{ f(at: "2020-02-01T00:00:00Z") }')).data, (await send('{ f(at: "2020-02-01T01:00:00Z") }')).data];`,
  );
  expect(answers).toEqual([{ f: 1 }, { f: null }]);
  expect(project.read("src/Query.ts")).toContain("2020-02-01T00:00:00.000Z");
});

test("the printed directives make a schema that uses them valid", async () => {
  const { buildSchema } = await import("graphql");
  const { stdout } = testProject().mustRun(
    "directives",
    "--preset",
    "typeorm,class-validator",
  );
  const sdl =
    'type A @Entity @index(fields: ["a"]) @index(fields: ["b"]) { a(n: Int @range(min: 1)): A @ManyToOne(onDelete: CASCADE), b: String @isEmail }';
  expect(() => buildSchema(stdout + sdl)).not.toThrow();
  expect(() => buildSchema(stdout + sdl.replace("min:", "mni:"))).toThrow(
    "mni",
  );
});
