// A mutation that comes again with its Idempotency-Key.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fixture } from "../../../dev/support/project";
import { isFull } from "../../../dev/support/suite";
import { FRONTS, startFront } from "./support/fronts";

const GUARD = {
  serve: "",
  "type-graphql": '@UseMiddleware(middleware: ["OfOwner"])',
  nestjs: '@UseGuards(guards: ["OfOwner"])',
};

const GUARD_CODE = {
  serve: "",
  "type-graphql": `export const OfOwner = ({ root, context }: any, next: any) =>
    root.owner === context.req.headers["x-name"] ? next() : Promise.reject(new Error("denied"));`,
  nestjs: `export class OfOwner {
    canActivate = (call: any) => call.getArgByIndex(0).owner === call.getArgByIndex(2).req.headers["x-name"];
  }`,
};

const schema = (front) => `
  type Job @crud {
    id: Int!
    name: String!
    owner: String
    due: DateTime
    size: BigInt
    token: String! @hidden @Column(default: "hush-hidden")
    cost: String @access(read: "isAdmin")
    memo: String ${GUARD[front]}
    steps: [Step!]!
  }
  type Step @crud(scope: "ofReader") { id: Int! name: String! reader: String job: Job }`;

const SCOPE = `
export async function ofReader({ operation, ctx, manager }: any): Promise<any> {
  if (operation !== "list") return undefined;
  if (ctx.headers["x-broken"]) await manager.query("SELECT * FROM missing");
  return ctx.headers["x-name"] ? { reader: ctx.headers["x-name"] } : undefined;
}`;

/** The fixture's application, which here reads ahead and opens its records. */
const APPLICATION = readFileSync(fixture("api/application.mjs"), "utf8")
  .replace(
    /connectCrud\(\{.*\}\);/,
    "connectCrud({ connection, readAhead: true });",
  )
  .replace(
    'app.get("/queries"',
    `const records = connection.getRepository(IdempotencyRecord);
    app.get("/api/records", async (_, response) => response.json({ rows: await records.findBy({ part: 1 }) }));
    app.put("/api/records", async ({ body }, response) => response.json(await records.save(body)));
    $&`,
  );

