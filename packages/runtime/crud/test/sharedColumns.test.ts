import { CRUD_OPERATIONS, EntityRoute, Groups } from "@schemawright/crud";
import { beforeEach, describe, expect, test } from "vitest";
import { onEverything, refusals } from "./support/suite";

// Each table has two relations with the tenant in their foreign keys, and declares the columns in another way.
const SHAPES = {
  nullable: { tenant: { nullable: true } },
  required: { tenant: {} },
  keyed: { tenant: { primary: true } },
  exposed: { tenant: { primary: true }, hasNumbers: true },
  bare: {},
  heard: { tenant: { primary: true }, isHeard: true },
  heard_bare: { isHeard: true },
};

const heard = [];

function define(orm) {
  const { Column, Entity, ManyToOne, PrimaryColumn } = orm;

  @EntityRoute()
  @Entity("person")
  class Person {
    @Groups("all") @PrimaryColumn("varchar") tenant;
    @Groups("all") @PrimaryColumn("int") number;
  }

  const withTenant = (name) =>
    orm.JoinColumn([
      { name: "tenant", referencedColumnName: "tenant" },
      { name, referencedColumnName: "number" },
    ]);

  const tasks = Object.entries(SHAPES).map(([name, shape]) => {
    const Task = { [name]: class {} }[name];
    const declare = (property, ...decorators) => {
      for (const decorator of [Groups("all"), ...decorators])
        decorator(Task.prototype, property);
    };
    declare("id", PrimaryColumn("int"));
    if (shape.tenant) declare("tenant", Column("varchar", shape.tenant));
    declare("title", Column("varchar", { default: "" }));
    declare("version", orm.VersionColumn({ type: "int" }));
    for (const role of ["author", "helper"]) {
      if (shape.hasNumbers)
        declare(`${role}No`, Column("int", { nullable: true }));
      declare(
        role,
        ManyToOne(() => Person, { eager: shape.isHeard }),
        withTenant(`${role}No`),
      );
    }
    if (shape.isHeard) {
      Task.prototype.beforeUpdate = function () {
        if (this.title === "alone") this.helper = null;
        else this.title = `by ${this.author?.number}`;
      };
      Task.prototype.afterUpdate = function () {
        heard.push(this.version);
      };
      orm.BeforeUpdate()(Task.prototype, "beforeUpdate");
      orm.AfterUpdate()(Task.prototype, "afterUpdate");
    }
    Entity(name)(Task);
    EntityRoute({ path: `/${name}`, operations: CRUD_OPERATIONS })(Task);
    return [name, Task];
  });

  @EntityRoute({ operations: CRUD_OPERATIONS })
  @Entity("folder")
  @orm.Tree("materialized-path")
  class Folder {
    @Groups("all") @PrimaryColumn("int") id;
    @Groups("all") @Column("varchar", { nullable: true }) tenant;
    @Groups("all") @orm.TreeParent() parent;
    @Groups("all") @ManyToOne(() => Person) @withTenant("authorNo") author;
    @Groups("all") @ManyToOne(() => Person) @withTenant("helperNo") helper;
  }

  @EntityRoute()
  @Entity("tenant")
  class Tenant {
    @Groups("all") @PrimaryColumn("varchar") code;
  }

  @EntityRoute({ operations: CRUD_OPERATIONS })
  @Entity("note")
  class Note {
    @Groups("all") @PrimaryColumn("int") id;
    @Groups("all") @Column("varchar", { nullable: true }) tenant;
    @Groups("all") @Column("int", { nullable: true }) authorNo;
    @Groups("all") @ManyToOne(() => Person) @withTenant("authorNo") author;
    @Groups("all")
    @ManyToOne(() => Tenant)
    @orm.JoinColumn({ name: "tenant" })
    owner;
    @Groups("all")
    @ManyToOne(() => Tenant, { createForeignKeyConstraints: false })
    @orm.JoinColumn({ name: "tenant" })
    payer;
  }

  @EntityRoute()
  @Entity("room")
  @orm.Index(["tenant", "number"], { unique: true })
  class Room {
    @Groups("all") @PrimaryColumn("int") id;
    @Column("varchar") tenant;
    @Column("int") number;
  }

  @EntityRoute({ operations: CRUD_OPERATIONS })
  @Entity("booking")
  class Booking {
    @Groups("all") @PrimaryColumn("int") id;
    @Groups("all") @Column("varchar") tenant;
    @Groups("all") @ManyToOne(() => Person) @withTenant("hostNo") host;
    @Groups("all") @ManyToOne(() => Room) @withTenant("roomNo") room;
  }

  return {
    Person,
    Folder,
    Tenant,
    Note,
    Room,
    Booking,
    ...Object.fromEntries(tasks),
  };
}

const FIRST = { id: 1, tenant: "a", authorNo: 1, helperNo: 2 };

const rows = () => ({
  person: ["a", "b"].flatMap((tenant) =>
    [0, 1, 2].map((number) => ({ tenant, number })),
  ),
  tenant: [{ code: "a" }, { code: "b" }],
  room: ["a", "b"].map((tenant, at) => ({ id: at + 1, tenant, number: 7 })),
  booking: [],
  note: [
    { id: 1, tenant: "a", authorNo: 1 },
    { id: 2, tenant: "a", authorNo: null },
    { id: 3, tenant: null, authorNo: 1 },
    { id: 4, tenant: null, authorNo: null },
  ],
  folder: [1, 2].map((id) => ({ ...FIRST, id, mpath: `${id}.` })),
  ...Object.fromEntries(
    Object.keys(SHAPES).map((name) => [name, [{ ...FIRST, version: 1 }]]),
  ),
});

