import { schemaToJS } from "@schemawright/schema";
import { findDifference, writeToTypeDef } from "@schemawright/sdl";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import { proveRoundTrip } from "../../../dev/support/roundTrip";
import { document, options } from "./documents";

const reformat = (text, style) =>
  writeToTypeDef(JSON.parse(JSON.stringify(schemaToJS(text))), style);

test("random documents keep their tree and comments through JSON, and come to rest", async () => {
  const property = fc.asyncProperty(
    document,
    options,
    async (text, style) =>
      void expect(await proveRoundTrip(text, reformat, style)).toMatch(
        /[\r\n]$/,
      ),
  );
  await fc.assert(property, { seed: 3, numRuns: isFull ? 600 : 200 });
});

test("sorting loses nothing, and a second sort changes nothing", () => {
  const property = fc.property(document, (text) => {
    const sorted = reformat(text, { sort: true });
    expect(findDifference(text, sorted)).toBeUndefined();
    expect(reformat(sorted, { sort: true })).toBe(sorted);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
