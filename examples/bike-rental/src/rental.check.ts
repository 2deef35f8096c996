import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import type { EntityManager } from "typeorm";
import { dataSource } from "@/db/dataSource";
import {
  Audit,
  Bikes,
  Damages,
  Invoices,
  Repairs,
  Riders,
  Settings,
} from "@/db/tables";
import { BikeKind, Plan, Severity } from "@/enums";
import { Money } from "@/money";
import { Rental } from "@/services/rental";
import { Workshop } from "@/services/workshop";

const HERE = { latitude: 52.1, longitude: 5.1 };

before(async () => {
  await dataSource.initialize();
  const runner = dataSource.createQueryRunner();
  if (!(await runner.hasTable("bikes"))) await dataSource.synchronize();
  await runner.release();
});
after(() => dataSource.destroy());

/** Leaves the tables empty for the next run. */
function withCargoBike(
  name: string,
  body: (db: EntityManager) => Promise<void>,
): void {
  test(name, async () => {
    const runner = dataSource.createQueryRunner();
    await runner.startTransaction();
    try {
      const rental = new Rental(runner.manager);
      const station = await rental.openStation("Harbour", HERE);
      await rental.addBike("C-1", BikeKind.Cargo, station, ["rain", "cover"]);
      await body(runner.manager);
    } finally {
      await runner.rollbackTransaction();
      await runner.release();
    }
  });
}

test("no migration is pending", async () => {
  const { upQueries } = await dataSource.driver.createSchemaBuilder().log();
  assert.deepEqual(upQueries, []);
});

withCargoBike("a bike is found with its station and features", async (db) => {
  const bike = await db.getRepository(Bikes).findOneOrFail({
    where: { frame: "C-1" },
    relations: { station: true, features: true },
  });
  assert.equal(bike.state, "docked");
  assert.deepEqual({ ...bike.station?.position }, HERE);
  assert.deepEqual(bike.features?.[0].words, ["rain", "cover"]);
});

withCargoBike("a ride is invoiced at the rider's tariff", async (db) => {
  const rental = new Rental(db);
  await rental.setTariff(BikeKind.Cargo, Plan.Yearly, new Money(250));
  const id = await rental.signUp("rider@example.com", Plan.Yearly, {
    language: "nl",
  });
  await rental.finish((await rental.start(id, "C-1")).id, 3, [HERE]);
  const [invoice] = await db
    .getRepository(Invoices)
    .find({ relations: { ride: { rider: true } } });
  assert.equal(invoice.total.times(2).cents, 1500);
  assert.equal(invoice.ride.route[0].latitude, HERE.latitude);
  assert.equal(invoice.ride.rider.preferences?.language, "nl");
  assert.equal(await db.getRepository(Audit).count(), 1);
  await db.getRepository(Riders).softDelete(id);
  assert.equal(await db.getRepository(Riders).count(), 0);
});

withCargoBike(
  "a mechanic on duty repairs damage, and no PIN is shown",
  async (db) => {
    const workshop = new Workshop(db);
    const { badge, profile } = await workshop.hire("Night shift", "1234");
    assert.match(badge, /^Night shift #\d+$/);
    assert.deepEqual(Object.keys(profile).sort(), ["id", "isOnDuty", "name"]);
    await workshop.repair(await workshop.report("C-1", Severity.Unsafe), {
      spoke: 2,
    });
    assert.equal(
      (await db.getRepository(Damages).find())[0].severity,
      Severity.Unsafe,
    );
    assert.equal((await db.getRepository(Repairs).find())[0].parts.spoke, 2);
    assert.deepEqual((await db.getRepository(Settings).find())[0].value, {
      parts: { spoke: 2 },
    });
  },
);
