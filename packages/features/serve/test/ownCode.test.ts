// Guards and stubs that people write, in an application that the presets have generated.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startFront } from "./support/fronts";

const schema = (guard) => `
  type Project @crud {
    id: Int!
    tenant: String! @access(read: "isAdmin")
    budget: Int ${guard("OfTenant")}
    limit: Int ${guard("Silent")}
    note: String ${guard("ByArguments")}
  }
  type Safe @crud ${guard("OfTenant")} { id: Int! tenant: String! code: String }
  type Issue @crud { id: Int! @PrimaryGeneratedColumn title: String! @unique cost: Int @access(read: "isAdmin") comments: [Comment!]! }
  type Comment @crud { id: Int! @PrimaryGeneratedColumn text: String! @length(max: 5) issue: Issue! }
  input Remark { text: String! @length(min: 1) }
  type Mutation { fileIssue(title: String! @length(min: 3), remarks: [Remark!]! = [], last: Remark): Issue! }`;

const CHECKS = `
  const OF_TENANT = (row: any, headers: any) => !row || row.tenant === headers["x-admin-of"];
  const BY_ARGUMENTS = (args: any) => args.input?.note !== "no";
  // It reads the very field that it guards, and refuses by giving null.
  const isOpen = (row: any, headers: any) => row.limit === 1 || headers["x-admin-of"] === "acme";`;

const GUARDS = {
  "type-graphql": `import type { MiddlewareFn } from "type-graphql"; ${CHECKS}
    const denied = () => Promise.reject(new Error("denied"));
    export const OfTenant: MiddlewareFn<any> = ({ root, context }, next) => OF_TENANT(root, context.req.headers) ? next() : denied();
    export const ByArguments: MiddlewareFn<any> = ({ args }, next) => BY_ARGUMENTS(args) ? next() : denied();
    export const Silent: MiddlewareFn<any> = async ({ root, context }, next) => isOpen(root, context.req.headers) ? next() : null;`,
  nestjs: `import type { ExecutionContext as Call } from "@nestjs/common"; ${CHECKS}
    const headersOf = (call: Call) => call.getArgByIndex(2).req.headers;
    export class OfTenant { canActivate = (call: Call) => OF_TENANT(call.getArgByIndex(0), headersOf(call)); }
    export class ByArguments { canActivate = (call: Call) => BY_ARGUMENTS(call.getArgByIndex(1)); }
    export class Silent { canActivate = (call: Call) => Boolean(isOpen(call.getArgByIndex(0), headersOf(call))); }`,
};

const STUB = `return transaction(context, async (db) => {
  if (args.title === "Mine") throw new CrudError("forbidden", "Not that one.");
  const { id } = await db.create(Issue, { title: args.title, cost: 7 });
  for (const { text } of args.remarks) await db.create(Comment, { text, issueId: id });
  return db.unscoped().manager.findOneOrFail(Issue, { where: { id }, select: { id: true, cost: true } });
});`;

