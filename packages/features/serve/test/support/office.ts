// Callers and rows for the types of office.graphql.
export const caller = (user, role = "member", tenant = "north") => ({
  "x-user": String(user),
  "x-role": role,
  "x-tenant": tenant,
});
export const [MEMBER, ADMIN] = [caller(1), caller(1, "admin")];

export const literal = (value) =>
  JSON.stringify(value).replace(/"(\w+)":/g, "$1:");

/** The ids that tests give to contracts. */
const IDS = [1, 2, 3, 4, 5, 6];
const TENANTS = ["north", "south"];

/** Replaces all contracts. Each is an input, with the `tenant`, `author` and `account` that the server is to set. */
export async function fill(api, contracts) {
  for (const tenant of TENANTS)
    for (const id of IDS)
      await api.rest(
        "DELETE",
        `/contracts/${id}/purge`,
        undefined,
        caller(1, "admin", tenant),
      );
  if ((await api.data("{ clerksCount }")).clerksCount === 0)
    for (const id of [1, 2, 3]) await api.rest("POST", "/clerks", { id });
  for (const { tenant, author = 1, account = "", ...input } of contracts)
    await api.data(
      `mutation { createContract(input: ${literal(input)}) { id } }`,
      {},
      { ...caller(author, "admin", tenant), "x-account": account },
    );
}

export const WHOLE = `id tenant author { id } editorId title fee rank memo reviewer { id } watchers { id }
  terms { grade salary } payee { bank } clauses { id tenant cost }`;

/** The contracts of both tenants, as their admins see them. */
export async function allContracts(api) {
  const all = [];
  for (const tenant of TENANTS)
    all.push(
      ...(
        await api.data(
          `{ contracts { ${WHOLE} } }`,
          {},
          caller(1, "admin", tenant),
        )
      ).contracts,
    );
  return all;
}
