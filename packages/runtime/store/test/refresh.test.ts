// What a refresh costs, and that it misses nothing. The rows are written with SQL, as another program would.
import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { create } from "@schemawright/store";
import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
} from "vitest";
import { newDatabase, runSql } from "../../../dev/support/newDatabase";
import { Project } from "../../../dev/support/project";
import { startServe } from "../../../dev/support/runningServer";
import { SERVERS } from "../../../dev/support/suite";
import { done, network } from "./support/browser";
import { CAMEL_CASE, hasuraWith, SNAKE_CASE } from "./support/hasura";

const SCHEMA = `
  type Task @crud {
    id: Int! @PrimaryColumn
    title: String!
    changed: DateTime! @UpdateDateColumn
    board: Board @ManyToOne(onDelete: "SET NULL")
  }
  type Board @crud { id: Int! @PrimaryColumn tasks: [Task!]! @derivedFrom(field: "board") }
  type List @crud { id: Int! @PrimaryColumn changed: DateTime! @UpdateDateColumn tags: [Tag!]! }
  type Tag @crud { id: Int! @PrimaryColumn }
  type Doc @crud { id: ID! title: String! changed: DateTime! @UpdateDateColumn }
  type Plain @crud { id: Int! @PrimaryColumn title: String! }`;

