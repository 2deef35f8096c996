import { crud } from "@schemawright/api";
import type { ImportsMap } from "@schemawright/classes";
import { typeorm } from "@schemawright/mapping";
import { classValidator } from "@schemawright/validation";
import { nestjs } from "./nestjs/importsMap";
import { typeGraphql } from "./type-graphql/importsMap";

export type ImportsMapName =
  "typeorm" | "classValidator" | "typeGraphql" | "nestjs" | "crud" | "all";

/** The built-in maps. In `all`, a name that TypeGraphQL and Nest share is TypeGraphQL's; it lacks `crud`, whose `@search` other tools have too. */
export const importsMap: Readonly<Record<ImportsMapName, ImportsMap>> = {
  typeorm,
  classValidator,
  typeGraphql,
  nestjs,
  crud,
  all: { ...nestjs, ...typeGraphql, ...classValidator, ...typeorm },
};
