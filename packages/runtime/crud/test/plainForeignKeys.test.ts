import { CRUD_OPERATIONS, EntityRoute, Groups } from "@schemawright/crud";
import { expect, test } from "vitest";
import { onEverything, refusals } from "./support/suite";

function define({ Column, Entity, ForeignKey, PrimaryColumn }) {
  const all = Groups("all");

  @EntityRoute({}, { scope: () => ({ team: "ours" }) })
  @Entity("project")
  class Project {
    @all @PrimaryColumn("varchar") team;
    @all @PrimaryColumn("int") number;
  }

  @Entity("colour")
  class Colour {
    @PrimaryColumn("varchar") name;
  }

  @EntityRoute({ operations: CRUD_OPERATIONS })
  @Entity("task")
  @ForeignKey(() => Project, ["team", "project"], ["team", "number"])
  class Task {
    @all @PrimaryColumn("int") id;
    @all @Column("varchar") team;
    @all @Column("int", { nullable: true }) project;
    @all
    @Column("varchar", { nullable: true })
    @ForeignKey(() => Colour)
    colour;
  }

  return { Project, Colour, Task };
}

const rows = () => ({
  project: ["ours", "theirs"].flatMap((team) =>
    [1, 2].map((number) => ({ team, number })),
  ),
  colour: [{ name: "red" }],
  task: [
    { id: 1, team: "ours", project: 1 },
    { id: 2, team: "theirs", project: 1 },
  ],
});

onEverything({ define, rows, servers: ["fetch"] }, (world) => {
  const refused = refusals(world);

  test.each([1, 9])(
    "a foreign key without a relation takes a row outside the scope for a missing one: %i",
    async (project) => {
      const body = { id: 3, team: "theirs", project };
      await refused(404, (api) => api.post("/task", body));
      await refused(404, (api) => api.patch("/task/1", body));
    },
  );

  test("the columns that a write leaves out count as they are stored", async () => {
    await refused(404, (api) => api.patch("/task/1", { team: "theirs" }));
    await refused(404, (api) => api.patch("/task/2", { project: 2 }));
    await world.api.patch("/task/1", { project: 2 });
    await world.api.patch("/task/2", { project: 1, colour: "red" });
    expect(await world.rows("task")).toMatchObject([
      { team: "ours", project: 2 },
      { team: "theirs", project: 1, colour: "red" },
    ]);
  });

  test("a missing row of a table without a scope is the database's to refuse", () =>
    refused(409, (api) => api.patch("/task/1", { colour: "blue" })));
});
