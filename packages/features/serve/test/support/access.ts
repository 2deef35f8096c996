import { expect, test } from "vitest";
import { ADMIN, allContracts, caller, fill, MEMBER } from "./office";

const SIGNED = {
  id: 1,
  author: 2,
  account: "DE77",
  fee: 900,
  rank: 3,
  memo: "hush",
  reviewerId: 3,
  watcherIds: [2],
  terms: { grade: "a", salary: 70 },
  clauses: [{ id: 1, cost: 40 }],
};

export function accessTests(api) {
  test("the server sets its fields on a root, a nested and a REST create, and on an update", async () => {
    await fill(api, []);
    const south = caller(2, "member", "south");
    await api.data(
      "mutation { createContract(input: { id: 1, clauses: [{ id: 1 }] }) { id } }",
      {},
      south,
    );
    await api.rest(
      "POST",
      "/contracts",
      { id: 2, tenant: "north", author: 3 },
      south,
    );
    await api.rest("POST", "/contracts/2/clauses", { id: 2 }, south);
    await api.rest(
      "PATCH",
      "/contracts/2",
      { title: "B", editorId: 1 },
      caller(3, "member", "south"),
    );
    expect(await allContracts(api)).toMatchObject(
      [null, 3].map((editorId) => ({
        tenant: "south",
        author: { id: 2 },
        editorId,
        clauses: [{ tenant: "south" }],
      })),
    );
    const { __type } = await api.data(
      '{ __type(name: "ContractCreateInput") { inputFields { name } } }',
    );
    expect(__type.inputFields.map(({ name }) => name).join()).not.toMatch(
      /tenant|author|editor|payee/,
    );
    expect(
      await api.code("mutation { createContract(input: { id: 3 }) { id } }"),
    ).toBe("UNAUTHENTICATED");
  });

  test("what a caller may not read is null in GraphQL and absent in REST", async () => {
    await fill(api, [SIGNED]);
    const query =
      "{ contract(id: 1) { fee rank memo reviewer { id } terms { grade salary } clauses { cost } } clerk(id: 3) { reviewed { id } } }";
    expect(await api.data(query, {}, MEMBER)).toEqual({
      contract: {
        fee: null,
        rank: 3,
        memo: null,
        reviewer: null,
        terms: { grade: "a", salary: null },
        clauses: [{ cost: null }],
      },
      clerk: { reviewed: null },
    });
    expect(await api.data(query, {}, caller(2, "admin"))).toEqual({
      contract: {
        fee: 900,
        rank: 3,
        memo: "hush",
        reviewer: { id: 3 },
        terms: { grade: "a", salary: 70 },
        clauses: [{ cost: 40 }],
      },
      clerk: { reviewed: [{ id: 1 }] },
    });
    const read = async (headers) =>
      (await api.rest("GET", "/contracts", undefined, headers)).items[0];
    const [seen, all] = [await read(MEMBER), await read(caller(2, "admin"))];
    expect(Object.keys(all).filter((key) => !(key in seen))).toEqual([
      "fee",
      "memo",
      "reviewer",
    ]);
    expect([seen.terms, all.terms, all.payee]).toEqual([
      { grade: "a" },
      SIGNED.terms,
      { bank: "Central" },
    ]);
    expect(
      (await api.rest("GET", "/clerks/3/reviewed", undefined, MEMBER)).status,
    ).toBe(403);
  });

  test.each([
    'updateContract(id: 1, input: { title: "B", fee: 1 })',
    "updateContract(id: 1, input: { fee: 900 })",
    "updateContract(id: 1, input: { rank: 4 })",
    "updateContract(id: 1, input: { memo: null })",
    "updateContract(id: 1, input: { reviewerId: 3 })",
    "updateContract(id: 1, input: { watcherIds: [] })",
    "updateContract(id: 1, input: { watchers: [{ id: 9 }] })",
    'updateContract(id: 1, input: { terms: { grade: "b" } })',
    "updateContract(id: 1, input: { clauses: [{ id: 2, cost: 1 }] })",
    "updateClerk(id: 1, input: { reviewedIds: [1] })",
    "updateClerk(id: 1, input: { watchedIds: [1] })",
    "updateClerk(id: 2, input: { authored: [{ id: 2 }] })",
    "createContract(input: { id: 2, rank: 1 })",
    'createContract(input: { id: 2, terms: { grade: "b", salary: 1 } })',
  ])("a member's %s is FORBIDDEN, and changes nothing", async (field) => {
    await fill(api, [SIGNED]);
    const before = await allContracts(api);
    expect(await api.code(`mutation { ${field} { id } }`, {}, MEMBER)).toBe(
      "FORBIDDEN",
    );
    expect(await allContracts(api)).toEqual(before);
  });

  test("a member may send back what they were shown, and write what has no rule against it", async () => {
    await fill(api, [SIGNED]);
    const shown = await api.rest("GET", "/contracts/1", undefined, MEMBER);
    expect(
      await api.rest(
        "PUT",
        "/contracts/1",
        { ...shown, title: "B", memo: "mine" },
        MEMBER,
      ),
    ).toMatchObject({ status: 200, title: "B" });
    await api.data(
      'mutation { updateContract(id: 1, input: { terms: { grade: "a", salary: null } }) { id } }',
      {},
      MEMBER,
    );
    await api.data(
      'mutation { createContract(input: { id: 2, fee: 0, rank: null, terms: { grade: "b" } }) { id } }',
      {},
      MEMBER,
    );
    expect(await allContracts(api)).toMatchObject([
      { fee: 900, rank: 3, reviewer: { id: 3 }, terms: SIGNED.terms },
      { terms: { grade: "b" } },
    ]);
    expect(
      (await api.data("{ contract(id: 1) { memo } }", {}, caller(2))).contract,
    ).toEqual({ memo: "mine" });
  });

  test("a filter or an order is applied or refused, and none names a withheld value", async () => {
    await fill(api, [SIGNED]);
    for (const args of [
      "where: { fee: { gt: 1 } }",
      "where: { reviewer: null }",
      "orderBy: [{ memo: ASC }]",
    ])
      expect(
        (await api.send(`{ contracts(${args}) { id } }`, {}, ADMIN)).errors[0]
          .message,
      ).toMatch(/is not defined/);
    const statusOf = async (query) => [
      query,
      (await api.rest("GET", `/contracts?${query}`, undefined, ADMIN)).status,
    ];
    for (const query of [
      "fee>=1",
      "orderBy=fee",
      "reviewer=3",
      "terms;contains=7",
      "payee;contains=DE",
      "author.reviewed.id=1",
      "orderBy=clauses.cost",
      "clauses.cost=40",
      "reviewer.name=A",
      "author.nothing=A",
      "title=",
      "title[eq]=A",
      "or(a):fee[]=1",
    ])
      expect(await statusOf(query)).toEqual([query, 400]);
    for (const query of ["author=2&orderBy=rank:desc", "title[]=A", "_=1"])
      expect(await statusOf(query)).toEqual([query, 200]);
  });

  test("a REST filter or order goes through relations, within their scopes", async () => {
    await fill(api, [
      { id: 1, title: "a", clauses: [{ id: 1 }] },
      { id: 2, title: "b", clauses: [{ id: 2 }] },
      { id: 3, title: "c", tenant: "south", author: 2 },
    ]);
    const idsAt = async (path) =>
      (await api.rest("GET", path, undefined, MEMBER)).items.map(
        ({ id }) => id,
      );
    expect([
      await idsAt("/clauses?contract.title=b"),
      await idsAt("/clauses?orderBy=contract.title:desc"),
      await idsAt("/contracts?clauses=2"),
      await idsAt("/clerks?authored.title=a,c"),
      await idsAt("/clerks?authored;exists=false"),
    ]).toEqual([[2], [2, 1], [2], [1], [2, 3]]);
  });

  test("both fronts hide and restore a row, and only a purge destroys it", async () => {
    await fill(api, [SIGNED, { id: 2, clauses: [{ id: 2 }] }]);
    const status = async (method, path) =>
      (await api.rest(method, path, undefined, ADMIN)).status;
    const clauses = async () =>
      (
        await api.data("{ clauses { contract { id } } }", {}, ADMIN)
      ).clauses.map(({ contract }) => contract);
    expect([await status("DELETE", "/contracts/1"), await clauses()]).toEqual([
      200,
      [null, { id: 2 }],
    ]);
    expect(
      await api.data("mutation { restoreContract(id: 1) { fee } }", {}, ADMIN),
    ).toEqual({ restoreContract: { fee: 900 } });
    expect(await status("DELETE", "/contracts/1?softDelete=false")).toBe(400);
    expect(
      await api.code(
        "mutation { purgeContract(id: 1) }",
        {},
        caller(1, "admin", "south"),
      ),
    ).toBe("NOT_FOUND");
    await api.data(
      "mutation { deleteContract(id: 1) purgeContract(id: 1) }",
      {},
      ADMIN,
    );
    expect([
      await status("PUT", "/contracts/1/restore"),
      await clauses(),
    ]).toEqual([404, [{ id: 2 }]]);
    const { id } = await api.rest("POST", "/drafts", { text: "Kept" });
    expect(await status("DELETE", `/drafts/${id}/purge`)).toBe(404);
    expect(
      (await api.send(`mutation { purgeDraft(id: ${id}) }`)).errors[0].message,
    ).toMatch(/Cannot query/);
  });

  test("a write cannot bring the permission that its scope asks for", async () => {
    const code = (user, field) =>
      api.code(`mutation { ${field} }`, {}, caller(user));
    const lead = (id, user, rest = "") =>
      `{ id: ${id}, user: ${user}, isLead: true ${rest} }`;
    for (const id of [1, 2])
      expect(
        await code(
          id,
          `createClub(input: { id: ${id}, roles: [${lead(id, id)}] }) { id }`,
        ),
      ).toBeUndefined();
    expect([
      await code(2, `createClubRole(input: ${lead(3, 2, "clubId: 1")}) { id }`),
      await code(
        2,
        `updateClub(id: 1, input: { roles: [${lead(3, 2)}] }) { id }`,
      ),
      await code(2, "updateClubRole(id: 2, input: { clubId: 1 }) { id }"),
      (
        await api.rest(
          "POST",
          "/clubs/1/roles",
          { id: 3, user: 2, isLead: true },
          caller(2),
        )
      ).status,
      await code(1, `createClubRole(input: ${lead(3, 3, "clubId: 1")}) { id }`),
      await code(
        1,
        "updateClubRole(id: 1, input: { user: 1, clubId: 1 }) { id }",
      ),
    ]).toEqual([
      "FORBIDDEN",
      "FORBIDDEN",
      "FORBIDDEN",
      403,
      undefined,
      undefined,
    ]);
    // A row that a list lets go of is only hidden, so it can be brought back.
    expect([
      await code(1, "updateClub(id: 1, input: { roleIds: [1] }) { id }"),
      await api.data("{ clubRole(id: 3) { id } }"),
      await code(1, "restoreClubRole(id: 3) { id }"),
    ]).toEqual([undefined, { clubRole: null }, undefined]);
  });

  test("a replay is for the access that made it", async () => {
    await fill(api, [SIGNED]);
    const send = (headers) =>
      api.rest(
        "PATCH",
        "/contracts/1",
        { title: "Paid" },
        { ...headers, "idempotency-key": "pay-1" },
      );
    const first = await send(ADMIN);
    expect(first).toMatchObject({ status: 200, fee: 900 });
    expect([
      await send(ADMIN),
      (await send(MEMBER)).status,
      (await send(caller(1, "admin", "south"))).status,
    ]).toEqual([first, 422, 422]);
  });

  test("REST refuses a new value for a column with hidden members, and takes back the one that it has shown", async () => {
    const pin = await api.rest("POST", "/pins", { keys: [] });
    const statusOf = async (method, path, payee) =>
      (await api.rest(method, path, { payee })).status;
    expect(pin.payee).toEqual({ bank: "Central" });
    expect([
      await statusOf("PUT", `/pins/${pin.id}`, pin.payee),
      await statusOf("PUT", `/pins/${pin.id}`, { bank: "Other" }),
      await statusOf("PUT", `/pins/${pin.id}`, {
        bank: "Central",
        account: "DE77",
      }),
      await statusOf("PUT", `/pins/${pin.id}`, null),
      await statusOf("POST", "/pins", pin.payee),
    ]).toEqual([200, 400, 400, 400, 400]);
  });

  test("a member inside JSON is written only if its value changes", async () => {
    const { id } = await api.rest(
      "POST",
      "/pins",
      { spots: [{ x: 1, isPinned: true }] },
      ADMIN,
    );
    const statusOf = async (spots) =>
      (await api.rest("PATCH", `/pins/${id}`, { spots }, MEMBER)).status;
    const pinned = { x: 1, isPinned: true };
    expect([
      await statusOf([{ x: 3, isPinned: null }, pinned]),
      await statusOf([{ x: 2, isPinned: true }]),
      await statusOf([{ x: 1, isPinned: false }]),
      await statusOf([pinned, pinned]),
      await statusOf(null),
    ]).toEqual([200, 403, 403, 403, 403]);
  });

  test("both fronts read and write the same values inside JSON", async () => {
    const spot = {
      x: 1,
      big: "9007199254740993",
      at: "2020-01-31T12:00:00.000Z",
      genre: "NOVEL",
    };
    const pin = { spot, spots: [spot], keys: ["AA=="] };
    const members = "{ x big at genre }";
    const selection = `{ spot ${members} spots ${members} keys }`;
    const made = await api.rest("POST", "/pins", pin);
    const { createPin } = await api.data(
      "mutation ($input: PinCreateInput!) { createPin(input: $input) { id } }",
      { input: pin },
    );
    for (const { id } of [made, createPin]) {
      expect(await api.rest("GET", `/pins/${id}`)).toMatchObject(pin);
      expect(await api.data(`{ pin(id: ${id}) ${selection} }`)).toEqual({
        pin,
      });
    }
    const refused = await api.rest("POST", "/pins", {
      spot: { x: "no", big: 1.5, at: "soon", genre: "PLAY", y: 1 },
      spots: [{ x: 2 ** 31 }, null, {}],
    });
    expect(
      refused["@context"].validationErrors.pin
        .map(({ property }) => property)
        .sort(),
    ).toEqual([
      "spot.at",
      "spot.big",
      "spot.genre",
      "spot.x",
      "spot.y",
      "spots.0.x",
      "spots.1",
      "spots.2.x",
    ]);
    expect((await api.rest("POST", "/pins", { spots: { x: 1 } })).status).toBe(
      400,
    );
  });
}
