import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  lexicographicSortSchema,
  printSchema,
} from "graphql";
import { expect, test } from "vitest";
import { expandCrud } from "../../../api/src";
import { schemaToJS } from "../../../../core/schema/src";
import { writeToTypeDef } from "../../../../core/sdl/src";
import { LIBRARY } from "./fronts";

const CREATE =
  "mutation ($input: AuthorCreateInput!) { createAuthor(input: $input) { id books { id } } }";

export function readingTests(api) {
  test("has the schema that `sdl` prints, without what is hidden", async () => {
    const text = (schema) =>
      printSchema(lexicographicSortSchema(schema)).replace(
        /^"""\n.*\n"""\n(?=scalar)/gm,
        "",
      );
    const scalars = "BigInt Decimal Date DateTime Bytes JSON".replace(
      /\w+/g,
      "scalar $&",
    );
    const sdl = writeToTypeDef(expandCrud(schemaToJS(LIBRARY))).replace(
      /.*@hidden.*/g,
      "",
    );
    expect(
      text(buildClientSchema(await api.data(getIntrospectionQuery()))),
    ).toBe(text(buildSchema(sdl + scalars, { assumeValid: true })));
  });

  test("filters, orders and pages the children of each parent", async () => {
    for (const name of ["page a", "page b"])
      await api.data(CREATE, {
        input: {
          name,
          books: [1, 2, 3, 4].map((pages) => ({
            title: `${name}${pages}`,
            pages,
          })),
        },
      });
    const { authors } = await api.data(`{
      authors(where: { name: { startsWith: "page" } }, orderBy: [{ name: DESC }]) {
        all: books { pages }
        few: books(where: { pages: { ne: 3 } }, orderBy: [{ pages: DESC }], skip: 1, take: 1) { title author { name } }
      }
    }`);
    expect(authors).toEqual(
      ["page b", "page a"].map((name) => ({
        all: [1, 2, 3, 4].map((pages) => ({ pages })),
        few: [{ title: `${name}2`, author: { name } }],
      })),
    );
  });

  test("a row that is not there is null, whatever its id looks like", async () => {
    expect(
      await api.data(`{ book(id: 99999) { id } author(id: "'; --") { id } }`),
    ).toEqual({ book: null, author: null });
  });

  test.each([
    ["{ books(take: 1001) { id } }", "LIMIT_EXCEEDED"],
    ["{ books(take: -1) { id } }", "BAD_USER_INPUT"],
    ["{ books(after: 99999, orderBy: [{ title: ASC }]) { id } }", "NOT_FOUND"],
    ["{ books(orderBy: [{ id: ASC, title: ASC }]) { id } }", "BAD_USER_INPUT"],
    ["{ books(where: { title: { lt: null } }) { id } }", "BAD_USER_INPUT"],
    [
      `{ books(where: ${"{ not: ".repeat(9)}{}${"}".repeat(9)}) { id } }`,
      "LIMIT_EXCEEDED",
    ],
  ])("%s is %s", async (query, code) => {
    expect(await api.code(query)).toBe(code);
  });

  test("the same rows are under /api", async () => {
    const { createAuthor } = await api.data(CREATE, {
      input: { name: "rest", books: [{ title: "By REST" }] },
    });
    const get = async (path) => (await fetch(`${api.url}/api${path}`)).json();
    const author = await get(`/authors/${createAuthor.id}`);
    expect(author).toMatchObject({ name: "rest" });
    expect(author).not.toHaveProperty("secret");
    expect(
      (await get(`/authors/${createAuthor.id}/books`)).items,
    ).toMatchObject([{ title: "By REST" }]);
  });

  test.skipIf(api.front === "serve")(
    "three levels of relations take as many queries for 500 rows as for 5",
    async () => {
      const counted = async () => (await fetch(`${api.url}/queries`)).json();
      async function cost(name, length) {
        const books = Array.from({ length }, (_, index) => ({
          title: name,
          tags: [{ id: name + index }],
          reviews: [{ stars: 1 }],
        }));
        await api.data(CREATE, { input: { name, books } });
        const before = await counted();
        const found = await api.data(
          `{ books(where: { title: { eq: "${name}" } }, take: 500) { author { name } reviews { book { tags(take: 2) { id } } } } }`,
        );
        expect(
          found.books.map(({ reviews }) => reviews[0].book.tags[0].id),
        ).toEqual(books.map(({ tags }) => tags[0].id));
        return (await counted()) - before;
      }
      // SQLite measures two of the five statements first. Now and then, one more asks for the join table's indexes.
      const least = api.dialect === "sqlite" ? 7 : 5;
      for (const count of [await cost("few", 5), await cost("many", 500)])
        expect([least, least + 1]).toContain(count);
    },
  );
}
