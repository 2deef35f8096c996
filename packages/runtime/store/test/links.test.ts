import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { create } from "@schemawright/store";
import fc from "fast-check";
import { getIntrospectionQuery } from "graphql";
import { openDB } from "idb";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { fixture, Project } from "../../../dev/support/project";
import { startServe } from "../../../dev/support/runningServer";
import { done, goOnline, network } from "./support/browser";

const SCHEMA = `
  type Post @crud { id: ID! title: String! @length(min: 1) tags: [Tag!]! main: Tag @ManyToOne(onDelete: "SET NULL") }
  type Tag @crud { id: ID! posts: [Post!]! @ManyToMany(inverseSide: "tags", onDelete: "CASCADE") }
  type User @crud { id: ID! card: Card }
  type Card @crud { id: ID! user: User }
  type Team @crud { id: ID! boss: Person @OneToOne @JoinColumn staff: [Person!]! @derivedFrom(field: "team") }
  type Person @crud { id: ID! team: Team leads: Team @OneToOne(inverseSide: "boss") }
  type Shelf @crud { id: ID! boxes: [Box!]! }
  type Box @crud { id: ID! shelf: Shelf @hidden }`;

let [project, api] = [];
beforeAll(async () => {
  project = new Project({ "s.graphql": SCHEMA });
  api = await startServe(project, "s.graphql");
});
afterAll(async () => (await api.stop(), project.remove()));

/** An `isOlder` application has a schema whose posts take no tags. */
async function device(name = randomUUID(), isOlder = false) {
  const { __schema: schema } = await api.data(getIntrospectionQuery());
  for (const type of isOlder ? schema.types : [])
    type.inputFields &&= type.inputFields.filter(
      (each) => each.name !== "tagIds",
    );
  const net = network();
  const store = await create(
    "post tag user card team person shelf box"
      .split(" ")
      .map((model) => ({ name: model })),
    {
      url: `${api.url}/graphql`,
      name,
      fetch: net.fetch,
      schema: isOlder ? schema : undefined,
    },
  );
  onTestFinished(() => store.close());
  return { ...store, net, goOnline: () => goOnline(net, store) };
}

const stored = async (id) =>
  (await api.data(`{ post(id: "${id}") { tags { id } main { id } } }`)).post;
const tagsOf = async (id) => (await stored(id)).tags.map((tag) => tag.id);

/** A post with the first of four new tags. */
async function tagged({ post, tag }) {
  const id = randomUUID();
  const tags = [..."abcd"].map((letter) => letter + id.slice(1));
  for (const each of tags) await tag.insert({ id: each });
  await done(
    post.insert({ id, title: "A", tagIds: [tags[0]], mainId: tags[0] }),
  );
  return [id, ...tags];
}

test("a changed list keeps what others have linked and unlinked since, though its answer is lost", async () => {
  const [one, other] = [await device(), await device()];
  const [id, a, b, c, d] = await tagged(one);
  await done(other.post.update({ id, tagIds: [b] }));
  one.net.mode = ({ query }) => (/^mutation/.test(query) ? "losing" : "up");
  await done(one.post.update({ id, tagIds: [a, c] }));
  await done(other.post.update({ id, tagIds: [b, d] }));
  await one.goOnline();
  expect([await tagsOf(id), await one.outbox.rejected()]).toEqual([
    [b, c, d],
    [],
  ]);

  await done(one.post.update({ id, tagIds: [a] }, { force: true }));
  expect(await tagsOf(id)).toEqual([a]);
});

test("an attempt that never arrived leaves no stale list behind", async () => {
  const [one, other] = [await device(), await device()];
  const [id, a, b, c] = await tagged(one);
  one.net.mode = ({ query }) => (query.startsWith("mutation") ? "down" : "up");
  await done(one.post.update({ id, tagIds: [a, c] }));
  await done(other.post.update({ id, tagIds: [b] }));
  await one.goOnline();
  expect(await tagsOf(id)).toEqual([b, c]);
});

test("a version whose rows lack a list does not wipe it, and no edit of it is guessed at", async () => {
  const name = randomUUID();
  const newer = await device(name);
  const [id, a, b, c] = await tagged(newer);
  await done(newer.post.update({ id, tagIds: [a, b] }));
  newer.net.mode = "down";
  await done(newer.post.update({ id, tagIds: [b, c] }));
  // The older tab opens only now, since any open tab may send what another has queued.
  const older = await device(name, true);
  await older.goOnline();
  expect([await tagsOf(id), await newer.outbox.rejected()]).toEqual([
    [b, c],
    [],
  ]);
  await expect(newer.post.update({ id, tagIds: [b] })).rejects.toThrow(
    "has no tagIds here yet",
  );
});

