// What the mapper says of tables that a server, or TypeORM, would not create.
import { schemaToJS } from "@schemawright/schema";
import { beforeAll, describe, expect, test } from "vitest";
import { exercise, generated } from "../../../dev/support/presetProject";
import { SERVERS } from "../../../dev/support/suite";
import { toEntitySchemas } from "../src";

function warningsOf(sdl, dialect) {
  const warnings = [];
  toEntitySchemas(schemaToJS(sdl), {
    dialect,
    onWarning: (each) => warnings.push(each),
  });
  return warnings;
}

test.each(["mysql", "sqlite"])(
  "on %s, a field shares the foreign key to a key in camel case",
  (dialect) => {
    const sdl = (
      field,
    ) => `type Account @Entity { accountNo: Int! @PrimaryColumn }
      type Bill @Entity { id: Int!, payer: Account, ${field}: Int }`;
    expect(warningsOf(sdl("payerAccountNo"), dialect)).toEqual([]);
    expect(() => warningsOf(sdl("payerAccountno"), dialect)).toThrow(
      "The columns payerAccountno and payerAccountNo differ only in letter case",
    );
  },
);

test("a join column has to refer to a column", () => {
  const sdl = `type A { id: Int!, code: Int! @unique }
    type B { id: Int!, a: A @JoinColumn(referencedColumnName: "cod") }`;
  expect(() => warningsOf(sdl)).toThrow(
    /A has no column "cod" to refer to[^]*"code"/,
  );
});

test("two indexes that TypeORM would give one name get a warning", () => {
  const sdl = `type A @Index(fields: ["a", "b"]) @Unique(fields: ["b", "a"]) { id: Int!, a: Int, b: Int }`;
  expect(warningsOf(sdl, "postgres")).toEqual([]);
  expect(warningsOf(sdl, "mysql")).toMatchObject([
    { message: expect.stringContaining("two indexes on b, a") },
  ]);
});

test("an index that is too long for MySQL gets a warning", () => {
  const sdl = (last) =>
    `type A @Index(fields: ["a", "b", "c", "d"]) { id: Int!, a: String, b: String, c: String, d: String ${last} }`;
  expect(warningsOf(sdl(""), "mysql")).toMatchObject([
    { message: expect.stringContaining("on a, b, c, d can take 4080 bytes") },
  ]);
  expect(warningsOf(sdl("@Column(length: 3)"), "mysql")).toEqual([]);
  expect(warningsOf(sdl(""), "postgres")).toEqual([]);
});

const PROFILE = (tags, about) => `type Profile @Entity {
  id: Int! @PrimaryGeneratedColumn
  tags: [String!]! @Column(${tags})
  about: String @Column(type: "text", ${about})
}`;
const WITH_CONSTANTS = PROFILE("default: []", 'default: ""');

test("what only MariaDB takes gets a warning under the mysql dialect", () => {
  const sdl = `${WITH_CONSTANTS} type Note @Entity { id: Int!, words: [String!] @Index, title: String @Column(default: "it's") }`;
  expect(warningsOf(sdl, "postgres")).toEqual([]);
  expect(
    warningsOf(sdl, "mysql")
      .map(({ message }) => message)
      .sort(),
  ).toEqual([
    "MySQL, unlike MariaDB, cannot index a json column.",
    "MySQL, unlike MariaDB, refuses a constant as the default of a json column.",
    "MySQL, unlike MariaDB, refuses a constant as the default of a text column.",
    expect.stringMatching(/^MySQL, unlike MariaDB, reports a quote/),
  ]);
});

describe.each(SERVERS.filter(({ dialect }) => dialect === "mysql"))(
  "on $name",
  ({ name, select }) => {
    beforeAll(select);

    test("the default that the warning gives for this server works", async () => {
      const cure = new RegExp(`For ${name}, .*?(defaultSql: "[^"]*")`);
      const cures = warningsOf(WITH_CONSTANTS, "mysql").map(
        ({ fix }) => cure.exec(fix)[1],
      );
      const { project, warnings } = await generated(PROFILE(...cures), {
        presets: ["typeorm"],
        dialect: "mysql",
      });
      expect(warnings).toEqual([]);
      const { pending, result } = exercise(
        project,
        `await source.query("INSERT INTO profile () VALUES ()");
      return source.getRepository(classes.Profile).find();`,
        "mysql",
      );
      expect(result).toEqual([{ id: 1, tags: [], about: "" }]);
      // TypeORM cannot read MySQL's text for an expression, and so sets such a default again each time.
      expect(
        pending.filter((sql) => name === "MariaDB" || !/ CHANGE /.test(sql)),
      ).toEqual([]);
    });
  },
);
