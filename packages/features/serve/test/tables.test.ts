import { existsSync, readFileSync, renameSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  newDatabase,
  runSql,
  selectRows,
} from "../../../dev/support/newDatabase";
import { fixture } from "../../../dev/support/project";
import { startServe } from "../../../dev/support/runningServer";
import { isFull } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";

const note = (fields) => ({
  "s.graphql": `type Note @crud { id: Int! ${fields} }`,
});

async function served(project, ...args) {
  const api = await startServe(project, ...args);
  onTestFinished(api.stop);
  return {
    ...api,
    edit(files) {
      // In one step, or the server may see the file while it is empty.
      project.write({ "next.tmp": files["s.graphql"] });
      renameSync(project.path("next.tmp"), project.path("s.graphql"));
      return api.printed(/(Reloaded|Still serving).*\n/);
    },
  };
}

test("a new row gets a part of its key from the default", async () => {
  const api = await served(
    testProject({
      "s.graphql": `type Note @crud { a: Int! @PrimaryColumn b: Int! @Column(primary: true, defaultSql: "1") }`,
    }),
    "s.graphql",
  );
  expect([
    await api.data("mutation { createNote(input: { a: 1 }) { b } }"),
    await api.data("{ notesCount }"),
  ]).toEqual([{ createNote: { b: 1 } }, { notesCount: 1 }]);
});

test("a row that an input calls new may take the key of one that its list drops", async () => {
  const api = await served(
    testProject({
      "s.graphql": `
        type Cart @crud { id: Int! lines: [Line!]! @OneToMany(inverseSide: "cart", cascade: true) }
        type Line @crud {
          cartId: Int! @PrimaryColumn
          position: Int! @PrimaryColumn
          text: String!
          cart: Cart! @ManyToOne(orphanedRowAction: "delete") @JoinColumn(name: "cartId")
        }`,
    }),
    "s.graphql",
  );
  const lines = (text) => `lines: [{ position: 1, text: "${text}" }]`;
  await api.data(
    `mutation { createCart(input: { id: 1, ${lines("old")} }) { id } }`,
  );
  expect(
    await api.data(
      `mutation { updateCart(id: 1, input: { lineIds: [], ${lines("new")} }) { lines { text } } }`,
    ),
  ).toEqual({ updateCart: { lines: [{ text: "new" }] } });
});

test("reloads with its rows, and keeps serving while the schema is wrong", async () => {
  const api = await served(testProject(note("text: String")), "s.graphql");
  await api.data(
    'mutation { createNote(input: { id: 1, text: "Kept" }) { id } }',
  );
  expect(await api.edit(note("text: String size: Int"))).toMatch(/^Reloaded/);
  for (const [fields, problem] of [
    ["text: ", /s.graphql:1:\d+: error syntax-error/],
    ["text: String @auth", /unplaced-guard/],
    ["text: String size: Int rank: Int!", /cannot be changed to fit/],
  ]) {
    expect(await api.edit(note(fields))).toMatch(problem);
    expect(await api.data("{ notes { text size } }")).toEqual({
      notes: [{ text: "Kept", size: null }],
    });
  }
  // The new field must not be taken for the old one under another name.
  expect(await api.edit(note("body: String"))).toMatch(
    /note.text, note.size, whose values are kept[^]*Reloaded/,
  );
  await api.data("mutation { createNote(input: { id: 2 }) { id } }");
  await api.edit(note("text: String body: String"));
  expect(await api.data("{ notes { text body } }")).toEqual({
    notes: [
      { text: "Kept", body: null },
      { text: null, body: null },
    ],
  });
});

test("in memory, a relation that is commented out for one save keeps its links", async () => {
  const schema = (fields) => ({
    "s.graphql": `${note(fields)["s.graphql"]} type Tag @crud { id: Int! }`,
  });
  const fields = "main: Tag! tags: [Tag!]!";
  const api = await served(testProject(schema(fields)), "s.graphql");
  await api.data(
    "mutation { createNote(input: { id: 1, main: { id: 1 }, tags: [{ id: 2 }] }) { id } }",
  );
  await api.edit(schema(""));
  await api.edit(schema(fields));
  expect(await api.data("{ notes { main { id } tags { id } } }")).toEqual({
    notes: [{ main: { id: 1 }, tags: [{ id: 2 }] }],
  });
});

