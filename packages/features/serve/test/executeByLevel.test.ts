import { buildSchema, execute, parse } from "graphql";
import { expect, test } from "vitest";
import { executeByLevel } from "../src/http/executeByLevel";

const schema = buildSchema(`
  enum Size { S M }
  interface Named { name: String }
  type Box implements Named { name: String size: Size must: Int! grid: [[Int]] inner(take: Int = 2): [Box] toString: String }
  type Other implements Named { name: String }
  type Query { boxes: [Box]! named: Named }
  type Mutation { touch: Int }`);
const small = { name: null, size: "S", must: "many", grid: null, boxes: [] };
const large = {
  name: "L",
  size: "M",
  must: 1,
  grid: [[1, null], null, []],
  boxes: [small, null, small],
};
let calls;
const query = schema.getQueryType().getFields();
query.boxes.resolve = async () => (calls++, [large, null, small]);
query.named.resolve = () => (calls++, { __typename: "Other", name: "O" });
schema.getType("Box").getFields().inner.resolve = async ({ boxes }, { take }) =>
  boxes.slice(0, take);
schema.getMutationType().getFields().touch.resolve = () => (
  calls++,
  "not a number"
);

test.each([
  ["{ boxes { size name grid __typename } }", 1],
  [
    "query ($n: Int) { boxes { a: inner(take: $n) { name } inner { size } ...f } } fragment f on Box { inner { name inner { name } } }",
    1,
  ],
  ["{ boxes { name must } }", 2],
  ["{ boxes { toString } }", 2],
  ["{ boxes { __proto__: name } }", 2],
  ["{ boxes { size name @skip(if: true) } }", 2],
  ["{ boxes { size ... on Named { ... on Other { name } } } }", 2],
  ["{ named { name } }", 2],
  ['{ __type(name: "Size") { kind } }', 0],
  ["query ($n: Size) { boxes { name } }", 0],
  ["mutation { touch }", 1],
])("%s is answered as graphql does, in %i passes", async (text, passes) => {
  const args = { schema, document: parse(text), variableValues: { n: 3 } };
  calls = 0;
  const answer = JSON.stringify(await executeByLevel(args));
  expect(calls).toBe(passes);
  expect(answer).toBe(JSON.stringify(await execute(args)));
});
