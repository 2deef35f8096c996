import {
  Access,
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
} from "@schemawright/crud";
import { expect, test } from "vitest";
import { onEverything, refusals } from "./support/suite";

// Each rule stands on one name of a value, and the value has another.
function define({ Column, Entity, JoinColumn, ManyToOne, PrimaryColumn }) {
  const all = Groups("all");
  const withheld = Access({ read: () => false });

  @EntityRoute()
  @Entity("person")
  class Person {
    @all @PrimaryColumn("int") id;
  }

  class Address {
    @all @Column("varchar", { nullable: true }) city;
  }

  @EntityRoute({ operations: CRUD_OPERATIONS })
  @Entity("invoice")
  class Invoice {
    @all @PrimaryColumn("int") id;
    @all @Column("int", { nullable: true }) payerId;
    @all @withheld @ManyToOne(() => Person) @JoinColumn() payer;
    @all @withheld @Column("int", { nullable: true }) agentId;
    @all @ManyToOne(() => Person) @JoinColumn() agent;
    @all @withheld @Column(() => Address) address;
  }

  return { Person, Invoice };
}

const rows = () => ({
  person: [{ id: 1 }, { id: 2 }],
  invoice: [
    { id: 1, payerId: 1, agentId: 1, addressCity: "Ulm" },
    { id: 2, payerId: null, agentId: null, addressCity: null },
  ],
});

onEverything({ define, rows, servers: ["fetch"] }, (world) => {
  const refused = refusals(world);

  test.each([
    { payer: null },
    { payerId: null },
    { agent: null },
    { agentId: null },
    { address: null },
    { address: { city: null } },
  ])("a withheld value is not erased by %o, whatever it is", async (body) => {
    for (const id of [1, 2])
      await refused(403, (api) => api.patch(`/invoice/${id}`, body));
  });

  test("a withheld value can be given another", async () => {
    await world.api.patch("/invoice/1", { payerId: 2, agent: 2 });
    expect((await world.rows("invoice"))[0]).toMatchObject({
      payerId: 2,
      agentId: 2,
    });
  });
});
