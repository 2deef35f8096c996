import { expect, test } from "vitest";
import { newDatabase } from "../../../dev/support/newDatabase";
import { provePull, pullInto } from "../../../dev/support/pulled";
import { testProject } from "../../../dev/support/testProject";

// A unique foreign key of a name that TypeORM did not choose needs `@ForeignKey`.
const SHOP = `CREATE TABLE people (id int PRIMARY KEY);
  CREATE TABLE orders (id int PRIMARY KEY, person_id int, CONSTRAINT buyer FOREIGN KEY (person_id) REFERENCES people (id));
  CREATE TABLE cards (id int PRIMARY KEY, person_id int UNIQUE, CONSTRAINT holder FOREIGN KEY (person_id) REFERENCES people (id));`;

test.each([
  [
    "postgres",
    "sdl",
    "COMMENT ON TABLE people IS 'Who buys'; ALTER TABLE people ALTER id TYPE bigint",
  ],
  ["mysql", "entities", "ALTER TABLE people COMMENT 'Who buys'"],
])(
  "TypeORM 0.3.17 pulls %s as %s, and is told what needs a later one",
  async (dialect, to, comment) => {
    const project = testProject({}, (packages) => ({
      ...packages,
      typeorm: "typeorm-0.3.17",
    }));
    const address = await newDatabase(project, dialect, SHOP + comment);
    const warnings = pullInto(project, address, to);
    expect(warnings).toEqual([
      expect.stringMatching(
        /comments on tables, which need typeorm 0.3.18: people.$/,
      ),
      expect.stringMatching(
        /only @ForeignKey can declare: cards \(person_id\).$/,
      ),
    ]);
    expect(provePull(project, address, warnings)).toMatchObject({
      pending: [],
      unreadable: [],
      tables: 3,
      exempt: [expect.stringMatching(/cards$/)],
    });
  },
);