describe.each(isFull ? ["postgres", "mysql", "sqlite"] : ["sqlite"])(
  "%s",
  (dialect) => {
    test("changes tables only under --synchronize, and drops values only under --force", async () => {
      const project = testProject(note("text: String"));
      const args = [
        "s.graphql",
        "--database",
        await newDatabase(project, dialect, "CREATE TABLE other (id int)"),
      ];
      const failure = (...more) =>
        project.run("serve", "--port", "0", ...args, ...more).stderr;
      expect(failure()).toMatch(/table note cannot be read[^]*--synchronize/);

      const api = await served(project, ...args, "--synchronize");
      await api.data(
        'mutation { createNote(input: { id: 1, text: "Kept" }) { id } }',
      );
      expect(await api.edit(note("body: String"))).toMatch(
        /note.text: 1 row would lose a value/,
      );
      expect(await api.edit(note("text: Int"))).toMatch(
        /note.text: 1 row would lose a value/,
      );
      await api.stop();

      project.write(note("text: String size: Int"));
      expect(failure()).toMatch(/table note cannot be read/);
      project.write(note(""));
      expect(failure("--synchronize")).toMatch(
        /note.text: 1 row would lose a value/,
      );
      project.write(note("text: String"));
      const again = await served(project, ...args);
      expect(await again.data("{ notes { text } }")).toEqual({
        notes: [{ text: "Kept" }],
      });
      await again.stop();

      project.write(note(""));
      expect(
        (await served(project, ...args, "--synchronize", "--force")).greeting,
      ).toMatch(/warning changed-table/);
    });

    test("neither rounds nor makes up a stored value", async () => {
      const price = (scale) =>
        `price: Float @Column(type: "decimal", precision: 10, scale: ${scale})`;
      const project = testProject(note(price(3)));
      const api = await served(
        project,
        "s.graphql",
        "--synchronize",
        "--database",
        await newDatabase(project, dialect),
      );
      await api.data(
        "mutation { createNote(input: { id: 1, price: 1.234 }) { id } }",
      );
      expect(await api.edit(note(price(1)))).toMatch(
        /note.price: 1 row would lose a value/,
      );
      expect(await api.edit(note(`${price(3)} rank: Int!`))).toMatch(
        /note.rank: 1 row would fail \(it has no value\)/,
      );
      expect(await api.edit(note(price(4)))).toMatch(/^Reloaded/m);
      expect(await api.data("{ notes { price } }")).toEqual({
        notes: [{ price: 1.234 }],
      });
    });

    test("neither points links at another table nor leaves rows behind in silence", async () => {
      const schema = (fields) => ({
        "s.graphql": `${note(fields)["s.graphql"]} type A @crud { id: Int! } type B @crud { id: Int! }`,
      });
      const project = testProject(schema("owner: A tags: [B!]!"));
      const api = await served(
        project,
        "s.graphql",
        "--synchronize",
        "--database",
        await newDatabase(project, dialect),
      );
      await api.data(
        "mutation { createNote(input: { id: 1, owner: { id: 1 }, tags: [{ id: 1 }] }) { id } }",
      );
      expect(await api.edit(schema("owner: B tags: [B!]!"))).toMatch(
        /note.ownerId: 1 row would lose a value/,
      );
      expect(await api.edit(schema("owner: A labels: [B!]!"))).toMatch(
        /note_tags\w*, whose rows are left behind/,
      );
    });

    test("widens a column with its values, and names the table of a renamed type after a restart", async () => {
      const project = testProject(note("size: Int"));
      const args = [
        "s.graphql",
        "--synchronize",
        "--database",
        await newDatabase(project, dialect),
      ];
      const api = await served(project, ...args);
      await api.data(
        "mutation { createNote(input: { id: 1, size: 7 }) { id } }",
      );
      await api.edit(note("size: BigInt"));
      expect(await api.data("{ notes { size } }")).toEqual({
        notes: [{ size: "7" }],
      });
      await api.stop();
      project.write({
        "s.graphql": "type Memo @crud { id: Int! size: BigInt }",
      });
      expect((await served(project, ...args)).greeting).toMatch(
        /the table note, whose rows are left behind, while memo will start empty[^]*@Entity\(name: "note"\)/,
      );
    });

    test("keeps an enum's value that a stored list has", async () => {
      const schema = (values) => ({
        "s.graphql": `${note("es: [E!]")["s.graphql"]} enum E { ${values} }`,
      });
      const project = testProject(schema("A B C"));
      const api = await served(
        project,
        "s.graphql",
        "--synchronize",
        "--database",
        await newDatabase(project, dialect),
      );
      await api.data(
        "mutation { createNote(input: { id: 1, es: [A, B] }) { id } }",
      );
      expect(await api.edit(schema("A C"))).toMatch(
        /would lose values:\n *note.es/,
      );
      expect(await api.edit(schema("A B"))).toMatch(/^Reloaded/m);
    });

    test("lets a link without a constraint follow its key, also after a restart", async () => {
      const schema = (a, b) => ({
        "s.graphql": `type P @crud { a: Int! ${a} b: Int! ${b} }
          type C @crud { id: Int! p: P @ManyToOne(createForeignKeyConstraints: false) @JoinColumn(name: "pid") }`,
      });
      const project = testProject(schema("@PrimaryColumn", ""));
      const address = await newDatabase(project, dialect);
      const args = ["s.graphql", "--synchronize", "--database", address];
      await (await served(project, ...args)).stop();
      await runSql(
        address,
        "INSERT INTO p VALUES (1, 2), (2, 1); INSERT INTO c VALUES (1, 1)",
      );
      project.write(schema("", "@PrimaryColumn"));
      expect(
        await (await served(project, ...args)).data("{ cs { p { a } } }"),
      ).toEqual({ cs: [{ p: { a: 1 } }] });
    });

    test.runIf(dialect !== "sqlite")(
      "keeps a collation that the schema says nothing of",
      async () => {
        const project = testProject(note("v: String @Column(length: 40)"));
        const collation = dialect === "mysql" ? "utf8mb4_bin" : '"C"';
        const address = await newDatabase(
          project,
          dialect,
          `CREATE TABLE note (id int PRIMARY KEY, v varchar(20) COLLATE ${collation})`,
        );
        await served(
          project,
          "s.graphql",
          "--synchronize",
          "--database",
          address,
        );
        const here = dialect === "mysql" ? "DATABASE()" : "'public'";
        const rows = await selectRows(
          address,
          `SELECT collation_name, character_maximum_length FROM information_schema.columns WHERE table_schema = ${here} AND column_name = 'v'`,
        );
        expect(`${rows}`).toBe(`${collation.replaceAll('"', "")},40`);
      },
    );

    test("stores a small change to a time in JSON, and takes no link that a parent contradicts", async () => {
      const project = testProject({
        "s.graphql":
          "type Slot { at: DateTime } type Note @crud { id: Int! slot: Slot parts: [Part!]! } type Part @crud { id: Int! note: Note }",
      });
      const api = await served(
        project,
        "s.graphql",
        "--synchronize",
        "--database",
        await newDatabase(project, dialect),
      );
      await api.data(
        'mutation { createNote(input: { id: 1, slot: { at: "2020-01-01T00:00:00.100Z" } }) { id } }',
      );
      const slot = { at: "2020-01-01T00:00:00.101Z" };
      expect(
        await api.data(
          "mutation ($i: NoteUpdateInput!) { updateNote(id: 1, input: $i) { slot { at } } }",
          { i: { slot } },
        ),
      ).toEqual({ updateNote: { slot } });
      expect(
        await api.code(
          "mutation { createNote(input: { id: 2, parts: [{ id: 1, noteId: 1 }] }) { id } }",
        ),
      ).toBe("BAD_USER_INPUT");
    });

    test.runIf(dialect !== "sqlite")(
      "takes no key with microseconds for its neighbour",
      async () => {
        const project = testProject();
        const address = await newDatabase(
          project,
          dialect,
          `CREATE TABLE reading (seen ${dialect === "mysql" ? "datetime(6)" : "timestamptz"} PRIMARY KEY, n int);
         INSERT INTO reading VALUES ('2020-01-01 00:00:00.123', 1), ('2020-01-01 00:00:00.123456', 2), ('2020-01-02 00:00:00.123456', 3), ('2020-01-03', 4)`,
        );
        project.mustRun("pull", address, "--to", "sdl", "--out", "db");
        const api = await served(project, "db", "--database", address);
        expect(
          await api.code(
            'mutation { deleteReading(id: "2020-01-01T00:00:00.123456Z") }',
          ),
        ).toBe("CONFLICT");
        const [, , { seen }] = (await api.data("{ readings { seen } }"))
          .readings;
        expect(
          await api.data(
            `{ readings(after: "${seen}") { n } reading(id: "${seen}") { n } readingsCount(where: { seen: { gt: "${seen}" } }) }`,
          ),
        ).toEqual({
          readings: [{ n: 4 }],
          reading: { n: 3 },
          readingsCount: 1,
        });
      },
    );

    test("serves what `pull` wrote, beside another program that writes", async () => {
      const project = testProject();
      const address = await newDatabase(
        project,
        dialect,
        `CREATE TABLE city (id int PRIMARY KEY, city_name varchar(20) NOT NULL);
       CREATE TABLE person (id int PRIMARY KEY, city_id int, FOREIGN KEY (city_id) REFERENCES city (id));
       INSERT INTO city VALUES (1, 'Oslo')`,
      );
      project.mustRun("pull", address, "--to", "sdl", "--out", "db");
      const api = await served(
        project,
        "db/schema.graphql",
        "--database",
        address,
      );
      await api.data(
        "mutation { createPerson(input: { id: 1, cityId: 1 }) { id } }",
      );
      await runSql(
        address,
        "INSERT INTO person SELECT id + 1, city_id FROM person",
      );
      await api.data(
        'mutation { createPerson(input: { id: 3, city: { id: 2, cityName: "Bergen" } }) { id } }',
      );
      expect(await api.code("mutation { deleteCity(id: 1) }")).toBe("CONFLICT");
      expect(await api.data("{ cities { cityName people { id } } }")).toEqual({
        cities: [
          { cityName: "Oslo", people: [{ id: 1 }, { id: 2 }] },
          { cityName: "Bergen", people: [{ id: 3 }] },
        ],
      });
      await api.stop();
      expect(
        project.run("pull", address, "--to", "sdl", "--out", "db", "--check")
          .status,
      ).toBe(0);
    });
  },
);

