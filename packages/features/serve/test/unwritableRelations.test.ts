import { afterAll, beforeAll, expect, test } from "vitest";
import { startFront } from "./support/fronts";

const SCHEMA = `
  type Org @crud { id: ID! name: String projects: [Project!]! logs: [Log!]! profile: Profile @derivedFrom(field: "org") }
  type Project @crud { id: ID! name: String org: Org! @set(value: "currentTenant") }
  type Profile @crud { id: ID! text: String org: Org! @set(value: "currentTenant") }
  type Log @crud(operations: [create, list, details]) { id: ID! text: String org: Org! }`;

const NORTH = { "x-tenant": "north" };

let api;
const everything = () =>
  api.data(
    "{ orgs { id name } projects { id name } profiles { id text } logs { id } }",
  );

beforeAll(async () => {
  api = await startFront("serve", "sqlite", SCHEMA);
  const input =
    '{ id: "north", projects: [{ id: "p" }], profile: { id: "f", text: "a" }, logs: [{ id: "l" }] }';
  await api.data(`mutation { createOrg(input: ${input}) { id } }`, {}, NORTH);
});
afterAll(() => api?.stop());

test.each([
  { projects: [{ name: "new" }] },
  { projects: ["p"] },
  { logs: [{ text: "new" }] },
  { profile: { text: "new" } },
  { profile: { id: "f", text: "new" } },
])("REST refuses %o, which it cannot store", async (rows) => {
  const before = await everything();
  for (const [method, path] of [
    ["POST", "/orgs"],
    ["PATCH", "/orgs/north"],
  ]) {
    const body = { id: "south", name: "South", ...rows };
    const answer = await api.rest(method, path, body, NORTH);
    expect(JSON.stringify(answer)).toContain("this route cannot write it");
  }
  expect(await everything()).toEqual(before);
});

test("a row that is sent back as it was read is taken", async () => {
  const shown = await api.rest("GET", "/orgs/north", undefined, NORTH);
  await api.rest("PUT", "/orgs/north", { ...shown, name: "North" }, NORTH);
  expect(await everything()).toEqual({
    orgs: [{ id: "north", name: "North" }],
    projects: [{ id: "p", name: null }],
    profiles: [{ id: "f", text: "a" }],
    logs: [{ id: "l" }],
  });
});