test("a form that says where it started undoes nothing that has arrived since", async () => {
  const [one, other] = [await device(), await device()];
  const [id, a, b, c] = await tagged(one);
  const from = await done(one.post.get({ id }));
  await done(other.post.update({ id, title: "B", tagIds: [a, c] }));
  await done(one.post.get({ id }));
  await done(one.post.update({ ...from, tagIds: [b] }, { from }));
  expect([(await done(one.post.get({ id }))).title, await tagsOf(id)]).toEqual([
    "B",
    [b, c],
  ]);
});

test.each(["rejected", "discarded"])(
  "a form's next save adds no link of one that was %s",
  async (fate) => {
    const one = await device();
    const [id, a, b, c] = await tagged(one);
    const start = await done(one.post.get({ id }));
    const from = { ...start, title: "", tagIds: [a, b], mainId: b };
    one.net.mode = "down";
    await done(one.post.update(from, { from: start }));
    await done(
      one.post.update({ ...from, title: "B", tagIds: [a, b, c] }, { from }),
    );
    if (fate === "discarded")
      await one.outbox.discard((await one.outbox.pending())[0].seq);
    await one.goOnline();
    expect(await done(one.post.get({ id }))).toEqual({
      ...start,
      title: "B",
      tagIds: [a, c],
    });
  },
);

test("a form that was opened on a new row drops no link that it never showed", async () => {
  const [one, other] = [await device(), await device()];
  const [, a, b] = await tagged(one);
  const { local: from, server } = await one.post.insert({
    id: randomUUID(),
    title: "A",
  });
  const { id } = await server;
  await done(other.post.update({ id, tagIds: [b] }));
  await done(one.post.list());
  await done(one.post.update({ ...from, tagIds: [a] }, { from }));
  expect(await tagsOf(id)).toEqual([a, b]);
});

test("an update cannot start from another row", async () => {
  const one = await device();
  const [[id], [otherId]] = [await tagged(one), await tagged(one)];
  await expect(
    one.post.update({ id, title: "B" }, { from: { id: otherId, title: "B" } }),
  ).rejects.toMatchObject({ code: "invalid" });
});

test("a retry that is given a whole form drops no link that the form never showed", async () => {
  const [one, other] = [await device(), await device()];
  const [id, a, b, c] = await tagged(one);
  const from = await done(one.post.get({ id }));
  await done(other.post.update({ id, tagIds: [a, c] }));
  await done(one.post.get({ id }));
  for (const tagIds of [[a], [a, b]])
    await done(
      one.post.update(
        { ...from, title: "", tagIds },
        { from: { ...from, title: "X" } },
      ),
    ).catch(() => {});
  const [first, second] = await one.outbox.rejected();
  await expect(
    one.outbox.retry(first.seq, { ...from, tagIds: [b] }),
  ).rejects.toThrow("has no tagIds");
  await one.outbox.retry(first.seq, from);
  await one.outbox.retry(second.seq, { ...from, tagIds: [a, b] });
  await one.goOnline();
  expect(await tagsOf(id)).toEqual([a, b, c]);
});

test("a retry can take a field out", async () => {
  const one = await device();
  const [id, , b] = await tagged(one);
  await done(one.post.update({ id, title: "", mainId: b })).catch(() => {});
  const [{ seq }] = await one.outbox.rejected();
  await one.outbox.retry(seq, { title: undefined });
  await one.goOnline();
  expect((await stored(id)).main).toEqual({ id: b });
});

test("a list that is retried undoes no later link", async () => {
  const one = await device();
  const [id, a, b, c, d] = await tagged(one);
  await expect(
    done(one.post.update({ id, title: "", tagIds: [b] })),
  ).rejects.toMatchObject({ code: "rejected" });
  await done(one.post.update({ id, tagIds: [a, c] }));
  const [{ seq }] = await one.outbox.rejected();
  await one.outbox.retry(seq, { title: "B", tagIds: [b, d] });
  await one.goOnline();
  expect(await tagsOf(id)).toEqual([b, c, d]);
});

test("a retry leaves out the ids that a later write has added or dropped, and no others", async () => {
  const one = await device();
  const [id, a, b, c, d] = await tagged(one);
  await done(one.post.update({ id, title: "", tagIds: [b, c] })).catch(
    () => {},
  );
  for (const tagIds of [[b], [a, d]])
    await done(one.post.update({ id, tagIds }));
  await one.outbox.retry((await one.outbox.rejected())[0].seq, { title: "B" });
  await one.goOnline();
  expect(await tagsOf(id)).toEqual([a, c, d]);
});