describe.each([
  ["type-graphql", (name) => `@UseMiddleware(middleware: ["${name}"])`],
  ["nestjs", (name) => `@UseGuards(guards: ["${name}"])`],
])("%s", (front, guard) => {
  const ACME = { "x-admin-of": "acme" };
  let api;
  beforeAll(async () => {
    api = await startFront(front, "postgres", schema(guard), {
      files: { "src/guards.ts": GUARDS[front] },
      importsMap: {
        OfTenant: "./guards.js",
        Silent: "./guards.js",
        ByArguments: "./guards.js",
      },
      edit: (project) =>
        project.write({
          "src/Mutation.ts": `import { CrudError, transaction } from "schemawright/crud";
            ${project.read("src/Mutation.ts").replace(/void .*\n.*throw .*\n/, STUB)}`,
        }),
    });
    await api.data(
      `mutation {
        createProject(input: { id: 1, tenant: "acme", budget: 5 }) { id }
        createSafe(input: { id: 1, tenant: "acme", code: "hush" }) { id }
      }`,
      {},
      ACME,
    );
  });
  afterAll(() => api?.stop());
  const everything = () =>
    api.data(
      "{ projects { id budget limit note } safe(id: 1) { tenant code } issuesCount commentsCount }",
      {},
      ACME,
    );

  test.each([
    "updateProject(id: 1, input: { budget: 7 })",
    "updateProject(id: 1, input: { limit: 2 })",
    'createProject(input: { id: 2, tenant: "acme", budget: 1 })',
    'updateSafe(id: 1, input: { code: "new" })',
    'createSafe(input: { id: 2, tenant: "acme" })',
  ])("a guard sees the row of %s", async (field) => {
    const [before, mutation] = [
      await everything(),
      `mutation { ${field} { __typename } }`,
    ];
    for (const headers of [{}, { "x-admin-of": "other" }])
      expect((await api.send(mutation, {}, headers)).errors[0].message).toMatch(
        /denied|Forbidden|not allowed/,
      );
    expect(await everything()).toEqual(before);
    await api.data(mutation, {}, ACME);
  });

  test("a guard sees the stored row and not the input, and gets the real arguments", async () => {
    const send = (input, headers) =>
      api.send(
        `mutation { updateProject(id: 1, input: ${input}) { id } }`,
        {},
        headers,
      );
    expect(
      (await send('{ tenant: "other", budget: 1 }', { "x-admin-of": "other" }))
        .data,
    ).toBe(null);
    expect([
      (await send('{ note: "no" }')).data,
      (await send('{ note: "yes" }')).data,
    ]).toEqual([null, { updateProject: { id: 1 } }]);
  });

  test.each([
    "{ safes { id } }",
    '{ safesCount(where: { code: { startsWith: "h" } }) }',
  ])("a guard that reads the row fails closed in %s", async (query) => {
    expect([await api.code(query), await api.code(query, {}, ACME)]).toEqual([
      "FORBIDDEN",
      "FORBIDDEN",
    ]);
  });

  const file = (args) =>
    `mutation { fileIssue(${args}) { id cost comments { text } } }`;

  test("a stub's transaction commits once for a key, and the row that it gives keeps its rules", async () => {
    const request = [
      file('title: "Leak", remarks: [{ text: "Drips" }]'),
      {},
      { "idempotency-key": "k" },
    ];
    const first = await api.data(...request);
    expect(first.fileIssue).toMatchObject({
      cost: null,
      comments: [{ text: "Drips" }],
    });
    expect(await api.data(...request)).toEqual(first);
    expect(await api.code(file('title: "Other"'), {}, request[2])).toBe(
      "KEY_REUSED",
    );
    expect(
      (
        await api.data(
          file('title: "Seen", last: { text: "a" }'),
          {},
          { "x-role": "admin" },
        )
      ).fileIssue.cost,
    ).toBe(7);
  });

  test.each([
    ['title: "x"', "BAD_USER_INPUT", { arguments: [{ property: "title" }] }],
    [
      'title: "Door", remarks: [{ text: "a" }, { text: "" }]',
      "BAD_USER_INPUT",
      { arguments: [{ property: "remarks.1.text" }] },
    ],
    [
      'title: "Door", remarks: [{ text: "Too long" }]',
      "BAD_USER_INPUT",
      { comment: [{ property: "text" }] },
    ],
    ['title: "Leak"', "CONFLICT"],
    ['title: "Mine"', "FORBIDDEN"],
  ])(
    "a stub refuses %s with %s, and leaves no row",
    async (args, code, validationErrors) => {
      const before = await everything();
      expect((await api.send(file(args))).errors[0].extensions).toMatchObject({
        code,
        ...(validationErrors && { validationErrors }),
      });
      expect(await everything()).toEqual(before);
    },
  );
});
