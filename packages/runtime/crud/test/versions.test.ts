import {
  Access,
  Crud,
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  IdempotencyRecord,
  makeOpenApi,
  Subresource,
} from "@schemawright/crud";
import { expect, test } from "vitest";
import { onEverything, refusals, statusOf } from "./support/suite";

/** User 2 may not read a page's version, and user 3 may write pages but read none. */
function define(orm) {
  const { Column, Entity, ManyToOne, OneToMany } = orm;
  class Base {
    @Groups("all") @orm.PrimaryGeneratedColumn({ type: "int" }) id;
    @Groups("basic") @Column("varchar") text;
  }

  @EntityRoute(
    { operations: CRUD_OPERATIONS },
    {
      allowSoftDelete: true,
      scope: ({ operation, ctx }) =>
        operation === "details" && ctx.state.user?.id === 3
          ? { id: 0 }
          : undefined,
    },
  )
  @Crud({ type: "Page", canPurge: true })
  @Entity("page")
  class Page extends Base {
    @Access({ read: ({ ctx }) => ctx.state.user?.id !== 2 })
    @orm.VersionColumn({ type: "int" })
    version;
    @orm.DeleteDateColumn() deletedAt;
    @Groups(["details", "update"])
    @Subresource(() => Note)
    @OneToMany(() => Note, (note) => note.page)
    notes;
  }

  @EntityRoute({ operations: CRUD_OPERATIONS })
  @Entity("note")
  class Note extends Base {
    @Subresource(() => Page) @ManyToOne(() => Page, (page) => page.notes) page;
  }
  return { Page, Note, IdempotencyRecord };
}

const rows = () => ({
  schemawright_idempotency: [],
  page: [
    { id: 1, text: "first", version: 7 },
    { id: 2, text: "second", version: 7 },
  ],
  note: [{ id: 1, text: "note", pageId: 1 }],
});

const tagOf = async (request) => (await request).headers.get("etag");
const ifMatch = (api, tag) => api.with({ "if-match": tag });
const edit = { text: "edited" };

