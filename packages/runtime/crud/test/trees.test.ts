import {
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  MaxDepth,
} from "@schemawright/crud";
import fc from "fast-check";
import { expect, test } from "vitest";
import { onEverything } from "./support/suite";

const KINDS = {
  closure: "closure-table",
  path: "materialized-path",
  nest: "nested-set",
};

const define = (orm) =>
  Object.fromEntries(
    Object.entries(KINDS).map(([name, kind]) => {
      @EntityRoute({ path: `/${name}`, operations: CRUD_OPERATIONS })
      @orm.Entity(name)
      @orm.Tree(kind)
      class Node {
        @Groups("all") @orm.PrimaryColumn("int") id;
        @Groups("all")
        @MaxDepth(1)
        @orm.TreeParent({ onDelete: "CASCADE" })
        parent;
        @Groups("all") @MaxDepth(1) @orm.TreeChildren() children;
      }
      Object.defineProperty(Node, "name", { value: name });
      return [name, Node];
    }),
  );

// The path of 1 begins that of 11, and ends that of 21.
const IDS = [1, 11, 21, 2, 3, 4];
const id = fc.constantFrom(...IDS);

onEverything({ define, rows: () => ({}), servers: ["fetch"] }, (world) => {
  test.each(Object.keys(KINDS))(
    "after any moves, TypeORM finds in a %s the rows below each",
    async (name) => {
      const { api, source, classes } = world;
      const trees = source.getTreeRepository(classes[name]);
      for (const [at, each] of IDS.entries())
        await api.post(`/${name}`, { id: each, parent: IDS[(at - 1) >> 1] });
      const statuses = new Set();
      for (const moves of fc.sample(
        fc.array(fc.tuple(id, id, fc.boolean()), {
          minLength: 1,
          maxLength: 2,
        }),
        { seed: 29, numRuns: 16 },
      )) {
        const answers = await Promise.all(
          moves.map(([row, other, isList]) =>
            api.patch(
              `/${name}/${row}`,
              isList ? { children: [other] } : { parent: other },
            ),
          ),
        );
        for (const { status } of answers) statuses.add(status);
        const rows = await world.rows(name);
        const below = (top) => [
          top,
          ...rows
            .filter(({ parentId }) => parentId === top)
            .flatMap((row) => below(row.id)),
        ];
        for (const each of IDS)
          expect(
            (await trees.findDescendants(trees.create({ id: each })))
              .map((row) => row.id)
              .toSorted(),
          ).toEqual(below(each).toSorted());
      }
      // Two moves may each wait for the other, and one is then refused.
      statuses.delete(503);
      world.errors.length = 0;
      expect(statuses).toEqual(new Set([200, 409]));
      const leaves = IDS.map((parent) =>
        api.post(`/${name}`, { id: parent + 100, parent }),
      );
      for (const { status } of await Promise.all(leaves))
        expect(status).toBe(200);
      const second = await api.post(`/${name}`, { id: 9 });
      expect(second.status).toBe(name === "nest" ? 409 : 200);
    },
  );
});
