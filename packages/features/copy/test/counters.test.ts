import { beforeAll, describe, expect, test } from "vitest";
import { runSql, selectRows } from "../../../dev/support/newDatabase";
import { succeeded } from "../../../dev/support/project";
import { isFull, SERVERS } from "../../../dev/support/suite";
import { copying, SQLITE } from "./support/copying";

describe.each([SQLITE, ...SERVERS])(
  "a counter of $name",
  ({ dialect, select }) => {
    beforeAll(select);
    const sql = {
      sqlite:
        "CREATE TABLE a (id integer PRIMARY KEY AUTOINCREMENT, n int); INSERT INTO a VALUES (499, 0); DELETE FROM a",
      postgres:
        "CREATE TABLE a (id serial PRIMARY KEY, n int); SELECT setval('a_id_seq', 499)",
      mysql:
        "CREATE TABLE a (id int PRIMARY KEY AUTO_INCREMENT, n int) AUTO_INCREMENT 500",
    }[dialect];

    test.for([SQLITE, ...SERVERS.slice(0, 2)])(
      "goes on in $name, or a warning says so",
      async (target) => {
        const { to, copy } = await copying(
          [dialect, `${sql}; INSERT INTO a VALUES (1, 1)`],
          [target.dialect, undefined, target],
        );
        const isKept = target !== SQLITE || dialect === "sqlite";
        expect(
          /deleted rows, in a\.id/.test(succeeded(copy("--create")).stderr),
        ).toBe(!isKept);
        await runSql(to, "INSERT INTO a (n) VALUES (2)");
        expect(
          await selectRows(to, "SELECT CAST(max(id) AS char(3)) FROM a"),
        ).toEqual([[isKept ? "500" : "2"]]);
      },
    );

    test("follows only the rows if its column is masked", async () => {
      const { to, copy } = await copying([
        dialect,
        `${sql}; INSERT INTO a VALUES (1, 1)`,
      ]);
      succeeded(copy("--create", "--mask", "a.id=hash"));
      await runSql(to, "INSERT INTO a (n) VALUES (2)");
      const [[masked], [next]] = await selectRows(
        to,
        "SELECT id FROM a ORDER BY n",
      );
      expect(next).toBe(masked + 1);
    });

    test.each([
      [100, "500"],
      [899, "900"],
    ])("goes on in a table that stood at %i", async (last, next) => {
      const { to, copy } = await copying(
        [dialect, `${sql}; INSERT INTO a VALUES (1, 1)`],
        [dialect, sql.replace("499", last).replace("500", last + 1)],
      );
      expect(succeeded(copy("--replace")).stderr).not.toContain("warning");
      await runSql(to, "INSERT INTO a (n) VALUES (2)");
      expect(
        await selectRows(to, "SELECT CAST(max(id) AS char(3)) FROM a"),
      ).toEqual([[next]]);
    });
  },
);

const SEQUENCES = `CREATE SEQUENCE numbers INCREMENT 10; CREATE SEQUENCE falling INCREMENT -1; CREATE SEQUENCE alone;
  CREATE TABLE bills (id serial PRIMARY KEY, no text UNIQUE DEFAULT 'B-' || nextval('numbers'), n text DEFAULT nextval('falling'))`;
const USED = `${SEQUENCES}; INSERT INTO bills DEFAULT VALUES; INSERT INTO bills DEFAULT VALUES; DELETE FROM bills WHERE id = 2;
  INSERT INTO bills VALUES (7, NULL, NULL); SELECT setval('alone', 41)`;

test.runIf(isFull).each([
  ["a twin", SEQUENCES],
  ["new tables", "CREATE SEQUENCE alone"],
])("each sequence of PostgreSQL's goes on, in %s", async (_, sql) => {
  const { to, copy } = await copying(["postgres", USED], ["postgres", sql]);
  expect(succeeded(copy("--create")).stderr).not.toContain("warning");
  expect(
    await selectRows(
      to,
      "INSERT INTO bills DEFAULT VALUES RETURNING *, nextval('alone')::int",
    ),
  ).toEqual([[8, "B-21", "-3", 42]]);
});

test.runIf(isFull)("a sequence that may not be read is named", async () => {
  const { project, from, to } = await copying(
    ["postgres", USED],
    ["postgres", SEQUENCES],
  );
  const user = `reader_${from.slice(-12)}`;
  await runSql(from, `CREATE USER ${user}; GRANT SELECT ON bills TO ${user}`);
  expect(
    project.mustRun("copy", from.replace("test@", `${user}@`), to).stderr,
  ).toMatch(
    /bills.no computes with a sequence[^]*deleted rows, in bills.id, bills.n, alone/,
  );
});

test.runIf(isFull)("each sequence of MariaDB's goes on", async () => {
  const tables = `CREATE SEQUENCE numbers NOCACHE; CREATE SEQUENCE alone NOCACHE;
    CREATE TABLE bills (no varchar(9) DEFAULT CONCAT('B-', NEXTVAL(numbers)))`;
  const { to, copy } = await copying(
    ["mysql", `${tables}; INSERT INTO bills VALUES (); DO SETVAL(alone, 41)`],
    ["mysql", tables],
  );
  succeeded(copy());
  expect(
    await selectRows(to, "SELECT NEXTVAL(numbers), NEXTVAL(alone)"),
  ).toEqual([[2, 42]]);
});
