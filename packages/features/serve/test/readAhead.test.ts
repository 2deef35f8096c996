// What a query reads, where the application has said that it may read ahead.
import { readFileSync } from "node:fs";
import {
  afterAll,
  beforeAll,
  describe,
  expect,
  onTestFinished,
  test,
} from "vitest";
import { fixture } from "../../../dev/support/project";
import { isFull } from "../../../dev/support/suite";
import { FRONTS, startFront } from "./support/fronts";

const SCHEMA = `
  interface Named { name: String! }
  union Anything = Shelf | Book
  type Query { anything: Anything }
  type Shelf implements Named @crud { id: Int! name: String! books: [Book!]! }
  type Book implements Named @crud {
    id: Int!
    name: String!
    body: String
    cost: Int @access(read: "isAdmin")
    shelf: Shelf
    safe: Safe
    excerpt(length: Int!): String
  }
  type Safe @crud(scope: "byOperation") { id: Int! name: String! books: [Book!]! }
  type Note @crud { id: Int! name: String! body: String }
  type Stamp @crud { id: Int! name: String! body: String }
  type Draft @crud { id: Int! name: String! body: String }`;

const read = (name) => readFileSync(fixture(`api/${name}`), "utf8");

const SCOPE = `
export function byOperation({ operation, ctx }: any) {
  if (ctx.headers["x-refuse"] === operation) throw new Error("no");
  return undefined;
}`;

/** The fixture's application, which here reads ahead and tells its statements. */
const APPLICATION = read("application.mjs")
  .replace(
    /connectCrud\(\{.*\}\);/,
    `connectCrud({ connection, readAhead: { except: entities.filter(({ name }) => name === "Note") } });
    const statements = [];
    connection.logger.logQuery = (sql) => statements.push(sql);`,
  )
  .replace(
    'app.get("/queries"',
    'app.get("/statements", (_, response) => response.json(statements.splice(0)));\n$&',
  );

