import { expect, test } from "vitest";
import { blog } from "./support/blog";
import { idsOf, onEverything, refusals, statusOf } from "./support/suite";

onEverything(blog, (world) => {
  const row = async (table, id) =>
    (await world.rows(table)).find((each) => each.id === id);

  const refused = refusals(world);

  test("a create stores what is writable, runs listeners, and answers with the details", async () => {
    const { status, body } = await world.api.post("/users", {
      id: 1,
      name: "new",
      password: "p",
      role: "admin",
      mentor: 1,
      stray: 1,
    });
    expect([status, body]).toEqual([
      200,
      {
        "@context": {
          operation: "create",
          entity: "user",
          validationErrors: null,
        },
        id: body.id,
        name: "new",
        email: null,
        role: "member",
        mentor: null,
        profile: null,
        password: true,
        titles: [],
        initial: "n",
        articles: `/api/users/${body.id}/articles`,
      },
    ]);
    expect((await row("user", body.id)).password).toBe("hashed p");
    expect((await row("user", 1)).name).toBe("first");
  });

  test.each(["put", "patch"])(
    "%s changes what it is given, in the row of the path",
    async (verb) => {
      const [first, second] = await world.rows("user");
      const { body } = await world.api[verb]("/users/1", {
        id: 2,
        name: "renamed",
        email: null,
        role: "x",
      });
      expect(body).toMatchObject({
        id: 1,
        name: "renamed",
        "@context": { operation: "update" },
      });
      expect((await world.rows("user")).slice(0, 2)).toEqual([
        { ...first, name: "renamed", email: null },
        second,
      ]);
      await refused(404, (api) => api[verb]("/users/9", { name: "ghost" }));
    },
  );

  test("a listener does not see a stored value that clients can only write", async () => {
    await world.api.put("/users/1", { name: "other" });
    await world.api.put("/users/2", { password: "new" });
    expect((await world.rows("user")).map(({ password }) => password)).toEqual([
      "s3cret",
      "hashed new",
      null,
    ]);
  });

  test("a response can be sent back without changing anything", async () => {
    const before = await world.dump();
    for (const path of ["/article/1", "/article/2", "/article/4", "/users/3"]) {
      const { password, ...body } = (await world.api.get(path)).body;
      expect(await statusOf(world.api.put(path, body)), path).toBe(200);
    }
    expect(await world.dump()).toEqual(before);
  });

  test("a relation is an id, an IRI, an object or null", async () => {
    const { api } = world;
    for (const [author, id] of [
      [2, 2],
      ["3", 3],
      ["/api/users/1", 1],
      [{ id: 2, name: "ignored" }, 2],
      [null, null],
    ]) {
      await api.put("/article/1", { author });
      expect((await row("article", 1)).authorId).toBe(id);
    }
    expect((await row("user", 2)).name).toBe("second");
    const { body } = await api.put("/article/1", {
      tags: [2, 2, "/api/tag/3", { label: "new" }],
    });
    expect(body.tags.map(({ label }) => label)).toEqual([
      "blue",
      "green",
      "new",
    ]);
    expect(await idsOf(api.get("/article/2/tags"))).toEqual([1]);
    await api.put("/users/1", { articles: [2, 3] });
    expect(
      (await world.rows("article")).map(({ authorId }) => authorId),
    ).toEqual([null, 1, 1, null]);
  });

  test("nested rows are created, and updated where the relation cascades", async () => {
    const { body } = await world.api.post("/users", {
      name: "new",
      profile: { bio: "Hello" },
      articles: [
        {
          title: "one",
          tags: [1, { label: "new" }],
          deletedAt: "2020-01-01",
          author: 1,
        },
        4,
      ],
    });
    expect([body.profile.bio, body.titles]).toEqual(["Hello", ["axb", "one"]]);
    expect(
      (await world.api.get(`/users/${body.id}/articles/tags`)).body.items,
    ).toHaveLength(2);
    await world.api.put("/users/1", { profile: { id: 1, bio: "Edited" } });
    expect((await row("profile", 1)).bio).toBe("Edited");
  });

  test("a write is one transaction", async () => {
    await refused(409, (api) =>
      api.post("/users", {
        name: "new",
        profile: { bio: "b" },
        articles: [{ title: "one", tags: [{ label: "red" }] }],
      }),
    );
    await refused(404, (api) =>
      api.put("/article/1", { title: "changed", tags: [3, 99] }),
    );
  });

  test("clashes are 409", async () => {
    await refused(409, (api) => api.post("/users", { name: "first" }));
    await refused(409, (api) => api.delete("/users/1"));
    await refused(409, (api) => api.put("/article/1", { comments: [1] }));
    await refused(409, (api) => api.delete("/article/1/comments/1"));
  });

  test("validators run with their groups, on nested rows too", async () => {
    const { validationErrors } = await refused(400, (api) =>
      api.post("/users", {
        name: "x",
        profile: { bio: "" },
        articles: [1, { title: "ab" }],
      }),
    );
    const error = (currentPath, property) => [
      { currentPath, property, constraints: { minLength: expect.any(String) } },
    ];
    expect(validationErrors).toEqual({
      user: error("", "name"),
      profile: error("profile", "bio"),
      "articles[1]": error("articles[1]", "title"),
    });
    await refused(400, (api) => api.put("/users/1", { email: "no" }));
    expect(await statusOf(world.api.put("/article/1", { title: "ab" }))).toBe(
      200,
    );
    const lenient = await world.start({
      defaultCreateUpdateOptions: {
        validatorOptions: { noAutoGroups: true, skipNestedEntities: true },
      },
    });
    expect(
      await statusOf(
        lenient.post("/users", { name: "new", profile: { bio: "" } }),
      ),
    ).toBe(200);
    expect(await statusOf(lenient.post("/users", { name: "x" }))).toBe(400);
  });

  test("a value of the wrong type is 400", async () => {
    const bodies = [
      { title: null },
      { title: { a: 1 } },
      { title: ["a"] },
      { title: "a\0" },
      { views: 1.5 },
      { views: "" },
      { views: true },
      { isDraft: "yes" },
      { publishedAt: "soon" },
      { author: "x" },
      { author: [1] },
      { author: "/api/tag/1" },
      { tags: 1 },
      { tags: null },
      { tags: [null] },
      { comments: [{ text: "no cascade" }] },
      [],
    ];
    for (const body of bodies)
      await refused(400, (api) => api.put("/article/1", body));
    await refused(400, (api) => api.post("/article", {}));
    expect(
      (await refused(400, (api) => api.post("/article/1/comments", {}))).error,
    ).toBe("Comment.text needs a value.");
    if (world.dialect !== "sqlite")
      await refused(400, (api) => api.put("/article/1", { views: 2 ** 40 }));
  });

  test("a form is read, and a body that nothing reads is refused", async () => {
    const sending = (type) => world.api.with({ "content-type": type });
    const { body } = await sending("application/x-www-form-urlencoded").put(
      "/article/1",
      "views=7&isDraft=true",
    );
    expect(body).toMatchObject({ views: 7, isDraft: true });
    expect([400, 415]).toContain(
      await statusOf(sending("text/plain").put("/article/1", '{"views":8}')),
    );
  });

  test("subresources create, link and unlink", async () => {
    const { api } = world;
    const { body } = await api.post("/users/3/articles", {
      title: "mine",
      author: 1,
    });
    expect(body).toMatchObject({
      "@context": { operation: "create", entity: "article" },
      author: { id: 3 },
    });
    const tag = (await api.post("/article/4/tags", { label: "new" })).body;
    expect(await idsOf(api.get("/article/4/tags"))).toEqual([tag.id]);
    const profile = (await api.post("/users/1/about", { bio: "Other" })).body;
    expect((await row("user", 1)).profileId).toBe(profile.id);
    for (const [path, deleted] of [
      ["/users/1/about", profile.id],
      ["/users/1/articles/2", 2],
      ["/article/1/tags/1", 1],
    ]) {
      expect((await api.delete(path)).body.deleted).toBe(deleted);
      await refused(404, () => api.delete(path));
    }
    expect([
      (await row("article", 2)).authorId,
      await idsOf(api.get("/article/1/tags")),
      await row("tag", 1),
    ]).toEqual([null, [2], { id: 1, label: "red" }]);
    await refused(404, () => api.delete("/users/1/articles/3"));
    await refused(404, () => api.post("/users/9/articles", { title: "lost" }));
  });

  test("a delete names its row, once", async () => {
    expect((await world.api.delete("/article/2")).body).toEqual({
      "@context": { operation: "delete", entity: "article" },
      deleted: 2,
    });
    expect(await row("article", 2)).toBeUndefined();
    await refused(404, (api) => api.delete("/article/2"));
  });

  test("a soft delete hides a row everywhere, until it is restored", async () => {
    const { api } = world;
    expect((await api.delete("/article/2?softDelete=1")).body.deleted).toBe(2);
    await refused(404, () => api.put("/article/2", { views: 1 }));
    await refused(404, () => api.put("/users/2", { articles: [2] }));
    expect([
      await idsOf(api.get("/users/1/articles")),
      (await api.get("/users/1")).body.titles,
    ]).toEqual([[1], ["50% off"]]);
    expect(
      await statusOf(
        (
          await world.start({
            defaultListDetailsOptions: { withDeleted: true },
          })
        ).get("/article/2"),
      ),
    ).toBe(200);
    await api.put("/users/1", { articles: [] });
    expect((await api.put("/article/2/restore")).body.deleted).toBe(2);
    expect((await api.put("/article/2/restore")).body.deleted).toBeNull();
    expect(await idsOf(api.get("/users/1/articles"))).toEqual([2]);
    await refused(400, () => api.delete("/article/2?softDelete=yes"));
    await refused(400, () => api.delete("/users/3?softDelete=true"));
  });

  test("the response can be another operation's, or go without a reload", async () => {
    const asList = await world.start({
      defaultCreateUpdateOptions: { responseOperation: "list" },
    });
    expect(
      (await asList.put("/users/1", { name: "other" })).body,
    ).not.toHaveProperty("email");
    const quick = await world.start({
      defaultCreateUpdateOptions: { shouldAutoReload: false },
    });
    const { body } = await quick.post("/users", { name: "new", password: "p" });
    expect([body.id > 3, body.name, body.password]).toEqual([
      true,
      "new",
      undefined,
    ]);
  });

  test("a write with an Idempotency-Key is applied once, also by two servers at a time", async () => {
    const servers = [world.api, await world.start()].map((api) =>
      api.with({ "idempotency-key": "a" }),
    );
    const answers = await Promise.all(
      [0, 1, 0, 1].map((index) =>
        servers[index].post("/article", { title: "once" }),
      ),
    );
    expect(answers.map(({ body }) => body)).toEqual(
      Array(4).fill(answers[0].body),
    );
    expect(
      answers.filter(({ headers }) => headers.has("idempotent-replayed")),
    ).toHaveLength(3);
    expect(await world.rows("article")).toHaveLength(5);
    await refused(422, () => servers[0].post("/article", { title: "other" }));
    expect(
      (await servers[0].as(2).post("/article", { title: "once" })).body.id,
    ).not.toBe(answers[0].body.id);
    const deleting = world.api.with({ "idempotency-key": "b" });
    for (const _ of [1, 2])
      expect((await deleting.delete("/article/4")).body.deleted).toBe(4);
  });

  test("a failed write leaves no record, a long answer is kept whole, and a record expires", async () => {
    const api = world.api.with({ "idempotency-key": "a" });
    await refused(409, () => api.post("/users", { name: "first" }));
    const long = {
      title: "long",
      tags: Array.from({ length: 100 }, (_, index) => ({
        label: `${index}${"😀".repeat(200)}`,
      })),
    };
    const { body } = await api.post("/article", long);
    expect([body.tags.length, (await api.post("/article", long)).body]).toEqual(
      [100, body],
    );
    await world.source.query(
      "UPDATE schemawright_idempotency SET expires_at = 1",
    );
    expect(await statusOf(api.post("/users", { name: "new" }))).toBe(200);
    expect(await world.rows("schemawright_idempotency")).toHaveLength(2);
  });
});
