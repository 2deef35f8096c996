import { describe, expect, test } from "vitest";
import { exercise, generated } from "../../../dev/support/presetProject";
import { DATABASES } from "../../../dev/support/suite";

const TRACKER = `
  type Project @crud {
    id: Int! @PrimaryGeneratedColumn
    issues: [Issue!]!, labels: [Label!]!, stars: [Star!]!, notes: [Note!]!, drafts: [Draft!]!
  }
  type Person @crud { id: Int!, stars: [Star!]! }
  type Issue @crud @Index(fields: ["id", "project"]) { id: Int!, project: Project!, author: Person }
  type Label @crud @Unique(fields: ["project", "rank"]) { id: Int!, rank: Int!, project: Project! }
  type Star @crud {
    projectId: Int! @PrimaryColumn, personId: Int! @PrimaryColumn
    project: Project!, person: Person!
  }
  type Note @crud { id: Int!, project: Project! @ManyToOne(createForeignKeyConstraints: false) }
  type Draft @crud @Entity(synchronize: false) { id: Int!, project: Project! }`;

const PRESETS = ["typeorm", "crud"];

describe.each(DATABASES)("on %s with TypeORM %s", (dialect, version) => {
  test("the option indexes each foreign key behind a list that no index begins with", async () => {
    const { project, warnings } = await generated(TRACKER, {
      presets: PRESETS,
      dialect,
      version,
      indexForeignKeys: true,
    });
    const { pending, result } = exercise(
      project,
      `const tables = await source.createQueryRunner().getTables(source.entityMetadatas.map((each) => each.tablePath));
      return tables.flatMap((table) => table.indices.map(({ name }) => name)).filter((name) => /^IDX_[a-z]+_/.test(name)).sort()
        .map((name) => [name, ...source.entityMetadatas.flatMap((each) => each.indices).find((each) => each.name === name).columns.map((each) => each.databaseName)]);`,
      dialect,
    );
    expect([warnings, pending]).toEqual([[], []]);
    const unconstrained = ["IDX_note_projectId", "projectId", "id"];
    expect(result).toEqual(
      dialect === "mysql"
        ? [unconstrained]
        : [
            ["IDX_issue_projectId", "projectId", "id"],
            unconstrained,
            ["IDX_star_personId", "personId", "projectId"],
          ],
    );
  });
});

test("without the option no table changes, and one warning names the keys unless it is false", async () => {
  const [unsaid, refused] = [
    await generated(TRACKER, { presets: PRESETS }),
    await generated(TRACKER, { presets: PRESETS, indexForeignKeys: false }),
  ];
  expect([unsaid.warnings, refused.warnings]).toEqual([
    [
      expect.stringMatching(
        /^unindexed-key: .*: Issue.project, Star.person, Note.project\.$/,
      ),
    ],
    [],
  ]);
  for (const { project } of [unsaid, refused])
    expect(project.read("src/Note.ts")).not.toContain("@Index");
});

test("a hidden list needs no index", async () => {
  const { warnings } = await generated(
    `type Project @crud { id: Int!, secrets: [Secret!]! @hidden } type Secret @crud { id: Int!, project: Project! }`,
    { presets: [...PRESETS, "type-graphql"] },
  );
  expect(warnings).toEqual([]);
});

test("a partial index serves no list, a tree has lists, and a name that is taken is not used", async () => {
  const { project } = await generated(
    `type Node @Entity @Tree(type: "materialized-path") @Index(name: "IDX_node_parentId", fields: ["parent"], where: "id > 9") {
      id: Int!, parent: Node @TreeParent, children: [Node!]! @TreeChildren
    }`,
    { presets: ["typeorm"], indexForeignKeys: true },
  );
  expect(project.read("src/Node.ts")).toContain(
    '@Index("IDX_node_parentId_2", ["parent", "id"])',
  );
});
