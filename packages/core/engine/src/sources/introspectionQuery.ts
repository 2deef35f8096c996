/** Asks which of the later additions to introspection a server has. */
export const ABILITIES_QUERY = `query IntrospectionQuery { ${[
  "Schema",
  "Type",
  "Field",
  "InputValue",
  "Directive",
]
  .map(
    (name) =>
      `${name}: __type(name: "__${name}") { fields { name args { name } } }`,
  )
  .join(" ")} }`;

/** Whether introspection has a field such as `Type.isOneOf`, or an argument such as `Field.args.includeDeprecated`. */
export type Abilities = (path: string) => boolean;

type Described = { fields?: { name: string; args?: { name: string }[] }[] };

export function abilitiesOf(answer: Record<string, unknown>): Abilities {
  return (path) => {
    const [type, field, argument] = path.split(".");
    const { fields } = (answer[type!] ?? {}) as Described;
    const found = Array.isArray(fields)
      ? fields.find((each) => each?.name === field)
      : undefined;
    return (
      found !== undefined &&
      (!argument || JSON.stringify(found.args ?? []).includes(`"${argument}"`))
    );
  };
}

/** graphql's own has these as options, but which options it has depends on its version. */
export function introspectionQuery(has: Abilities): string {
  const when = (path: string, text = path.split(".")[1]!): string =>
    has(path) ? text : "";
  const inputs = (path: string): string =>
    `${path.split(".")[1]}${when(`${path}.includeDeprecated`, "(includeDeprecated: true)")} { ...InputValue }`;
  const specifiedBy =
    when("Type.specifiedByURL") ||
    when("Type.specifiedByUrl", "specifiedByURL: specifiedByUrl");
  // Servers that limit the depth of a query allow for that of their own time.
  const levels = has("Type.isOneOf") ? 9 : 7;
  return `query IntrospectionQuery {
    __schema {
      ${when("Schema.description")} queryType { name } mutationType { name } subscriptionType { name }
      types { ...FullType }
      directives { name description ${when("Directive.isRepeatable")} locations ${inputs("Directive.args")} }
    }
  }
  fragment FullType on __Type {
    kind name description ${specifiedBy} ${when("Type.isOneOf")}
    fields(includeDeprecated: true) { name description ${inputs("Field.args")} type { ...TypeRef } isDeprecated deprecationReason }
    ${inputs("Type.inputFields")}
    interfaces { ...TypeRef }
    enumValues(includeDeprecated: true) { name description isDeprecated deprecationReason }
    possibleTypes { ...TypeRef }
  }
  fragment InputValue on __InputValue {
    name description type { ...TypeRef } defaultValue ${when("InputValue.isDeprecated", "isDeprecated deprecationReason")}
  }
  fragment TypeRef on __Type { kind name ${"ofType { kind name ".repeat(levels)}${"}".repeat(levels)} }`;
}
