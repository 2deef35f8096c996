// Tables that TypeORM would not have made: they are served as they are, and nothing changes them.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { mustCompile } from "../../../dev/support/compile";
import { withTypeorm } from "../../../dev/support/equivalence";
import {
  newDatabase,
  runSql,
  selectRows,
} from "../../../dev/support/newDatabase";
import { fixture } from "../../../dev/support/project";
import { onPulled, provePull, pullInto } from "../../../dev/support/pulled";
import { startProgram, startServe } from "../../../dev/support/runningServer";
import { DATABASES, isFull, SERVERS } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";

const SETTLED = { pending: [], unreadable: [], unwarned: [] };

const WIDENED = `
  CREATE TABLE users (id bigint NOT NULL PRIMARY KEY);
  CREATE TABLE kinds (id integer NOT NULL PRIMARY KEY, code text NOT NULL, CONSTRAINT by_code UNIQUE (code));
  CREATE TABLE sessions (
    id integer NOT NULL PRIMARY KEY,
    user_id integer REFERENCES users (id),
    kind_id bigint REFERENCES kinds (id)
  );
  CREATE TABLE profiles (
    user_id smallint NOT NULL PRIMARY KEY REFERENCES users (id),
    kind_code varchar(5) REFERENCES kinds (code)
  );
  INSERT INTO users VALUES (1), (2);
  INSERT INTO kinds VALUES (3, 'web');
  INSERT INTO sessions VALUES (1, 1, 3);
  INSERT INTO profiles VALUES (1, 'web');`;

// MySQL takes no foreign key between integers of two sizes.
const WITH_WIDENED = DATABASES.filter(
  ([dialect]) => dialect === "sqlite" || (dialect === "postgres" && isFull),
);

async function served(project, address, ...flags) {
  const api = await startServe(project, "sdl", "--database", address, ...flags);
  onTestFinished(api.stop);
  return api;
}

describe.each(WITH_WIDENED)("on %s with TypeORM %s", (dialect, version) => {
  test.each(["entities", "sdl"])(
    "a key of another size is a relation in %s, and keeps its type",
    async (to) => {
      const project = testProject({}, withTypeorm(version));
      const address = await newDatabase(project, dialect, WIDENED);
      const warnings = pullInto(project, address, to);
      expect(warnings.join()).not.toMatch(/no relation|not-synchronized/);
      expect(provePull(project, address, warnings)).toMatchObject(SETTLED);
      expect(
        onPulled(
          project,
          address,
          `const { manager } = await open();
          const { Session, User } = classes;
          const load = () => manager.findOne(Session, { where: { id: 1 }, relations: { user: true, kind: true }, relationLoadStrategy: "query" });
          await manager.save(Object.assign(await load(), { user: await manager.findOneBy(User, { id: 2 }) }));
          const { userId, user, kind } = await load();
          const users = await manager.find(User, { order: { id: "ASC" }, relations: { sessions: true, profile: true }, relationLoadStrategy: "query" });
          return [userId, String(user.id), kind.code, users.map((each) => [each.sessions.length, each.profile?.kindCode ?? null])];`,
        ),
      ).toEqual([
        2,
        "2",
        "web",
        [
          [0, "web"],
          [1, null],
        ],
      ]);
    },
  );
});

/** A generated Nest application for the pulled SDL, which synchronizes its tables too. */
async function application(project, address) {
  const sdl = project.read("sdl/schema.graphql");
  project.write({
    "api.graphql": sdl.replace(/^type \w+/gm, "$& @crud"),
    "application.mjs": readFileSync(fixture("api/application.mjs"), "utf8"),
  });
  project.mustRun(
    ..."generate api.graphql --out src --preset typeorm,nestjs,crud --import-extension js".split(
      " ",
    ),
  );
  mustCompile(project, "src", "esm", { types: ["node"] });
  const api = await startProgram(project, [
    "application.mjs",
    "nestjs",
    address,
  ]);
  onTestFinished(api.stop);
  return api;
}

test.each([
  ["sqlite", "serve"],
  ...(isFull
    ? [
        ["postgres", "serve"],
        ["postgres", "Nest"],
      ]
    : []),
])(
  "on %s, %s reads and links by a key of another size",
  async (dialect, front) => {
    const project = testProject();
    const address = await newDatabase(project, dialect, WIDENED);
    pullInto(project, address, "sdl");
    const api = await (front === "serve"
      ? served(project, address, "--synchronize")
      : application(project, address));
    await api.data(`mutation {
      createUser(input: { id: 4, sessions: [{ id: 2 }], profile: { kindCode: "web" } }) { id }
      updateSession(id: 1, input: { userId: 2 }) { id }
    }`);
    const { users } = await api.data(
      "{ users { sessions { id kind { code } user { profile { userId } } } profile { kind { id } } } }",
    );
    expect(users).toEqual([
      { sessions: [], profile: { kind: { id: 3 } } },
      {
        sessions: [{ id: 1, kind: { code: "web" }, user: { profile: null } }],
        profile: null,
      },
      {
        sessions: [{ id: 2, kind: null, user: { profile: { userId: 4 } } }],
        profile: { kind: { id: 3 } },
      },
    ]);
    const sdl = project.read("sdl/schema.graphql");
    await api.stop();
    pullInto(project, address, "sdl");
    expect(project.read("sdl/schema.graphql")).toBe(sdl);
  },
);