describe.each([{ name: "SQLite", dialect: "sqlite", select() {} }, ...SERVERS])(
  "on $name",
  ({ dialect, select }) => {
    let [project, api, address] = [];
    const ago = (seconds) =>
      `'${new Date(Date.now() - seconds * 1000)
        .toISOString()
        .replace("T", " ")
        .replace("Z", dialect === "postgres" ? "+00" : "")}'`;
    const sql = (text) => runSql(address, text);
    beforeAll(select);
    beforeAll(async () => {
      project = new Project({ "s.graphql": SCHEMA });
      address = await newDatabase(project, dialect);
      api = await startServe(
        project,
        "s.graphql",
        "--database",
        address,
        "--synchronize",
      );
    });
    afterAll(async () => (await api.stop(), project.remove()));
    beforeEach(() =>
      sql(
        ["list", "task", "tag", "board", "doc", "plain"]
          .map((name) => `DELETE FROM ${name};`)
          .join(""),
      ),
    );

    /** Each row's update time is `age(n)` seconds ago. */
    function seed(table, length, age) {
      const rows = Array.from({ length }, (_, n) =>
        [
          table === "doc" ? `'${randomUUID()}'` : n + 1,
          `'Row ${n + 1}'`,
          age ? ago(age(n)) : [],
        ].flat(),
      );
      return sql(
        `INSERT INTO ${table} (id, title${age ? ", changed" : ""}) VALUES (${rows.join("), (")})`,
      );
    }

    async function open(model, options) {
      const net = network();
      let bytes = 0;
      const store = await create([{ name: model, ...options }], {
        url: `${api.url}/graphql`,
        name: randomUUID(),
        async fetch(url, init) {
          const response = await net.fetch(url, init);
          bytes += (await response.clone().arrayBuffer()).byteLength;
          return response;
        },
      });
      onTestFinished(() => store.close());
      async function list() {
        net.sent.length = bytes = 0;
        const rows = await done(store[model].list());
        return { rows, requests: net.sent.length, bytes };
      }
      return { ...store, net, list };
    }

    /** Refreshes, and compares the rows with those of a device that reads them for the first time. */
    async function refreshed({ list }) {
      const { rows, requests, bytes } = await list();
      return {
        isRight: isDeepStrictEqual(
          rows,
          (await (await open("task")).list()).rows,
        ),
        isCheap: requests <= 3 && bytes < 20_000,
      };
    }
    const WELL = { isRight: true, isCheap: true };

    const mutate = (text) => api.data(`mutation { ${text} }`);

    test.each([
      ["task", "a moment ago", () => 0.5],
      ["doc", "over the last minute", (n) => 1 + n / 200],
    ])(
      "one change among 10,000 rows of %s, written %s, is cheap to find",
      async (model, _, age) => {
        await seed(model, 10_000, age);
        const store = await open(model);
        const { rows, requests } = await store.list();
        expect([rows.length, requests]).toEqual([10_000, 11]);
        const type = model === "doc" ? "Doc" : "Task";
        const [edited, removed] = [rows[4321], rows[7654]].map(({ id }) =>
          JSON.stringify(id),
        );
        for (const [mutation, expected] of [
          [
            `update${type}(id: ${edited}, input: { title: "New" }) { id }`,
            [10_000, 1, true],
          ],
          [
            `create${type}(input: { id: 20000, title: "New" }) { id }`,
            [10_001, 2, true],
          ],
          [`delete${type}(id: ${removed})`, [10_000, 2, false]],
        ]) {
          await mutate(mutation);
          const after = await store.list();
          expect([
            after.rows.length,
            after.rows.filter(({ title }) => title === "New").length,
            after.rows.some(({ id }) => id === rows[7654].id),
          ]).toEqual(expected);
          expect(after.requests).toBeLessThanOrEqual(3);
          expect(after.bytes).toBeLessThan(20_000);
        }
      },
    );

    test.each([
      ["a quiet table", (n) => 3600 + n],
      ["a burst of writes", (n) => (n < 100 ? 3600 : 2)],
    ])("a row from a slow transaction is seen in %s", async (_, age) => {
      await seed("task", 600, age);
      await sql(`UPDATE task SET changed = ${ago(1)} WHERE id = 1`);
      const store = await open("task");
      await store.list();
      await sql(
        `UPDATE task SET title = 'Slow', changed = ${ago(50)} WHERE id = 2`,
      );
      expect(await refreshed(store)).toEqual(WELL);
      await sql(
        `INSERT INTO task (id, title, changed) VALUES (0, 'Slower', ${ago(9000)})`,
      );
      expect(await refreshed(store)).toEqual(WELL);
    });

    test("a time in the future hides no change, and a row that is written twice in a second is seen", async () => {
      await seed("task", 400, (n) => (n === 0 ? -9000 : 3600));
      const store = await open("task");
      await store.list();
      for (const title of ["One", "Two"]) {
        await mutate(`updateTask(id: 5, input: { title: "${title}" }) { id }`);
        expect(await refreshed(store)).toEqual(WELL);
      }
    });

    test("a link to a row that is deleted is cleared", async () => {
      await seed("task", 3, (n) => 3600 * (n + 1));
      await mutate("createBoard(input: { id: 1, taskIds: [3] }) { id }");
      await sql(`UPDATE task SET changed = ${ago(900_000)} WHERE id = 3`);
      const store = await open("task");
      expect((await store.list()).rows[2].boardId).toBe(1);
      await mutate("deleteBoard(id: 1)");
      expect((await store.list()).rows[2].boardId).toBe(null);
    });

    test("a link that comes back without a new time is seen", async () => {
      await seed("task", 3, (n) => 3600 * (n + 1));
      const store = await open("task");
      await store.list();
      await mutate("createBoard(input: { id: 1, taskIds: [3] }) { id }");
      await sql(`UPDATE task SET changed = ${ago(900_000)} WHERE id = 3`);
      expect((await store.list()).rows[2].boardId).toBe(1);
    });

    test("a late row does not hide a removal, and a clock that is hours behind hides no write", async () => {
      await seed("task", 600, (n) => (n < 100 ? 900_000 : 2));
      const store = await open("task");
      await store.list();
      await sql(
        `INSERT INTO task (id, title, changed) VALUES (0, 'Late', ${ago(9)}); DELETE FROM task WHERE id = 1`,
      );
      expect((await refreshed(store)).isRight).toBe(true);
      await sql(
        `UPDATE task SET title = 'West', changed = ${ago(5 * 3600)} WHERE id = 2`,
      );
      expect(await refreshed(store)).toEqual(WELL);
    });

    test("many removals, and an emptied table, are seen", async () => {
      await seed("task", 900, () => 3600);
      const store = await open("task");
      await store.list();
      for (const [where, left] of [
        ["id IN (1, 900)", 898],
        ["id % 2 = 0", 449],
        ["id > 0", 0],
      ]) {
        await sql(`DELETE FROM task WHERE ${where}`);
        expect((await store.list()).rows).toHaveLength(left);
      }
      await seed("task", 3, () => 3600);
      expect((await store.list()).rows).toHaveLength(3);
    });

    test("a first reading goes on where the connection dropped, and sees what has changed meanwhile", async () => {
      await seed("task", 2500, (n) => 3600 + n * 100);
      const store = await open("task");
      store.net.mode = ({ variables }) =>
        variables.after === 2000 ? "down" : "up";
      expect((await store.list()).rows).toBe("offline");
      await mutate(
        'updateTask(id: 9, input: { title: "New" }) { id } deleteTask(id: 10)',
      );
      store.net.mode = "up";
      const { rows, bytes } = await store.list();
      expect([rows.length, rows[8].title, rows[9].id]).toEqual([
        2499,
        "New",
        11,
      ]);
      expect(bytes).toBeLessThan(100_000);
    });

    test("a write that leaves the time alone is seen when the table is read whole again", async () => {
      await seed("task", 3, (n) => 3600 * (n + 1));
      const stores = [
        await open("task"),
        await open("task", { rereadAfter: 0 }),
      ];
      for (const { list } of stores) await list();
      await sql(
        "UPDATE task SET title = 'Quiet', changed = changed WHERE id = 3",
      );
      const titles = [];
      for (const { list } of stores) titles.push((await list()).rows[2].title);
      expect(titles).toEqual(["Row 3", "Quiet"]);
    });

    test("a table is read whole, in the largest pages, if it has no update time or a list of ids", async () => {
      await seed("plain", 2500);
      expect((await (await open("plain")).list()).requests).toBe(4);
      await sql(
        `INSERT INTO list (id, changed) VALUES (1, ${ago(9000)}), (2, ${ago(3600)})`,
      );
      const store = await open("list");
      await store.list();
      await mutate("updateList(id: 1, input: { tags: [{ id: 1 }] }) { id }");
      expect((await store.list()).rows[0].tagIds).toEqual([1]);
    });
  },
);

