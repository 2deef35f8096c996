import { describe, expect, test } from "vitest";
import { mustCompile, unformatted } from "../../../dev/support/compile";
import {
  newDatabase,
  runSql,
  selectRows,
} from "../../../dev/support/newDatabase";
import { cli, succeeded } from "../../../dev/support/project";
import { DATABASES } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";
import { migrationPath } from "./support/migrating";

const entities = (type, street) => `
  import { ChildEntity, Column, CreateDateColumn, Entity, Index, JoinTable, ManyToMany, PrimaryGeneratedColumn, TableInheritance,
    Tree, TreeChildren, TreeParent, ViewColumn, ViewEntity } from "typeorm";

  export enum Level { Low, High }
  export class Address {
    @Column({ default: "none" }) @Index() ${street}!: string;
  }
  @Entity() @Tree("closure-table")
  export class ${type} {
    @PrimaryGeneratedColumn("uuid") id!: string;
    @TreeParent() parent!: ${type};
    @TreeChildren() children!: ${type}[];
  }
  @Entity() @TableInheritance({ column: { type: "varchar", name: "kind" } })
  export class Person {
    @PrimaryGeneratedColumn() id!: number;
    @Column(() => Address) home!: Address;
    @Column({ type: "simple-enum", enum: Level, default: Level.Low }) level!: Level;
    @Column({ default: true }) isActive!: boolean;
    @Column("simple-json", { nullable: true }) settings!: object;
    @CreateDateColumn() createdAt!: Date;
    @ManyToMany(() => ${type}) @JoinTable() groups!: ${type}[];
  }
  @ChildEntity()
  export class Worker extends Person {
    @Column({ unique: true }) badge!: number;
  }
  @ViewEntity({ expression: (source) => source.createQueryBuilder().select("p.id", "id").from(Person, "p") })
  export class Everyone {
    @ViewColumn() id!: number;
  }
  @Entity({ synchronize: false })
  export class Elsewhere {
    @PrimaryGeneratedColumn() id!: number;
  }`;

const dataSource = (options) => `
  import { DataSource, DefaultNamingStrategy } from "typeorm";
  class Loud extends DefaultNamingStrategy {
    override columnName(name: string, own: string, prefixes: string[]) {
      return [...prefixes, own ?? name].join("_").toLowerCase();
    }
  }
  export default new DataSource({
    ...(${JSON.stringify(options)} as object), type: ${JSON.stringify(options.type)},
    entityPrefix: "app_", namingStrategy: new Loud(), migrationsTableName: "history",
    entities: [import.meta.dirname + "/entities.*s"], migrations: [import.meta.dirname + "/migrations/*.js"],
  });`;

describe.each(DATABASES)("on %s with TypeORM %s", (dialect, version) => {
  test("an application's DataSource gives migrations that compile, and that TypeORM's own command runs", async () => {
    const project = testProject(
      { "src/entities.ts": entities("Team", "street") },
      (all) => (version === "0.3" ? { ...all, typeorm: "typeorm-0.3" } : all),
    );
    const address = await newDatabase(project, dialect);
    const options =
      dialect === "sqlite"
        ? {
            type: "sqljs",
            location: address.slice("sqlite:".length),
            autoSave: true,
          }
        : { type: dialect === "mysql" ? "mariadb" : dialect, url: address };
    project.write({ "src/source.ts": dataSource(options) });
    const migrate = (...args) =>
      project.mustRun(
        "migrate",
        ...args,
        "src/source.ts",
        "--dir",
        "src/migrations",
      );
    const typeorm = (command) =>
      succeeded(
        project.node([
          "node_modules/typeorm/cli.js",
          command,
          "-d",
          "esm/source.js",
        ]),
      ).stdout;
    migrate("new", "start");
    migrate("run");
    await runSql(
      address,
      "INSERT INTO app_person (kind, home_street) VALUES ('Person', 'High')",
    );

    project.write({ "src/entities.ts": entities("Crew", "road") });
    migrate(
      "new",
      "next",
      "--rename",
      "Team=Crew",
      "--rename",
      "Person.home.street=home.road",
    );
    expect(await unformatted(project, "src/migrations")).toEqual(
      expect.not.arrayContaining([expect.stringMatching(/ts$/)]),
    );
    mustCompile(project, "src", "esm", { types: ["node"] });
    typeorm("migration:run");
    expect(
      await selectRows(address, "SELECT home_road FROM app_person"),
    ).toEqual([["High"]]);
    expect(typeorm("schema:log")).toMatch(/schema is up to date/);
    expect(migrate("run").stderr).toMatch(/has had every migration/);
    typeorm("migration:revert");
    expect(
      await selectRows(address, "SELECT home_street FROM app_person"),
    ).toEqual([["High"]]);
  });
});

