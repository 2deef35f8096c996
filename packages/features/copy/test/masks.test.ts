import { readFileSync } from "node:fs";
import { isIP } from "node:net";
import { beforeAll, describe, expect, test } from "vitest";
import { everyRow } from "../../../dev/support/everyRow";
import { selectRows } from "../../../dev/support/newDatabase";
import { succeeded } from "../../../dev/support/project";
import { isFull, SERVERS } from "../../../dev/support/suite";
import { Masker } from "../src/masks/builtIn";
import { copying, DIALECTS, SQLITE } from "./support/copying";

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
  [masks("*.*mial=email"), /names \*\.\*mial, which is no one column/],
  [masks("*.name=name", "p*.na*=hash"), /Both \*\.name and p\*\.na\* match/],
  [
    masks("person.email=email", "post.sender=keep"),
    /cannot have different masks/,
  ],
  [
    masks("person.id=date", "person.code=ip"),
    /fits person\.id[^]*fits person\.code/,
  ],
  [masks("person.note=null", "person.note=keep"), /already has another mask/],
  [
    masks("person.note=null", "main.person.note=keep"),
    /already has another mask/,
  ],
  [masks("person.note=date"), /its mask takes a date/],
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
  expect(first.slice(1023, 1025)).toEqual([-1n, 0n]);
  for (const other of [all, second])
    expect(first.filter((n, at) => n === other[at]).length).toBeLessThan(30);
});

test("an exact name wins over a pattern, also through a key, and a mask over a pattern's keep", async () => {
  const { copy } = await copying([
    "sqlite",
    `CREATE TABLE a (work_email text UNIQUE, Home_Email text, shop_email text, city text);
     CREATE TABLE b (from_email text REFERENCES a (work_email), low_email text AS (lower(from_email)))`,
  ]);
  const flags = masks(
    "a.work_email=hash",
    "a.shop_email=keep",
    "*.*_email=email",
    "*.*=keep",
  );
  const { tables } = JSON.parse(
    succeeded(copy("--create", "--strict", "--json", ...flags)).stdout,
  );
  expect(tables).toMatchObject([
    {
      masks: [
        { column: "work_email", kind: "hash", throughKey: false },
        { column: "Home_Email", kind: "email", throughKey: false },
      ],
      kept: ["shop_email", "city"],
    },
    { masks: [{ column: "from_email", kind: "hash", throughKey: true }] },
  ]);
});

test("a date becomes another of its year, and no two become one", () => {
  const mask = new Masker("a").maskFor("date", { kind: "date" });
  const days = range(731).map((n) =>
    new Date(Date.UTC(2019, 0, n + 1)).toJSON().slice(0, 10),
  );
  expect(days.map(mask).toSorted()).toEqual(days);
  expect(
    days.filter(
      (day) => mask(day) === day || !mask(day).startsWith(day.slice(0, 4)),
    ),
  ).toEqual([]);
  const day = mask("2020-02-29");
  expect(
    ["2020-02-29 00:00:00", "2020-02-29T10:11:12.345Z", "infinity"].map(mask),
  ).toEqual([
    `${day} 00:00:00`,
    expect.stringMatching(`^${day}T(?!10:11:12)[\\d:]{8}\\.000Z$`),
    "infinity",
  ]);
  expect(() => mask("2019-02-29")).toThrow("no date of the calendar");
});

