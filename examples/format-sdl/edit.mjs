import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { schemaToJS, writeToTypeDef } from "schemawright";

const here = (path) => new URL(path, import.meta.url);

const model = schemaToJS(readFileSync(here("messy.graphql"), "utf8"));

delete model.Book.fields.legacyCode;
model.Book.fields.format = { type: "Format", isNullable: false, isList: false };
model.Format.fields.push("EBOOK");

mkdirSync(here("generated"), { recursive: true });
writeFileSync(here("generated/schema.graphql"), writeToTypeDef(model));
