import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
} from "vitest";
import { CRUD_DATABASES, openSource } from "./database";
import { problemsWithOpenApi } from "./openApi";
import { logIn, serve, SERVERS } from "./servers";

/**
 * Declares the tests for each database and each server. They get an object that has the database's helpers,
 * `api`, and `start(options)` for a server with other options. Every response is held against the OpenAPI document.
 */
export function onEverything({ define, rows, servers = SERVERS }, declare) {
  describe.each(CRUD_DATABASES)("%s, TypeORM %s", (dialect, version) => {
    let database;
    beforeAll(
      async () => void (database = await openSource(dialect, version, define)),
    );
    afterAll(() => database.source.destroy());

    describe.each(servers)("%s", (kind) => {
      const started = [];
      const world = { kind, dialect, errors: [] };
      world.start = async (options = {}) => {
        const connection = database.source;
        const server = await serve(kind, {
          connection,
          entities: connection.entityMetadatas.map(({ target }) => target),
          options: {
            beforeCtxMiddlewares: [logIn],
            onError: (error) => world.errors.push(error),
            ...options,
          },
        });
        started.push(server);
        return server;
      };
      beforeAll(async () =>
        Object.assign(world, database, { api: await world.start() }),
      );
      beforeEach(async () => {
        await database.fill(rows());
        world.errors.length = 0;
      });
      afterEach(async () => {
        const problems = problemsWithOpenApi(
          world.api.made,
          world.api.exchanges.splice(0),
        );
        for (const server of started.splice(1)) await server.close();
        if (problems.length + world.errors.length > 0)
          expect([...problems, ...world.errors]).toEqual([]);
      });
      afterAll(() => world.api.close());
      declare(world);
    });
  });
}

/** The ids of a list, which must have been answered. */
export async function idsOf(request) {
  const { status, body } = await request;
  if (status !== 200) throw new Error(`${status}: ${JSON.stringify(body)}`);
  return body.items.map(({ id }) => id);
}

export const statusOf = async (request) => (await request).status;

/** Checks that a request fails with a status and changes nothing, and gives the context of its response. */
export const refusals = (world) => async (status, send) => {
  const before = await world.dump();
  const response = await send(world.api);
  const text = JSON.stringify(response.body);
  expect([response.status, await world.dump()], text).toEqual([status, before]);
  expect(text).not.toMatch(
    /SELECT|INSERT|UPDATE |constraint failed|violates|\.ts:/,
  );
  return response.body["@context"];
};
