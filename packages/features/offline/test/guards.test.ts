import { expect, onTestFinished, test } from "vitest";
import { evaluate, mustCompile } from "../../../dev/support/compile";
import { testProject } from "../../../dev/support/testProject";
import { NEST_GUARD, startFront } from "../../serve/test/support/fronts";

test.each([
  ["type-graphql", '@Authorized(roles: ["admin"])'],
  ["nestjs", '@UseGuards(guards: ["Admin"])'],
])(
  "with %s, a field that its guard refuses is null, and fails no call",
  async (front, guard) => {
    const schema = `type Project @crud {
    id: Int! @PrimaryGeneratedColumn
    name: String!
    budget: Int ${guard}
    rank: Int! @Column(default: 1) ${guard}
  }`;
    const api = await startFront(front, "sqlite", schema, {
      files: { "src/admin.ts": NEST_GUARD },
      importsMap: { Admin: "./admin.js" },
    });
    onTestFinished(api.stop);
    const project = testProject({ "s.graphql": schema });
    project.mustRun("store", "s.graphql", "--out", "src");
    expect(project.read("src/index.ts")).toContain("rank: number | null;");
    mustCompile(project, "src", "esm", { lib: ["ESNext", "DOM"] });
    const found = evaluate(
      project,
      `await import("fake-indexeddb/auto");
    const { createStore } = await import("./esm/index.js");
    const open = (name) => createStore({ url: "${api.url}/graphql", name, headers: { "x-role": name } });
    const [admin, member] = [await open("admin"), await open("member")];
    const done = async (call) => (await call).server;
    const found = [
      await done(admin.project.insert({ name: "A", budget: 9, rank: 2 })),
      await done(member.project.insert({ name: "B" })),
      await done(member.project.list()),
      await done(member.project.get({ id: 1 })),
      await done(admin.project.list()),
    ];
    for (const store of [admin, member]) store.close();
    return found;`,
    );
    const whole = { id: 1, name: "A", budget: 9, rank: 2 };
    const [a, b] = [whole, { id: 2, name: "B" }].map((row) => ({
      ...row,
      budget: null,
      rank: null,
    }));
    expect(found).toEqual([whole, b, [a, b], a, [whole, { ...b, rank: 1 }]]);
  },
);
