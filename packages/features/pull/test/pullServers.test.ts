// What only a server can show: credentials, privileges and schemas.
import { expect, test } from "vitest";
import { newDatabase, runSql } from "../../../dev/support/newDatabase";
import { onPulled, provePull, pullInto } from "../../../dev/support/pulled";
import { testProject } from "../../../dev/support/testProject";

const TABLES = `CREATE TABLE notes (id int PRIMARY KEY); CREATE TABLE secrets (id int PRIMARY KEY);`;
const nameIn = (address) => address.split("/").at(-1);

test("a wrong password gets one line without it, and the right one needs only SELECT", async () => {
  const project = testProject();
  const address = await newDatabase(project, "mysql", TABLES);
  const user = `${nameIn(address).slice(0, 16)}`;
  await runSql(
    address,
    ["localhost", "127.0.0.1"]
      .map(
        (host) => `CREATE USER ${user}@'${host}' IDENTIFIED BY 'p@ss/w0rd';
        GRANT SELECT ON ${nameIn(address)}.* TO ${user}@'${host}';`,
      )
      .join(""),
  );
  const pull = (password) =>
    project.run(
      "pull",
      address.replace("root", `${user}:${password}`),
      "--out",
      "src",
    );
  const { status, stderr } = pull("hunter2");
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /^error connection-failed: Cannot connect to 127.0.0.1:\d+: Access denied for user .*\n\nStopped by 1 error.\n$/,
  );
  expect(stderr).not.toContain("hunter2");
  expect(pull("p%40ss%2Fw0rd").status).toBe(0);
  expect(JSON.stringify(project.contents("src"))).not.toMatch(/w0rd|made_/);
});

test("a table that the user may not see is an error, and not an exempt table", async () => {
  const project = testProject();
  const address = await newDatabase(project, "postgres", TABLES);
  const user = nameIn(address);
  await runSql(
    address,
    `CREATE ROLE ${user} LOGIN; GRANT SELECT ON notes TO ${user}`,
  );
  const pull = (...flags) =>
    project.run(
      "pull",
      address.replace("test@", `${user}@`),
      "--out",
      "src",
      ...flags,
    );
  expect(pull().stderr).toContain("The user may not see all of secrets");
  expect(pull("--exclude", "secrets").status).toBe(0);
});

test("--schema picks schemas, and a key that leads out of them is not dropped", async () => {
  const project = testProject();
  const address = await newDatabase(
    project,
    "postgres",
    `${TABLES} CREATE SCHEMA shop;
    CREATE TABLE shop.notes (id int PRIMARY KEY, secret_id int REFERENCES secrets);
    CREATE VIEW shop.v AS SELECT 1 AS one; CREATE VIEW v AS SELECT 2 AS two;
    CREATE SEQUENCE notes_id_seq; ALTER TABLE shop.notes ALTER id SET DEFAULT nextval('notes_id_seq');`,
  );
  const warnings = pullInto(project, address, "entities", "--schema", "shop");
  expect(project.list("src")).toEqual(["Note.ts", "V.ts", "index.ts"]);
  expect(warnings).toContain(
    "not-synchronized: Not synchronized, since TypeORM would drop a foreign key to what is not pulled: shop.notes (to secrets).",
  );
  expect(
    project.run("pull", address, "--out", "src", "--schema", "shops").stderr,
  ).toContain('no schema "shops"');

  const other = testProject();
  const proof = provePull(other, address, pullInto(other, address, "sdl"));
  expect(other.list("src")).toContain("ShopNote.ts");
  expect(proof).toMatchObject({ pending: [], unreadable: [], exempt: [] });
});

test("a DataSource that takes MariaDB for MySQL is told so", async () => {
  const project = testProject();
  const address = await newDatabase(project, "mysql", TABLES);
  project.write({
    "source.mjs": `import { DataSource } from "typeorm";
      export default new DataSource({ type: "mysql", url: "${address}" }).initialize();`,
  });
  expect(
    project.mustRun("pull", "source.mjs", "--out", "src").stderr,
  ).toContain('Set it to "mariadb".');
});

test("a column that MySQL hides from the user is an error, since a migration would drop it", async () => {
  const project = testProject();
  const address = await newDatabase(
    project,
    "mysql",
    "CREATE TABLE people (id int PRIMARY KEY, pay int)",
  );
  const user = nameIn(address).slice(0, 16);
  for (const host of ["localhost", "127.0.0.1"])
    await runSql(
      address,
      `CREATE USER ${user}@'${host}'; GRANT SELECT (id) ON people TO ${user}@'${host}'`,
    );
  expect(
    project.run("pull", address.replace("root", user), "--out", "src").stderr,
  ).toContain("The user may not see all of people");
});

test("tables that differ only in case, and a key to what is not unique, come through", async () => {
  const project = testProject();
  const address = await newDatabase(
    project,
    "mysql",
    `CREATE TABLE Item (id int PRIMARY KEY, kind int, KEY by_kind (kind));
    CREATE TABLE item (id int PRIMARY KEY, kind int, FOREIGN KEY (kind) REFERENCES Item (kind));`,
  );
  const warnings = pullInto(project, address, "entities");
  expect(warnings.join()).toContain(
    "what they refer to is not unique: item (kind)",
  );
  expect(provePull(project, address, warnings)).toMatchObject({
    tables: 2,
    pending: [],
    unreadable: [],
  });
});

test("a box, a default in the session's zone and booleans in words keep their values", async () => {
  const project = testProject();
  const resave = `const source = await open();
    const rows = source.getRepository(classes.Thing);
    await rows.save(Object.assign(await rows.findOneBy({ id: 1 }), { note: "b" }));
    return rows.find();`;
  const postgres = await newDatabase(
    project,
    "postgres",
    `CREATE EXTENSION cube;
    CREATE TABLE things (id int PRIMARY KEY, box cube, note text);
    INSERT INTO things VALUES (1, '(1,2),(3,4)', 'a');
    CREATE TABLE jobs (id int PRIMARY KEY, at timestamptz DEFAULT '2020-01-01'::timestamp)`,
  );
  const warnings = pullInto(project, postgres, "entities");
  expect(provePull(project, postgres, warnings)).toMatchObject({
    pending: [],
    unwarned: [],
  });
  expect(onPulled(project, postgres, resave)).toEqual([
    { id: 1, box: "(1, 2),(3, 4)", note: "b" },
  ]);

  const sqlite = await newDatabase(
    project,
    "sqlite",
    `CREATE TABLE things (id integer PRIMARY KEY, admin boolean DEFAULT 'f', locked boolean, note text);
    INSERT INTO things (id, locked) VALUES (1, 'f')`,
  );
  expect(pullInto(project, sqlite, "entities").join()).toMatch(
    /misreads[^:]*: things \(admin boolean, locked boolean/,
  );
  expect(onPulled(project, sqlite, resave)).toEqual([
    { id: 1, admin: "f", locked: "f", note: "b" },
  ]);
});
