import { composeServices } from "@theguild/federation-composition";
import {
  buildSchema,
  lexicographicSortSchema,
  parse,
  printSchema,
} from "graphql";
import { describe, expect, test } from "vitest";
import { unformatted } from "../../../dev/support/compile";
import {
  exercise,
  FRAMEWORKS,
  generated,
} from "../../../dev/support/presetProject";

const link = (...imports) =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.5", import: [${imports.join(" ")}])`;

const SUBGRAPHS = {
  books: `${link('{ name: "@key", as: "@id" }', '"@shareable"', '"@inaccessible"', '"@tag"')}
    type Book @id(fields: "isbn") @id(fields: "shelf { row }") { isbn: ID!, shelf: Shelf!, grams: Int, cost: Int @inaccessible }
    type Shelf @shareable { row: Int! }
    input Filter { title: String @tag(name: "public"), internal: Int @inaccessible }
    type Query @shareable { book(filter: Filter, debug: Boolean @inaccessible): Book }`,
  // The first version of federation, and no root of its own.
  postage: `extend type Book @key(fields: "isbn") {
    isbn: ID! @external, grams: Int @external, postage(zone: Int): Int @requires(fields: "grams") }`,
};

function compose(sdls) {
  const result = composeServices(
    Object.entries(sdls).map(([name, sdl]) => ({ name, typeDefs: parse(sdl) })),
  );
  expect(result.errors).toBeUndefined();
  return printSchema(lexicographicSortSchema(buildSchema(result.publicSdl)));
}

describe.each(FRAMEWORKS)("%s", (preset) => {
  test("subgraphs that are rebuilt from the classes compose to the same graph, and resolve references", async () => {
    const served = {};
    for (const [name, sdl] of Object.entries(SUBGRAPHS)) {
      const { project, warnings } = await generated(sdl, {
        presets: [preset],
        layout: name === "books" ? "flat" : "single-file",
      });
      const [service, entities] = exercise(
        project,
        `implement(classes.BookResolver, "resolveReference", async ({ isbn }) => ({ isbn: isbn + "!" }));
        const { send } = await startServer("${preset}", classes);
        return [await send("{ _service { sdl } }"), await send('{ _entities(representations: [{ __typename: "Book", isbn: "1" }]) { ... on Book { isbn } } }')];`,
      );
      expect([warnings, entities]).toEqual([
        [],
        { data: { _entities: [{ isbn: "1!" }] } },
      ]);
      served[name] = service.data._service.sdl;
    }
    expect(served.postage).toContain('@requires(fields: "grams")');
    expect(compose(served)).toBe(compose(SUBGRAPHS));
  });

  test("a directive that limits access is an error where the framework has no place for it", async () => {
    const sdl = `${link('"@inaccessible"')} scalar JSON @inaccessible type Query { a: JSON }`;
    await expect(generated(sdl, { presets: [preset] })).rejects.toThrow(
      /unplaced-guard: @inaccessible cannot stand on a scalar/,
    );
  });
});

test("a reference is typed as it arrives, and no key can be hidden", async () => {
  const sdl = 'type A @key(fields: "id at") { id: ID!, at: DateTime!, n: Int }';
  const { project } = await generated(sdl, { presets: ["nestjs"] });
  expect(project.read("src/A.ts")).toMatch(
    /reference: Partial<\{\s*id: string;\s*at: string \| number;?\s*\}>/,
  );
  expect(await unformatted(project, "src")).toEqual([]);
  await expect(
    generated(sdl.replace("ID!", "ID! @hidden"), { presets: ["nestjs"] }),
  ).rejects.toThrow("since it is in a key");
});

test("Amplify's @key makes no subgraph", async () => {
  const { project, warnings } = await generated(
    'type A @key(fields: ["a"]) { a: Int } type Query { a: A }',
    { presets: ["nestjs"] },
  );
  expect([project.list("src"), warnings]).toEqual([
    ["A.ts", "Query.ts", "index.ts"],
    [expect.stringContaining("@key is in no imports map")],
  ]);
});
