import { typeErrors } from "../../../dev/support/compile";
import { testProject } from "../../../dev/support/testProject";

export const SHOP = `
  scalar DateTime
  interface Node { id: ID! }
  interface Owned { owner: Actor, title: String }
  interface Actor { login: String! }
  enum Role { ADMIN READ_ONLY }
  type User implements Node & Actor {
    id: ID!
    login: String!
    name: String
    role: Role!
    joined: DateTime
    age: Int @deprecated(reason: "Ask for joined.")
    posts(first: Int! = 10, tags: [String!]): [Post!]!
    friends: [[User]!]
  }
  type Team implements Node & Actor { id: ID!, login: String!, members: [User!]! }
  type Post implements Node & Owned { id: ID!, title: String!, owner: User!, views: Int! }
  type Page implements Node & Owned { id: ID!, title: String, owner: Actor }
  type Tag implements Node { id: ID! }
  type Flag implements Node { id: ID! }
  type Note implements Node { id: ID! }
  union Result = User | Post | Tag
  input Filter { limit: Int! = 5, role: Role, text: String! }
  input Key @oneOf { id: ID, login: String }
  type Query {
    me: User!
    user(key: Key!): User
    node(id: ID! = "1"): Node
    owned: [Owned!]!
    search(filter: Filter, limit: Int = 3): [Result]!
  }
  type Mutation { rename(name: String!): User! }
  type Subscription { posted(tag: String): Post! }
`;

const EQUAL = `
export type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export const same = <A, B>(proof: Equal<A, B>) => proof;
`;

/** A project in which the built command has written `gql/` for `schema.graphql` and all in `src/`. */
export function typed(files, ...flags) {
  const project = testProject({
    "schema.graphql": SHOP,
    "same.ts": EQUAL,
    ...files,
  });
  const hasDocuments = Object.keys(files).some((path) =>
    path.startsWith("src/"),
  );
  const documents = hasDocuments ? ["--documents", "src"] : [];
  const { stderr } = project.mustRun(
    "types",
    "schema.graphql",
    "--out",
    "gql",
    ...documents,
    ...flags,
  );
  return Object.assign(project, { stderr });
}

/** The compiler's errors in code that has the output as `G`. `same<A, B>(true)` compiles only if the two types are one. */
export function errorsIn(project, code) {
  project.write({
    "use.ts": `import * as G from "./gql";\nimport { same } from "./same";\nvoid [G, same];\n${code}`,
  });
  return typeErrors([project.path("use.ts")]);
}
