// Updates and deletes that say what they expect of their row.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import { startFront } from "./support/fronts";

const SCHEMA = `
  type Doc @crud(scope: "ofReader") {
    id: Int!
    title: String
    reader: String
    cost: Int @access(read: "isAdmin")
    version: Int! @VersionColumn
    notes: [Note!]!
  }
  type Note @crud(scope: "ofReader") { id: Int! reader: String doc: Doc @ManyToOne(onDelete: "SET NULL") }
  type Token @crud(operations: [create, delete]) { id: Int! code: String }`;

/** Anyone may write a row, and with the header only its reader may read it. */
const SCOPE = `
export const ofReader = ({ operation, ctx }: any): any =>
  /list|details/.test(operation) && ctx.headers["x-name"] ? { reader: ctx.headers["x-name"] } : undefined;`;

describe.each(
  isFull
    ? [
        ["serve", "mysql"],
        ["type-graphql", "sqlite"],
        ["nestjs", "postgres"],
      ]
    : [["serve", "sqlite"]],
)("%s on %s", (front, dialect) => {
  let api;
  beforeAll(async () => {
    api = await startFront(front, dialect, SCHEMA, {
      files: {
        "src/own.ts": SCOPE,
        "map.json": JSON.stringify({
          isAdmin: "./src/scopes",
          ofReader: "./src/own",
        }),
      },
      importsMap: { ofReader: "./own.js" },
    });
  });
  afterAll(() => api?.stop());

  const code = (field, headers) =>
    api.code(`mutation { ${field} }`, {}, headers);
  const create = (input) =>
    api.data(`mutation { createDoc(input: { ${input} }) { id } }`);
  const stored = async (id) =>
    (await api.data(`{ doc(id: ${id}) { title version notes { id } } }`)).doc;

  test("of several writers that expect one version, one succeeds", async () => {
    await create("id: 1");
    const titles = ["a", "b", "c", "d"];
    const codes = await Promise.all(
      titles.map((title) =>
        code(
          `updateDoc(id: 1, expect: { version: { eq: 1 } }, input: { title: "${title}" }) { id }`,
        ),
      ),
    );
    expect(codes.filter(Boolean)).toEqual(Array(3).fill("CONFLICT"));
    expect(await stored(1)).toMatchObject({
      title: titles[codes.indexOf(undefined)],
      version: 2,
    });
  });

  test("a write that changes only a list counts the version up", async () => {
    await create("id: 2");
    const add = (id) =>
      code(
        `updateDoc(id: 2, expect: { version: { eq: 1 } }, input: { notes: [{ id: ${id} }] }) { id }`,
      );
    expect([await add(20), await add(21)]).toEqual([undefined, "CONFLICT"]);
    expect(await stored(2)).toMatchObject({ version: 2, notes: [{ id: 20 }] });
  });

  test("a delete waits for its condition, and a missing row is not a conflict", async () => {
    await create('id: 3, title: "a"');
    const remove = (title) =>
      code(`deleteDoc(id: 3, expect: { title: { eq: "${title}" } })`);
    expect([await remove("b"), await remove("a"), await remove("a")]).toEqual([
      "CONFLICT",
      undefined,
      "NOT_FOUND",
    ]);
  });

  test("null expects nothing", async () => {
    await create("id: 4");
    expect(await code("deleteDoc(id: 4, expect: null)")).toBe(undefined);
  });

  test("it tells nothing of a row that the caller may not read", async () => {
    await create(
      'id: 5, title: "a", reader: "ann", notes: [{ id: 50, reader: "bob" }]',
    );
    const remove = (where, name) =>
      code(`deleteDoc(id: 5, expect: ${where})`, { "x-name": name });
    expect([
      await remove('{ title: { eq: "a" } }', "bob"),
      await remove('{ title: { ne: "a" } }', "bob"),
      await remove("{ notes: { some: {} } }", "ann"),
      await remove("{ notes: { none: {} } }", "ann"),
    ]).toEqual(["CONFLICT", "CONFLICT", "CONFLICT", undefined]);
  });

  test.each([
    ["deleteDoc(id: 1, expect: { cost: { gt: 1 } })", /"cost" is not defined/],
    ["deleteToken(id: 1, expect: {})", /Unknown argument "expect"/],
  ])("%s cannot be asked", async (field, message) => {
    const { errors } = await api.send(`mutation { ${field} }`);
    expect(errors[0].message).toMatch(message);
  });
});
