// Values go in through a mutation, pass validation, are stored, and come back through a query.
import { expect, test, vi } from "vitest";
import {
  exercise,
  FRAMEWORKS,
  generated,
} from "../../../dev/support/presetProject";
import { DATABASES, isFull } from "../../../dev/support/suite";
import { randomSchema } from "./randomTables";

const RUNS = DATABASES.flatMap((database, index) =>
  (isFull ? FRAMEWORKS : [FRAMEWORKS[index]]).map((preset) => [
    ...database,
    preset,
  ]),
).map((run, index) => [...run, Number(process.env.SEED ?? 12) + index]);

test.each(RUNS)(
  "on %s with TypeORM %s and %s, from the seed %i",
  async (dialect, version, preset, seed) => {
    // MySQL's dates have no zone, and its driver reads them in the process's.
    vi.stubEnv("TZ", dialect === "mysql" ? "UTC" : "America/St_Johns");
    const { sdl, requests } = randomSchema(seed, isFull ? 10 : 4);
    const { project, warnings } = await generated(sdl, {
      presets: ["typeorm", preset, "class-validator"],
      dialect,
      version,
    });
    // The server is MariaDB, which takes the defaults that MySQL does not.
    expect(warnings.filter((each) => !each.includes("unlike MariaDB"))).toEqual(
      [],
    );
    project.write({ "requests.json": JSON.stringify(requests) });
    const { pending, result } = exercise(
      project,
      `const { readFileSync } = await import("node:fs");
    for (let n = 0; classes["T" + n]; n++) {
      const rows = source.getRepository(classes["T" + n]);
      implement(classes.MutationResolver, "add" + n, async ({ input, id }) => (await rows.save(Object.assign(rows.create(), input, id && { id }))).id);
      implement(classes.QueryResolver, "get" + n, ({ id }) => rows.findOneBy({ id }));
    }
    const { send } = await startServer("${preset}", classes);
    const answers = [];
    let last;
    for (const { n, input, selection, replacesLast } of JSON.parse(readFileSync("requests.json", "utf8"))) {
      const added = await send("mutation($input: In" + n + "!, $id: ID) { id: add" + n + "(input: $input, id: $id) }", { input, id: replacesLast ? last : undefined });
      last = added.data?.id;
      const found = added.data && (await send("query($id: ID!) { row: get" + n + "(id: $id) { " + selection + " } }", added.data));
      answers.push(found?.data?.row ?? (found ?? added).errors[0].message);
    }
    return answers;`,
      dialect,
    );
    vi.unstubAllEnvs();
    expect(requests.some(({ expected }) => !expected)).toBe(true);
    expect.soft(pending).toEqual([]);
    expect(result).toEqual(
      requests.map(
        ({ expected }) =>
          expected ??
          expect.stringMatching(
            /^(Argument Validation Error|Bad Request Exception)$/,
          ),
      ),
    );
  },
);
