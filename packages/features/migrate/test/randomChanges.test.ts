import { beforeAll, describe, expect, test } from "vitest";
import {
  compare,
  describeStep,
  NO_DECISIONS,
  planSteps,
  snapshotOfMetadata,
} from "../../../core/changes/src";
import { reporting } from "../../../core/diagnostics/src";
import { schemaToJS } from "../../../core/schema/src";
import { findDifferences } from "../../../core/sql/src";
import { isFull } from "../../../dev/support/suite";
import { classUnits } from "../../classes/src";
import { typeormPreset } from "../../mapping/src";
import { withLoaded } from "../../pull/src/job/loadUnits";
import { readLiveSnapshot } from "../src";
import {
  apply,
  catalogueOf,
  EVERY_DATABASE,
  migrationOf,
  openTarget,
  revert,
  snapshotOf,
} from "./support/inProcess";
import {
  keyOf,
  RandomHistory,
  ROWS,
  sdlOf,
  valueOf,
} from "./support/randomChanges";

/** Gives the connection the entities that `generate` would write. */
function withEntities(sdl, { typeorm, source, dialect }, typeormVersion, work) {
  const units = reporting({}, (report) =>
    classUnits(
      schemaToJS(sdl),
      { dialect: dialect.family, typeormVersion, presets: [typeormPreset] },
      report,
    ),
  );
  return withLoaded(units, typeorm, async ({ entities }) => {
    source.setOptions({ entities });
    await source.buildMetadatas();
    return work(source);
  });
}

const numbers = [...Array(ROWS).keys()];
const typeIn = (schema, id) => schema.types.find((each) => each.id === id);
const UPDATED = new Date("2001-02-03T04:05:06Z");

/** TypeORM's own ways to set a relation stumble over keys of several columns. */
function link(
  source,
  { joinColumns, inverseJoinColumns, junctionEntityMetadata, entityMetadata },
  own,
  far,
) {
  const q = (name) => source.driver.escape(name);
  const pairs = (columns, key) =>
    columns.map((each) => [
      q(each.databaseName),
      `'${key[(each.referencedColumn ?? each).propertyName]}'`,
    ]);
  const equal = (list) => list.map((pair) => pair.join(" = "));
  if (!junctionEntityMetadata)
    return source.query(
      `UPDATE ${q(entityMetadata.tableName)} SET ${equal(pairs(joinColumns, far))} WHERE ${equal(pairs(entityMetadata.primaryColumns, own)).join(" AND ")}`,
    );
  const all = [...pairs(joinColumns, own), ...pairs(inverseJoinColumns, far)];
  return source.query(
    `INSERT INTO ${q(junctionEntityMetadata.tableName)} (${all.map(([name]) => name)}) VALUES (${all.map(([, value]) => value)})`,
  );
}

async function store(schema, source) {
  for (const type of schema.types)
    for (const n of numbers)
      await source.manager.insert(type.name, {
        ...keyOf(type, n),
        size: n,
        updatedAt: UPDATED,
        ...Object.fromEntries(
          type.fields.map((field) => [field.name, valueOf(schema, field, n)]),
        ),
      });
  for (const type of schema.types)
    for (const { name, to, rows } of type.relations)
      for (const n of numbers)
        for (const row of [rows[n] ?? []].flat())
          await link(
            source,
            source.getMetadata(type.name).findRelationWithPropertyPath(name),
            keyOf(type, n),
            keyOf(typeIn(schema, to), row),
          );
  for (const { name, isDated } of schema.types)
    if (isDated)
      await source
        .createQueryBuilder()
        .update(name)
        .set({ updatedAt: UPDATED })
        .execute();
}

/** A number is the same in every type, and as a text. */
const plain = (value) =>
  /^-?\d+(\.\d+)?$/.test(value) && !Array.isArray(value)
    ? String(value).replace(/(\.\d*[1-9])0+$|\.0+$/, "$1")
    : value;

