import { expect, test } from "vitest";
import { idsOf, onEverything, refusals, statusOf } from "./support/suite";
import { tenants } from "./support/tenants";

onEverything(tenants, (world) => {
  const refused = refusals(world);
  const me = () => world.api.as(1);

  test("lists, counts, details and embedded rows keep to the scope", async () => {
    const { body } = await me().get("/project");
    expect([
      body["@context"].totalItems,
      body.items.map(({ id, tasks }) => [id, tasks.map((task) => task.id)]),
    ]).toEqual([
      2,
      [
        [1, [1]],
        [3, []],
      ],
    ]);
    expect(body.items[0].tasks[0].labels.map(({ id }) => id)).toEqual([1]);
    expect((await me().get("/task/3")).body.project).toBeNull();
    expect((await me().get("/project/2")).body).toEqual(
      (await me().get("/project/99")).body,
    );
    expect(await idsOf(me().get("/report"))).toEqual([1]);
  });

  test("filters and orders do not see through relations to rows outside it", async () => {
    const cases = {
      "/project?tasks.name=theirs": [],
      "/project?tasks;exists=false": [3],
      "/task?project=2": [],
      "/task?project;exists=false": [3],
      "/task?labels=2": [],
      "/task?or:id=2&or:id=1": [1],
    };
    for (const [path, ids] of Object.entries(cases))
      expect(await idsOf(me().get(path)), path).toEqual(ids);
  });

  test("subresources keep to the scope of every row on their way", async () => {
    expect(await idsOf(me().get("/project/1/tasks"))).toEqual([1]);
    expect(await idsOf(me().get("/project/1/tasks/labels"))).toEqual([1]);
    for (const path of [
      "/project/2/tasks",
      "/task/3/project",
      "/task/2/labels",
    ])
      await refused(404, () => me().get(path));
    await refused(404, () => me().post("/project/2/tasks", { owner: 1 }));
    await refused(404, () => me().delete("/project/1/tasks/2"));
    await refused(404, () => me().delete("/task/1/labels/2"));
  });

  test("a row outside it can be neither changed nor deleted", async () => {
    for (const id of [2, 3]) {
      await refused(404, () => me().put(`/project/${id}`, { name: "taken" }));
      await refused(404, () => me().delete(`/project/${id}`));
      await refused(404, () =>
        me().put("/task/1", { project: { id, name: "taken" } }),
      );
    }
    await refused(404, () =>
      me().put("/project/1", { tasks: [{ id: 2, name: "taken" }] }),
    );
  });

  test("a body links only to rows that the client can see", async () => {
    for (const body of [
      { project: 2 },
      { project: "/api/project/2" },
      { projectId: 2 },
      { labels: [2] },
    ]) {
      const hidden = await refused(404, () =>
        me().post("/task", { owner: 1, ...body }),
      );
      expect(hidden).toEqual(
        await refused(404, () =>
          me().post(
            "/task",
            JSON.stringify({ owner: 1, ...body }).replace("2", "99"),
          ),
        ),
      );
      await refused(404, () => me().put("/task/1", body));
    }
    await refused(404, () => me().put("/project/1", { tasks: [1, 4] }));
    expect((await me().put("/task/1", { projectId: 3 })).body.project.id).toBe(
      3,
    );
  });

  test("a write cannot move a row out of it, nested or not", async () => {
    await refused(403, () =>
      me().put("/project/1", { owner: 2, isPublic: true }),
    );
    await refused(403, () => me().post("/project", { owner: 2 }));
    await refused(403, () =>
      me().post("/project", { owner: 1, tasks: [{ owner: 2 }] }),
    );
    await refused(403, () =>
      me().put("/project/1", { tasks: [{ id: 1, owner: 2 }] }),
    );
    await refused(403, () => me().post("/task/1/labels", { owner: 2 }));
  });

  test("replacing a relation leaves the links that the client cannot see", async () => {
    await me().put("/project/1", { tasks: [] });
    await me().put("/task/1", { labels: [3] });
    await me().put("/task/3", (await me().get("/task/3")).body);
    const { task, labelling } = await world.dump();
    expect(task.map(({ projectId }) => projectId)).toEqual([null, 1, 2, 3]);
    expect(labelling.map(Object.values)).toEqual([
      [1, 2],
      [1, 3],
      [2, 3],
    ]);
  });

  test("a relation and its column must agree, unless one of them is unchanged", async () => {
    expect(
      (await me().put("/task/1", { project: 1, projectId: 3 })).body.project.id,
    ).toBe(3);
    expect(
      (await me().put("/task/1", { project: 1, projectId: 3 })).body.project.id,
    ).toBe(1);
    await refused(400, () =>
      me().post("/task", { owner: 1, project: 1, projectId: 3 }),
    );
    await refused(400, () =>
      me().put("/task/1", { project: null, projectId: 3 }),
    );
    expect(
      (
        await me().post("/project/1/tasks", {
          owner: 1,
          project: 3,
          projectId: 3,
        })
      ).body.project.id,
    ).toBe(1);
  });

  test("a scope that throws refuses, with its own status or 403", async () => {
    expect((await refused(401, (api) => api.get("/project"))).error).toBe(
      "Log in.",
    );
    expect((await refused(403, () => me().delete("/label/1"))).code).toBe(
      "forbidden",
    );
  });

  test("whoever may write a row but not read it learns only its key", async () => {
    for (const api of [world.api, me()])
      expect((await api.post("/report", { text: "new" })).body).toEqual({
        "@context": expect.anything(),
        id: expect.any(Number),
      });
  });

  test("a stored answer goes to nobody else, even where callers have no name", async () => {
    const api = (
      await world.start({ idempotency: { caller: () => undefined } })
    ).with({ "idempotency-key": "k" });
    for (const _ of [1, 2])
      expect(await statusOf(api.as(1).put("/task/1", { size: 1 }))).toBe(200);
    await refused(422, () => api.as(2).put("/task/1", { size: 1 }));
  });

  test("200 mixed requests at once each see their own user alone", async () => {
    const users = Array.from({ length: 40 }, (_, index) => index + 10);
    await world.insert(
      "project",
      users.map((id) => ({ id, owner: id })),
    );
    await world.insert(
      "task",
      users.map((id) => ({ id, owner: id, projectId: id })),
    );
    const requests = users.flatMap((id) => {
      const api = world.api.as(id);
      return [
        api.get("/project?isPublic=false"),
        api.get(`/project/${id}/tasks`),
        api.get(`/task/${id}/project`),
        api.post(`/project/${id}/tasks`, { owner: id }),
        api.patch(`/task/${id}`, { size: id }),
      ].map(async (request) => {
        const { status, body } = await request;
        return [
          status,
          [
            ...new Set(JSON.stringify(body).match(/(?<="owner":)\d+/g)),
          ].join() === String(id),
        ];
      });
    });
    expect(await Promise.all(requests)).toEqual(Array(200).fill([200, true]));
    expect(
      (await world.rows("task")).filter(
        ({ id, owner, projectId }) => id >= 10 && owner === projectId,
      ),
    ).toHaveLength(80);
  });
});
