import { getVariableValues, parse, validate } from "graphql";

/** What graphql has against generated operations and their sample variables, and how many there are. */
export function checkOperations(schema, { variables, ...groups }) {
  const operations = Object.entries(groups).flatMap(([group, byName]) =>
    Object.entries(byName).map(([name, text]) => ({
      name,
      text,
      values: variables[group][name],
    })),
  );
  const problems = operations.flatMap(({ name, text, values }) => {
    const document = parse(text);
    const { errors = [] } = getVariableValues(
      schema,
      document.definitions[0].variableDefinitions ?? [],
      values,
    );
    return [...validate(schema, document), ...errors].map(
      ({ message }) => `${name}: ${message}`,
    );
  });
  return { count: operations.length, problems };
}
