import { classValidator } from "./classValidator";
import type { ImportsMap } from "./entries";
import { nestjs, typeGraphql } from "./graphqlFrameworks";
import { typeorm } from "./typeorm";

export type ImportsMapName =
  "typeorm" | "classValidator" | "typeGraphql" | "nestjs" | "all";

/** The built-in maps. In `all`, a name that TypeGraphQL and Nest share is TypeGraphQL's. */
export const importsMap: Readonly<Record<ImportsMapName, ImportsMap>> = {
  typeorm,
  classValidator,
  typeGraphql,
  nestjs,
  all: { ...nestjs, ...typeGraphql, ...classValidator, ...typeorm },
};
