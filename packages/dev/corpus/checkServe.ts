import { getIntrospectionQuery } from "graphql";
import { generateAll } from "../../../dist/operations.mjs";
import { loadDump } from "../support/loadDump";
import { runSql } from "../support/newDatabase";
import { startServe } from "../support/runningServer";
import { dumpsBelow } from "./findDumps";

/** A dump may leave them empty, and PostgreSQL then refuses to read them. */
const REFRESH_VIEWS = `DO $$ DECLARE name text; BEGIN
  FOR name IN SELECT oid::regclass FROM pg_class WHERE relkind = 'm' ORDER BY oid LOOP
    EXECUTE 'REFRESH MATERIALIZED VIEW ' || name;
  END LOOP; END $$`;

async function askEverything(api) {
  const { queries, variables } = generateAll(
    await api.data(getIntrospectionQuery()),
  );
  const faults = [];
  let withRows = 0;
  for (const [name, query] of Object.entries(queries)) {
    const { data, errors } = await api.send(query, variables.queries[name]);
    if (errors) faults.push(`${name}: ${errors[0].message}`);
    else if (data[name] && data[name].length !== 0) withRows++;
  }
  if (faults.length > 0) throw new Error(faults.slice(0, 5).join("\n"));
  return {
    note: `${Object.keys(queries).length} queries, ${withRows} with rows`,
  };
}

/** Each dump, pulled and served, answers every query that `operations` writes for it. */
export const serveCases = (folder) =>
  dumpsBelow(folder).map(({ name, dialect, path }) => ({
    name,
    async run(project) {
      const address = await loadDump(project, dialect, path);
      if (dialect === "postgres") await runSql(address, REFRESH_VIEWS);
      project.mustRun("pull", address, "--to", "sdl", "--out", "sdl");
      const api = await startServe(project, "sdl", "--database", address);
      return askEverything(api).finally(api.stop);
    },
  }));
