import { expect, onTestFinished, test } from "vitest";
import { startOwnServer } from "../../../dev/support/servers";
import { DATABASES } from "../../../dev/support/suite";
import { blog } from "./support/blog";
import { openSource } from "./support/database";
import { serve } from "./support/servers";

test.each(DATABASES.filter(([dialect]) => dialect !== "sqlite"))(
  "a restart of %s under load, on TypeORM %s, gives 503s, and retried writes are applied once",
  async (dialect, version) => {
    const server = await startOwnServer(dialect);
    onTestFinished(server.stop);
    const { source, fill, rows } = await openSource(
      dialect,
      version,
      blog.define,
      server.url,
    );
    onTestFinished(() => source.destroy());
    await fill(blog.rows());
    const unexplained = [];
    const api = await serve("express", {
      connection: source,
      options: {
        onError: (error, ctx) => ctx.status === 500 && unexplained.push(error),
      },
    });
    onTestFinished(api.close);

    const statuses = [];
    const written = [];
    let isRunning = true;
    const client = async (name) => {
      for (let turn = 0; isRunning; turn++) {
        const title = `${name} writes ${turn}`;
        const writer = api.with({ "idempotency-key": title });
        for (
          let status;
          status !== 200 && statuses.length < 100_000;
          statuses.push(status)
        )
          ({ status } = await writer.post("/article", { title, tags: [1, 2] }));
        written.push(title);
        statuses.push((await api.get("/article")).status);
      }
    };
    const clients = Promise.all([1, 2, 3, 4, 5, 6].map(client));
    const until = (status) => {
      const from = statuses.length;
      return expect
        .poll(
          () => statuses.slice(from).filter((each) => each === status).length,
          { timeout: 60_000 },
        )
        .toBeGreaterThan(20);
    };
    try {
      await until(200);
      await server.halt();
      await until(503);
      await server.launch();
      await until(200);
    } finally {
      isRunning = false;
      await clients;
    }

    expect(unexplained).toEqual([]);
    expect(new Set(statuses)).toEqual(new Set([200, 503]));
    const titles = (await rows("article")).slice(4).map(({ title }) => title);
    expect(titles.toSorted()).toEqual(written.toSorted());
    expect(await rows("tagging")).toHaveLength(4 + 2 * written.length);
  },
);

test.each(DATABASES.filter(([dialect]) => dialect === "postgres"))(
  "a connection that %s closes as it is handed to TypeORM %s fails one request, and not the process",
  async (dialect, version) => {
    const { source } = await openSource(dialect, version, blog.define);
    onTestFinished(() => source.destroy());
    const api = await serve("express", {
      connection: source,
      options: { onError() {} },
    });
    onTestFinished(api.close);
    expect((await api.get("/article")).status).toBe(200);
    const thrown = [];
    source.driver.master.once("acquire", (client) =>
      process.nextTick(() => {
        try {
          client.connection.emit(
            "errorMessage",
            new Error("terminating connection"),
          );
        } catch (error) {
          thrown.push(error);
        }
      }),
    );
    const statuses = [
      (await api.get("/article")).status,
      (await api.get("/article")).status,
    ];
    expect([thrown, statuses]).toEqual([[], [503, 200]]);
  },
);
