// The command among an application's own modules: what it imports, which types it keeps, and what it can load.
import { expect, test } from "vitest";
import { compile, unformatted } from "../../../dev/support/compile";
import { testProject } from "../../../dev/support/testProject";
import { HEAD, ID, onSqlite, rendered, tsconfig } from "./application";

test("what is exported is imported from where it is declared, and the rest is copied with its name and types", async () => {
  const { project, warnings } = rendered(
    {
      "src/enums/colour.ts":
        'export enum Colour { Red = "red", Blue = "blue" }',
      "src/enums/index.ts": 'export * from "./colour.js";',
      "src/words.ts":
        'export default { to: (list: string[]) => list.join(" "), from: (text: string) => text.split(" ") };',
      "src/schemas.ts": `${HEAD} import { Colour } from "./enums/index.js"; import words from "./words.js";
        enum Size { Small = "s" }
        const RATE = 100;
        export const kite = new EntitySchema<any>({ name: "Kite", columns: { ${ID},
          tail: { type: "simple-enum", enum: Colour }, size: { type: "simple-enum", enum: Size },
          tags: { type: "text", transformer: words }, extra: { type: "simple-json", nullable: true },
          price: { type: "int", transformer: { to: (price: number) => price * RATE, from: (cents: number) => cents / RATE } },
        } });`,
      "src/use.ts": `import type { Repository } from "typeorm"; import { Colour } from "./enums/index.js"; import type { Kite } from "./gen/index.js";
        export const use = (kites: Repository<Kite>, kite: Kite) => [
          kites.insert(kite), kites.upsert(kite, ["id"]),
          kites.update(1, { tail: Colour.Blue, extra: { pinned: true }, price: 2 }), kites.update(1, { extra: null }),
        ];`,
    },
    "--dialect",
    "sqlite",
  );
  expect(warnings).toEqual([]);
  expect(project.list("src/gen")).toEqual([
    "Kite.ts",
    "RATE.ts",
    "Size.ts",
    "index.ts",
  ]);
  expect(project.read("src/gen/Kite.ts")).toContain('"../enums/colour.js"');
  expect(await unformatted(project, "src/gen")).toEqual([]);
  expect(
    onSqlite(
      project,
      `await manager.insert(classes.Kite, { tail: "red", size: "s", tags: ["a", "b"], price: 1.5 });
      return [await manager.findBy(classes.Kite, manager.create(classes.Kite, { id: 1 })), await manager.query("SELECT price FROM kite")];`,
    ),
  ).toEqual([
    [
      {
        id: 1,
        tail: "red",
        size: "s",
        tags: ["a", "b"],
        extra: null,
        price: 1.5,
      },
    ],
    [{ price: 150 }],
  ]);
});

test("declared types are kept, and those that the driver contradicts get a warning", () => {
  const { project, warnings } = rendered({
    "src/types.ts": `export type NoteId = number & { brand: "note" };
      interface Pin { at: string }
      export interface Note { id: NoteId; state: "open" | "done"; pins: Pin[] | null; total: number; title?: string; draft?: boolean }`,
    "src/schemas.ts": `import { EntitySchema } from "typeorm"; import type { Note } from "./types.js";
      export const note = new EntitySchema<Note>({ name: "Note", columns: { ${ID},
        state: { type: "text" }, pins: { type: "jsonb", nullable: true }, total: { type: "bigint" }, title: { type: "text", nullable: true },
      } });`,
    "src/use.ts": `import type { Note as Before } from "./types.js"; import type { Note } from "./gen/index.js";
      export const both = (a: Before, b: Note): [Note, Before] => [a, b];`,
  });
  expect(warnings).toEqual([
    "declared-type: total is declared as number, but the driver returns a string.",
    "declared-type: title is declared as string, but its column can be null.",
  ]);
  expect(compile(project, "src")).toEqual([]);
});

