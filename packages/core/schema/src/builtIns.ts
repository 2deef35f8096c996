export const BUILT_IN_SCALARS: ReadonlySet<string> = new Set([
  "String",
  "Int",
  "Float",
  "Boolean",
  "ID",
]);

export const BUILT_IN_DIRECTIVES: ReadonlySet<string> = new Set([
  "include",
  "skip",
  "deprecated",
  "specifiedBy",
  "oneOf",
]);

export const INTROSPECTION_TYPES: ReadonlySet<string> = new Set([
  "__Schema",
  "__Type",
  "__TypeKind",
  "__Field",
  "__InputValue",
  "__EnumValue",
  "__Directive",
  "__DirectiveLocation",
]);

export const DEFAULT_DEPRECATION_REASON = "No longer supported";
