import mysql from "mysql2";
import * as typeorm from "typeorm";
import * as oldTypeorm from "typeorm-0.3";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import {
  connect,
  readAddress,
  readCatalogue,
} from "../../../core/database/src";
import { reporting } from "../../../core/diagnostics/src";
import { schemaToJS } from "../../../core/schema/src";
import { findDifferences } from "../../../core/sql/src";
import { catalogueOf } from "../../../core/tables/src";
import { newDatabase } from "../../../dev/support/newDatabase";
import { isFull, SERVERS } from "../../../dev/support/suite";
import { classUnits } from "../../classes/src";
import { withLoaded } from "../../pull/src/job/loadUnits";
import { tablesOf, typeormPreset } from "../src";
import { randomSchemas } from "./randomSchema";

const DRIVERS = { mysql };
const VERSIONS = { 1: typeorm, 0.3: oldTypeorm };

/** Has TypeORM create the tables from the very decorators that would be written, and reads them back. */
async function created(model, options) {
  const library = VERSIONS[options.typeormVersion];
  const units = reporting({}, (report) =>
    classUnits(model, { ...options, presets: [typeormPreset] }, report),
  );
  // The two versions share one global store, and each needs its own kind.
  vi.stubGlobal("typeormMetadataArgsStorage", undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const settings =
    options.dialect === "sqlite"
      ? { type: "sqljs" }
      : readAddress(await newDatabase(undefined, options.dialect), ".");
  return withLoaded(units, library, async ({ entities }) => {
    const source = await connect(library, {
      ...settings,
      driver: DRIVERS[options.dialect],
      entities,
    });
    try {
      await source.synchronize();
      const { upQueries } = await source.driver.createSchemaBuilder().log();
      const query = (sql, values) => source.query(sql, values);
      return {
        catalogue: await readCatalogue({ source, query }),
        pending: upQueries.map((each) => each.query),
      };
    } finally {
      await source.destroy();
    }
  });
}

/** A server prints SQL with casts, quotes and brackets of its own, and a number in its own way. */
function bareSql(sql) {
  const bare = sql
    .replace(/::[\w ."]+(\[\])?|_utf8mb4|['"`()\s]/g, "")
    .toLowerCase()
    .replace("current_timestamp", "now");
  return /^-?\d[\d.e+]{0,12}$/.test(bare) ? String(Number(bare)) : bare;
}

/** The tables, without the statements that only a server has. The parts of `declaredType` are members too. */
const comparable = ({ tables }) =>
  JSON.parse(
    JSON.stringify(tables, function (key, value) {
      if (key === "default" && this.counter) return undefined;
      if (key === "definition" || key === "declaredType") return undefined;
      return typeof value === "string" &&
        /^(default|expression|onUpdate)$/.test(key)
        ? bareSql(value)
        : value;
    }),
  );

describe.each([...SERVERS, { name: "SQLite", dialect: "sqlite", select() {} }])(
  "on $name",
  ({ dialect, select }) => {
    beforeAll(select);

    const schemas = randomSchemas(27, isFull ? 12 : 4);
    test.each(schemas.map((sdl, at) => [at, at % 2 ? "0.3" : "1", sdl]))(
      "the catalogue computed for schema %i is the one that TypeORM %s creates",
      async (_, typeormVersion, sdl) => {
        const model = schemaToJS(sdl);
        const { catalogue, pending } = await created(model, {
          dialect,
          typeormVersion,
        });
        const computed = catalogueOf(tablesOf(model, { dialect }).entities, {
          dialect: catalogue.dialect,
          defaultSchema: catalogue.defaultSchema,
          typeormVersion,
        });
        expect(computed.tables.length).toBeGreaterThanOrEqual(4);
        expect(
          findDifferences(comparable(computed), comparable(catalogue)),
          sdl,
        ).toEqual([]);
        expect(pending, sdl).toEqual([]);
      },
    );
  },
);
