import { expect, test } from "vitest";
import { testProject } from "../../../dev/support/testProject";
import { errorsIn, SHOP, typed } from "./typed";

function withJob(job, files = {}) {
  const project = typed(files);
  const config = { kind: "types", input: "schema.graphql", out: "gql", ...job };
  project.write({
    "schemawright.config.mjs": `export default ${JSON.stringify(config)};`,
  });
  return Object.assign(project, project.run("generate"));
}

test("the schema is the one that clients see", () => {
  const project = typed({
    "schema.graphql": `
      interface Secretive { token: String @hidden }
      type Author implements Secretive @crud {
        name: String!, hash: String @hidden, token: String, born: DateTime!, visits: BigInt!
        email: String! @access(read: "self")
      }
      type Query { find(text: String, asAdmin: Boolean @hidden): Author }`,
    "src/a.graphql":
      "query All($where: AuthorWhere) { authors(where: $where) { name born visits email } }",
  });
  const code = `
    same<Extract<keyof G.Author | keyof G.AuthorWhere | keyof G.QueryFindArgs, "hash" | "token" | "asAdmin">, never>(true);
    same<G.AllQuery["authors"][0], { __typename?: "Author"; name: string; born: string; visits: string; email: string | null }>(true);`;
  expect(errorsIn(project, code)).toEqual([]);
  expect(project.stderr).toContain("0 warnings");
  project.write({ "src/a.graphql": "{ authors { hash } }" });
  expect(
    project.run("types", "schema.graphql", "-o", "gql", "--documents", "src")
      .stderr,
  ).toContain('Cannot query field "hash"');
});

test("a scalar has the type that JSON gives it, or the job's, or a warning", () => {
  const project = typed(
    {
      "schema.graphql": `
        scalar Odd scalar Money scalar BigInt
        type Query { at(at: AWSDateTime): DateTime!, odd: Odd, big: BigInt!, price(most: Money!): Money!, point: Point! }`,
      "point.ts": "export type Point = [number, number];",
      "src/a.graphql":
        "query A($most: Money!) { at odd big price(most: $most) point }",
    },
    ...["--scalar", "Money=string", "--scalar", "Money.input=string | number"],
    ...["--scalar", "Point=../point#Point", "--scalar", "Mony=string"],
  );
  const code = `
    same<G.AQuery, { __typename?: "Query"; at: string; odd: unknown; big: string; price: string; point: [number, number] }>(true);
    same<G.AQueryVariables, { most: string | number }>(true);`;
  expect(errorsIn(project, code)).toEqual([]);
  expect(project.stderr.match(/warning .*/g)).toEqual([
    "warning unmapped-scalar: The scalar Odd has no TypeScript type, so it is unknown.",
    "warning unmapped-scalar: The scalar BigInt is typed as a string, but servers differ in how they send it.",
    'warning ignored-option: "scalars" names what is no scalar of the schema: Mony.',
  ]);
});

test("a type that is neither declared nor known is an error at its use", () => {
  const project = testProject({
    "schema.graphql": "type User { a: ID }\ntype Query { me: Usr }",
  });
  expect(project.run("types", "schema.graphql", "-o", "gql").stderr).toMatch(
    /schema.graphql:2:18: error unknown-type[^]*"User"/,
  );
});

test("the options shape names, enums and members", () => {
  const project = withJob(
    {
      documents: "src",
      enums: "const",
      readonly: true,
      optionalFields: false,
      defaultScalar: "number",
      naming: {
        types: "joined",
        enumValues: "keep",
        prefix: "I",
        operationSuffix: "once",
      },
    },
    {
      "src/a.graphql":
        "query my_user_query { me { ...user_fragment } } fragment user_fragment on User { posts { id } }",
    },
  );
  const code = `
    same<G.IRole, "ADMIN" | "READ_ONLY">(true);
    same<typeof G.IRole.READ_ONLY, "READ_ONLY">(true);
    same<Pick<G.IUser, "joined">, { readonly joined: number | null }>(true);
    same<G.IMyUserQuery["me"], G.IUserFragment>(true);
    same<G.IUserFragment["posts"], readonly { readonly __typename?: "Post"; readonly id: string }[]>(true);
    void [G.MyUserQueryDocument, G.UserFragmentDoc, {} as G.IUserPostsArgs];`;
  expect(errorsIn(project, code)).toEqual([]);
});

test("enums are objects where the tsconfig allows only erasable syntax", () => {
  const project = typed({
    "tsconfig.json": '{ "compilerOptions": { "erasableSyntaxOnly": true } }',
  });
  expect(project.read("gql/schema.ts")).toContain("export const Role = {");
});

test("an enum may be the project's own", () => {
  const project = withJob(
    { enumValues: { Role: "../role#Level" } },
    { "role.ts": "export enum Level { High = 'ADMIN' }" },
  );
  const code = `import { Level } from "./role"; same<G.User["role"], Level>(true); same<typeof G.Role.High, Level.High>(true);`;
  expect(errorsIn(project, code)).toEqual([]);
});

test("values of an enum that clients would never get are refused beside documents", () => {
  const project = withJob(
    { documents: "src", enumValues: { Role: { ADMIN: 1, OWNER: 2 } } },
    { "schema.graphql": SHOP, "src/a.graphql": "{ me { role } }" },
  );
  expect(project.status).toBe(2);
  expect(project.stderr).toMatch(
    /clients send and get the names[^]*Role.OWNER, which is not in the schema/,
  );
});
