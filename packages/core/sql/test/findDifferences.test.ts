import { expect, test } from "vitest";
import { findDifferences } from "../src/findDifferences";

const [id, code] = [{ name: "id" }, { name: "code", collation: "C" }];

test("an absent member equals a false or an empty one, but not a zero", () => {
  expect(findDifferences({ isArray: false, include: [] }, {})).toEqual([]);
  expect(findDifferences({ scale: 0 }, {})).toEqual([
    { path: ["scale"], expected: 0 },
  ]);
});

test("items are paired by name, and each difference has its path", () => {
  expect(
    findDifferences(
      { columns: [id, code] },
      { columns: [{ name: "code" }, { name: "more" }] },
    ),
  ).toEqual([
    { path: ["columns", "id"], expected: id },
    { path: ["columns", "code", "collation"], expected: "C" },
    { path: ["columns", "more"], actual: { name: "more" } },
  ]);
});

test("the order of columns counts, and that of keys does not", () => {
  expect(
    findDifferences({ columns: [id, code] }, { columns: [code, id] }),
  ).toEqual([
    { path: ["columns"], expected: ["id", "code"], actual: ["code", "id"] },
  ]);
  const keys = [{ columns: ["a"] }, { columns: ["a"], deferrable: true }];
  expect(
    findDifferences({ uniques: keys }, { uniques: keys.toReversed() }),
  ).toEqual([]);
});