onEverything({ define, rows, servers: ["fetch"] }, (world) => {
  const refused = refusals(world);
  beforeEach(() => void heard.splice(0));

  describe.each(Object.entries(SHAPES))("%s", (name, shape) => {
    const isKeyed = shape.tenant?.primary;
    const path = isKeyed ? `/${name}/1,a` : `/${name}/1`;
    const stored = async (id = 1) =>
      (await world.rows(name)).filter((row) => row.id === id);
    async function patch(body) {
      const response = await world.api.patch(path, body);
      expect(response.status, JSON.stringify(response.body)).toBe(200);
      return stored();
    }

    test.each(["author", "helper"])("%s changes alone", async (role) => {
      expect(await patch({ [role]: "a,0" })).toMatchObject([
        { ...FIRST, [`${role}No`]: 0, version: 2 },
      ]);
    });

    test.each(["author", "helper"])("%s is unlinked alone", async (role) => {
      expect(await patch({ [role]: null })).toMatchObject([
        { ...FIRST, [`${role}No`]: null, version: 2 },
      ]);
    });

    test("both change in one update", async () => {
      expect(await patch({ author: "a,2", helper: null })).toMatchObject([
        { ...FIRST, authorNo: 2, helperNo: null, version: 2 },
      ]);
      expect(await patch({ author: "a,0", helper: "a,1" })).toMatchObject([
        { ...FIRST, authorNo: 0, helperNo: 1, version: 3 },
      ]);
    });

    test("a row that is sent back is not written", async () => {
      expect(await patch((await world.api.get(path)).body)).toMatchObject([
        { ...FIRST, version: 1 },
      ]);
      expect(heard).toEqual([]);
    });

    test("one relation does not take the other to another tenant", async () => {
      await refused(409, (api) => api.patch(path, { author: "b,1" }));
      const both = { author: "b,1", helper: "b,0" };
      if (isKeyed) await refused(409, (api) => api.patch(path, both));
      else
        expect(await patch(both)).toMatchObject([
          { tenant: "b", authorNo: 1, helperNo: 0 },
        ]);
    });

    test.each([
      { tenant: "b" },
      { tenant: "b", author: "b,1" },
      { tenant: "b", author: "a,1", helper: "a,2" },
      { tenant: null },
    ])("the shared column moves no relation: %o", async (body) => {
      await world.api.patch(path, body);
      expect(await stored()).toMatchObject([FIRST]);
    });

    test.each([{}, { author: null }])(
      "a new row can have the second relation alone, beside %o",
      async (more) => {
        await world.api.post(`/${name}`, { id: 2, helper: "b,1", ...more });
        expect(await stored(2)).toMatchObject([
          { tenant: "b", authorNo: null, helperNo: 1 },
        ]);
      },
    );
  });

  test.each([
    ["heard", "1,a"],
    ["heard_bare", "1"],
  ])(
    "the listeners of %s see the new relation, and their changes are stored",
    async (name, id) => {
      await world.api.patch(`/${name}/${id}`, { author: "a,2" });
      expect(await world.rows(name)).toMatchObject([{ title: "by 2" }]);
      await world.api.patch(`/${name}/${id}`, { title: "alone" });
      expect(await world.rows(name)).toMatchObject([
        { tenant: "a", authorNo: 2, helperNo: null },
      ]);
      expect(heard).toEqual([2, 3]);
    },
  );

  test.each([
    [409, 1, { author: "b,1" }],
    [409, 1, { owner: "b" }],
    [409, 1, { tenant: "b" }],
    [409, 1, { tenant: "b", authorNo: 1, author: "a,1" }],
    [409, 2, { author: "b,1" }],
    [409, 3, { owner: "a" }],
    [400, 2, { author: "b,1", tenant: "a" }],
  ])("%i: note %i does not take %o", (status, id, body) =>
    refused(status, (api) => api.patch(`/note/${id}`, body)),
  );

  test.each([
    [1, { author: "b,2", owner: "b" }, ["b", 2]],
    [1, { tenant: "b", authorNo: 1 }, ["b", 1]],
    [1, { tenant: "a", authorNo: 2, author: "a,1", owner: "a" }, ["a", 2]],
    [1, { tenant: "a", authorNo: 1, author: "a,2", owner: "a" }, ["a", 2]],
    [2, { owner: "b" }, ["b", null]],
    [4, { author: "b,1" }, ["b", 1]],
  ])("note %i takes %o", async (id, body, [tenant, authorNo]) => {
    await world.api.patch(`/note/${id}`, body);
    expect(await world.rows("note")).toContainEqual({ id, tenant, authorNo });
  });

  test("a second relation on the column may refer to a unique key", async () => {
    const booking = { id: 1, tenant: "a" };
    await world.api.post("/booking", { ...booking, host: "a,1", room: 1 });
    expect(await world.rows("booking")).toEqual([
      { ...booking, hostNo: 1, roomNo: 7 },
    ]);
    await refused(409, (api) => api.patch("/booking/1", { room: 2 }));
  });

  test("a move in a tree keeps its path, and the column that an unlinked relation shares", async () => {
    await world.api.patch("/folder/2", { parent: 1, helper: null });
    expect((await world.rows("folder"))[1]).toMatchObject({
      tenant: "a",
      authorNo: 1,
      helperNo: null,
      mpath: "1.2.",
    });
  });
});