/** Every value and link that the schema still has, as it is stored and as it should be. */
async function valuesOf({ before, after }, source) {
  const [stored, expected] = [{}, {}];
  for (const type of after.types.filter(({ id }) => typeIn(before, id))) {
    const relations = type.relations.filter(({ rows }) => Array.isArray(rows));
    const rows = await source.manager.find(type.name, {
      order: { size: "ASC" },
      relations: Object.fromEntries(relations.map(({ name }) => [name, true])),
    });
    const note = (name, read, wanted) => {
      stored[`${type.name}.${name}`] = rows.map(read).map(plain);
      expected[`${type.name}.${name}`] = numbers.map(wanted).map(plain);
    };
    note(
      "id",
      ({ id }) => id,
      (n) => keyOf(type, n).id,
    );
    if (type.isDated && typeIn(before, type.id).isDated)
      note(
        "updatedAt",
        (row) => row.updatedAt,
        () => UPDATED,
      );
    for (const field of type.fields)
      if (valueOf(after, field, 0) !== undefined)
        note(
          field.name,
          (row) => row[field.name],
          (n) => valueOf(after, field, n),
        );
    for (const { name, rows: links } of relations)
      note(
        name,
        (row) =>
          [row[name] ?? []]
            .flat()
            .map(({ size }) => size)
            .sort(),
        (n) => [links[n] ?? []].flat(),
      );
  }
  return { stored, expected };
}

async function deleteRows({ dialect, runner }, { tables }) {
  const paths = tables
    .filter(({ kind }) => kind === "table")
    .map((each) => dialect.ddl.path(each));
  const checks = (value) =>
    `${dialect.family === "mysql" ? "SET foreign_key_checks" : "PRAGMA foreign_keys"} = ${value}`;
  for (const sql of dialect.family === "postgres"
    ? [`TRUNCATE ${paths}`]
    : [checks(0), ...paths.map((path) => `DELETE FROM ${path}`), checks(1)])
    await runner.query(sql);
}

const pendingIn = async (source) =>
  (await source.driver.createSchemaBuilder().log()).upQueries.map(
    ({ query }) => query,
  );
const stepsBetween = (before, after) =>
  planSteps(
    compare(before, after, { ...NO_DECISIONS, allowsLosses: true }),
  ).steps.map(describeStep);

const [FIRST = 0, COUNT = isFull ? 24 : 8] =
  process.env.TEST_SEEDS?.split(",").map(Number) ?? [];

describe.each(EVERY_DATABASE)("on $name", ({ dialect: family, select }) => {
  beforeAll(select);

  test.each(
    Array.from({ length: COUNT }, (_, at) => [
      FIRST + at,
      (FIRST + at) % 2 ? "0.3" : "1",
    ]),
  )(
    "change %i keeps every value, and leaves the tables that TypeORM %s would create",
    async (seed, version) => {
      const history = new RandomHistory(seed);
      const [target, fresh] = [
        await openTarget(family, version),
        await openTarget(family, version),
      ];
      const { dialect } = target;
      const [oldSdl, newSdl] = [history.before, history.after].map((each) =>
        sdlOf(each, dialect),
      );
      const [before, after] = [
        await snapshotOf(oldSdl, dialect, version),
        await snapshotOf(newSdl, dialect, version),
      ];
      await apply(migrationOf(undefined, before), target);
      await withEntities(oldSdl, target, version, (source) =>
        store(history.before, source),
      );
      const oldCatalogue = await catalogueOf(target);

      const migration = migrationOf(before, after, history.decisions(dialect));
      const context = [oldSdl, newSdl, migration.text].join("\n\n");
      await expect(apply(migration, target), context).resolves.toBeUndefined();

      if (family === "postgres")
        await fresh.query('CREATE EXTENSION "uuid-ossp"');
      const unavoidable = await withEntities(
        newSdl,
        fresh,
        version,
        async (source) => {
          await source.synchronize();
          // The three ways to a snapshot agree: from a schema, from TypeORM's metadata, and from a database.
          expect(
            stepsBetween(after, snapshotOfMetadata(source, dialect)),
            newSdl,
          ).toEqual([]);
          expect(
            stepsBetween(await readLiveSnapshot(fresh, after), after),
            newSdl,
          ).toEqual([]);
          return pendingIn(source);
        },
      );
      await withEntities(newSdl, target, version, async (source) => {
        const { stored, expected } = await valuesOf(history, source);
        expect(stored, context).toEqual(expected);
        expect(await pendingIn(source), context).toEqual(unavoidable);
      });
      expect(
        findDifferences(await catalogueOf(fresh), await catalogueOf(target)),
        context,
      ).toEqual([]);

      // A unique field cannot come back with made-up values, nor with those of a fill.
      if (migration.hasNoWayBack || history.fillsUniqueField())
        await deleteRows(target, after);
      await expect(revert(migration, target), context).resolves.toBeUndefined();
      expect(
        findDifferences(oldCatalogue, await catalogueOf(target)),
        context,
      ).toEqual([]);
    },
  );
});
