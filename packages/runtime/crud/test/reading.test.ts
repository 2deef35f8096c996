import { expect, test } from "vitest";
import { blog } from "./support/blog";
import { idsOf, onEverything, statusOf } from "./support/suite";

onEverything(blog, (world) => {
  const articles = (query) => idsOf(world.api.get(`/article?take=9&${query}`));

  test("details have their group's properties, computed ones and links to subresources", async () => {
    expect((await world.api.get("/users/1")).body).toEqual({
      "@context": { operation: "details", entity: "user" },
      id: 1,
      name: "first",
      email: "first@example.com",
      role: "admin",
      mentor: null,
      profile: { id: 1, bio: "Writes" },
      password: true,
      titles: ["50% off", "500 ways"],
      initial: "f",
      articles: "/api/users/1/articles",
    });
  });

  test("a list counts all rows, and the root decides the groups at every depth", async () => {
    const { body } = await world.api.get("/article");
    expect(body["@context"]).toEqual({
      operation: "list",
      entity: "article",
      retrievedItems: 3,
      totalItems: 4,
    });
    expect(body.items[0]).toEqual({
      id: 1,
      title: "50% off",
      views: 10,
      isDraft: false,
      publishedAt: "2024-03-01T00:00:00.000Z",
      author: {
        id: 1,
        name: "first",
        role: "admin",
        articles: "/api/users/1/articles",
        profile: "/api/users/1/profile",
      },
      tags: [
        { id: 1, label: "red" },
        { id: 2, label: "blue" },
      ],
      comments: "/api/article/1/comments",
    });
  });

  test("at the depth limit a row is its IRI, its id, an object or nothing, as the options say", async () => {
    const last = async (api) => (await api.get("/users/3")).body.mentor.mentor;
    expect(await last(world.api)).toBe("/api/users/1");
    expect((await world.api.get("/tag/3")).body.articles[0].tags).toEqual([
      "/api/tag/3",
    ]);
    expect(
      await last(
        await world.start({ defaultWriterOptions: { useIris: false } }),
      ),
    ).toBe(1);
    const unflattened = {
      shouldEntityWithOnlyIdBeFlattened: false,
      shouldSetSubresourcesIriOnItem: false,
    };
    expect(
      await last(await world.start({ defaultWriterOptions: unflattened })),
    ).toEqual({ id: 1 });
    const scopedOptions = (operation) =>
      operation === "details" && {
        defaultListDetailsOptions: {
          shouldMaxDepthReturnRelationPropsId: false,
        },
      };
    expect(await last(await world.start({ scopedOptions }))).toBeUndefined();
  });

  test("what is no row or no route is 404", async () => {
    for (const path of [
      "/users/9",
      "/users/x",
      "/users/1.0",
      "/users/99999999999",
      "/users/9/articles",
      "/users/2/about",
      "/comment",
      "/users/9/articles/comments",
    ])
      expect(await statusOf(world.api.get(path)), path).toBe(404);
  });

  test("subresources list, chain, and take their target's filters", async () => {
    const { api } = world;
    expect(await idsOf(api.get("/users/1/articles"))).toEqual([1, 2]);
    expect(await idsOf(api.get("/users/1/articles?isDraft=true"))).toEqual([2]);
    expect(await idsOf(api.get("/users/3/articles"))).toEqual([]);
    expect(await idsOf(api.get("/users/1/articles/comments"))).toEqual([1, 2]);
    expect(
      (await api.get("/users/1/articles/tags")).body["@context"].totalItems,
    ).toBe(2);
    expect((await api.get("/article/3/author")).body.name).toBe("second");
    for (const path of [
      "/users/1/about",
      "/users/1/profile",
      "/article/1/author/about",
    ])
      expect((await api.get(path)).body.bio).toBe("Writes");
  });

  test("each strategy finds its rows", async () => {
    const cases = {
      "id=1,3": [1, 3],
      "id=1&id=3": [1, 3],
      "id[]=1&id[]=3": [1, 3],
      "id!=1, 3": [2, 4],
      "id;in=2": [2],
      "id=": [1, 2, 3, 4],
      "other=1": [1, 2, 3, 4],
      "title=50": [1, 2],
      "title=50%25": [1],
      "title=a_b": [3],
      "title=!": [],
      "title=%5C": [],
      "title=' OR 1=1 --": [],
      "title;exact=a_b, c&title;exact=axb": [3, 4],
      "title;STARTS_WITH!=5,ax": [3],
      "title;endsWith=b": [4],
      "views;contains=3": [2],
      "views>=10": [2, 3],
      "views>|=10": [1, 2, 3],
      "views<=10": [4],
      "views<|=10": [1, 4],
      "views;greaterThan!=10": [1, 4],
      "views<>=10,20": [1, 3],
      "views><=10,30": [3],
      "views<>!=10,20": [2, 4],
      "views=99999999999": [],
      "isDraft=1": [2],
      "isDraft!=true": [1, 3, 4],
      "isDraft;is=false": [1, 3, 4],
      "publishedAt;exists=false": [4],
      "publishedAt;exists!=false": [1, 2, 3],
      "publishedAt;is=null": [4],
      "author=/api/users/2": [3],
      "author.id=1": [1, 2],
      "author;exists=0": [4],
      "author!=1": [3],
      "author.name=second": [3],
      "tags;exists=false": [4],
      "tags=2,3": [1, 3],
      "tags.label=red&tags.id=2": [],
      "tags.label=red&(other):tags.id=2": [1],
    };
    for (const [query, ids] of Object.entries(cases))
      expect(await articles(query), query).toEqual(ids);
  });

  test("a bare date is the whole day", async () => {
    const cases = {
      "=2024-03-01": [1, 2],
      "<|=2024-03-01": [1, 2],
      ">=2024-03-01": [3],
      "<=2024-03-02": [1, 2],
      ">|=2024-03-01": [1, 2, 3],
      "><=2024-03-01,2024-03-03": [3],
      "<>=2024-03-01,2024-03-02": [1, 2, 3],
      "=2024-03-02T14:00:00+02:00": [3],
    };
    for (const [query, ids] of Object.entries(cases))
      expect(await articles(`publishedAt${query}`), query).toEqual(ids);
  });

  test("conditions group, with and before or", async () => {
    const cases = {
      "or(a):id=1&or(b):id=2": [1, 2],
      "or:id=4&author=1&isDraft=0": [1, 4],
      "id=1&or(g):views=20&or(g)or:views=30": [1, 2, 3],
      "author=1&(g):views=20&(g)or:views=30": [2],
      "(a):isDraft=0&(a)(b)or:id=1&(a)(b)or:id=2&or(c):id=4": [1, 4],
    };
    for (const [query, ids] of Object.entries(cases))
      expect(await articles(query), query).toEqual(ids);
  });

  test("a filter that cannot be understood is 400", async () => {
    for (const query of [
      "id;nearly=1",
      "id=x",
      "isDraft=maybe",
      "views<>=1",
      "publishedAt>=2024-02-30",
      "or(a:id=1",
      "id>>=1",
      "author=/api/tag/1",
      "title=%00",
      "take=-1",
      "skip=x",
      "orderBy=title:up",
      "and(a):id=1&or(a):views=1",
    ])
      expect(await statusOf(world.api.get(`/article?${query}`)), query).toBe(
        400,
      );
  });

  test("what a list does not show is in no filter and no order, even under all", async () => {
    for (const query of [
      "password=s3cret",
      "email;startsWith=f",
      "mentor.password;exists=true",
      "mentor.mentor.name=first",
      "profile.bio=x",
      "articles.id=1",
      "orderBy=email:desc",
      "orderBy=mentor.password:desc",
    ])
      expect(await idsOf(world.api.get(`/users?${query}`)), query).toEqual([
        1, 2, 3,
      ]);
    expect(await idsOf(world.api.get("/users?mentor.mentor=1"))).toEqual([3]);
  });

  test("pages count parents, and a filter on children does not trim them", async () => {
    const { body } = await world.api.get("/article?tags.label=red,blue&take=1");
    expect([
      body["@context"].totalItems,
      body.items.map(({ tags }) => tags.length),
    ]).toEqual([2, [2]]);
    expect(
      (await world.api.get("/article?tags.label=blue")).body.items[0].tags,
    ).toHaveLength(2);
  });

  test("orders take their listed direction, and go through relations", async () => {
    expect(await articles("orderBy=views&skip=1")).toEqual([3, 1, 4]);
    expect(
      await articles("id!=4&orderBy=author.name:desc&orderBy=views:asc"),
    ).toEqual([3, 1, 2]);
    expect(await articles("id!=4&orderBy=tags.label")).toEqual([1, 3, 2]);
    expect(await idsOf(world.api.get("/tag?take=1&orderBy=label"))).toEqual([
      1, 2, 3,
    ]);
  });

  test("a custom filter narrows and orders, without repeating a row", async () => {
    expect(await articles("popular=1")).toEqual([2, 3, 1]);
    const { body } = await world.api.get(
      "/article?commented=yes&commented=no&popular=1",
    );
    expect([
      body["@context"].totalItems,
      body.items.map(({ id }) => id),
    ]).toEqual([2, [3, 1]]);
  });

  test("the queries depend on the request, not on the rows, and select only what is needed", async () => {
    const run = async () => {
      world.queries.length = 0;
      await articles("tags;exists=true").then(() =>
        world.api.get("/article?take=1000"),
      );
      return [...world.queries];
    };
    const few = await run();
    const many = Array.from({ length: 500 }, (_, index) => index + 10);
    await world.insert(
      "user",
      many.map((id) => ({ id, name: `user ${id}`, role: "member" })),
    );
    await world.insert(
      "article",
      many.map((id) => ({ id, title: "more", authorId: id })),
    );
    expect(await run()).toHaveLength(few.length);
    expect(few).toHaveLength(8);
    expect(few.join()).not.toMatch(/password|email/);
  });

  test("each limit is a 400 that names its option", async () => {
    const cases = [
      ["pageSize", 2, "/article?take=3", "/article?take=2"],
      ["nestedRows", 1, "/article/1", "/article/2"],
      ["responseRows", 5, "/article?take=2", "/article?take=1"],
      [
        "filterTerms",
        2,
        "/article?title=a,b&orderBy=title",
        "/article?title=a,b",
      ],
      ["filterValues", 2, "/article?id=1,2,3", "/article?id=1,2"],
      ["depth", 1, "/users?mentor.mentor.id=1", "/users?mentor.id=1"],
      ["depth", 1, "/users?(a)(b):id=1", "/users?(a):id=1"],
    ];
    for (const [name, limit, over, within] of cases) {
      const api = await world.start({ limits: { [name]: limit } });
      const { status, body } = await api.get(over);
      expect([
        status,
        body["@context"].error,
        await statusOf(api.get(within)),
      ]).toEqual([400, expect.stringContaining(`limits.${name}`), 200]);
    }
    expect(await statusOf(world.api.get("/article?take=1001"))).toBe(400);
  });

  test("mappings say what an operation exposes", async () => {
    const tags = {
      selectProps: ["id", "label"],
      relationProps: [],
      exposedProps: ["id", "label"],
      mapping: {},
    };
    expect((await world.api.get("/tag/mapping")).body).toEqual({
      context: { operation: "list.mapping", entity: "tag" },
      routeMapping: tags,
    });
    expect(
      (await world.api.get("/tag/1/mapping?pretty=true")).body.routeMapping,
    ).toMatchObject({
      label: "varchar",
      articles: {
        isDraft: "Boolean",
        tags: "@id[]",
        author: { name: "varchar" },
      },
    });
    expect(
      (await world.api.post("/users/mapping")).body.routeMapping.selectProps,
    ).toEqual(["id", "name", "email", "password"]);
    expect(
      (await world.api.put("/users/1/mapping")).body.context.operation,
    ).toBe("update.mapping");
  });
});
