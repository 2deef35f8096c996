import {
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  SetByServer,
} from "@schemawright/crud";
import { expect, test } from "vitest";
import { onEverything, refusals } from "./support/suite";

const SPARED = ["required", "filled", "referring"];

// Each table has one relation over (tenant, permitNo), and declares the tenant in another way.
function define(orm) {
  const { Column, Entity, IsNull, ManyToOne, PrimaryColumn } = orm;

  @Entity("tenant")
  class Tenant {
    @PrimaryColumn("varchar") code;
  }

  @EntityRoute()
  @Entity("permit")
  class Permit {
    @Groups("all") @PrimaryColumn("varchar") tenant;
    @Groups("all") @PrimaryColumn("int") number;
  }

  const nullable = Column("varchar", { nullable: true });
  const oursOrCommon = () => [{ tenant: "a" }, { tenant: IsNull() }];
  const shapes = {
    required: [[Column("varchar")], oursOrCommon],
    filled: [[nullable, SetByServer({ value: () => "a" })], oursOrCommon],
    referring: [[nullable, orm.ForeignKey(() => Tenant)], oursOrCommon],
    scoped: [[nullable], oursOrCommon],
    plain: [[nullable]],
    unlinked: [[nullable], () => ({ permit: { number: IsNull() } })],
  };
  const notes = Object.entries(shapes).map(([name, [tenant, scope]]) => {
    const Note = { [name]: class {} }[name];
    const properties = {
      id: [PrimaryColumn("int")],
      tenant,
      permitNo: [Column("int", { nullable: true })],
      permit: [
        ManyToOne(() => Permit),
        orm.JoinColumn([
          { name: "tenant", referencedColumnName: "tenant" },
          { name: "permitNo", referencedColumnName: "number" },
        ]),
      ],
    };
    for (const [property, decorators] of Object.entries(properties))
      for (const decorator of [Groups("all"), ...decorators])
        decorator(Note.prototype, property);
    Entity(name)(Note);
    const route = { path: `/${name}`, operations: CRUD_OPERATIONS };
    EntityRoute(route, { scope })(Note);
    return [name, Note];
  });
  return { Tenant, Permit, ...Object.fromEntries(notes) };
}

const NOTE = { id: 1, tenant: "a", permitNo: 1 };

const rows = () => ({
  tenant: [{ code: "a" }],
  permit: [{ tenant: "a", number: 1 }],
  ...Object.fromEntries(
    [...SPARED, "scoped", "plain"].map((name) => [name, [NOTE]]),
  ),
  unlinked: [NOTE, { id: 2, tenant: "a", permitNo: null }],
});

onEverything({ define, rows, servers: ["fetch"] }, (world) => {
  const refused = refusals(world);
  const BODIES = [{ permit: null }, { ...NOTE, permit: null }];

  test.each(SPARED.flatMap((name) => BODIES.map((body) => [name, body])))(
    "a tenant that is %s outlasts %o",
    async (name, body) => {
      await world.api.patch(`/${name}/1`, body);
      expect(await world.rows(name)).toEqual([{ ...NOTE, permitNo: null }]);
    },
  );

  test.each(BODIES)("%o does not clear what the scope names", (body) =>
    refused(409, (api) => api.patch("/scoped/1", body)),
  );

  test.each([
    ["scoped", { permitNo: null }, "a"],
    ["scoped", { permit: null, tenant: null }, null],
    ["plain", { permit: null }, null],
  ])("%s takes %o, and its tenant is then %s", async (name, body, tenant) => {
    await world.api.patch(`/${name}/1`, body);
    expect(await world.rows(name)).toEqual([{ id: 1, tenant, permitNo: null }]);
  });

  test("a scope finds the empty relations by a part of their target's key", async () => {
    expect((await world.api.get("/unlinked/1")).status).toBe(404);
    expect((await world.api.get("/unlinked/2")).status).toBe(200);
  });
});