test("a target class brings its initial values, methods and decorators, and a warning names the rest", () => {
  const { project, warnings } = rendered(
    {
      "src/schemas.ts": `${HEAD} import { Exclude } from "class-transformer";
        let made = 0;
        export class Task {
          id!: number; state = "open"; @Exclude() secret: string = "s";
          get isOpen() { return this.state === "open"; }
          count() { return ++made; }
        }
        export const task = new EntitySchema<Task>({ name: "Task", target: Task, columns: { ${ID}, state: { type: "text" }, secret: { type: "text" } } });`,
    },
    "--dialect",
    "sqlite",
  );
  expect(warnings).toEqual([
    "inexpressible: Not all of Task is copied: count.",
  ]);
  expect(
    onSqlite(
      project,
      `const { instanceToPlain } = await import("class-transformer");
      await manager.save(manager.create(classes.Task));
      const [task] = await manager.find(classes.Task);
      return [task.isOpen, instanceToPlain(task)];`,
    ),
  ).toEqual([true, { id: 1, state: "open" }]);
});

test("a half-migrated project loads from any folder, and its own classes are imported by its aliases", () => {
  const project = testProject({
    "app/tsconfig.json": tsconfig({
      module: "preserve",
      paths: { "@db/*": ["./db/*"] },
    }),
    "app/db/Owner.ts": `import "reflect-metadata"; import { Column, Entity, PrimaryColumn } from "typeorm";
      @Entity() export class Owner { @PrimaryColumn() id!: number; @Column() nick!: string }`,
    "app/source.ts": `${HEAD} import { Owner } from "@db/Owner";
      const boat = new EntitySchema<any>({ name: "Boat", columns: { ${ID} }, relations: { owner: { type: "many-to-one", target: () => Owner } } });
      export default Promise.resolve(new DataSource({ type: "postgres", entities: [Owner, boat, "dist/*.js"] }));`,
  });
  const { stderr } = project.mustRun(
    "entities",
    "app/source.ts",
    "--out",
    "app/gen",
  );
  expect(stderr.match(/(?<=warning )[a-z-]+: .*/g)).toEqual([
    expect.stringContaining("dist/*.js, which matches no file"),
    expect.stringContaining("need no rendering: Owner"),
  ]);
  expect(project.list("app/gen")).toEqual(["Boat.ts", "index.ts"]);
  expect(project.read("app/gen/Boat.ts")).toContain(
    'import { Owner } from "@db/Owner";',
  );
});

test("importResolver wins, is given the enum, and causes no copy", () => {
  const project = testProject({
    "schemas.ts": `${HEAD} enum Colour { Red = "red" }
      export const flag = new EntitySchema<any>({ name: "Flag", columns: { ${ID}, field: { type: "enum", enum: Colour } } });`,
    "schemawright.config.mjs": `export default { jobs: [{ kind: "entities", input: "schemas.ts", out: "gen",
      importResolver: (name, { value }) => value?.Red && { path: "paints", name: "Paint" } }] };`,
  });
  project.mustRun("entities");
  expect(project.list("gen")).toEqual(["Flag.ts", "index.ts"]);
  expect(project.read("gen/Flag.ts")).toContain(
    'import { Paint } from "paints";',
  );
});

test("an import that would not load gets a warning, and one that would not compile becomes a copy", () => {
  const files = {
    "src/schemas.ts": `${HEAD} export enum Role { Admin = "admin" }
      const user = new EntitySchema<any>({ name: "User", columns: { ${ID}, role: { type: "enum", enum: Role } } });
      export default new DataSource({ type: "postgres", entities: [user] });`,
  };
  expect(rendered(files).warnings).toEqual([
    expect.stringContaining("import Role from the module of the DataSource"),
  ]);
  const { project, warnings } = rendered({
    ...files,
    "tsconfig.json": tsconfig({ rootDir: "src/gen" }),
  });
  expect([warnings, project.list("src/gen")]).toEqual([
    [],
    ["Role.ts", "User.ts", "index.ts"],
  ]);
});
