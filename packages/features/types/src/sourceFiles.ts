import type { SourceFile } from "@schemawright/emit";
import type { DocumentSet } from "./documents/documentSet";
import type { Validator } from "./documents/validator";
import { FILES, filesOf, pathOf, type FileKey, type Files } from "./files";
import { declareOperations } from "./operations/declareOperations";
import { declareResolvers } from "./resolvers/declareResolvers";
import { declareScalars, declareSchema } from "./schema/declareSchema";
import type { SchemaTypes } from "./schema/schemaTypes";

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
  const keys = filesOf(types.job);
  const reexports: Partial<Record<FileKey, FileKey[]>> = {
    // With the client preset of graphql-code-generator, code imports these from the operations' file.
    operations: ["scalars", "schema", "documentNode"],
    graphqlFunction: ["documentNode"],
    index: keys.filter((key) => key !== "templates" && key !== "index"),
  };
  return keys.map((key) => ({
    path: pathOf(FILES[key]),
    declarations: files[key] ?? [],
    reexports: reexports[key]?.map((each) => pathOf(FILES[each])),
  }));
}