test("serve indexes a given database only when it is asked to", async () => {
  const project = testProject({
    "sdl/s.graphql": `type Shelf @crud { id: Int!, books: [Book!]! } type Book @crud { id: Int!, shelf: Shelf! }`,
  });
  const address = await newDatabase(project, "sqlite");
  const outcomes = [];
  for (const flag of [
    [],
    ["--no-index-foreign-keys"],
    ["--index-foreign-keys"],
  ]) {
    const api = await served(project, address, "--synchronize", ...flag);
    await api.stop();
    outcomes.push([
      api.greeting.includes("unindexed-key"),
      await selectRows(
        address,
        "SELECT name FROM pragma_index_info('IDX_book_shelfId')",
      ),
    ]);
  }
  expect(outcomes).toEqual([
    [true, []],
    [false, []],
    [false, [["shelfId"], ["id"]]],
  ]);
  const inMemory = await startServe(project, "sdl");
  await inMemory.stop();
  expect(inMemory.greeting).not.toContain("unindexed-key");
});

test.runIf(isFull)(
  "serve indexes no pulled foreign key twice, and says when it adds nothing",
  async () => {
    const project = testProject({});
    const address = await newDatabase(project, "postgres");
    const indexes = {
      hashed: "USING hash (p_id)",
      covering: "(p_id) INCLUDE (x)",
      computed: "(p_id, lower(x))",
      late: "(lower(x), p_id)",
      stored: "(x) INCLUDE (p_id)",
      partial: "(p_id, lower(x)) WHERE x > ''",
    };
    await selectRows(address, "CREATE TABLE p (id int PRIMARY KEY)");
    for (const [name, index] of Object.entries(indexes))
      for (const sql of [
        `CREATE TABLE ${name} (id int PRIMARY KEY, p_id int REFERENCES p, x text)`,
        `CREATE INDEX ON ${name} ${index}`,
      ])
        await selectRows(address, sql);
    pullInto(project, address, "sdl");
    const greetingFor = async (...flags) => {
      const api = await served(project, address, ...flags);
      await api.stop();
      return api.greeting;
    };
    expect(await greetingFor()).toContain(": Late.p, Partial.p, Stored.p.");
    expect(await greetingFor("--index-foreign-keys")).toContain(
      "adds no index without --synchronize",
    );
    expect(
      await greetingFor("--index-foreign-keys", "--synchronize"),
    ).not.toContain("unindexed-key");
    expect(
      await selectRows(
        address,
        "SELECT tablename FROM pg_indexes WHERE indexname LIKE 'IDX%' ORDER BY 1",
      ),
    ).toEqual([["late"], ["partial"], ["stored"]]);
  },
);

test.runIf(isFull)(
  "serve does not make a counter of a UUID key that has rows",
  async () => {
    const project = testProject({
      "sdl/s.graphql":
        "type Issue @crud { id: BigInt! @PrimaryGeneratedColumn }",
    });
    const address = await newDatabase(
      project,
      "postgres",
      "CREATE TABLE issue (id uuid PRIMARY KEY); INSERT INTO issue VALUES (gen_random_uuid())",
    );
    await expect(served(project, address, "--synchronize")).rejects.toThrow(
      "issue.id: 1 row would lose a value",
    );
  },
);

test("a table without a key keeps its NULLs, and may have JSON", async () => {
  const project = testProject();
  const address = await newDatabase(
    project,
    isFull ? "postgres" : "sqlite",
    `CREATE TABLE hits (page text, n integer NOT NULL, extra json);
    INSERT INTO hits (page, n) VALUES ('a', 1), (NULL, 2)`,
  );
  const warnings = pullInto(project, address, "sdl");
  expect(provePull(project, address, warnings)).toMatchObject(SETTLED);
  expect(project.read("src/Hit.ts")).toMatch(/page[!?]: string \| null/);
  const api = await served(project, address, "--synchronize");
  await api.data("mutation { createHit(input: { n: 3 }) { n } }");
  expect(await api.data("{ hits(orderBy: { n: ASC }) { page n } }")).toEqual({
    hits: [
      { page: "a", n: 1 },
      { page: null, n: 2 },
      { page: null, n: 3 },
    ],
  });
  const next =
    '{ hits(after: { page: "a", n: 1 }, orderBy: { n: ASC }) { n } }';
  expect(await api.data(next)).toEqual({ hits: [{ n: 2 }, { n: 3 }] });
  await runSql(address, "INSERT INTO hits (page, n) VALUES ('a', 1)");
  expect(await api.code(next)).toBe("CONFLICT");
});

describe.each(SERVERS.filter(({ dialect }) => dialect === "mysql"))(
  "on $name",
  ({ select }) => {
    beforeAll(select);
    test("a required date that defaults to zeros is null for clients", async () => {
      const project = testProject();
      const address = await newDatabase(
        project,
        "mysql",
        `SET sql_mode = '';
        CREATE TABLE drafts (
          id int PRIMARY KEY,
          posted datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
          due date NOT NULL DEFAULT '0000-00-00',
          mark varchar(10) NOT NULL DEFAULT '0000-00-00'
        );
        INSERT INTO drafts (id) VALUES (1)`,
      );
      pullInto(project, address, "sdl");
      expect(project.read("sdl/schema.graphql")).toMatch(
        /posted: DateTime\s[^]*due: LocalDate\s[^]*mark: String!/,
      );
      expect(
        onPulled(
          project,
          address,
          `const source = await open();
          return [source.getMetadata(classes.Draft).synchronize, (await source.driver.createSchemaBuilder().log()).upQueries];`,
        ),
      ).toEqual([true, []]);
      const api = await served(project, address, "--synchronize");
      expect(await api.data("{ drafts { posted due } }")).toEqual({
        drafts: [{ posted: null, due: null }],
      });
    });
  },
);
