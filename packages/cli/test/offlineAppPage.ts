// These build, serve and drive the page in examples/offline-app.
import { randomUUID } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import initSqlJs from "sql.js";
import { expect, onTestFinished } from "vitest";
import { launchChromium, screenshot } from "../../dev/support/chromium";
import { repository, succeeded } from "../../dev/support/project";
import { startProgram } from "../../dev/support/runningServer";

export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

export function buildExample(project) {
  cpSync(join(repository, "examples/offline-app"), project.root, {
    recursive: true,
    filter: (path) => !/(node_modules|dist|\.sqlite)$/.test(path),
  });
  project.mustRun("store", "schema.graphql", "--out", "src/store", "--check");
  succeeded(project.node(["node_modules/typescript/bin/tsc"]));
  succeeded(project.node(["node_modules/vite/bin/vite.js", "build"]));
}

/** Starts the example's server. Its methods act as another user would. */
export async function startServer(project, file, port = "0") {
  const { url, stop, data } = await startProgram(project, [
    "start.mjs",
    port,
    file,
  ]);
  const read = async (fields) =>
    (await data(`{ tasks { addedAt ${fields} } }`)).tasks
      .sort((a, b) => b.addedAt.localeCompare(a.addedAt))
      .map(({ addedAt: _, ...task }) => task);
  const remove = (id) =>
    data("mutation($id: ID!) { deleteTask(id: $id) }", { id });
  let lastTime = 0;
  return {
    url,
    stop,
    remove,
    /** The newest comes first, as on the page. */
    rows: (fields = "title note") => read(fields),
    row: async (id) =>
      (
        await data("query($id: ID!) { task(id: $id) { title note isDone } }", {
          id,
        })
      ).task,
    /** Adds tasks that the page shows in the given order, and gives their ids. */
    async add(...titles) {
      const ids = [];
      for (const title of titles.toReversed()) {
        lastTime = Math.max(Date.now(), lastTime + 1);
        const input = {
          id: randomUUID(),
          title,
          note: "",
          isDone: false,
          addedAt: new Date(lastTime),
        };
        await data(
          "mutation($input: TaskCreateInput!) { createTask(input: $input) { id } }",
          { input },
        );
        ids.unshift(input.id);
      }
      return ids;
    },
    update: (id, input) =>
      data(
        "mutation($id: ID!, $input: TaskUpdateInput!) { updateTask(id: $id, input: $input) { id } }",
        { id, input },
      ),
    async clear() {
      for (const { id } of await read("id")) await remove(id);
    },
  };
}

/** Writes "Task 1" and so on straight into a SQLite file, each a minute older than the last, and gives their ids. */
export async function fillFile(path, count) {
  const database = new (await initSqlJs()).Database(readFileSync(path));
  const ids = Array.from({ length: count }, () => randomUUID());
  database.run("BEGIN");
  for (const [index, id] of ids.entries()) {
    const time = new Date(Date.UTC(2024, 0, 1) - index * 60_000)
      .toISOString()
      .replace("T", " ")
      .slice(0, -1);
    database.run(
      "INSERT INTO task (id, title, note, isDone, addedAt, updatedAt) VALUES (?, ?, '', 0, ?, ?)",
      [id, `Task ${index + 1}`, time, time],
    );
  }
  database.run("COMMIT");
  writeFileSync(path, database.export());
  database.close();
  return ids;
}

/** Gives a browser profile of its own. The test fails if a page throws anything but `expectedErrors`. */
export async function newUser({ expectedErrors = [], ...options } = {}) {
  const browser = await launchChromium();
  const context = await browser.newContext({
    viewport: { width: 720, height: 640 },
    ...options,
  });
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  onTestFinished(() => expect(errors).toEqual(expectedErrors));
  return context;
}

export async function openTab(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  const button = (name, within = page) =>
    within.getByRole("button", { name, exact: true });
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  const tab = {
    page,
    button,
    field,
    row: (title) =>
      page
        .locator("#tasks > li")
        .filter({ has: page.getByText(title, { exact: true }) }),
    titles: () => page.locator("#tasks .title").allTextContents(),
    /** This is the text that can be seen. */
    text: () => page.locator("main").innerText(),
    shows: (...titles) => eventually(tab.titles).toEqual(titles),
    says: (status) =>
      eventually(() => page.getByRole("status").textContent()).toBe(status),
    hasFocusOn: (locator) =>
      eventually(() =>
        locator.evaluate((node) => node === document.activeElement),
      ).toBe(true),
    isKeptOffline: () =>
      page.waitForFunction("navigator.serviceWorker.controller"),
    async add(title) {
      await field("New task").fill(title);
      await page.keyboard.press("Enter");
      await eventually(tab.titles).toContain(title);
    },
    /** Fills in the open form by its labels, and saves it. */
    async save(values) {
      for (const [name, value] of Object.entries(values))
        await field(name).fill(value);
      await button("Save").click();
      await field("Title").waitFor({ state: "detached" });
    },
    async edit(title, values) {
      await button(`Edit ${title}`).click();
      await tab.save(values);
    },
    /** Gives the faults of accessibility and of width, in light on a desktop and in dark on a phone. */
    async flaws(name) {
      const found = [];
      await page.evaluate(axe.source);
      for (const [colorScheme, width] of [
        ["dark", 340],
        ["light", 720],
      ]) {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width, height: 800 });
        await screenshot(page, `${name}-${colorScheme}`);
        const { violations } = await page.evaluate("axe.run()");
        found.push(
          ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        );
        if (
          await page.evaluate(
            "document.documentElement.scrollWidth > innerWidth",
          )
        )
          found.push(`It is wider than ${width}.`);
      }
      return found;
    },
  };
  return tab;
}