describe.each([SQLITE, ...SERVERS])("from $name", ({ dialect, select }) => {
  beforeAll(select);

  test.each(DIALECTS)(
    "dates, addresses and phones fit, in %s",
    async (other) => {
      const [moment, address] =
        dialect === "postgres"
          ? ["timestamptz", "inet"]
          : ["datetime(3)", "varchar(45)"];
      const { to, copy } = await copying(
        [
          dialect,
          `CREATE TABLE a (born date, seen ${moment}, ip ${address}, phone varchar(8) UNIQUE);
         INSERT INTO a VALUES ${range(200).map((n) => `('1980-05-17', '2021-06-15 10:11:12.345', '${n % 2 ? "fe80::" : "8.8.8."}${n}', '${n}')`)}`,
        ],
        [other],
      );
      const flags = masks(
        "a.born=date",
        "a.seen=date",
        "a.ip=ip",
        "a.phone=phone",
      );
      succeeded(copy("--create", "--strict", ...flags));
      const rows = await selectRows(
        to,
        "SELECT CAST(born AS char(10)), CAST(seen AS char(30)), ip, phone FROM a",
      );
      for (const row of rows)
        expect(row.join("|")).toMatch(
          /^1980-(?!05-17).*\|2021-(?!06-15|.*\.345).*\|(2[45]\d\.|2001:db8:).*\|555\d{5}$/,
        );
      expect(rows.map(([, , ip]) => isIP(ip)).toSorted()).toEqual(
        range(200).map((n) => (n < 100 ? 4 : 6)),
      );
    },
  );

  test("long keys get one mask only if they are equal", async () => {
    const [type, child] = {
      postgres: ["citext", "text"],
      mysql: ["text CHARSET utf8mb4 COLLATE utf8mb4_unicode_ci", "text"],
      sqlite: ["text COLLATE NOCASE", ""],
    }[dialect];
    const rows = (...ends) =>
      ends.map((end, at) => `(${at}, '${"a".repeat(1100)}${end}')`);
    const { to, copy } = await copying([
      dialect,
      `${dialect === "postgres" ? "CREATE EXTENSION citext;" : ""} CREATE TABLE a (id int, url ${type}); CREATE TABLE b (id int, url ${child});
       INSERT INTO a VALUES ${rows("x", "y")}; INSERT INTO b VALUES ${rows("X", "Y")}`,
    ]);
    succeeded(
      copy("--create", "--relation", "b.url=a.url", ...masks("a.url=hash")),
    );
    const [a, b] = [
      await selectRows(to, "SELECT url FROM a ORDER BY id"),
      await selectRows(to, "SELECT url FROM b ORDER BY id"),
    ];
    expect([new Set(a.flat()).size, b]).toEqual([2, a]);
  });

  test.each(DIALECTS)(
    "keys that are equal but spelled differently get one mask, in %s",
    async (other) => {
      const [type, before, spelled] = {
        postgres: ["citext", "CREATE EXTENSION citext;", "ÉVA@corp.test"],
        mysql: [
          "varchar(40) CHARSET utf8mb4 COLLATE utf8mb4_unicode_ci",
          "",
          "EVA@corp.test ",
        ],
        sqlite: ["varchar(40) COLLATE NOCASE", "", "ÉVA@corp.test"],
      }[dialect];
      const { to, copy } = await copying(
        [
          dialect,
          `${before} CREATE TABLE users (id int PRIMARY KEY, email ${type} UNIQUE);
           CREATE TABLE invites (email ${type} PRIMARY KEY, FOREIGN KEY (email) REFERENCES users (email));
           CREATE TABLE mails (email varchar(40) ${dialect === "mysql" ? "CHARSET latin1" : ""});
           CREATE TABLE staff (email ${type} PRIMARY KEY); INSERT INTO staff VALUES ('Éva@corp.TEST');
           CREATE TABLE bills (shop ${type}, no int, PRIMARY KEY (shop, no)); INSERT INTO bills VALUES ('Acme', 1), ('ACME', 2), ('Apex', 3);
           INSERT INTO users VALUES (1, 'Éva@corp.test'), (2, 'other@corp.test');
           INSERT INTO invites VALUES ('${spelled}'); INSERT INTO mails VALUES ('Éva@CORP.test'), (NULL)`,
        ],
        [other],
      );
      succeeded(
        copy(
          ...["--create", "--relation", "mails.email=invites.email"],
          ...["--relation", "mails.email=staff.email"],
          ...masks("users.email=email", "bills.shop=hash"),
        ),
      );
      expect(
        await selectRows(to, "SELECT DISTINCT shop FROM bills"),
      ).toHaveLength(2);
      const [[first], [second]] = await selectRows(
        to,
        "SELECT email FROM users ORDER BY id",
      );
      expect(first).not.toBe(second);
      expect(
        await selectRows(
          to,
          "SELECT i.email, m.email, s.email FROM invites i, mails m, staff s WHERE m.email IS NOT NULL",
        ),
      ).toEqual([[first, first, first]]);
    },
  );
});

