import { expect, test } from "vitest";
import { ledger } from "./support/ledger";
import { onEverything, refusals } from "./support/suite";

onEverything(ledger, (world) => {
  const refused = refusals(world);

  test("a rule for reading gets each row, and covers embedded, computed and inherited members", async () => {
    const { items } = (await world.api.as(1).get("/account")).body;
    expect(
      items.map(({ balance, contact, rating }) => [balance, contact, rating]),
    ).toEqual([
      [100, { city: null, phone: "01" }, undefined],
      [undefined, { city: null }, undefined],
    ]);
    expect((await world.api.as(9).get("/account/1")).body.rating).toBe(4);
    expect((await world.api.get("/card")).body.items).toEqual([
      { id: 1, code: "plain" },
      { id: 2 },
    ]);
    expect(
      (await world.api.as(1).get("/account?balance=200")).body.items,
    ).toHaveLength(2);
  });

  test("a rule for writing gets the new row with what the server has set, or the stored one", async () => {
    const body = {
      name: "new",
      branch: "far",
      holder: 2,
      contact: { phone: "07" },
    };
    const { id } = (await world.api.as(1).post("/account", body)).body;
    expect(
      (await world.rows("account")).find((row) => row.id === id),
    ).toMatchObject({
      branch: "main",
      holderId: 1,
      plan: "free",
      contactPhone: "07",
    });
    await refused(403, (api) =>
      api.as(1).post("/account", { name: "paid", plan: "gold" }),
    );
    await refused(403, (api) =>
      api.as(1).patch("/account/2", { contact: { phone: "02" } }),
    );
    await refused(403, (api) =>
      api.as(1).patch("/account/2", { contact: null }),
    );
    await refused(403, (api) => api.as(1).patch("/card/2", { code: "mine" }));
    expect(
      (await world.api.as(1).patch("/card/1", { code: "mine" })).status,
    ).toBe(200);
  });

  test("a rule on a relation leaves alone the others that share a column with it", async () => {
    const { body } = await world.api
      .as(1)
      .post("/visit", { desk: "main,2", vault: null });
    expect(body).toMatchObject({
      branch: "main",
      desk: "/api/desk/main,2",
      entrance: "/api/desk/main,1",
    });
    expect(Object.keys(body).join()).not.toContain("vault");
    for (const refusedBody of [
      { desk: "far,2" },
      { vault: "main,2" },
      { vaultNumber: 2 },
    ])
      await refused(403, (api) => api.as(1).post("/visit", refusedBody));
    const path = `/visit/${body.id}`;
    await refused(403, (api) => api.as(1).patch(path, { vaultNumber: 2 }));
    expect(
      (await world.api.as(9).patch(path, { vaultNumber: 2 })).body.vault,
    ).toBe("/api/desk/main,2");
    expect((await world.api.as(1).patch(path, { desk: "main,1" })).status).toBe(
      200,
    );
  });

  test("an answer that is not read back still passes the rules", async () => {
    const api = await world.start({
      defaultCreateUpdateOptions: { shouldAutoReload: false },
    });
    const { body } = await api.as(1).patch("/account/2", { balance: 7 });
    expect([body.id, body.balance]).toEqual([2, undefined]);
  });

  test("a named caller's replay is refused in another tenant, and for a delete too", async () => {
    for (const [verb, body] of [["patch", { name: "paid" }], ["delete"]]) {
      const from = (branch) =>
        world.api
          .as(1)
          .with({ "idempotency-key": verb, "x-branch": branch })
          [verb]("/account/1", body);
      const first = await from("main");
      expect([first.status, (await from("main")).body]).toEqual([
        200,
        first.body,
      ]);
      await refused(422, () => from("far"));
    }
  });
});
