// Hand-written databases with all that is hard for TypeORM, on real servers.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { unformatted } from "../../../dev/support/compile";
import { withTypeorm } from "../../../dev/support/equivalence";
import { newDatabase } from "../../../dev/support/newDatabase";
import { fixture } from "../../../dev/support/project";
import { onPulled, provePull, pullInto } from "../../../dev/support/pulled";
import { DATABASES } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";

const EXEMPT = {
  postgres: ["log", "readings", "settings", "squares"],
  mysql: ["answers", "log", "settings", "squares"],
  sqlite: ["log", "readings", "settings", "squares"],
};

/** What an order has when it is saved with nothing but its shipper. */
const DEFAULTS = {
  postgres: {
    totalPrice: "4.50",
    size: "SMALL",
    sizes: ["SMALL"],
    tags: [],
    details: { "it's": [1] },
    note: "a::b",
    balance: -5,
    backupShipperId: 1,
    label: null,
    _2fa: false,
    token: expect.stringMatching(/^[\da-f-]{36}$/),
    placedOn: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
  },
  mysql: {
    totalPrice: "4.50",
    extras: ["gift"],
    details: null,
    note: "it's a \\ here",
    ratio: 0.25,
    balance: 7,
    placedOn: "2020-01-02",
  },
  sqlite: { totalPrice: 4.5, size: "SMALL", note: "it's" },
};

const USE = `const { Shipper, Order, OrderLine, Licence, Log, OrderDay } = classes;
  const { manager } = await open();
  const shipper = await manager.save(Shipper, { companyName: "Slow", parent: { id: 1 }, regions: [{ id: 1 }] });
  const { id } = await manager.save(Order, { shipper });
  await manager.save(OrderLine, { orderId: id, position: 1, quantity: 2 });
  await manager.save(Licence, { id: 5, shipper });
  const found = await manager.findOne(Shipper, {
    where: { id: shipper.id },
    relations: { parent: { children: true }, regions: { shippers: true }, licence: true, orders: { orderLines: true } },
  });
  return {
    parent: found.parent.companyName,
    siblings: found.parent.children.map(({ companyName }) => companyName),
    regions: found.regions.map(({ shippers }) => shippers.length),
    hasLicence: found.licence instanceof Licence,
    order: { ...found.orders[0], ticket: undefined },
    logged: (await manager.find(Log)).length,
    days: (await manager.find(OrderDay)).map(({ placedOn }) => placedOn === found.orders[0].placedOn),
  };`;

const TRIP = {
  length: { days: 5, hours: -3 },
  legs: [{ months: 1 }, { milliseconds: 2.5 }],
  start: { x: 0, y: 2 },
  stops: [{ x: 1, y: 2 }],
  area: { x: 1, y: 2, radius: 3 },
};

/** Loads a row with all its relations, changes other columns, and saves it twice. */
const CHANGE_TRIP = `const source = await open();
  const trips = source.getRepository(classes.Trip);
  const relations = Object.fromEntries(trips.metadata.relations.map(({ propertyName }) => [propertyName, true]));
  const load = () => trips.findOne({ where: { id: 1 }, relations });
  await trips.save(Object.assign(await load(), ${JSON.stringify(TRIP)}));
  await trips.save(Object.assign(await load(), { token: null }));
  return { ...(await load()), ...(await source.manager.findOneBy(classes.Reading, { id: 1 })) };`;

describe.each(DATABASES)("%s with TypeORM %s", (dialect, version) => {
  test.each(["entities", "sdl"])(
    "as %s, nothing is pending, every difference is named, and rows go in and out",
    async (to) => {
      const project = testProject({}, withTypeorm(version));
      const sql = readFileSync(fixture(`pull/${dialect}.sql`), "utf8");
      const address = await newDatabase(project, dialect, sql);
      const warnings = pullInto(project, address, to);
      const { exempt, warned, ...proof } = provePull(
        project,
        address,
        warnings,
      );
      expect(proof).toMatchObject({
        pending: [],
        unreadable: [],
        unwarned: [],
      });
      expect(exempt.sort()).toEqual(EXEMPT[dialect]);
      expect(warned).toBeGreaterThan(0);
      expect(warnings).toContain(
        "left-out: The output leaves out triggers: orders.touched.",
      );
      expect(await unformatted(project, to === "sdl" ? to : "src")).toEqual([]);

      expect(onPulled(project, address, USE)).toMatchObject({
        parent: "Speedy",
        siblings: ["Slow"],
        regions: [1],
        hasLicence: true,
        order: { ...DEFAULTS[dialect], orderLines: [{ position: 1 }] },
        logged: 2,
        days: [true],
      });
      if (dialect !== "postgres") return;

      expect(onPulled(project, address, CHANGE_TRIP)).toMatchObject({
        ...TRIP,
        orderId: "7",
        regionId: 999,
        codes: "{a}",
      });
      expect(project.read("src/Reading.ts")).toMatch(/codes[!?]: string \|/);
      expect(warnings.join()).toMatch(/microseconds[^:]*: events.at/);
    },
  );
});
