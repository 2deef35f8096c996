import { isDeepStrictEqual } from "node:util";
import { everyRow } from "../support/everyRow";
import { loadDump } from "../support/loadDump";
import { newDatabase, runSql, selectRows } from "../support/newDatabase";
import { succeeded } from "../support/project";
import { dumpsBelow } from "./findDumps";

/** The flags that keep the triggers of a target from running. MySQL's can only be dropped. */
async function withoutTriggers(dialect, address) {
  if (dialect !== "mysql") return ["--skip-triggers"];
  for (const [name] of await selectRows(address, "SHOW TRIGGERS"))
    await runSql(address, `DROP TRIGGER ${name}`);
  return [];
}

/** Each dump is copied into new tables of each dialect, and from there over a second load of itself, which must then equal the first. */
export const copyCases = (folder) =>
  dumpsBelow(folder).flatMap(({ name, dialect, path }) =>
    ["postgres", "mysql", "sqlite"].map((other) => ({
      name: `${name} through ${other}`,
      async run(project) {
        const first = await loadDump(project, dialect, path);
        const between = await newDatabase(project, other);
        const there = project.run("copy", first, between, "--create");
        const [, refused] =
          /(?:unfit-value|output-clash): (.*)/.exec(there.stderr) ?? [];
        if (refused && other !== dialect) return { refused };
        succeeded(there);
        const second = await loadDump(project, dialect, path);
        const flags = await withoutTriggers(dialect, second);
        const back = project.run(
          "copy",
          between,
          second,
          "--replace",
          ...flags,
        );
        if (other !== dialect && /The target lacks/.test(back.stderr))
          return {
            refused: "its schemas cannot be told apart on the way back",
          };
        succeeded(back);
        const [before, after] = [await everyRow(first), await everyRow(second)];
        const changed = Object.keys(before).filter(
          (table) => !isDeepStrictEqual(before[table], after[table]),
        );
        if (changed.length > 0) throw new Error(`${changed} differ`);
        return { note: `${Object.values(before).flat().length} rows` };
      },
    })),
  );
