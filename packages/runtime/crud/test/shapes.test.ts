import { expect, test } from "vitest";
import { shapes } from "./support/shapes";
import { idsOf, onEverything, refusals, statusOf } from "./support/suite";

const pathOf = (iri) => iri.replace("/api", "");

onEverything(shapes, (world) => {
  const refused = refusals(world);

  test.each(["a/b, c%?", "mapping", "007", "é"])(
    "the text key %s is found again by its IRI, alone and as a part",
    async (text) => {
      const { api } = world;
      const country = (
        await api.post("/country", {
          code: text,
          cities: [{ name: text, people: 2 }],
        })
      ).body;
      const city = (await api.get(pathOf(country.cities[0]))).body;
      expect(city).toMatchObject({ countryCode: text, name: text, people: 2 });
      expect((await api.get(pathOf(city.country))).body.code).toBe(text);
      const shop = (await api.post(pathOf(city.shops), {})).body;
      expect([shop.city, await idsOf(api.get(pathOf(city.shops)))]).toEqual([
        country.cities[0],
        [shop.id],
      ]);
      await api.delete(`/shop/${shop.id}`);
      expect(
        (await api.delete(pathOf(country.cities[0]))).body.deleted,
      ).toEqual({ countryCode: text, name: text });
    },
  );

  test("a key that is given is neither overwritten nor changed", async () => {
    await refused(409, (api) =>
      api.post("/country", { code: "nl", name: "Other" }),
    );
    await refused(400, (api) => api.post("/country", { name: "No key" }));
    await world.api.post("/country", { code: "be" });
    await world.api.put("/city/nl,Delft", {
      countryCode: "be",
      country: "be",
      name: "Gent",
      people: 5,
    });
    expect(await world.rows("city")).toEqual([
      { countryCode: "nl", name: "Delft", people: 5 },
    ]);
    await refused(409, (api) =>
      api.put("/country/be", { cities: ["nl,Delft"] }),
    );
    for (const path of [
      "/city/nl",
      "/city/nl,Delft,x",
      "/shop/1",
      "/country/%00",
    ])
      expect(await statusOf(world.api.get(path))).toBe(404);
  });

  test("a row that a list no longer has is deleted, where its relation says so", async () => {
    await world.api.put("/country/nl", {
      cities: [{ countryCode: "nl", name: "Gouda", people: 1 }],
    });
    expect((await world.rows("city")).map(({ name }) => name)).toEqual([
      "Gouda",
    ]);
  });

  test("a composite relation is an IRI, its parts, or an object", async () => {
    for (const city of [
      "/api/city/nl,Delft",
      "nl,Delft",
      { countryCode: "nl", name: "Delft" },
    ])
      expect((await world.api.post("/shop", { city })).body.city).toBe(
        "/api/city/nl,Delft",
      );
    expect(
      await idsOf(world.api.get("/shop?city.name=Delft&city;exists=1")),
    ).toHaveLength(3);
    await refused(400, (api) => api.get("/shop?city=nl"));
    await refused(400, (api) => api.post("/shop", { city: { name: "Delft" } }));
  });

  test("an embedded object is updated in part, and its initial values overwrite nothing", async () => {
    const { id } = (
      await world.api.post("/shop", {
        address: { street: "Markt", doorCode: "1" },
        version: 7,
        city: "nl,Delft",
      })
    ).body;
    expect((await world.rows("shop"))[0].addressDoorcode).toBe("0000");
    await world.source
      .getRepository("Shop")
      .update(id, { address: { doorCode: "1234" } });
    const { body } = await world.api.patch(`/shop/${id}`, {
      address: { number: 3 },
    });
    expect(body).toMatchObject({
      version: 3,
      loads: 1,
      city: "/api/city/nl,Delft",
    });
    expect(Number(body.tenfold)).toBe(30);
    expect([
      body.address,
      (await world.rows("shop"))[0].addressDoorcode,
    ]).toEqual([{ street: "Markt", number: 3 }, "1234"]);
    expect(
      await idsOf(
        world.api.get(
          "/shop?address.number=3&address.doorCode=9&tenfold>=29&orderBy=address.street",
        ),
      ),
    ).toEqual([id]);
    expect(
      (await world.api.patch(`/shop/${id}`, { city: null })).body.city,
    ).toBeNull();
  });

  test("values come back as they were sent, and can be looked for", async () => {
    const values = {
      large: "9007199254740993",
      day: "2024-02-29",
      time: "23:59:01",
      bytes: "AP8/",
      data: { a: [1, "'"], b: null },
      words: ["a", "b c"],
      level: "high",
      odd: ":a ? $1",
    };
    const { body } = await world.api.post("/sample", {
      ...values,
      price: "1.25",
    });
    expect([body, Number(body.price)]).toEqual([
      expect.objectContaining(values),
      1.25,
    ]);
    await world.api.post("/sample", { large: "9007199254740992" });
    const query = new URLSearchParams({
      ...values,
      data: "",
      "data;exists": "1",
      words: "",
      "words;contains": "b c",
      "price>": "1.2",
      "level;startsWith": "h",
    });
    for (const filter of [
      query,
      "large=9007199254740993",
      "large=1,9007199254740993",
    ])
      expect(await idsOf(world.api.get(`/sample?${filter}`))).toEqual([
        body.id,
      ]);
    for (const wrong of [
      { large: "x" },
      { large: 2 ** 60 },
      { day: "2023-02-29" },
      { bytes: "?" },
      { words: ["a,b"] },
      { level: "none" },
      { price: {} },
    ].slice(world.dialect === "sqlite" ? 1 : 0))
      await refused(400, (api) => api.put(`/sample/${body.id}`, wrong));
    await refused(400, (api) => api.get("/sample?data=1"));
  });

  test("a subclass keeps its class, its rows and its scope", async () => {
    const { api } = world;
    expect(
      (await api.get("/animal")).body.items.map(({ sound }) => sound),
    ).toEqual(["none", "bark"]);
    await api.put("/animal/2", { name: "renamed" });
    const { id } = (await api.post("/dog", { name: "new" })).body;
    expect(await idsOf(api.get("/dog"))).toEqual([2, id]);
    await refused(404, () => api.delete("/dog/1"));
    await refused(404, () => api.put("/animal/3", { name: "found" }));
  });

  test("a tree keeps its paths, and a view is listed", async () => {
    const add = async (parent) =>
      (await world.api.post("/folder", { name: "a", parent })).body.id;
    const [first, second] = [await add(), await add()];
    const child = await add(first);
    await world.api.put(`/folder/${child}`, { parent: second });
    expect((await world.rows("folder")).at(-1).mpath).toBe(
      `${second}.${child}.`,
    );
    expect(
      (await world.api.get("/name?name;startsWith=Neth")).body.items,
    ).toEqual([{ name: "Netherlands" }]);
  });

  test("a listener sees the stored row, and a tree takes no circle", async () => {
    const { id } = (await world.api.post("/folder", { name: "a", note: "b" }))
      .body;
    expect(
      (await world.api.patch(`/folder/${id}`, { note: "c" })).body.label,
    ).toBe("a: c");
    const child = (await world.api.post("/folder", { name: "d", parent: id }))
      .body;
    for (const parent of [id, child.id])
      await refused(409, (api) => api.patch(`/folder/${id}`, { parent }));
  });

  test("a nested row need not repeat the part of its key that its parent gives", async () => {
    await world.api.put("/country/nl", {
      cities: [{ name: "Delft", people: 7 }, { name: "Gouda" }],
    });
    expect((await world.rows("city")).map(({ people }) => people)).toEqual([
      7, 0,
    ]);
  });

  test("what a driver gives in a form of its own can be sent back", async () => {
    const [spot, special] = {
      postgres: ["(1,2)", "-1 day +2 hours"],
      mysql: ["POINT(1 2)", true],
      sqlite: ["a", "b"],
    }[world.dialect];
    const values = { data: "123", day: "0099-01-01", days: ["2024-03-10"] };
    const { body } = await world.api.post("/sample", {
      ...values,
      spot,
      special,
    });
    const before = await world.dump();
    expect([
      body,
      await statusOf(world.api.put(`/sample/${body.id}`, body)),
      await world.dump(),
    ]).toEqual([expect.objectContaining(values), 200, before]);
    if (world.dialect !== "sqlite")
      await refused(400, (api) => api.put(`/sample/${body.id}`, { spot: "x" }));
  });

  test.runIf(world.dialect !== "sqlite")(
    "a time in a key keeps its microseconds",
    async () => {
      await world.insert(
        "tick",
        ["123", "123456"].map((fraction) => ({
          at: `2024-01-01 10:00:00.${fraction}`,
          countryCode: "nl",
        })),
      );
      const { items } = (await world.api.get("/tick")).body;
      expect(
        items.map(({ at, country }) => [at.slice(19), country.code]),
      ).toEqual([
        [".123Z", "nl"],
        [".123456Z", "nl"],
      ]);
      expect((await world.api.get(`/tick/${items[1].at}`)).body.at).toBe(
        items[1].at,
      );
      await world.api.delete(`/tick/${items[1].at}`);
      expect((await world.api.get("/tick")).body.items).toEqual([items[0]]);
    },
  );

  test("a key past 2^53 names its own row", async () => {
    const [even, odd] = ["9007199254740992", "9007199254740993"];
    for (const id of [even, odd])
      expect(
        (await world.api.post("/account", { id, name: id })).body,
      ).toMatchObject({ id, name: id });
    await world.api.patch(`/account/${odd}`, { name: "edited" });
    expect((await world.rows("account")).map(({ name }) => name)).toEqual([
      even,
      "edited",
    ]);
    await world.api.delete(`/account/${odd}`);
    expect(await idsOf(world.api.get("/account"))).toEqual([even]);
  });

  test("a property that is no column reaches the listeners", async () => {
    const hashes = [];
    for (const [verb, path, body] of [
      ["post", "", { id: 1, name: "n", password: "a" }],
      ["put", "/1", { password: "b" }],
      ["put", "/1", { name: "n", password: "c" }],
      ["put", "/1", { name: "m" }],
    ]) {
      await world.api[verb](`/account${path}`, body);
      hashes.push((await world.rows("account"))[0].hash);
    }
    expect(hashes).toEqual(["hashed a", "hashed b", "hashed c", "hashed c"]);
  });
});