describe.each(isFull ? FRONTS : ["serve", "type-graphql"])("%s", (front) => {
  let api;
  beforeAll(async () => {
    api = await startFront(
      front,
      isFull ? "postgres" : "sqlite",
      schema(front),
      {
        files: {
          "application.mjs": APPLICATION,
          "src/own.ts": `${SCOPE}\n${GUARD_CODE[front]}`,
          "map.json": JSON.stringify({
            isAdmin: "./src/scopes",
            ofReader: "./src/own",
          }),
        },
        importsMap: { ofReader: "./own.js", OfOwner: "./own.js" },
      },
    );
  });
  afterAll(() => api?.stop());

  const mutation = (field, headers) =>
    api.data(`mutation { ${field} }`, {}, headers);
  const create = (id, input, fields, headers) => [
    `mutation { createJob(input: { id: ${id}, name: "first", ${input} }) { ${fields} } }`,
    {},
    { "idempotency-key": `key ${id}`, ...headers },
  ];

  test("gives the first answer after its rows are changed, and after they are deleted", async () => {
    const request = create(
      1,
      'due: "2020-01-02T03:04:05.006Z", size: "9007199254740993", steps: [{ id: 1, name: "a" }, { id: 2, name: "b" }]',
      "name due size steps { name job { name } } last: steps(skip: 1) { id }",
    );
    const first = await api.data(...request);
    expect(first.createJob).toEqual({
      name: "first",
      due: "2020-01-02T03:04:05.006Z",
      size: "9007199254740993",
      steps: ["a", "b"].map((name) => ({ name, job: { name: "first" } })),
      last: [{ id: 2 }],
    });
    await mutation(`updateJob(id: 1, input: { name: "later", due: null, stepIds: [1] }) { id }
      updateStep(id: 1, input: { name: "later" }) { id }`);
    expect(await api.data(...request)).toEqual(first);
    await mutation(
      "a: deleteStep(id: 1) b: deleteStep(id: 2) deleteJob(id: 1)",
    );
    expect(await api.data(...request)).toEqual(first);
    expect(await api.data("{ jobsCount }")).toEqual({ jobsCount: 0 });
  });

  test("reads what the first answer lacks, while the row exists", async () => {
    await api.data(...create(2, "", "name"));
    await mutation(
      'updateJob(id: 2, input: { name: "later", owner: "ann" }) { id }',
    );
    const other = create(2, "", "name owner");
    expect(await api.data(...other)).toEqual({
      createJob: { name: "first", owner: "ann" },
    });
    await mutation("deleteJob(id: 2)");
    expect(await api.code(...other)).toBe("NOT_FOUND");
  });

  test("does not show a nested row that has left the caller's scope", async () => {
    const request = create(
      3,
      'steps: [{ id: 3, name: "a", reader: "ann" }]',
      "steps { name }",
      { "x-name": "ann" },
    );
    expect(await api.data(...request)).toEqual({
      createJob: { steps: [{ name: "a" }] },
    });
    await mutation('updateStep(id: 3, input: { reader: "bob" }) { id }');
    expect(await api.code(...request)).toBe("KEY_REUSED");
  });

  test("does not show a field that a rule now withholds", async () => {
    const request = (headers) => create(4, 'cost: "dear"', "cost", headers);
    const admin = request({ "x-role": "admin" });
    expect(await api.data(...admin)).toEqual({ createJob: { cost: "dear" } });
    await mutation('updateJob(id: 4, input: { cost: "cheap" }) { id }');
    expect(await api.data(...admin)).toEqual({ createJob: { cost: "dear" } });
    expect(JSON.stringify(await api.send(...request()))).not.toMatch(
      /dear|cheap/,
    );
  });

  test("a write whose answer is too large is not applied", async () => {
    const aliases = Array.from({ length: 200 }, (_, at) => `a${at}: name`);
    const [query] = create(
      5,
      `steps: [{ id: 5, name: "${"x".repeat(100_000)}" }]`,
      `steps { ${aliases.join(" ")} }`,
    );
    expect(await api.code(query)).toBe("LIMIT_EXCEEDED");
    expect(await api.data("{ job(id: 5) { id } }")).toEqual({ job: null });
  });

  // Only PostgreSQL ends a transaction for one failed statement.
  test.runIf(isFull)(
    "a write that a scope's failed query has undone does not seem to be applied",
    async () => {
      await mutation('createJob(input: { id: 6, name: "first" }) { id }');
      const { data, errors } = await api.send(
        'mutation { updateJob(id: 6, input: { name: "later" }) { name steps { id } } }',
        {},
        { "x-broken": "yes" },
      );
      expect([data, errors[0].path]).toEqual([null, ["updateJob"]]);
    },
  );

  describe.skipIf(front === "serve")("in an application", () => {
    const records = async () => (await api.rest("GET", "/records")).rows;
    /** The record that a request leaves. */
    async function recordOf(request) {
      const before = (await records()).map(({ id }) => id);
      await api.data(...request);
      return (await records()).find(({ id }) => !before.includes(id));
    }

    test("a guard is asked about the row as it is now", async () => {
      const request = create(7, 'owner: "ann", memo: "private"', "owner memo", {
        "x-name": "ann",
      });
      const first = await api.data(...request);
      expect(await api.data(...request)).toEqual(first);
      await mutation('updateJob(id: 7, input: { owner: "bob" }) { id }');
      expect((await api.send(...request)).data).toEqual({
        createJob: { owner: "bob", memo: null },
      });
    });

    test("a record has only what the answer has shown", async () => {
      const { outcome } = await recordOf(
        create(8, 'owner: "hush-unnamed", cost: "hush-withheld"', "name cost"),
      );
      const kept = Buffer.from(
        JSON.parse(outcome).answer.kept,
        "base64",
      ).toString("latin1");
      expect(kept).toContain("first");
      expect(kept + outcome).not.toContain("hush");
    });

    test("a record with only a key, as earlier versions have made, gives the row", async () => {
      const request = create(9, "", "id name");
      const record = await recordOf(request);
      const outcome = JSON.stringify({
        ...JSON.parse(record.outcome),
        answer: [9],
      });
      await api.rest("PUT", "/records", { ...record, outcome });
      await mutation('updateJob(id: 9, input: { name: "later" }) { id }');
      expect(await api.data(...request)).toEqual({
        createJob: { id: 9, name: "later" },
      });
    });
  });
});
