import { beforeAll, describe, expect, it } from "vitest";
import { newDatabase, selectRows } from "../../../dev/support/newDatabase";
import { SERVERS } from "../../../dev/support/suite";

describe.each(SERVERS)("$name", ({ name, dialect, isStrict, select }) => {
  beforeAll(select);

  it("is the server that the tests take it for", async () => {
    const address = await newDatabase(undefined, dialect);
    const [[version, epoch]] = await selectRows(
      address,
      dialect === "postgres"
        ? "SELECT version(), to_timestamp(0)::text"
        : "SELECT VERSION(), CAST(FROM_UNIXTIME(0) AS char)",
    );
    expect(version.includes("MariaDB")).toBe(name === "MariaDB");
    if (!isStrict) return;
    expect(epoch).toMatch(/^1969-12-31 20:30:00/);
    await expect(
      selectRows(address.replace(/:[\w-]+@/, ":wrong@"), "SELECT 1"),
    ).rejects.toThrow(/password/);
  });
});