onEverything({ define, rows }, (world) => {
  const refused = refusals(world);

  test("of several editors who hold one tag, one wins", async () => {
    const tag = await tagOf(world.api.get("/page/1"));
    expect(tag).toMatch(/^"7-\w+"$/);
    const answers = await Promise.all(
      ["a", "b", "c", "d"].map((text) =>
        ifMatch(world.api, tag).patch("/page/1", { text }),
      ),
    );
    expect(answers.map(({ status }) => status).toSorted()).toEqual([
      200, 412, 412, 412,
    ]);
    const winner = answers.find(({ status }) => status === 200);
    expect((await world.rows("page"))[0].text).toBe(winner.body.text);
    const next = ifMatch(world.api, await tagOf(winner));
    expect(await tagOf(next.put("/page/1", edit))).toMatch(/^"9-/);
  });

  test("a conditional write that changes only a list counts the version up", async () => {
    const send = (api) => api.patch("/page/1", { notes: [] });
    expect(await tagOf(send(world.api))).toMatch(/^"7-/);
    expect(await tagOf(send(ifMatch(world.api, '"7"')))).toMatch(/^"8-/);
    await refused(412, (api) => send(ifMatch(api, '"7"')));
  });

  test("If-Match takes a star or a list, and no weak tag matches", async () => {
    for (const tag of ['"6"', '"77"', 'W/"7"', '"6,7"', '""', ""])
      await refused(412, (api) => ifMatch(api, tag).patch("/page/1", edit));
    for (const tag of ["7", '"7', '"', '"7" "8"', '*, "7"', 'w/"7"'])
      await refused(400, (api) => ifMatch(api, tag).patch("/page/1", edit));
    for (const tag of ["*", '"7"']) {
      await refused(404, (api) => ifMatch(api, tag).patch("/page/9", edit));
      expect(await statusOf(ifMatch(world.api, tag).get("/page/1"))).toBe(200);
    }
    await refused(412, (api) => ifMatch(api, '"6"').get("/page/1"));
    for (const tag of ['W/"7", "a,b" ,, "7"', "*"])
      expect(
        await statusOf(ifMatch(world.api, tag).patch("/page/1", edit)),
      ).toBe(200);
  });

  test("a delete, a restore and a purge are conditional, and give the next tag", async () => {
    let tag = '"7"';
    for (const send of [
      (api) => api.delete("/page/2?softDelete=true"),
      (api) => api.put("/page/2/restore"),
      (api) => api.delete("/page/2?softDelete=true"),
      (api) => api.delete("/page/2/purge"),
    ]) {
      await refused(412, (api) => send(ifMatch(api, '"6"')));
      const answer = await send(ifMatch(world.api, tag));
      expect(answer.status).toBe(200);
      tag = await tagOf(answer);
    }
    await refused(412, (api) => ifMatch(api, '"6"').delete("/page/1"));
    await ifMatch(world.api, '"7"').delete("/page/1?softDelete=true");
    expect(await world.rows("page")).toMatchObject([{ id: 1, version: 8 }]);
  });

  test("a tag is refused where there is no version to check", async () => {
    for (const send of [
      (api) => api.patch("/note/1", edit),
      (api) => api.delete("/note/1"),
      (api) => api.get("/page"),
      (api) => api.post("/page", edit),
      (api) => api.post("/page/1/notes", edit),
      (api) => api.delete("/page/1/notes/1"),
      (api) => api.delete("/note/1/page"),
    ])
      await refused(412, (api) => send(ifMatch(api, '"7"')));
    await refused(400, (api) => ifMatch(api, "*").post("/note/1/page", edit));
    expect(await statusOf(ifMatch(world.api, "*").delete("/note/1"))).toBe(200);
  });

  test("a version that a rule or a scope withholds is in no tag, and cannot be guessed", async () => {
    for (const user of [2, 3]) {
      const guess = (tag) =>
        refused(412, (api) => ifMatch(api.as(user), tag).delete("/page/2"));
      expect(await guess('"7"')).toEqual(await guess('"6"'));
      const api = world.api.as(user);
      for (const answer of [
        await api.get("/page/1"),
        await api.patch("/page/1", edit),
        await api.delete("/page/1?softDelete=true"),
        await api.put("/page/1/restore"),
      ])
        expect(String(await tagOf(answer))).not.toMatch(/^"/);
    }
  });

  test("a replay has the first tag, and If-Match is part of its request", async () => {
    const once = (key) => world.api.with({ "idempotency-key": key });
    for (const send of [
      () => once("a").post("/page", edit),
      () => ifMatch(once("b"), '"7"').patch("/page/1", edit),
    ]) {
      const first = await send();
      await world.api.patch(`/page/${first.body.id}`, { text: "later" });
      const again = await send();
      expect(await tagOf(first)).toMatch(/^"[18]-/);
      expect([await tagOf(again), again.body]).toEqual([
        await tagOf(first),
        first.body,
      ]);
    }
    await refused(422, () => ifMatch(once("b"), '"9"').patch("/page/1", edit));
  });

  test("a change to a nested row ends If-None-Match, but not If-Match", async () => {
    const tag = await tagOf(world.api.get("/page/1"));
    // Without a Cache-Control of ours, fetch adds one that turns Express's check off.
    const cached = world.api.with({
      "if-none-match": tag,
      "cache-control": "max-age=0",
    });
    expect(await statusOf(cached.get("/page/1"))).toBe(
      world.kind === "express" ? 304 : 200,
    );
    await world.api.patch("/note/1", edit);
    expect((await cached.get("/page/1")).body.notes[0].text).toBe("edited");
    expect(await statusOf(ifMatch(world.api, tag).patch("/page/1", edit))).toBe(
      200,
    );
  });

  test("OpenAPI names the headers where there is a version", () => {
    const { paths } = makeOpenApi({ for: world.api.made });
    const described = ({ parameters, responses }) => [
      parameters.some(({ name }) => name === "If-Match"),
      "412" in responses,
      "headers" in responses[200],
    ];
    expect(described(paths["/page/{id}"].patch)).toEqual([true, true, true]);
    expect(described(paths["/page"].post)).toEqual([false, false, true]);
    expect(described(paths["/note/{id}"].patch)).toEqual([false, false, false]);
  });
});
