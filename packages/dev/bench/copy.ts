import { newDatabase, runSql } from "../support/newDatabase";
import { cli, Project } from "../support/project";
import { startServers } from "../support/servers";
import { median, printTable, runOnce } from "./measure";

const TABLE = `CREATE TABLE account (id bigserial PRIMARY KEY, email text NOT NULL, name text, balance numeric(12,2),
  is_active boolean, opened timestamptz, settings jsonb)`;
const rows = (count) => `${TABLE}; INSERT INTO account
  SELECT n, 'user' || n || '@example.org', md5(n::text), n / 100.0, n % 2 = 0, timestamptz '2020-01-01' + n * interval '1.000001 s',
    jsonb_build_object('n', n) FROM generate_series(1, ${count}) n`;

const DUMP = `require("node:child_process").execSync(
  'set -o pipefail; pg_dump --data-only "$FROM" | psql -q -1 -v ON_ERROR_STOP=1 "$TO"',
  { shell: "bash", env: { ...process.env, FROM: process.argv[1], TO: process.argv[2] } })`;

export async function raceCopy(rounds) {
  const project = new Project();
  const stop = await startServers();
  try {
    const to = await newDatabase(project, "postgres", TABLE);
    for (const count of [1e6, 1e7]) {
      const from = await newDatabase(project, "postgres", rows(count));
      await runSql(from, "VACUUM ANALYZE");
      const copy = [cli, "copy", from, to];
      const contenders = Object.entries({
        "pg_dump into psql": ["-e", DUMP, from, to],
        Schemawright: copy,
        "with a mask": [...copy, "--mask", "account.email=email"],
      }).map(([name, args]) => ({ name, args, samples: [] }));
      // The larger run is for memory, and one round shows that.
      for (let round = count > 1e6 ? rounds : 0; round <= rounds; round++)
        for (const { args, samples } of contenders) {
          await runSql(to, "TRUNCATE account; CHECKPOINT");
          const sample = runOnce(project, { args });
          if (round > 0) samples.push(sample);
        }
      printTable(
        `Copying ${count.toLocaleString("en")} rows`,
        contenders.map(({ name, samples }, place) => ({
          name,
          ms: median(samples.map(({ ms }) => ms)),
          megabytes: place && median(samples.map(({ megabytes }) => megabytes)),
        })),
      );
    }
  } finally {
    await stop();
    project.remove();
  }
}