test("on SQLite, a change keeps triggers and counters, and a time key in another spelling than TypeORM's is written to", async () => {
  const schema = (more) => ({
    "s.graphql": `type Note @crud { id: Int! @PrimaryGeneratedColumn n: Int ${more} } type Tick @crud { at: DateTime! @PrimaryColumn n: Int }`,
  });
  const project = testProject(schema(""));
  const address = await newDatabase(project, "sqlite");
  const api = await served(
    project,
    "s.graphql",
    "--synchronize",
    "--database",
    address,
  );
  await runSql(
    address,
    `INSERT INTO note (id) VALUES (1), (2); DELETE FROM note WHERE id = 2; INSERT INTO tick VALUES ('2024-01-01 10:00:00', 1);
    CREATE TRIGGER t AFTER DELETE ON note BEGIN SELECT 1; END`,
  );
  expect(
    await api.data(
      'mutation { updateTick(id: "2024-01-01T10:00:00Z", input: { n: 2 }) { n } }',
    ),
  ).toEqual({ updateTick: { n: 2 } });
  expect(await api.edit(schema("a: Int @unique"))).toMatch(/^Reloaded/);
  expect(
    await selectRows(
      address,
      "SELECT name FROM sqlite_master WHERE type = 'trigger'",
    ),
  ).toEqual([["t"]]);
  expect(await api.data("mutation { createNote(input: {}) { id } }")).toEqual({
    createNote: { id: 3 },
  });
});

