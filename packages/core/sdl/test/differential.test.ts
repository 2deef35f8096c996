import { limits } from "@schemawright/diagnostics";
import { compareTokens, formatTokens } from "@schemawright/sdl";
import fc from "fast-check";
import { format } from "prettier";
import { expect, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import { anyDocument, damagedDocument, options } from "./documents";

const byPrettier = (text, style) =>
  format(text, { ...style, parser: "graphql" });
const RUNS = isFull ? 5000 : 300;

test("the formatter gives Prettier's bytes, unless those would change a value", async () => {
  let compared = 0;
  const property = fc.asyncProperty(
    anyDocument,
    options,
    async (text, style) => {
      const [ours, theirs] = [
        formatTokens(text, style, "file"),
        await byPrettier(text, style),
      ];
      expect(compareTokens(text, ours)).toBeUndefined();
      if (compareTokens(text, theirs) !== undefined) return;
      compared++;
      expect(ours).toBe(theirs);
    },
  );
  await fc.assert(property, { seed: 15, numRuns: RUNS });
  expect(compared).toBeGreaterThan(RUNS * 0.6);
});

test("it refuses what Prettier refuses, and nothing else", async () => {
  const property = fc.asyncProperty(damagedDocument, async (text) => {
    const isRead = await byPrettier(text).then(
      () => true,
      () => false,
    );
    expect(formatTokens(text, {}, "file") !== undefined).toBe(isRead);
  });
  await fc.assert(property, { seed: 16, numRuns: RUNS });
});

test.each([
  ['"""\na  \nb\n""" scalar A', '"""\na\nb\n"""\nscalar A\n'],
  ['scalar A @d(x: """ a """)', 'scalar A @d(x: " a ")\n'],
  ['scalar A @d(x: ["""\na \nb"""])', 'scalar A @d(x: ["a \\nb"])\n'],
  [
    'scalar A @d(x: # c\n"""a""")',
    'scalar A\n  @d(\n    x: """\n    a\n    """ # c\n  )\n',
  ],
  ["\n# one\n\n\n# two", "# one\n\n# two\n"],
])(
  "%j keeps its values, and its descriptions are trimmed",
  (text, expected) => {
    expect(formatTokens(text, {}, "file")).toBe(expected);
  },
);

test("a type that is read in one step counts as all its tokens", () => {
  const { tokens } = limits;
  const fields = "a: [B!]! b: B! c: [B] ".repeat(1000);
  const rest = (size) =>
    `type A { ${fields} } enum E { ${"a ".repeat(size - 16_008)} }`;
  expect(formatTokens(rest(tokens), {}, "file")).toBeDefined();
  expect(formatTokens(rest(tokens + 1), {}, "file")).toBeUndefined();
});

test.each([
  ['"""  a """ union U=A #c', '"""\na\n"""\nunion U =\n | A # c', undefined],
  ["type A{a:Int b:Int}", "type A{b:Int a:Int}", "has different tokens"],
  ["type A{a :B !}", "type A{a: B!}", undefined],
  ["type A{a:B!}", "type A{a:B}", "has different tokens"],
  ["type A{a:B}", "type A{a!B}", "has different tokens"],
  ["scalar A scalar B", "scalar A", "has different tokens"],
  [
    'scalar A @d(x: """ a""")',
    'scalar A @d(x: """a""")',
    "has different tokens",
  ],
  ['scalar A @d(x: "B")', "scalar A @d(x: B)", "has different tokens"],
  ["type A #c", "type A", "has different comments"],
  ["type A", 'type A "', "has different tokens"],
])("the check before writing compares %j with %j", (before, after, verdict) => {
  expect(compareTokens(before, after)).toBe(verdict);
});
