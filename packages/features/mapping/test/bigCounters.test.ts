import { expect, test } from "vitest";
import { exercise, generated } from "../../../dev/support/presetProject";
import { DATABASES } from "../../../dev/support/suite";

const issue = (directives) => `type Issue { id: BigInt! ${directives} }`;

test.each(DATABASES)(
  "on %s with TypeORM %s, a generated BigInt counts past 32 bits",
  async (dialect, version) => {
    const { project, warnings } = await generated(
      issue("@PrimaryGeneratedColumn"),
      { presets: ["typeorm"], dialect, version },
    );
    const skip =
      dialect === "postgres"
        ? "SELECT setval('issue_id_seq', 5000000000)"
        : "INSERT INTO issue (id) VALUES (5000000000)";
    const { pending, result } = exercise(
      project,
      `await source.query("${skip}");
      await source.manager.save(new classes.Issue());
      const [{ id }] = await source.manager.find(classes.Issue, { order: { id: "DESC" } });
      return [typeof id, String(id)];`,
      dialect,
    );
    expect([warnings, pending, result]).toEqual([
      [],
      [],
      ["bigint", "5000000001"],
    ]);
  },
);

test.each(["@PrimaryGeneratedColumn", "@PrimaryColumn @Generated"])(
  "%s over output that has a UUID is refused, until the schema says which it is",
  async (plain) => {
    const { project } = await generated(issue(`${plain}(strategy: uuid)`), {
      presets: ["typeorm"],
    });
    const before = project.contents("src");
    const run = (directives) => {
      project.write({ "s.graphql": issue(directives) });
      return project.run(
        ..."generate s.graphql --out src --preset typeorm --import-extension js".split(
          " ",
        ),
      );
    };
    expect(run(plain)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /changed-table: Issue.id is a UUID[^]*strategy: uuid/,
      ),
    });
    expect(project.contents("src")).toEqual(before);
    expect(run(plain.replace("Column", 'Column(type: "bigint")')).status).toBe(
      0,
    );
    expect(run(plain).status).toBe(0);
    expect(project.read("src/Issue.ts")).toContain('"bigint"');
  },
);

test("strategy: increment keeps the 32 bits that it has always had", async () => {
  const { project, warnings } = await generated(
    issue("@PrimaryGeneratedColumn(strategy: increment)"),
    { presets: ["typeorm"] },
  );
  expect(project.read("src/Issue.ts")).not.toContain("bigint");
  expect(warnings).toEqual([expect.stringContaining("32-bit")]);
});
