import {
  call,
  construct,
  globalSymbol,
  importedSymbol,
  member,
  thunk,
} from "@schemawright/emit";

/** Builds the expressions of a preset's decorators. Plain data stands for itself. */
export const code = {
  call,
  construct,
  global: globalSymbol,
  imported: importedSymbol,
  member,
  thunk,
} as const;