test.each(["its first state", "its rejected save"])(
  "a retry sends nothing that a form has taken back, from %s",
  async (start) => {
    const one = await device();
    const [id, a, b] = await tagged(one);
    const row = await done(one.post.get({ id }));
    const saved = { ...row, title: "", tagIds: [a, b], mainId: b };
    await done(one.post.update(saved, { from: row })).catch(() => {});
    const from = start.includes("first") ? row : saved;
    await one.outbox.retry(
      (await one.outbox.rejected())[0].seq,
      { ...row, title: "B" },
      { from },
    );
    await one.goOnline();
    expect(await done(one.post.get({ id }))).toEqual({ ...row, title: "B" });
  },
);

test("a retry leaves out a whole list that was to replace one which a later write has changed", async () => {
  const one = await device();
  const [id, a, b, c] = await tagged(one);
  await done(
    one.post.update({ id, title: "", tagIds: [b] }, { force: true }),
  ).catch(() => {});
  await done(one.post.update({ id, tagIds: [a, c] }));
  await one.outbox.retry((await one.outbox.rejected())[0].seq, { title: "B" });
  await one.goOnline();
  expect(await tagsOf(id)).toEqual([a, c]);
});

test("a stored edit of a list is still merged", async () => {
  const [one, name] = [await device(), randomUUID()];
  const [id, a, b, c] = await tagged(one);
  await done(one.post.update({ id, tagIds: [a, b] }));
  (await device(name)).close();
  const write = readFileSync(fixture("stored/store-v1-list-edit.json"), "utf8")
    .replaceAll("POST", id)
    .replaceAll("OLD", a)
    .replaceAll("NEW", c);
  const database = await openDB(name);
  await database.add("outbox", JSON.parse(write));
  database.close();
  await (await device(name)).goOnline();
  expect(await tagsOf(id)).toEqual([b, c]);
});

test.each(["up", "down"])(
  "a row that is removed and inserted again can be linked again, with the network %s",
  async (mode) => {
    const one = await device();
    const [id, a] = await tagged(one);
    one.net.mode = mode;
    await done(one.tag.remove({ id: a }));
    await done(one.tag.insert({ id: a }));
    await one.post.update({ id, tagIds: [a], mainId: a });
    await one.goOnline();
    expect(await stored(id)).toEqual({ tags: [{ id: a }], main: { id: a } });
  },
);

test("a form that still names a removed row is accepted", async () => {
  const one = await device();
  const [id, a] = await tagged(one);
  await done(one.tag.remove({ id: a }));
  expect(
    await done(one.post.update({ id, title: "B", mainId: a })),
  ).toMatchObject({ title: "B", mainId: null });
});

test("only the side with the foreign key holds a link, so no stale side can hide a move", async () => {
  const one = await device();
  const fields = {};
  for (const name of ["user", "card", "team", "person", "shelf"])
    fields[name] = Object.keys(await done(one[name].insert({}))).slice(1);
  expect(fields).toEqual({
    user: [],
    card: ["userId"],
    team: ["bossId"],
    person: ["teamId"],
    shelf: [],
  });
});

test("two devices that each link and unlink tags of their own lose none", async () => {
  const devices = [await device(), await device()];
  const step = fc.tuple(
    fc.nat(1),
    fc.nat(1),
    fc.constantFrom("up", "up", "down", "losing"),
    fc.boolean(),
  );
  for (const steps of fc.sample(fc.array(step, { minLength: 10 }), {
    seed: 4,
    numRuns: 6,
  })) {
    const [id, ...tags] = await tagged(devices[0]);
    await done(devices[1].post.get({ id }));
    const wanted = new Set([tags[0]]);
    for (const [which, pick, mode, isBad] of steps) {
      const { post, net } = devices[which];
      const tag = tags[which * 2 + pick];
      net.mode = mode;
      if (isBad) await post.update({ id, title: "" });
      const { tagIds } = (await post.peek()).find((row) => row.id === id);
      if (!wanted.delete(tag)) wanted.add(tag);
      const others = tagIds.filter((each) => each !== tag);
      await done(
        post.update({
          id,
          tagIds: wanted.has(tag) ? [...others, tag] : others,
        }),
      );
      net.mode = "down";
    }
    for (const each of devices) await each.goOnline();
    expect(await tagsOf(id)).toEqual([...wanted].sort());
  }
});