test("a config's job brings its options, also where its inputs are named", () => {
  const project = testProject({
    "db/s.graphql":
      "type A @Entity { id: ID! bs: [B!]! } type B @Entity { id: ID! a: A }",
    "db/schemawright.config.json": JSON.stringify({
      jobs: [
        { input: "s.graphql", out: "plain", name: "plain" },
        {
          input: "s.graphql",
          out: "model",
          presets: ["typeorm"],
          dialect: "sqlite",
          pairRelations: true,
          indexForeignKeys: true,
        },
      ],
    }),
  });
  const config = ["-c", "db/schemawright.config.json"];
  expect(project.mustRun("migrate", "new", "start", ...config).stdout).toBe(
    "[safe] Create the table a\n[safe] Create the table b\n",
  );
  expect(
    project.read(migrationPath(project, "start", "db/migrations")),
  ).toMatch(/for SQLite[^]*CREATE INDEX .* ON "b" \("aId"/);
  project.mustRun("generate", ...config);
  project.mustRun(
    "migrate",
    "check",
    "db/model/index.ts",
    "--dir",
    "db/migrations",
  );
  succeeded(
    project.node([cli, "migrate", "check", "s.graphql"], {
      cwd: project.path("db"),
    }),
  );
  expect(
    project.run("migrate", "check", ...config, "--dialect", "mysql").stderr,
  ).toMatch(/snapshot is for SQLite, and --dialect is for MySQL/);
});

test("entities that import each other load, and so does a DataSource that was compiled to CommonJS", () => {
  const entity = (name, other, member) => `
    import { Entity, ManyToOne, OneToMany, PrimaryGeneratedColumn } from "typeorm";
    import { ${other} } from "./${other}";
    @Entity() export class ${name} { @PrimaryGeneratedColumn() id!: number; ${member} }`;
  const project = testProject({
    "A.ts": entity("A", "B", "@OneToMany(() => B, (b) => b.a) bs!: B[];"),
    "B.ts": entity("B", "A", "@ManyToOne(() => A) a!: A;"),
    "source.cjs": `Object.defineProperty(exports, "__esModule", { value: true });
      exports.default = new (require("typeorm").DataSource)({ type: "sqljs", location: "a.db", entities: ["A.ts", "B.ts"] });`,
  });
  project.mustRun("migrate", "new", "start", "source.cjs");
  expect(project.mustRun("migrate", "run", "source.cjs").stdout).toMatch(
    /applied/,
  );
});

test("EntitySchemas are an input, and so is a schema in a template, whose file is not run", () => {
  const project = testProject({
    "schemas/note.ts": `import { EntitySchema } from "typeorm";
      export const Note = new EntitySchema({ name: "Note", columns: { id: { type: Number, primary: true } } });`,
    "code/schema.ts":
      'throw new Error("run"); export const typeDefs = gql`type Note @Entity { id: Int! @PrimaryColumn }`;',
  });
  expect(project.mustRun("migrate", "new", "start", "schemas").stdout).toBe(
    "[safe] Create the table note\n",
  );
  project.mustRun("migrate", "check", "code/schema.ts");
});
