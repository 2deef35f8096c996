import { readFileSync } from "node:fs";
import { Reporter } from "@schemawright/diagnostics";
import { locate, schemaToJS } from "@schemawright/schema";
import fc from "fast-check";
import { parse, Source } from "graphql";
import { expect, test } from "vitest";
import { githubSchema } from "../../../dev/support/project";
import { isFull } from "../../../dev/support/suite";
import { tryParse } from "../../schema/src/read/parseSdl";
import { readWithoutTree } from "../../schema/src/read/readWithoutTree";
import { readDocument } from "../../schema/src/read/readDocument";
import { anyDocument, damagedDocument, plainDocument } from "./documents";

/** As text, so that the order of keys counts, and with the place of every piece. */
function shown(value) {
  return JSON.stringify(value, (_, piece) =>
    piece?.constructor === Object &&
    ("directives" in piece || "description" in piece)
      ? {
          ...piece,
          at: [[], ["type"], ["defaultValue"]].map((path) =>
            locate(piece, path),
          ),
        }
      : piece,
  );
}

test.each([
  ["plain", plainDocument, 0.2],
  ["any", anyDocument, 0.01],
  ["damaged", damagedDocument, 0.005],
])(
  "the shortcut reads %s documents as the parser does, or not at all",
  (_, texts, share) => {
    const numRuns = isFull ? 10_000 : 1000;
    let taken = 0;
    const property = fc.property(texts, (text) => {
      const source = new Source(text);
      const document = tryParse(source);
      const quick = readWithoutTree({
        source,
        linesAbove: 0,
        parse: () => document,
      });
      if (!quick) return;
      taken++;
      expect(document).toHaveProperty("definitions");
      const report = new Reporter();
      expect(shown(quick)).toBe(shown(readDocument(document, report).entries));
      expect(report.diagnostics).toEqual([]);
    });
    fc.assert(property, { seed: 15, numRuns });
    expect(taken).toBeGreaterThan(numRuns * share);
  },
);

test.each([
  "enum E { A A }",
  "enum E { null }",
  "type T { a: ID a: ID }",
  "type T { a: ID = 1 }",
  "type T { __proto__: ID }",
  "type T implements A & A",
  "type T {}",
  "type __T",
  "input I { a(b: ID): ID }",
  "scalar S @d(a: 1, a: 2)",
  "scalar S @d()",
  "scalar S { a: ID }",
  "scalar S # c",
])("it leaves %s to the parser", (text) => {
  expect(readWithoutTree({ source: new Source(text) })).toBeUndefined();
});

test("a large schema has the same model and the same lines either way", () => {
  const source = new Source(readFileSync(githubSchema, "utf8"), "github");
  const [quick, whole] = [source, parse(source)].map((input) =>
    schemaToJS(input, { onWarning() {} }),
  );
  expect(JSON.stringify(quick) === JSON.stringify(whole)).toBe(true);
  const path = [
    "WorkflowRun",
    "fields",
    "deploymentReviews",
    "args",
    "last",
    "type",
  ];
  expect(locate(quick, path)).toEqual(locate(whole, path));
  expect(locate(quick, path).line).toBeGreaterThan(50_000);
});
