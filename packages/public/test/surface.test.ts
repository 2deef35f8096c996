import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fixture, repository } from "../../dev/support/project";
import { nameIn, surfaceOf } from "../../dev/support/surface";

const surface = surfaceOf(repository);

test("every released export, member and flag is still there", () => {
  const names = new Set(surface.map(nameIn));
  const released = readFileSync(fixture("surface/released.txt"), "utf8")
    .trim()
    .split("\n");
  expect(released.filter((name) => !names.has(name))).toEqual([]);
});

// Read the difference before you accept it with `--update`: whatever is added has to be kept.
test("the types of the surface change only on purpose", async () => {
  await expect(`${surface.join("\n")}\n`).toMatchFileSnapshot(
    fixture("surface/current.txt"),
  );
});