test.runIf(isFull).each(DIALECTS)(
  "a mask takes each item of an array, and a function the whole, in %s",
  async (other) => {
    const { to, copy } = await copying(
      [
        "postgres",
        `CREATE TABLE a (one text, many varchar(30)[], days date[], tags text[]);
         INSERT INTO a VALUES ('pri"vate', '{{"pri\\"vate",NULL},{NULL,"pri\\"vate"}}', '{1980-05-17}', '{a,b}')`,
      ],
      [other],
      {
        "schemawright.config.mjs": `export default { copy: { masks: { "a.tags": (json) => JSON.stringify(JSON.parse(json).slice(1)) } } }`,
      },
    );
    succeeded(
      copy("--create", ...masks("a.one=email", "a.many=email", "a.days=date")),
    );
    const list = (name) => (other === "postgres" ? `to_json(${name})` : name);
    const [[one, ...lists]] = await selectRows(
      to,
      `SELECT one, ${["many", "days", "tags"].map(list)} FROM a`,
    );
    expect(
      lists.map((each) => (typeof each === "string" ? JSON.parse(each) : each)),
    ).toEqual([
      [
        [one, null],
        [null, one],
      ],
      [expect.stringMatching(/^1980-(?!05-17)/)],
      ["b"],
    ]);
  },
);

test.runIf(isFull)(
  "a mask that follows a key reaches the heirs too",
  async () => {
    const { to, copy } = await copying([
      "postgres",
      `${PEOPLE}; CREATE TABLE old () INHERITS (post); INSERT INTO old VALUES (3, 200, 'private200@a.b')`,
    ]);
    succeeded(copy("--create", ...masks("person.email=email")));
    expect(
      await selectRows(
        to,
        "SELECT o.id FROM old o JOIN person ON email = sender",
      ),
    ).toEqual([[3]]);
  },
);

test.runIf(isFull)("a zero date outlives its mask", async () => {
  const { to, copy } = await copying([
    "mysql",
    "SET sql_mode = ''; CREATE TABLE a (d datetime); INSERT INTO a VALUES (0)",
  ]);
  succeeded(copy("--create", ...masks("a.d=date")));
  expect(await selectRows(to, "SELECT CONCAT(d) FROM a")).toEqual([
    ["0000-00-00 00:00:00"],
  ]);
});

test.runIf(isFull)(
  "one mask covers a collation that ignores accents, and a UUID in capitals",
  async () => {
    const id = "AAAAAAAA-0000-0000-0000-000000000001";
    const { to, copy } = await copying(
      [
        "postgres",
        `CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
         CREATE TABLE a (id uuid PRIMARY KEY, name text COLLATE loose UNIQUE); CREATE TABLE b (a text, name text COLLATE loose REFERENCES a (name));
         INSERT INTO a VALUES ('${id}', 'José'); INSERT INTO b VALUES ('${id}', 'JOSE')`,
      ],
      ["sqlite"],
    );
    succeeded(
      copy(
        ...["--create", "--relation", "b.a=a.id", "--where", "a:true"],
        ...masks("a.id=hash", "a.name=name"),
      ),
    );
    expect(await selectRows(to, "SELECT * FROM b")).toEqual(
      await selectRows(to, "SELECT * FROM a"),
    );
  },
);

test("a pattern that masks nothing is named", async () => {
  const { copy } = await copying(["sqlite", PEOPLE]);
  expect(
    succeeded(copy("--create", ...masks("*.name=name", "person.name=keep")))
      .stderr,
  ).toContain("*.name masks nothing");
});

test.runIf(isFull)(
  "the tables outside ?schema= are left out like any other",
  async () => {
    const { project, from, to } = await copying([
      "postgres",
      `CREATE SCHEMA auth; CREATE TABLE auth.users (email text PRIMARY KEY); CREATE TABLE auth.events (who text REFERENCES auth.users);
       CREATE TABLE logins (user_email text) INHERITS (auth.events); CREATE TABLE auth.old () INHERITS (logins);
       INSERT INTO logins VALUES ('private', 'private')`,
    ]);
    expect(
      project.mustRun(
        ...["copy", `${from}?schema=public`, to, "--create"],
        ...masks("*.*email=email"),
      ).stderr,
    ).toContain("Left out: auth.events, auth.old, auth.users.");
    expect(`${await selectRows(to, "SELECT * FROM logins")}`).toMatch(
      /^(\w+@example.com),\1$/,
    );
  },
);

test.each(["a.email=email", "b.low=email"])(
  "%s is refused where a key joins a computed column",
  async (mask) => {
    const { copy } = await copying([
      "sqlite",
      "CREATE TABLE a (email text, low text AS (lower(email)) UNIQUE); CREATE TABLE b (low text REFERENCES a (low))",
    ]);
    expect(copy("--create", ...masks(mask)).stderr).toContain(
      "b.low is joined to a.low, which is computed",
    );
    succeeded(copy("--create", ...masks("a.email=email", "b.low=null")));
  },
);
