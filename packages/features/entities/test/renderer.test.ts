import { EntitySchemaRenderer } from "@schemawright/entities";
import { EntitySchema } from "typeorm";
import { describe, expect, test } from "vitest";
import { schemas as pitfalls } from "../../../../test-fixtures/entities/pitfalls.mjs";

const id = { type: Number, primary: true };
const render = (schema, options) =>
  new EntitySchemaRenderer(options).render(schema);
const withColumn = (column) => ({ name: "T", columns: { id, c: column } });

function warningsOf(run) {
  const warnings = [];
  run({
    onWarning: ({ code, location }) =>
      warnings.push(`${code} ${location.path}`),
  });
  return warnings;
}

test("the User example of typeorm-entity-schema-renderer gives its output", () => {
  const schema = new EntitySchema({
    name: "User",
    tableName: "users",
    columns: {
      id: { type: Number, primary: true, generated: "increment" },
      email: { type: "varchar", length: 255, unique: true },
      createdAt: { type: "timestamp", createDate: true },
    },
  });
  expect(render(schema, { format: { printWidth: 100 } }))
    .toBe(`import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from "typeorm";

@Entity({ name: "users" })
export class User {
  @PrimaryGeneratedColumn("increment")
  readonly id!: number;

  @Column({ length: 255, unique: true })
  email!: string;

  @CreateDateColumn({ type: "timestamp" })
  readonly createdAt!: Date;
}
`);
});

describe("the pitfalls", () => {
  const renderer = new EntitySchemaRenderer({
    schemas: pitfalls,
    format: { printWidth: 200 },
  });
  const [user, order, line, , serial] = pitfalls.map((schema) =>
    renderer.render(schema),
  );

  test.each([
    [
      "a nullable column",
      user,
      '@Column({ type: String, nullable: true })\n  "first name"!: string | null;',
    ],
    ["Relation is imported as a type", order, "type Relation }"],
    [
      "a relation",
      order,
      "@ManyToOne(() => User, (user) => user.orders)\n  buyer?: Relation<User> | null;",
    ],
    ["bigint", user, "visits!: string;"],
    ["a literal default", user, `default: 'say "now()" \\\\ \${x}'`],
    [
      "a null default",
      user,
      '@Column({ type: "text", default: null })\n  nothing!: string | null;',
    ],
    ["an SQL default", user, `default: () => "'a \\"b\\"'"`],
    [
      "an enum with no name",
      user,
      `enum: ["guest", "admin"], default: "admin" })\n  role!: "guest" | "admin";`,
    ],
    [
      "a composite key",
      line,
      '@JoinColumn([\n    { name: "r", referencedColumnName: "region", foreignKeyConstraintName: "line_order" },',
    ],
    [
      "a named join table",
      order,
      '@JoinTable({ name: "order tags", inverseJoinColumn: { name: "label" } })',
    ],
    [
      "an awkward entity name",
      line,
      '@Entity({ name: "order-line" })\nexport class OrderLine {',
    ],
    [
      "a target by table name, and lazy",
      user,
      "@OneToMany(() => Order, (order) => order.buyer, { lazy: true })\n  declare orders: Promise<Order[]>;",
    ],
    [
      "constraints with no name",
      user,
      '@Index(["first name"])\n@Unique(["2fa", "first name"])\n@Check(\'"visits" >= 0\')',
    ],
    [
      "a column and a relation on one property",
      line,
      "tag!: string | null | Relation<Tag>;",
    ],
    [
      "an inverse side that does not exist",
      order,
      '@ManyToMany(() => Tag, "missing")',
    ],
    ["one-to-many with no inverse", user, '@OneToMany(() => OrderLine, "")'],
    ["primary with unique", serial, '@Unique(["code"])'],
  ])("%s", (_, text, expected) => {
    expect(text).toContain(expected);
  });

  test("what TypeORM ignores in a schema gets a warning", () => {
    expect(
      warningsOf((options) =>
        new EntitySchemaRenderer(options).renderAll(pitfalls),
      ),
    ).toEqual([
      "ignored-option Order.columns.note.columnDefinition",
      "ignored-option Order.relations.buyer.primary",
      "ignored-option Order.relations.buyer.default",
      "ignored-option Order.relations.tags.joinTable.synchronize",
    ]);
  });

  test("a target can be the class itself", () => {
    const relations = {
      tag: { type: "many-to-one", target: pitfalls[3].options.target },
    };
    expect(
      renderer.render({ name: "T", columns: { id }, relations }),
    ).toContain("@ManyToOne(() => Tag)");
  });
});

