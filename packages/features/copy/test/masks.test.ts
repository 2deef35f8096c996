import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { everyRow } from "../../../dev/support/everyRow";
import { selectRows } from "../../../dev/support/newDatabase";
import { succeeded } from "../../../dev/support/project";
import { isFull } from "../../../dev/support/suite";
import { Masker } from "../src/masks/builtIn";
import { copying, DIALECTS } from "./support/copying";

const range = (length) => Array.from({ length }, (_, at) => at);
const PEOPLE = `CREATE TABLE person (id int PRIMARY KEY, email varchar(20) NOT NULL UNIQUE, code varchar(2) UNIQUE, name text, phone text, note text);
  CREATE TABLE post (id int PRIMARY KEY, author int, sender varchar(40), FOREIGN KEY (author) REFERENCES person (id), FOREIGN KEY (sender) REFERENCES person (email));
  INSERT INTO person VALUES ${range(300).map((n) => `(${n}, 'private${n}@a.b', '${n.toString(36)}', ${n ? `'private${n % 2}'` : "NULL"}, 'private${n}', 'private')`)};
  INSERT INTO post VALUES (1, 200, 'private200@a.b'), (2, NULL, NULL)`;
const config = (mask) => ({
  "schemawright.config.mjs": `export default { copy: { masks: { "person.phone": ${mask} } } };`,
});
const masks = (...pairs) => pairs.flatMap((pair) => ["--mask", pair]);

describe.each(DIALECTS)("on %s", (dialect) => {
  test("masks hide, fit, stay unique, follow foreign keys and repeat", async () => {
    const { to, copy } = await copying(
      [dialect, PEOPLE],
      [dialect],
      config("(value, { hash }) => `+1 ${hash(value).slice(0, 4)}`"),
    );
    const flags = masks(
      "post.sender=email",
      "person.id=hash",
      "person.code=hash",
      "person.name=name",
      "person.note=null",
    );
    expect(succeeded(copy("--create", ...flags)).stderr).toContain(
      "through a foreign key: person.email, post.author",
    );
    const rows = await selectRows(
      to,
      "SELECT email, code, name, phone, note FROM person",
    );
    expect(rows).toHaveLength(300);
    for (const row of rows)
      expect(row.join("|")).toMatch(
        /^\w{13}@x\.test\|\w\w\|([A-Z][a-z]{9} [A-Z][a-z]{9})?\|\+1 \w{4}\|$/,
      );
    expect(new Set(rows.map(([, , name]) => name)).size).toBe(3);
    const [[author], ...others] = await selectRows(
      to,
      "SELECT author FROM post JOIN person p ON p.id = author AND email = sender",
    );
    expect([author === 200, others]).toEqual([false, []]);

    const first = await everyRow(to);
    succeeded(copy("--replace", ...flags));
    expect(await everyRow(to)).toEqual(first);
  });
});

test.each([
  [masks("person.emial=email"), /no one column of the source[^]*person\.email/],
  [masks("person.email=blur"), /no mask "blur"/],
  [masks("person.email=null"), /person\.email cannot be NULL/],
  [masks("person.id=email"), /nothing that fits person\.id/],
  [
    masks("person.email=email", "post.sender=hash"),
    /cannot have different masks/,
  ],
  [["--exclude", "persn"], /No table matches/],
  [["--where", "person:nothing = 1"], /filter of person fails.*nothing/],
])("%j is refused, and nothing is made", async (flags, message) => {
  const { to, copy } = await copying(["sqlite", PEOPLE]);
  expect(copy("--create", ...flags).stderr).toMatch(message);
  expect(await everyRow(to)).toEqual({});
});

test.each([
  "(value) => JSON.parse(value)",
  "() => {}",
  "async (value) => value",
])("the mask %s stops the copy, and shows no value", async (mask) => {
  const { copy } = await copying(["sqlite", PEOPLE], undefined, config(mask));
  const { stdout, stderr } = copy("--create");
  expect(stderr).toMatch(/row with id = 0 does not fit in phone.*its mask/);
  expect(stdout + stderr).not.toContain("private");
});

test("a mask on a table that is left out reaches those that refer to it", async () => {
  const { to, copy } = await copying(["sqlite", PEOPLE]);
  succeeded(
    copy("--create", "--exclude", "person", ...masks("person.email=email")),
  );
  expect(await selectRows(to, "SELECT sender FROM post WHERE id = 1")).toEqual([
    [expect.stringMatching(/@example.com$/)],
  ]);
});

test.runIf(isFull)(
  "a mask and a filter reach the heirs of a table, and must say which schema they mean",
  async () => {
    const { to, copy } = await copying([
      "postgres",
      `CREATE TABLE a (id int, email text); CREATE TABLE b () INHERITS (a); CREATE TABLE c () INHERITS (b);
     CREATE SCHEMA other; CREATE TABLE other.a (email text); INSERT INTO c VALUES (1, 'private'), (2, 'private')`,
    ]);
    expect(copy("--create", ...masks("a.email=null")).stderr).toContain(
      "Write other.a.email, or public.a.email.",
    );
    succeeded(
      copy(
        "--create",
        "--where",
        "public.a:id = 1",
        ...masks("public.a.email=null"),
      ),
    );
    expect(await selectRows(to, "SELECT * FROM c")).toEqual([[1, null]]);
  },
);

test("values that are replaced do not linger in a SQLite file", async () => {
  const { to, copy } = await copying(
    ["sqlite", "CREATE TABLE person (id int); CREATE TABLE post (id int)"],
    ["sqlite", PEOPLE],
  );
  succeeded(copy("--replace"));
  expect(readFileSync(to.slice("sqlite:".length), "latin1")).not.toMatch(
    /private\d+@/,
  );
});

test("a column that is computed from a masked one is not copied as it is", async () => {
  const { copy } = await copying(
    ["sqlite", "CREATE TABLE a (email text, low text AS (lower(email)))"],
    ["sqlite", "CREATE TABLE a (email text, low text)"],
  );
  expect(copy(...masks("a.email=email")).stderr).toContain(
    "a.low is computed from email",
  );
});

test("the hash of integers is a permutation that depends on the secret", () => {
  const all = range(2048).map((n) => BigInt(n - 1024));
  const [first, second] = ["a", "b"].map((secret) =>
    all.map(new Masker(secret).maskFor("hash", { kind: "integer" })),
  );
  expect(new Set(first)).toEqual(new Set(all));
  for (const other of [all, second])
    expect(first.filter((n, at) => n === other[at]).length).toBeLessThan(30);
});
