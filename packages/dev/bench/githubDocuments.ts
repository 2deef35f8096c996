// Made-up documents in the manner of a dashboard: a fragment for each type that is shown, a query for each list, and each mutation.
import {
  buildSchema,
  getNamedType,
  isInterfaceType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
} from "graphql";

const OPERATIONS = 432;
const IN_EACH_FILE = 5;

const hasFields = (type) => isObjectType(type) || isInterfaceType(type);
const plainFields = (type) =>
  Object.values(type.getFields()).filter(
    ({ args }) => !args.some(isRequiredArgument),
  );
const leavesOf = (type, count) =>
  plainFields(type)
    .filter((field) => isLeafType(getNamedType(field.type)))
    .slice(0, count)
    .map(({ name }) => name)
    .join(" ") || "__typename";
const linksOf = (type) =>
  plainFields(type).filter((field) => {
    const target = getNamedType(field.type);
    return hasFields(target) && !target.name.endsWith("Connection");
  });

const ROOTS = {
  Repository: [
    "$owner: String!, $name: String!",
    "repository(owner: $owner, name: $name)",
  ],
  Organization: ["$login: String!", "organization(login: $login)"],
  User: ["$login: String!", "user(login: $login)"],
  Enterprise: ["$slug: String!", "enterprise(slug: $slug)"],
};

/** Source files with `gql` templates. Each copy has 432 operations and fragments of its own. */
export function githubDocuments(sdl, copies) {
  const schema = buildSchema(sdl, { assumeValid: true });
  const files = {};
  for (let copy = 0; copy < copies; copy++) {
    const definitions = definitionsOf(schema, `V${copy}`);
    for (let at = 0; at < definitions.length; at += IN_EACH_FILE)
      files[`src/${copy}/part${at}.ts`] = [
        'import { gql } from "@apollo/client";',
        ...definitions
          .slice(at, at + IN_EACH_FILE)
          .map(
            (text, index) =>
              `export const document${index} = gql\`\n  ${text}\n\`;`,
          ),
      ].join("\n\n");
  }
  return files;
}

function definitionsOf(schema, mark) {
  const fragments = new Map();
  const spread = (type) => {
    const name = `${type.name}${mark}Fields`;
    const links = linksOf(type)
      .slice(0, 6)
      .map(
        (link) => `${link.name} { ${leavesOf(getNamedType(link.type), 4)} }`,
      );
    fragments.set(
      name,
      `fragment ${name} on ${type.name} { ${leavesOf(type, 14)} ${links.join(" ")} }`,
    );
    return `...${name}`;
  };

  const operations = [];
  for (const [root, [variables, call]] of Object.entries(ROOTS))
    for (const field of plainFields(schema.getType(root))) {
      const connection = getNamedType(field.type);
      const item =
        isObjectType(connection) &&
        getNamedType(connection.getFields().nodes?.type);
      if (hasFields(item) && field.args.some(({ name }) => name === "after"))
        operations.push(
          `query ${root}_${field.name}${mark}(${variables}, $after: String, $withPage: Boolean!) { ${call} { id ${field.name}(first: 20, after: $after) { pageInfo @include(if: $withPage) { hasNextPage endCursor } nodes { ${spread(item)} } } } }`,
        );
    }
  const mutations = Object.values(schema.getMutationType().getFields());
  for (let index = 0; operations.length < OPERATIONS; index++) {
    const { name, args, type } = mutations[index % mutations.length];
    const results = linksOf(type).map(
      (link) => `${link.name} { ${spread(getNamedType(link.type))} }`,
    );
    operations.push(
      `mutation ${name}${index}${mark}($input: ${args[0].type}) { ${name}(input: $input) { clientMutationId ${results.join(" ")} } }`,
    );
  }
  return [...fragments.values(), ...operations];
}
