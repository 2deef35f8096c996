import { beforeAll, describe, expect, it } from "vitest";
import { newDatabase, runSql } from "../../../dev/support/newDatabase";
import { SERVERS } from "../../../dev/support/suite";
import { Connection, readAddress, readCatalogue } from "../src";

async function readTable(address) {
  const places = { folder: process.cwd(), cwd: process.cwd() };
  const { tables } = await Connection.use(
    readAddress(address),
    places,
    readCatalogue,
  );
  return tables[0];
}

const TRIGGERS = {
  postgres: [
    "CREATE TRIGGER quiet BEFORE UPDATE OF size ON dish FOR EACH ROW WHEN (NEW.size = 'groß') EXECUTE FUNCTION suppress_redundant_updates_trigger()",
    "DROP TRIGGER quiet ON dish",
  ],
  mysql: [
    "CREATE TRIGGER quiet BEFORE UPDATE ON dish FOR EACH ROW SET NEW.size = 'groß'",
    "DROP TRIGGER quiet",
  ],
};

describe.each(SERVERS)("the catalogue of $name", ({ dialect, select }) => {
  beforeAll(select);

  it("has the letters of an expression as they were written", async () => {
    const { columns, checks } = await readTable(
      await newDatabase(
        undefined,
        dialect,
        `CREATE TABLE dish (maß int, note text DEFAULT ('crème'), twice int GENERATED ALWAYS AS (maß * 2) STORED,
          CONSTRAINT known CHECK (note <> 'groß'))`,
      ),
    );
    expect(columns[1].default).toContain("'crème'");
    expect(columns[2].computed.sql).toContain("maß");
    expect(checks[0].expression).toContain("'groß'");
  });

  it("has the statement that makes a trigger again", async () => {
    const [create, drop] = TRIGGERS[dialect];
    const address = await newDatabase(
      undefined,
      dialect,
      `CREATE TABLE dish (size text); ${create}`,
    );
    const { triggers } = await readTable(address);
    expect(triggers[0].definition).toContain("'groß'");
    await runSql(address, `${drop}; ${triggers[0].definition}`);
    expect((await readTable(address)).triggers).toEqual(triggers);
  });
});
