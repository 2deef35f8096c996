import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { EntitySchemaRenderer } from "typeorm-entity-schema-renderer";

const renderer = new EntitySchemaRenderer();
mkdirSync("out");
for (const schema of JSON.parse(readFileSync("entities.json", "utf8"))) {
  writeFileSync(
    `out/${schema.name}.ts`,
    await format(renderer.render(schema), { parser: "typescript" }),
  );
}
