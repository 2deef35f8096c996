// The generator lets a class extend several others, which Prettier refuses, so all but the first are cut.
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";

const filepath = "out/schema.ts";
const text = readFileSync(filepath, "utf8").replace(
  /( extends \w+)(, \w+)+/g,
  "$1",
);
writeFileSync(filepath, await format(text, { filepath }));
