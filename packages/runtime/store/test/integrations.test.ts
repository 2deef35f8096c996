import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { create, Method } from "@schemawright/store";
import { buildSchema, graphql } from "graphql";
import { expect, onTestFinished, test } from "vitest";
import { done } from "./support/browser";

async function open(models, options) {
  const store = await create(models, {
    url: "http://127.0.0.1/",
    name: randomUUID(),
    ...options,
  });
  onTestFinished(() => store.close());
  return store;
}

test("an integration of one's own, with flat arguments and an answer that is no row", async () => {
  const schema = buildSchema(`
    type Car { id: ID! make: String }
    input Match { id: ID }
    type Query { allCars: [Car] }
    type Mutation { addCar(id: ID!, make: String): Car editCar(id: ID!, make: String): Boolean dropCar(match: Match!): Boolean }`);
  const cars = new Map();
  const rootValue = {
    allCars: () => cars.values(),
    addCar: (car) => cars.set(car.id, car).get(car.id),
    editCar: (car) => cars.has(car.id) && Boolean(cars.set(car.id, car)),
    dropCar: ({ match }) => cars.delete(match.id),
  };
  async function fetch(_, { body, headers }) {
    const { query: source, variables: variableValues } = JSON.parse(body);
    expect(headers.authorization).toBe("token");
    return Response.json(
      await graphql({ schema, source, rootValue, variableValues }),
    );
  }
  const options = { fetch, headers: async () => ({ Authorization: "token" }) };
  const integration = {
    [Method.list]: { name: "allPLURAL" },
    [Method.insert]: { name: "addSINGULAR" },
    [Method.update]: { name: "editSINGULAR", root: "Mutation" },
    [Method.remove]: {
      name: "dropSINGULAR",
      variables: { match: ({ id }) => ({ id }) },
    },
  };
  const { car } = await open([{ name: "car", integration }], options);
  await car.insert({ id: "0", make: "a" });
  await car.insert({ make: "b" });
  expect(await done(car.update({ id: "0", make: "c" }))).toEqual({
    id: "0",
    make: "c",
  });
  await car.remove((await car.peek()).find(({ make }) => make === "b"));
  expect(await done(car.list())).toEqual([{ id: "0", make: "c" }]);
  await expect(car.get({ id: "0" })).rejects.toThrow("no get for car");

  await expect(open([{ name: "bus", integration }], options)).rejects.toThrow(
    "no root field for the model bus",
  );
  await expect(
    open(
      [
        {
          name: "car",
          integration: { ...integration, remove: { name: "dropCar" } },
        },
      ],
      options,
    ),
  ).rejects.toThrow('"match" of dropCar');
});