test.each([1, 2, 3])(
  "version %i of the idempotency records still answers a retry",
  async (version) => {
    const project = testProject({
      "s.graphql":
        "type Note @crud { id: Int! @PrimaryGeneratedColumn text: String }",
    });
    const address = await newDatabase(
      project,
      "sqlite",
      readFileSync(fixture(`stored/idempotency-v${version}.sql`), "utf8"),
    );
    const api = await served(project, "s.graphql", "--database", address);
    const response = await fetch(`${api.url}/api/notes`, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        "idempotency-key": "second",
      },
      body: '{"text":"b"}',
    });
    expect([
      await api.data(
        'mutation { createNote(input: { text: "a" }) { id } }',
        {},
        { "idempotency-key": "first" },
      ),
      await response.json(),
      await api.data("{ notesCount }"),
    ]).toMatchObject([{ createNote: { id: 1 } }, { id: 2 }, { notesCount: 2 }]);
  },
);

test("makes no SQLite file unasked, and prints no password", () => {
  const project = testProject(note(""));
  const stderr = (address) =>
    project.run("serve", "s.graphql", "--port", "0", "--database", address)
      .stderr;
  expect(stderr("sqlite:none.db")).toMatch(/no such database file/);
  expect(existsSync(project.path("none.db"))).toBe(false);
  expect(stderr("postgres://me:hu/sh@127.0.0.1/db")).toMatch(
    /^(?![^]*sh@)error invalid-option/,
  );
});

test.runIf(isFull)(
  "says why PostgreSQL will not give the rows of a table",
  async () => {
    const project = testProject();
    const owner = await newDatabase(
      project,
      "postgres",
      "CREATE TABLE note (id int PRIMARY KEY); CREATE MATERIALIZED VIEW total AS SELECT count(*) AS notes FROM note WITH NO DATA",
    );
    const reader = owner.replace(/.*\//, "");
    await runSql(
      owner,
      `CREATE ROLE ${reader} LOGIN; GRANT SELECT ON note, total TO ${reader}`,
    );
    project.mustRun("pull", owner, "--to", "sdl", "--out", "db");
    const api = await served(
      project,
      "db",
      "--database",
      owner.replace("test@", `${reader}@`),
    );
    expect(await api.code("{ totalsCount }")).toBe("UNAVAILABLE");
    expect(
      await api.code("mutation { createNote(input: { id: 1 }) { id } }"),
    ).toBe("FORBIDDEN");
  },
);