describe.each([
  ["snake", SNAKE_CASE],
  ["camel", CAMEL_CASE],
])("on Hasura, in %s case", (_, sdl) => {
  test("a table whose update time is named is asked for what changed, under a role's limit too", async () => {
    const server = hasuraWith(sdl, [], { limit: 20 });
    const { rows, time, sent } = server;
    const at = (seconds) =>
      new Date(Date.now() - seconds * 1000)
        .toISOString()
        .replace("Z", "321+00:00");
    for (let id = 1; id <= 300; id++)
      rows.push({ id, text: "a", color: null, [time]: at(id * 100) });
    const { notes } = await server.open({ updateTime: time });
    expect(await done(notes.list())).toEqual(rows);
    rows.splice(99, 1);
    for (const row of rows.slice(200, 230))
      Object.assign(row, { text: "b", [time]: at(1) });
    sent.length = 0;
    expect([await done(notes.list()), sent.length]).toEqual([rows, 5]);
  });

  test("an update time that cannot be used is refused", async () => {
    const { open, time } = hasuraWith(sdl.replace(/notes_?aggregate\(.*/i, ""));
    await expect(open({ updateTime: "text" })).rejects.toThrow(
      'no timestamp "text"',
    );
    await expect(open({ updateTime: time })).rejects.toThrow(
      "allow the role aggregations",
    );
  });
});
