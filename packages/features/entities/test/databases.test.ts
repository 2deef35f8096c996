import { expect, test, vi } from "vitest";
import { compile, evaluate, mustCompile } from "../../../dev/support/compile";
import {
  installEntityHelpers,
  withTypeorm,
} from "../../../dev/support/equivalence";
import { DATABASES, isFull } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";

test.each(DATABASES)(
  "on %s with TypeORM %s, the classes take over the schemas' tables and type their values",
  (dialect, version) => {
    vi.stubEnv("ENTITY_DIALECT", dialect);
    const project = testProject({}, withTypeorm(version));
    installEntityHelpers(project);
    project.mustRun(
      "entities",
      "fixtures/pitfalls.mjs",
      "fixtures/valueTypes.mjs",
      "--out",
      "src",
      "--dialect",
      dialect,
      "--import-extension",
      "js",
    );
    mustCompile(project, "src");

    const { pending, pendingWithoutTable, orders, sample, user } = evaluate(
      project,
      `const { openDatabase, pendingChanges } = await import("./fixtures/database.mjs");
    const values = await import("./fixtures/valueTypes.mjs");
    const { schemas, serial } = await import("./fixtures/pitfalls.mjs");
    const { entities: all, Order, Sample, Serial, User } = await import("./esm/index.js");
    const entities = all.filter((entity) => entity !== Serial);
    const open = await openDatabase("${dialect}");
    const pendingWithoutTable = await pendingChanges(await open(entities));
    const original = await open([...schemas.filter((schema) => schema !== serial), ...values.schemas]);
    await original.synchronize();
    // On MySQL, TypeORM never settles a default with a backslash, whichever way it is declared.
    const unsettled = (await pendingChanges(original)).filter((sql) => sql.includes("\\\\"));
    const source = await open(entities);
    const pending = (await pendingChanges(source)).filter((sql) => !unsettled.includes(sql));

    await source.query(values.insert);
    const buyer = await source.manager.save(new User());
    await source.manager.save(Order, { region: "north", number: 1, buyer });
    const loaded = await source.manager.findOneByOrFail(User, { id: buyer.id });

    const { code } = await import("./fixtures/valueCode.mjs");
    const user = code(loaded);
    return { pending, pendingWithoutTable, user, orders: (await loaded.orders).length, sample: code((await source.manager.find(Sample))[0]) };`,
    );
    expect(pendingWithoutTable.length).toBeGreaterThan(5);
    expect(pending).toEqual([]);
    // The lazy relation loads, so no class field hides TypeORM's getter.
    expect(orders).toBe(1);

    // The compiler is the judge of whether the values that came back have the declared types.
    project.write({
      "src/rows.ts": `import type { Sample, User } from "./index.js";
      export const sample: Sample = ${sample};
      export const user: Omit<User, "orders"> = ${user};`,
    });
    expect(compile(project, "src")).toEqual([]);
    vi.unstubAllEnvs();
  },
);

test.runIf(isFull).each(DATABASES.filter(([dialect]) => dialect !== "sqlite"))(
  "on %s with TypeORM %s, every column type gives back what its property says",
  (dialect, version) => {
    vi.stubEnv("ENTITY_DIALECT", dialect);
    const project = testProject({}, withTypeorm(version));
    installEntityHelpers(project);
    project.mustRun(
      "entities",
      "fixtures/everyType.mjs",
      "--out",
      "src",
      "--dialect",
      dialect,
      "--import-extension",
      "js",
    );
    mustCompile(project, "src");
    const { lines, unreadable } = evaluate(
      project,
      `const { openDatabase } = await import("./fixtures/database.mjs");
      const { code } = await import("./fixtures/valueCode.mjs");
      const { samples } = await import("./fixtures/everyType.mjs");
      const classes = await import("./esm/index.js");
      const source = await (await openDatabase("${dialect}"))(classes.entities);
      await source.synchronize();
      const [lines, unreadable] = [[], []];
      for (const { label, insert, schema: { options: { name } } } of samples) {
        await source.query(insert);
        await source.manager.find(classes[name]).then(
          ([{ value }]) => lines.push(\`export const \${name}: classes.\${name}["value"] = \${code(value)}; // \${label}\`),
          () => unreadable.push(label),
        );
      }
      return { lines, unreadable };`,
    );
    project.write({
      "src/rows.ts": [
        ...lines,
        'import type * as classes from "./index.js";',
      ].join("\n"),
    });
    const wrong = compile(project, "src").map(
      (error) => `${lines[/\((\d+),/.exec(error)[1] - 1]} ${error}`,
    );
    expect({ wrong, unreadable }).toEqual({ wrong: [], unreadable: [] });
    expect(lines.length).toBeGreaterThan(50);
    vi.unstubAllEnvs();
  },
);
