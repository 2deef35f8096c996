import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { SignJWT, UnsecuredJWT } from "jose";
import { transaction } from "schemawright/crud";
import { createApp } from "./app.js";
import { openDatabase } from "./database.js";
import { Tenant } from "./model/index.js";

const database = await openDatabase(process.env.DATABASE_URL);
const app = await createApp(database);
await app.listen(0, "127.0.0.1");
const url = await app.getUrl();
after(async () => {
  await app.close();
  await database.destroy();
});

function client(token?: string, headers: Record<string, string> = {}) {
  const send = (method: string, path: string, body?: object) =>
    fetch(url + path, {
      method,
      headers: {
        "content-type": "application/json",
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      ...(body && { body: JSON.stringify(body) }),
    });
  return {
    /** Gives the value of the one root field, or the code of the error. */
    async graphql(query: string) {
      const response = await send("POST", "/graphql", { query });
      const { data, errors } = await response.json();
      return errors ? errors[0].extensions.code : data[Object.keys(data)[0]];
    },
    /** Gives the body, or the status of a failure. */
    async rest(method: string, path: string, body?: object) {
      const response = await send(method, `/api${path}`, body);
      return response.ok ? response.json() : response.status;
    },
    withKey: (key: string) => client(token, { "idempotency-key": key }),
  };
}

// Each run has tenants of its own, so the database need not be empty.
const run = randomUUID().slice(0, 8);
const password = randomUUID();
const anonymous = client();
const address = (name: string, tenant = "acme") =>
  `${name}+${run}@${tenant}.example`;

const signUp = (tenant: string, email: string, secret: string = password) =>
  anonymous.graphql(
    `mutation { signUp(tenant: "${tenant} ${run}", email: "${email}", password: "${secret}") }`,
  );
const logIn = (email: string, secret: string = password) =>
  anonymous.graphql(
    `mutation { logIn(email: "${email}", password: "${secret}") }`,
  );
const addUser = (email: string, role: string) =>
  `mutation { addUser(email: "${email}", password: "${password}", role: ${role}) { id role } }`;
const fileIssue = (title: string, mentionIds: number[] = [], text = "Help.") =>
  `mutation { fileIssue(title: "${title}", text: "${text}", mentionIds: [${mentionIds}]) { id } }`;
const updateIssue = (id: number, input: string) =>
  `mutation { updateIssue(id: ${id}, input: { ${input} }) { id } }`;
const setRole = (id: number, role: string) =>
  `mutation { updateUser(id: ${id}, input: { role: ${role} }) { role } }`;

async function loggedIn(email: string) {
  const user = client(await logIn(email));
  const [{ id }] = await user.graphql(
    `{ users(where: { email: { eq: "${email}" } }) { id } }`,
  );
  return { ...user, id: id as number };
}

/** Asks the database itself, since a scope could hide a row that was left behind. */
const rowCounts = () =>
  Promise.all(
    ["tenant", "user", "issue", "comment", "comment_mentions_user"].map(
      (table) => database.query(`SELECT count(*) FROM "${table}"`),
    ),
  );

await signUp("Acme", address("admin"));
await signUp("Other", address("admin", "other"));
const admin = await loggedIn(address("admin"));
const outsider = await loggedIn(address("admin", "other"));
await admin.graphql(addUser(address("member"), "MEMBER"));
await admin.graphql(addUser(address("viewer"), "VIEWER"));
const member = await loggedIn(address("member"));
const viewer = await loggedIn(address("viewer"));

test("without a valid token, nothing is read or written", async () => {
  const claims = { sub: String(admin.id) };
  const foreign = await new SignJWT(claims)
    .setProtectedHeader({ alg: "HS256" })
    .sign(Buffer.from(randomUUID()));
  const unsigned = new UnsecuredJWT(claims).encode();
  for (const { graphql, rest } of [
    anonymous,
    client(foreign),
    client(unsigned),
  ]) {
    for (const list of ["tenants", "users", "issues", "comments"]) {
      assert.equal(await graphql(`{ ${list} { id } }`), "UNAUTHENTICATED");
      assert.equal(await rest("GET", `/${list}`), 401);
    }
    assert.equal(await graphql(fileIssue("Leak")), "UNAUTHENTICATED");
    assert.equal(await rest("POST", "/issues", { title: "Leak" }), 401);
  }
});

test("a log-in needs the password, whose hash is never shown", async () => {
  assert.equal(await logIn(address("admin"), "wrong"), "UNAUTHENTICATED");
  assert.equal(await logIn(address("nobody")), "UNAUTHENTICATED");
  assert.equal(
    await admin.graphql("{ users { passwordHash } }"),
    "GRAPHQL_VALIDATION_FAILED",
  );
  const user = await admin.rest("GET", `/users/${member.id}`);
  assert.equal(user.email, address("member"));
  assert.equal(user.passwordHash, undefined);
  assert.equal(
    await admin.rest("GET", "/users?passwordHash;startsWith=a"),
    400,
  );
});

test("the arguments of a sign-up are validated", async () => {
  assert.equal(await signUp("New", "no address"), "BAD_USER_INPUT");
  assert.equal(await signUp("New", address("new"), "short"), "BAD_USER_INPUT");
});

test("the server sets the owner and the tenant, whatever is sent", async () => {
  const [other] = await outsider.graphql("{ tenants { id } }");
  const { id } = await member.rest("POST", "/issues", {
    title: "Leak",
    owner: admin.id,
    tenant: other.id,
  });
  await member.rest("PATCH", `/issues/${id}`, {
    status: "CLOSED",
    owner: admin.id,
  });
  assert.equal(
    await member.graphql(updateIssue(id, `ownerId: ${admin.id}`)),
    "GRAPHQL_VALIDATION_FAILED",
  );
  assert.deepEqual(
    await admin.graphql(
      `{ issue(id: ${id}) { status owner { id } tenant { name } } }`,
    ),
    {
      status: "CLOSED",
      owner: { id: member.id },
      tenant: { name: `Acme ${run}` },
    },
  );
});

test("only an admin reads and writes the budget", async () => {
  const { id } = await admin.graphql(
    'mutation { createIssue(input: { title: "Roof", budget: 900 }) { id } }',
  );
  const path = `/issues/${id}`;
  const budget = `{ issue(id: ${id}) { budget } }`;
  for (const { graphql, rest } of [member, viewer]) {
    assert.deepEqual(await graphql(budget), { budget: null });
    assert.equal("budget" in (await rest("GET", path)), false);
    assert.equal(await rest("GET", "/issues?budget=900"), 400);
    assert.equal(await graphql(updateIssue(id, "budget: 1")), "FORBIDDEN");
    assert.equal(await rest("PATCH", path, { budget: null }), 403);
    assert.equal(
      await rest("POST", "/issues", { title: "Gold", budget: 1 }),
      403,
    );
  }
  assert.deepEqual(await member.graphql(updateIssue(id, "status: CLOSED")), {
    id,
  });
  assert.deepEqual(await admin.graphql(budget), { budget: 900 });
  assert.equal((await admin.rest("PATCH", path, { budget: 5 })).budget, 5);
});

test("a viewer reads, and changes nothing", async () => {
  const { id } = await member.graphql(fileIssue("Draught"));
  const path = `/issues/${id}`;
  assert.equal((await viewer.rest("GET", path)).title, "Draught");
  assert.equal(await viewer.graphql(fileIssue("Mine")), "FORBIDDEN");
  assert.equal(
    await viewer.graphql(updateIssue(id, "status: CLOSED")),
    "FORBIDDEN",
  );
  assert.equal(
    await viewer.rest("POST", `${path}/comments`, { text: "Hm." }),
    403,
  );
  assert.equal(await viewer.rest("DELETE", path), 403);
});

test("only an admin adds users and changes roles, which counts at once", async () => {
  assert.equal(
    await member.graphql(addUser(address("new"), "ADMIN")),
    "FORBIDDEN",
  );
  assert.equal(await member.graphql(setRole(member.id, "ADMIN")), "FORBIDDEN");
  assert.equal(
    await member.rest("PATCH", `/users/${member.id}`, { role: "ADMIN" }),
    403,
  );
  assert.equal(
    await member.rest("PATCH", `/users/${admin.id}`, { email: address("new") }),
    404,
  );
  assert.equal(await admin.graphql(setRole(admin.id, "VIEWER")), "FORBIDDEN");

  await admin.graphql(setRole(viewer.id, "MEMBER"));
  assert.ok((await viewer.graphql(fileIssue("Promoted"))).id);
  await admin.graphql(setRole(viewer.id, "VIEWER"));
  assert.equal(await viewer.graphql(fileIssue("Demoted")), "FORBIDDEN");
});

test("the admin of another tenant reaches none of the rows", async () => {
  const { id } = await member.graphql(fileIssue("Private"));
  const { graphql, rest } = outsider;
  assert.deepEqual(await graphql("{ tenants { name } }"), [
    { name: `Other ${run}` },
  ]);
  assert.deepEqual(await graphql("{ users { id } }"), [{ id: outsider.id }]);
  for (const list of ["issues", "comments"]) {
    assert.equal(await graphql(`{ ${list}Count }`), 0);
    assert.deepEqual((await rest("GET", `/${list}`)).items, []);
  }
  assert.equal(await graphql(`{ issue(id: ${id}) { title } }`), null);
  assert.equal(await graphql(updateIssue(id, "budget: 1")), "NOT_FOUND");
  assert.equal(await graphql(setRole(admin.id, "VIEWER")), "NOT_FOUND");
  assert.equal(await rest("GET", `/issues/${id}/comments`), 404);
  assert.equal(
    await rest("POST", "/comments", { text: "Hm.", issue: id }),
    404,
  );
  assert.equal(await rest("DELETE", `/issues/${id}`), 404);
});

test("an issue's owner or an admin hides it with its comments, and brings it back", async () => {
  const { id } = await member.graphql(fileIssue("Twice", [], "Filed twice."));
  const comments = '{ commentsCount(where: { text: { eq: "Filed twice." } }) }';
  assert.equal(await member.graphql(`mutation { deleteIssue(id: ${id}) }`), id);
  assert.equal(await admin.rest("GET", `/issues/${id}`), 404);
  assert.equal(await admin.graphql(comments), 0);
  await admin.rest("PUT", `/issues/${id}/restore`);
  assert.equal(await member.graphql(comments), 1);

  const path = `/issues/${(await admin.graphql(fileIssue("Keep"))).id}`;
  assert.equal(await member.rest("DELETE", path), 404);
  await admin.rest("DELETE", path);
  assert.equal(await member.rest("PUT", `${path}/restore`), 404);
});

test("fileIssue stores an issue, a comment and its mentions", async () => {
  assert.deepEqual(
    await member.graphql(`mutation {
      fileIssue(title: "Door", text: "It sticks.", mentionIds: [${admin.id}]) {
        status budget owner { id } comments { text author { id } mentions { id } }
      }
    }`),
    {
      status: "OPEN",
      budget: null,
      owner: { id: member.id },
      comments: [
        {
          text: "It sticks.",
          author: { id: member.id },
          mentions: [{ id: admin.id }],
        },
      ],
    },
  );
});

test("a mutation that fails after its first write leaves no row", async () => {
  const before = await rowCounts();
  assert.equal(
    await member.graphql(fileIssue("Empty", [], "")),
    "BAD_USER_INPUT",
  );
  assert.equal(
    await member.graphql(fileIssue("Foreign", [admin.id, outsider.id])),
    "NOT_FOUND",
  );
  assert.equal(await signUp("Taken", address("admin")), "CONFLICT");
  assert.deepEqual(await rowCounts(), before);
});

test("requests stay out of another transaction that is open", async () => {
  const undone = transaction({}, async (db) => {
    await db.unscoped().create(Tenant, { name: `Undone ${run}` });
    // PGlite answers at once, so only a wait lets requests arrive in the middle.
    await setTimeout(300);
    throw new Error("Undo it.");
  });
  const titles = ["Rush 1", "Rush 2", "Rush 3"];
  await Promise.all([
    assert.rejects(undone, /Undo it/),
    ...titles.map((title) => member.graphql(fileIssue(title))),
  ]);
  assert.equal(
    await admin.graphql(
      '{ issuesCount(where: { title: { startsWith: "Rush" } }) }',
    ),
    titles.length,
  );
  assert.equal(
    await database.manager.countBy(Tenant, { name: `Undone ${run}` }),
    0,
  );
});

test("a retry with the same Idempotency-Key is applied once", async () => {
  const send = () =>
    Promise.all([
      member.withKey("a").graphql(fileIssue("Once")),
      member.withKey("b").rest("POST", "/issues", { title: "Once" }),
      admin.withKey("a").graphql(addUser(address("once"), "VIEWER")),
    ]);
  const [first, second] = await Promise.all([send(), send()]);
  assert.deepEqual(second, first);
  assert.equal(first[2].role, "VIEWER");
  assert.equal(
    await admin.graphql('{ issuesCount(where: { title: { eq: "Once" } }) }'),
    2,
  );
  assert.equal(
    await member.withKey("a").graphql(fileIssue("Else")),
    "KEY_REUSED",
  );
});