describe("functions", () => {
  const rate = 100;
  const transformer = { to: (value) => value * rate, from: (value) => value };
  const schema = withColumn({ type: "int", transformer });

  test("one that closes over a variable is an error that names it and the way out", () => {
    expect(() => render(schema)).toThrow(
      /T.columns.c.transformer.to: .* uses "rate"[^]*importResolver.*"columns.c.transformer"/,
    );
    expect(() =>
      render(schema, {
        importResolver: (name) => ({ path: "./anything", name }),
      }),
    ).toThrow('uses "rate"');
  });

  test("so is one that uses this, and one with no source", () => {
    const stateful = {
      to(value) {
        return this.key + value;
      },
      from: Number.parseInt,
    };
    expect(() =>
      render(withColumn({ type: "int", transformer: stateful })),
    ).toThrow(/uses "this"[^]*has no source/);
  });

  test("the resolver can supply one, and propertyTypes its type", () => {
    const importResolver = (_, { kind, value }) =>
      value === transformer
        ? { kind, path: "@/money", name: "cents" }
        : undefined;
    const text = render(schema, {
      importResolver,
      propertyTypes: { "T.c": "number" },
    });
    expect(text).toContain('import { cents } from "@/money";');
    expect(text).toContain(
      '@Column({ type: "int", transformer: cents })\n  c!: number;',
    );
  });

  test("a default that depends on the time is copied, not evaluated", () => {
    expect(
      render(
        withColumn({
          type: "int",
          default: () => `${new Date().getFullYear()}`,
        }),
      ),
    ).toContain("getFullYear()");
  });
});

describe("the forms of typeorm-entity-schema-renderer", () => {
  const schema = {
    name: "Post",
    base: "Content",
    tree: { type: "closure-table", options: { closureTableName: "links" } },
    columns: { state: { type: "enum", enum: { name: "State" }, index: true } },
    embeddeds: { notes: { target: "Note", prefix: "n", array: true } },
    relations: {
      parent: { type: "tree-parent" },
      children: { type: "tree-children", cascade: true },
      author: {
        type: "many-to-one",
        target: "user",
        inverseSide: (user) => user.posts,
        joinColumns: [{ name: "a" }, { name: "b" }],
      },
    },
  };

  test("are rendered", () => {
    const text = render(schema);
    for (const expected of [
      '@Tree("closure-table", { closureTableName: "links" })\nexport class Post extends Content {',
      '@Column({ type: "enum", enum: State })\n  @Index()\n  state!: State;',
      '@Column(() => Note, { prefix: "n", array: true })\n  notes!: Note[];',
      "@TreeParent()\n  parent?: Relation<Post> | null;",
      "@TreeChildren({ cascade: true })\n  children?: Relation<Post[]>;",
      '@ManyToOne(() => User, "posts")\n  @JoinColumn([{ name: "a" }, { name: "b" }])',
    ]) {
      expect(text).toContain(expected);
    }
    expect(render({ name: "Note", type: "value-object", columns: {} })).toBe(
      "export class Note {}\n",
    );
    expect(
      render({
        name: "V",
        type: "view",
        materialized: true,
        expression: "SELECT 1",
        columns: { n: {} },
      }),
    ).toMatch(/materialized: true[^]*@ViewColumn\(\)/);
  });

  test("the resolver gets each kind, and a name that it changes is used in the body", () => {
    const asked = [];
    const importResolver = (name, context) => {
      asked.push([name, context]);
      return {
        entity: undefined,
        enum: "@/enums",
        embedded: { path: "@/parts", name },
        relation: { path: "@/people", name: "Person" },
      }[context.kind];
    };
    const text = render(schema, { importResolver });
    expect(asked).toEqual(
      Object.entries({
        State: "enum",
        Note: "embedded",
        User: "relation",
        Content: "entity",
      }).map(([name, kind]) => [name, { kind, schemaName: "Post" }]),
    );
    expect(text).toContain("@ManyToOne(() => Person,");
    expect(
      new EntitySchemaRenderer().buildExternalImports(schema, {
        importResolver,
        selfClassName: "Note",
      }),
    ).toBe(
      'import { State } from "@/enums";\nimport { Person } from "@/people";',
    );
  });
});

