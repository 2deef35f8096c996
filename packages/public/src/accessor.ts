import {
  classRefsFor,
  dependantsOf,
  dependencyOrder,
  directivesOf,
  enumRefsFor,
  fieldsOf,
  filteredSchema,
  implementersOf,
  plainValue,
  refsFor,
  rootTypesOf,
  schemaByType,
  typeIn,
} from "@schemawright/schema";

/** Every accessor, for `const { schemaByType } = accessor`. */
export const accessor = {
  classRefsFor,
  dependantsOf,
  dependencyOrder,
  directivesOf,
  enumRefsFor,
  fieldsOf,
  filteredSchema,
  implementersOf,
  plainValue,
  refsFor,
  rootTypesOf,
  schemaByType,
  typeIn,
} as const;
