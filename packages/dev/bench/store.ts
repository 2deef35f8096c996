// What the offline store costs a browser, in bytes and requests. Nothing here is timed.
import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { gzipSync } from "node:zlib";
import { bundleStore, FIVE_MODELS } from "../support/storeClient";
import { newDatabase, runSql } from "../support/newDatabase";
import { Project } from "../support/project";
import { startServe } from "../support/runningServer";

const ROWS = 10_000;

async function printSizes() {
  console.log(
    "\n### The client for five models\n\n| | bytes, gzipped |\n| --- | --- |",
  );
  for (const [name, schema] of [
    ["without an update time", FIVE_MODELS],
    [
      "with one",
      FIVE_MODELS.replace("secret:", "at: DateTime! @UpdateDateColumn $&"),
    ],
  ]) {
    const project = new Project({ "s.graphql": schema });
    console.log(
      `| ${name} | ${gzipSync(await bundleStore(project), { level: 9 }).length} |`,
    );
    project.remove();
  }
}

async function printRefreshes(keyType, keyOf) {
  const { create } = await import("../../../dist/store.mjs");
  const project = new Project({
    "s.graphql": `type Task @crud { id: ${keyType}! title: String! updatedAt: DateTime! @UpdateDateColumn }`,
  });
  const address = await newDatabase(project, "sqlite");
  const api = await startServe(
    project,
    "s.graphql",
    "--database",
    address,
    "--synchronize",
  );
  const keys = Array.from({ length: ROWS }, (_, at) => keyOf(at));
  await runSql(
    address,
    `INSERT INTO task (id, title) VALUES ${keys.map((key, at) => `('${key}', 'Task number ${at}')`)}`,
  );
  let cost;
  const store = await create([{ name: "task" }], {
    url: `${api.url}/graphql`,
    name: randomUUID(),
    async fetch(url, init) {
      const response = await fetch(url, init);
      const sizes = [
        1,
        init.body.length,
        (await response.clone().text()).length,
      ];
      cost = cost?.map((sum, at) => sum + sizes[at]);
      return response;
    },
  });
  const [id, other] = [keys[4000], keys[7000]].map((key) =>
    JSON.stringify(key),
  );
  for (const [name, mutation] of [
    ["the first", undefined],
    [
      "after an update",
      `updateTask(id: ${id}, input: { title: "New" }) { id }`,
    ],
    ["after a removal", `deleteTask(id: ${other})`],
  ]) {
    if (mutation) await api.data(`mutation { ${mutation} }`);
    cost = [0, 0, 0];
    await (
      await store.task.list()
    ).server;
    console.log(`| ${keyType} | ${name} | ${cost.join(" | ")} |`);
  }
  store.close();
  await api.stop();
  project.remove();
}

export async function measureStore() {
  await printSizes();
  console.log(
    `\n### A refresh of ${ROWS} rows\n\n| key | refresh | requests | bytes sent | bytes received |\n| --- | --- | --- | --- | --- |`,
  );
  await printRefreshes("Int", (at) => at + 1);
  await printRefreshes("ID", () => randomUUID());
}
