import { makeOpenApi } from "@schemawright/crud";
import { expect, test } from "vitest";
import { blog } from "./support/blog";
import { idsOf, onEverything, refusals } from "./support/suite";

onEverything({ ...blog, servers: ["express"] }, (world) => {
  const refused = refusals(world);

  test.each([
    "/article?orderBy=id:desc",
    "/article?orderBy=views:desc",
    "/article?orderBy=publishedAt",
    "/article?orderBy=author.name:desc",
    "/users/1/articles?orderBy=title:desc",
  ])("after any row of %s come the rest", async (list) => {
    const ids = (more) => idsOf(world.api.get(`${list}&take=9${more}`));
    const all = await ids("&@after=");
    expect(all.length).toBeGreaterThan(1);
    for (const [at, id] of all.entries())
      expect(await ids(`&@after=${id}`)).toEqual(all.slice(at + 1));
    expect(await ids(`&@after=/api/article/${all[0]}&skip=1`)).toEqual(
      all.slice(2),
    );
  });

  test("a cursor that names no row of the list is refused", async () => {
    for (const query of ["@after=x", "@after=1&@after=2", "@count=perhaps"])
      await refused(400, (api) => api.get(`/article?${query}`));
    await refused(404, (api) => api.get("/article?orderBy=title&@after=99"));
    const own = await idsOf(world.api.get("/users/1/articles"));
    const other = [1, 2, 3, 4].find((id) => !own.includes(id));
    await refused(404, (api) =>
      api.get(`/users/1/articles?orderBy=title&@after=${other}`),
    );
    await refused(400, (api) => api.get("/article/1/comments?@after=1"));
  });

  test("a hook narrows the rows that can be a cursor, and its order rules one out", async () => {
    const hooked = (change) =>
      world.start({
        hooks: { beforeRead: ({ options }) => void change(options.qb) },
      });
    const narrow = await hooked((qb) => qb.andWhere("article.id <> 2"));
    const all = await idsOf(narrow.get("/article?orderBy=title"));
    const after = (id) => narrow.get(`/article?orderBy=title&@after=${id}`);
    expect(await idsOf(after(all[0]))).toEqual(all.slice(1));
    await refused(404, () => after(2));
    const ordered = await hooked((qb) => qb.orderBy("article.views"));
    await refused(400, () => ordered.get("/article?@after=1"));
  });

  test("the count is of the whole list, and is not made if it is left out", async () => {
    const counts = [];
    const api = await world.start({
      hooks: { afterRead: ({ ref }) => void counts.push(ref.results[1]) },
    });
    const { body } = await api.get("/article?@after=3");
    expect(body["@context"]).toMatchObject({
      retrievedItems: 1,
      totalItems: 4,
    });
    world.queries.length = 0;
    for (const each of [api, world.api])
      expect(
        (await each.get("/article?@count=false")).body["@context"],
      ).toEqual({
        operation: "list",
        entity: "article",
        retrievedItems: 3,
      });
    expect(counts).toEqual([4, NaN]);
    expect(world.queries.join()).not.toMatch(/COUNT/);
  });

  test("OpenAPI names the parameters that a list takes", () => {
    const { paths } = makeOpenApi({ for: world.api.made });
    const names = (path) =>
      paths[path].get.parameters
        .map(({ name }) => name)
        .filter((name) => name.startsWith("@"));
    expect(names("/article")).toEqual(["@after", "@count"]);
    expect(
      names(
        Object.keys(paths).find((path) => /^\/article.*comments$/.test(path)),
      ),
    ).toEqual(["@count"]);
  });
});
