import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { importsMap, schemaToJS, writeTypeDefs } from "schemawright";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const model = schemaToJS({
  name: "schema.graphql",
  body: readFileSync(here("schema.graphql"), "utf8"),
});

const { written, unchanged } = await writeTypeDefs(model, {
  srcFileDir: here("generated"),
  strategy: "type-folder",
  index: true,
  clean: true,
  importExtension: "js",
  importsMap: importsMap.classValidator,
  scalars: { Money: "string" },
  validate: true,
});

console.log(`${written.length} written, ${unchanged.length} unchanged`);