test("renderAll gives entities, embeddeds, enums and an index", () => {
  const state = { type: "enum", enum: { On: "on" } };
  const part = new EntitySchema({ name: "Part", columns: { state } });
  const files = new EntitySchemaRenderer().renderAll(
    [
      {
        name: "T",
        columns: { id, state },
        embeddeds: { part: { schema: part } },
      },
    ],
    { strategy: "type-folder" },
  );
  expect(
    files.map(({ path }) => path).filter((path) => !path.endsWith("/index.ts")),
  ).toEqual([
    "enum/PartState.ts",
    "embedded/Part.ts",
    "entity/T.ts",
    "index.ts",
  ]);
  expect(files.find(({ path }) => path === "index.ts").text).toContain(
    "export const entities = [T];",
  );
});

test.each([
  [{ type: "decimal" }, "mysql", "string"],
  [{ type: "bigint" }, "sqlite", "number"],
  [{ type: "set", enum: ["a", "b"] }, "mysql", '("a" | "b")[]'],
  [{ type: "geometry", spatialFeatureType: "PointZ" }, "postgres", "Point"],
  [{ type: "geometry" }, "mysql", "string"],
  [
    { type: "hstore", hstoreType: "object" },
    "postgres",
    "Record<string, string | null>",
  ],
  [{ type: String, objectId: true, primary: true }, "postgres", "ObjectId"],
])("%j on %s is typed %s", (column, dialect, type) => {
  expect(render(withColumn(column), { dialect })).toContain(`c!: ${type};`);
});

test.each([
  [{}, 'name: error invalid-entity: "name" is required'],
  [[], "Expected an EntitySchema or its options"],
  [
    { name: "T", relations: { r: { type: "many-to-won", target: "T" } } },
    /T.relations.r.type: [^]*Did you mean "many-to-one"/,
  ],
  [
    withColumn({ type: "int", nullable: "yes" }),
    "T.columns.c.nullable: error invalid-entity: Expected a boolean",
  ],
  [
    withColumn({ type: "int", treeLevel: true, name: "depth" }),
    "T.columns.c.name: error inexpressible",
  ],
  [
    withColumn({ type: "json", default: new Map() }),
    "An instance of Map cannot be written",
  ],
  [
    { name: "T", type: "entity-child", columns: {} },
    "A child entity needs a parent",
  ],
  [
    { name: "T", columns: { id }, indices: [{ name: "i" }] },
    "T.indices[0].columns",
  ],
])("%j throws a TypeError with the path", (schema, message) => {
  expect(() => render(schema)).toThrow(TypeError);
  expect(() => render(schema)).toThrow(message);
});

test("renderAll refuses a target that has no schema, and two schemas of one name", () => {
  const renderer = new EntitySchemaRenderer();
  const post = {
    name: "Post",
    columns: { id },
    relations: { next: { type: "many-to-one", target: "Pots" } },
  };
  expect(() => renderer.renderAll([post])).toThrow(
    /No schema is called Pots.\n.*"Post"/,
  );
  expect(() =>
    renderer.renderAll([post, { name: "Post", columns: {} }]),
  ).toThrow("Two different schemas are called Post");
});

test("what no decorator can say is a warning", () => {
  class Base {
    greet() {}
  }
  const schemas = [
    {
      name: "Base",
      target: Base,
      columns: { id },
      inheritance: { column: "type" },
      discriminatorValue: "root",
    },
    {
      name: "V",
      type: "view",
      expression: "SELECT 1",
      orderBy: { a: "ASC" },
      columns: {},
    },
    { name: "Alone", columns: { id }, inheritance: { column: "type" } },
  ];
  expect(
    warningsOf((options) =>
      new EntitySchemaRenderer(options).renderAll(schemas),
    ),
  ).toEqual([
    "inexpressible Base.discriminatorValue",
    "inexpressible Base.target",
    "inexpressible V.orderBy",
    "ignored-option Alone.inheritance",
  ]);
});
