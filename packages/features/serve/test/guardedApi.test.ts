import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { NEST_GUARD, startFront } from "./support/fronts";

const schema = (guard) =>
  `
  type Team @crud { id: Int! name: String budget: Int ${guard} vault: Vault members: [Member!]! }
  type Member @crud { id: Int! team: Team mentor: Team ${guard} }
  type Vault @crud ${guard} { id: Int! code: String! }`.replace(
    "members: [Member!]!",
    'members: [Member!]! @derivedFrom(field: "team")',
  );

describe.each([
  ["type-graphql", '@Authorized(roles: ["admin"])'],
  ["nestjs", '@UseGuards(guards: ["Admin"])'],
])("%s", (front, guard) => {
  const ADMIN = { "x-role": "admin" };
  let api;
  beforeAll(async () => {
    api = await startFront(front, "sqlite", schema(guard), {
      files: { "src/admin.ts": NEST_GUARD },
      importsMap: { Admin: "./admin.js" },
    });
    const input =
      '{ id: 1, name: "A", budget: 777, vault: { id: 1, code: "hush" }, members: [{ id: 1, mentorId: 1 }] }';
    await api.data(
      `mutation { createTeam(input: ${input}) { id } }`,
      {},
      ADMIN,
    );
  });
  afterAll(() => api?.stop());
  const everything = () =>
    api.data(
      "{ vaults { id code } teams { name budget vault { id } } members { mentor { id } } }",
      {},
      ADMIN,
    );

  test.each([
    "{ vaults { code } }",
    "{ vault(id: 1) { __typename } }",
    "{ vaultsCount }",
    "{ teams { budget } }",
    "{ teams { vault { __typename } } }",
    "{ members { mentor { id } } }",
    '{ teamsCount(where: { vault: { code: { startsWith: "h" } } }) }',
    "{ members(where: { team: { vault: null } }) { id } }",
    "{ teams(orderBy: [{ vault: { code: ASC } }]) { id } }",
    'mutation { updateVault(id: 1, input: { code: "new" }) { id } }',
    'mutation { updateTeam(id: 1, input: { vault: { id: 2, code: "mine" } }) { id } }',
    "mutation { updateTeam(id: 1, input: { vaultId: null }) { id } }",
    "mutation { updateTeam(id: 1, input: { budget: 1 }) { id } }",
    "mutation { updateMember(id: 1, input: { mentorId: null }) { id } }",
    "mutation { createMember(input: { id: 2, team: { id: 2, vaultId: 1 } }) { id } }",
  ])("refuses %s", async (query) => {
    const before = await everything();
    const response = await api.send(query);
    expect(response.errors?.[0].message).toMatch(/denied|Forbidden/);
    expect(JSON.stringify(response)).not.toMatch(/hush|777/);
    expect(await everything()).toEqual(before);
    if (!query.startsWith("mutation")) await api.data(query, {}, ADMIN);
  });

  test("leaves the rest open, and has no filter or order on a guarded field", async () => {
    expect(
      await api.data(
        'mutation { updateTeam(id: 1, input: { name: "B" }) { name members { id } } }',
      ),
    ).toEqual({ updateTeam: { name: "B", members: [{ id: 1 }] } });
    for (const args of [
      "where: { budget: { gt: 1 } }",
      "orderBy: [{ budget: ASC }]",
    ])
      expect(
        (await api.send(`{ teams(${args}) { id } }`, {}, ADMIN)).errors[0]
          .message,
      ).toMatch(/"budget" is not defined/);
  });

  test("shows nothing that is guarded over REST", async () => {
    const get = (path) => fetch(`${api.url}/api${path}`);
    expect((await get("/vaults")).status).toBe(404);
    expect(
      Object.keys(await (await get("/teams/1")).json()).filter((key) =>
        /budget|vault|name/.test(key),
      ),
    ).toEqual(["name"]);
  });
});
