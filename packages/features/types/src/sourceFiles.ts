import type { SourceFile } from "@schemawright/emit";
import type { DocumentSet } from "./documents/documentSet";
import type { Validator } from "./documents/validator";
import { FILES, type Files } from "./files";
import { declareOperations } from "./operations/declareOperations";
import { declareResolvers } from "./resolvers/declareResolvers";
import { declareScalars, declareSchema } from "./schema/declareSchema";
import type { SchemaTypes } from "./schema/schemaTypes";

export const pathOf = (file: string): string => `${file}.ts`;

/** All files of a job. `documents` have passed `validator`. */
export function sourceFiles(
  types: SchemaTypes,
  documents: DocumentSet | undefined,
  validator: Validator,
): SourceFile[] {
  const files: Files = {
    scalars: declareScalars(types),
    schema: declareSchema(types),
    ...(documents && declareOperations(documents, validator, types)),
    ...(types.job.resolvers && declareResolvers(types)),
  };
  const present = (Object.keys(files) as (keyof Files)[]).filter(
    (key) => files[key],
  );
  const reexports: Partial<Record<keyof Files, (keyof Files)[]>> = {
    // With the client preset of graphql-code-generator, code imports the schema's types from the operations' file.
    operations: ["scalars", "schema"],
    index: present.filter((key) => key !== "templates"),
  };
  return [...present, "index" as const].map((key) => ({
    path: pathOf(FILES[key]),
    declarations: files[key] ?? [],
    reexports: reexports[key]?.map((each) => pathOf(FILES[each])),
  }));
}
