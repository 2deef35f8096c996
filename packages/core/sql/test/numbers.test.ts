import { plainNumber, sqlite } from "@schemawright/sql";
import fc from "fast-check";
import initSqlJs from "sql.js";
import { expect, test } from "vitest";

/** These have so few digits that a double tells them apart, and can be the judge. */
const spelling = fc.stringMatching(
  /^[+-]?([019]{1,3}\.?[019]{0,3}|\.[019]{1,3})([eE][+-]?[012]{1,2})?$/,
);

test("every spelling of a number has the same plain digits", () => {
  fc.assert(
    fc.property(spelling, (text) => {
      const plain = plainNumber(text);
      expect(plain).toMatch(/^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/);
      expect(Number(plain)).toBe(Number(text) + 0);
    }),
    { seed: 1, numRuns: 500 },
  );
  for (const other of ["", ".", "1e", "0x1", " 1", NaN, null, [1]])
    expect(plainNumber(other)).toBeUndefined();
});

test("SQLite ranks numbers that are kept as text by their values", async () => {
  const database = new (await initSqlJs()).Database();
  const texts = fc.sample(spelling, { seed: 1, numRuns: 300 });
  const order = sqlite.queries.sortable("t.value", {
    type: sqlite.columnType("text"),
    holdsNumbersAsText: true,
  });
  const [{ values }] = database.exec(
    `SELECT RANK() OVER (ORDER BY ${order}) FROM json_each(?) t ORDER BY t.key`,
    [JSON.stringify(texts)],
  );
  database.close();
  expect(values.flat()).toEqual(
    texts.map((text) => 1 + texts.filter((other) => +other < +text).length),
  );
});
