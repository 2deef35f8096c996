// The least that any generator must do: parse the schema, and write a file for each definition.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "graphql";

const text = readFileSync("schema.graphql", "utf8");
mkdirSync("out");
for (const { name, loc } of parse(text).definitions)
  writeFileSync(`out/${name?.value}.ts`, text.slice(loc.start, loc.end));