function edit(project) {
  const change = (file, from, to) =>
    project.write({ [file]: project.read(file).replace(from, to) });
  change(
    "src/Book.ts",
    /void .*\n.*throw .*\n/,
    "void context; return parent.body!.slice(0, args.length);",
  );
  change(
    "src/Query.ts",
    /return (listRows\((?:Note|Draft),.*\));/g,
    "return (await $1).filter((row) => row.body);",
  );
  change(
    "src/Safe.ts",
    "parent, args,",
    "parent, { ...args, where: { id: { eq: 2 } } },",
  );
  change(
    "src/Stamp.ts",
    /^([^]*export class Stamp \{)/,
    'import { AfterLoad } from "typeorm";\n$1 @AfterLoad() sign() { this.name += this.body; }',
  );
}

const start = (front, application) =>
  startFront(front, "sqlite", SCHEMA, {
    files: {
      "application.mjs": application,
      "src/operation.ts": SCOPE,
      "map.json": JSON.stringify({
        isAdmin: "./src/scopes",
        byOperation: "./src/operation",
      }),
    },
    importsMap: { byOperation: "./operation.js" },
    edit,
  });

test("an application that has not asked to read ahead gets whole rows", async () => {
  const api = await start(
    "type-graphql",
    read("application.mjs").replace(
      /connectCrud\(\{.*\}\);/,
      "connectCrud({ connection });",
    ),
  );
  onTestFinished(() => api.stop());
  await api.data(
    'mutation { createDraft(input: { id: 1, name: "n", body: "b" }) { id } }',
  );
  expect(await api.data("{ drafts { id } }")).toEqual({ drafts: [{ id: 1 }] });
});

describe.each(isFull ? FRONTS : ["serve", "type-graphql"])("%s", (front) => {
  let api;
  beforeAll(async () => {
    api = await start(front, APPLICATION);
    await api.data(`mutation {
      createSafe(input: { id: 1, name: "safe" }) { id }
      a: createShelf(input: { id: 1, name: "A", books: [
        { id: 1, name: "one", body: "first", cost: 5, safeId: 1 },
        { id: 2, name: "two", body: "second", safeId: 1 }
      ] }) { id }
      b: createShelf(input: { id: 2, name: "B", books: [{ id: 3, name: "three", body: "third" }] }) { id }
      createNote(input: { id: 1, name: "n", body: "b" }) { id }
      createStamp(input: { id: 1, name: "n", body: "b" }) { id }
      createDraft(input: { id: 1, name: "n", body: "b" }) { id }
    }`);
  });
  afterAll(() => api?.stop());

  test("aliases of one relation keep their own arguments and fields", async () => {
    expect(
      await api.data(
        `query ($take: Int) { shelf(id: 1) {
          first: books(take: $take) { x: name }
          last: books(take: $take, orderBy: [{ id: DESC }]) { x: body }
          same: books(take: $take) { x: shelf { name } }
        } }`,
        { take: 1 },
      ),
    ).toEqual({
      shelf: {
        first: [{ x: "one" }],
        last: [{ x: "second" }],
        same: [{ x: { name: "A" } }],
      },
    });
  });

  test.each([true, false])(
    "fragments and conditions name columns too, when $on is %s",
    async (on) => {
      const { book } = await api.data(
        `query ($on: Boolean!) { book(id: 3) {
          ... on Named { name }
          ... on Anything { ... on Book { ...Body @include(if: $on) } ... on Shelf { books { id } } }
          shelf { id }
          shelf @skip(if: $on) { name }
        } }
        fragment Body on Book { body }`,
        { on },
      );
      expect(book).toEqual(
        on
          ? { name: "three", body: "third", shelf: { id: 2 } }
          : { name: "three", shelf: { id: 2, name: "B" } },
      );
    },
  );

  test("a relation's error is that field's, under the operation of its kind", async () => {
    const query = "{ book(id: 1) { name safe { name } } }";
    const refused = await api.send(query, {}, { "x-refuse": "details" });
    expect(refused).toMatchObject({
      data: { book: { name: "one", safe: null } },
      errors: [{ path: ["book", "safe"], extensions: { code: "FORBIDDEN" } }],
    });
    expect(await api.data(query, {}, { "x-refuse": "list" })).toEqual({
      book: { name: "one", safe: { name: "safe" } },
    });
  });

  test("the relation that is too deep fails, and no other", async () => {
    const { errors } = await api.send(
      `{ book(id: 3) { ${"shelf { books { ".repeat(4)} shelf { id } ${"} }".repeat(4)} } }`,
    );
    expect(errors).toMatchObject([{ extensions: { code: "LIMIT_EXCEEDED" } }]);
    expect(errors[0].path.filter((key) => key !== 0)).toHaveLength(10);
  });

  test("a rule holds below a relation", async () => {
    const query = "{ shelf(id: 1) { books(take: 1) { cost } } }";
    const cost = async (headers) =>
      (await api.data(query, {}, headers)).shelf.books[0].cost;
    expect([await cost(), await cost({ "x-role": "admin" })]).toEqual([
      null,
      5,
    ]);
  });

  describe.skipIf(front === "serve")("in an application", () => {
    const statements = async () =>
      (await fetch(`${api.url}/statements`)).json();

    test("each relation takes one statement, with only the named columns", async () => {
      await statements();
      await api.data(
        `query ($no: Boolean = false) { shelves {
          books(take: 5, where: { name: { ne: "x" }, id: { gt: 0 } }) { name body @include(if: $no) shelf { id } }
          skipped: books @skip(if: true) { id }
        } }`,
      );
      // SQLite is also asked about sizes and indexes.
      const sent = (await statements()).filter(
        (sql) => / AS c0\b/.test(sql) && !sql.startsWith("SELECT TOTAL"),
      );
      expect(sent).toHaveLength(3);
      expect(sent.join()).not.toMatch(/"body"|"cost"/);
    });

    test("a resolver that is written by hand, a listener and an exception get whole rows", async () => {
      expect(
        await api.data(
          "{ shelf(id: 2) { books { excerpt(length: 2) } } stamps { name } notes { id } }",
        ),
      ).toEqual({
        shelf: { books: [{ excerpt: "th" }] },
        stamps: [{ name: "nb" }],
        notes: [{ id: 1 }],
      });
    });

    test("a resolver that changes its arguments gets the rows for those", async () => {
      expect(await api.data("{ safes { books { name } } }")).toEqual({
        safes: [{ books: [{ name: "two" }] }],
      });
    });

    test("code that reaches an unread column is told what to do", async () => {
      const { errors } = await api.send("{ drafts { id } }");
      expect(errors[0].message).toMatch(
        /Draft\.body was not read.*except: \[Draft\]/,
      );
    });
  });
});
