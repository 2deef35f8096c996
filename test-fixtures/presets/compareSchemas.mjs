// Runs in a test project: has a real framework build a schema, and compares it with the source.
import { readFileSync } from "node:fs";
import * as graphql from "graphql";

const BUILDERS = {
  async "type-graphql"({ resolvers, orphanedTypes }) {
    const { buildSchema } = await import("type-graphql");
    return buildSchema({
      resolvers,
      orphanedTypes,
      pubSub: { publish() {}, subscribe() {} },
    });
  },
  async nestjs({ resolvers, orphanedTypes }) {
    const { NestFactory } = await import("@nestjs/core");
    const { GraphQLSchemaBuilderModule, GraphQLSchemaFactory } =
      await import("@nestjs/graphql");
    const application = await NestFactory.createApplicationContext(
      GraphQLSchemaBuilderModule,
      { logger: false, abortOnError: false },
    );
    return application
      .get(GraphQLSchemaFactory)
      .create(resolvers, { orphanedTypes });
  },
};

export const buildWith = (preset, generated) => BUILDERS[preset](generated);

/** A default as clients see it. The source's scalars are bare, so its numbers past 2^53 are rounded. */
function literalOf(value, type) {
  if (typeof value === "bigint")
    return literalOf(Number(value), graphql.GraphQLFloat);
  try {
    return graphql.print(graphql.astFromValue(value, type));
  } catch {
    return JSON.stringify(value);
  }
}

/** What a client can learn about a schema, by path. */
function factsOf(schema) {
  const facts = new Map();
  const member = (
    path,
    { type, description, deprecationReason, defaultValue },
  ) => {
    facts.set(
      path,
      JSON.stringify([
        type?.toString(),
        description,
        deprecationReason,
        defaultValue === undefined ? undefined : literalOf(defaultValue, type),
      ]),
    );
  };
  for (const type of Object.values(schema.getTypeMap())) {
    if (
      graphql.isIntrospectionType(type) ||
      graphql.isSpecifiedScalarType(type)
    )
      continue;
    const related = (type.getInterfaces?.() ?? type.getTypes?.() ?? [])
      .map(String)
      .sort();
    facts.set(
      type.name,
      JSON.stringify([
        type.constructor.name,
        type.description,
        type.specifiedByURL,
        type.isOneOf,
        related,
      ]),
    );
    for (const each of type.getValues?.() ??
      Object.values(type.getFields?.() ?? {})) {
      member(`${type.name}.${each.name}`, each);
      for (const argument of each.args ?? [])
        member(`${type.name}.${each.name}.${argument.name}`, argument);
    }
  }
  return facts;
}

/** The differences as `[path, detail]`, and how many facts were compared. */
export async function compareSchemas(preset, generated, inputs) {
  const source = graphql.buildSchema(
    inputs.map((path) => readFileSync(path, "utf8")).join("\n"),
    { assumeValidSDL: true },
  );
  const built = await buildWith(preset, generated);
  const [expected, actual] = [factsOf(source), factsOf(built)];
  // Both frameworks name the roots themselves, which gets a warning.
  for (const operation of ["query", "mutation", "subscription"]) {
    const [from, to] = [source, built].map(
      (schema) => schema.getRootType(operation)?.name,
    );
    for (const [path, fact] of from === to ? [] : Array.from(actual)) {
      if (path.split(".")[0] === to && actual.delete(path))
        actual.set(path.replace(to, from), fact);
    }
  }
  const paths = [...new Set([...expected.keys(), ...actual.keys()])].filter(
    (path) => expected.get(path) !== actual.get(path),
  );
  return {
    compared: expected.size,
    differences: paths.map((path) => [
      path,
      `${expected.get(path)} became ${actual.get(path)}`,
    ]),
  };
}
