import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium, screenshot } from "../../dev/support/chromium";
import { repository, succeeded } from "../../dev/support/project";
import { startProgram } from "../../dev/support/runningServer";
import { testProject } from "../../dev/support/testProject";

const eventually = (read) => expect.poll(read, { timeout: 60_000 });
const tasksOn = (page) => page.locator("#tasks label").allTextContents();

test("in Chromium, what two tabs write offline outlives a reload and reaches the database", async () => {
  const project = testProject();
  cpSync(join(repository, "examples/offline-app"), project.root, {
    recursive: true,
    filter: (path) => !/(node_modules|dist)$/.test(path),
  });
  project.mustRun("store", "schema.graphql", "--out", "src/store", "--check");
  succeeded(project.node(["node_modules/typescript/bin/tsc"]));
  const app = await startProgram(project, ["start.mjs"]);
  onTestFinished(app.stop);
  const browser = await launchChromium();
  const context = await browser.newContext({
    viewport: { width: 640, height: 520 },
  });
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  const [a, b] = [await context.newPage(), await context.newPage()];
  for (const page of [a, b]) {
    await page.goto(app.url);
    await page.waitForFunction("navigator.serviceWorker.controller");
  }
  const add = async (page, title) => {
    await page.getByLabel("New task").fill(title);
    await page.keyboard.press("Enter");
    for (const each of [a, b])
      await eventually(() => tasksOn(each)).toContain(title);
  };
  const picture = (name) => screenshot(a, name);
  const stored = async () =>
    (await app.data("{ tasks { title isDone } }")).tasks;

  await add(a, "Buy milk");
  await eventually(stored).toHaveLength(1);
  await context.setOffline(true);
  const tooLong =
    "Write a title that runs on for longer than the server allows it to";
  for (const [page, title] of [
    [a, "Water <b>plants</b>"],
    [b, tooLong],
    [b, "Post the letter"],
  ])
    await add(page, title);
  await b.getByLabel("Water").check();
  await eventually(() => a.getByLabel("Water").isChecked()).toBe(true);
  await a.getByRole("button", { name: "Remove" }).first().click();
  await eventually(() => tasksOn(b)).toHaveLength(3);
  for (const page of [a, b]) await page.reload();
  await eventually(() => a.getByRole("status").textContent()).toMatch(/: 5$/);
  expect(await stored()).toEqual([{ title: "Buy milk", isDone: false }]);
  await picture("offline");

  await context.setOffline(false);
  for (const page of [a, b]) {
    await eventually(() => page.getByRole("status").textContent()).toBe(
      "Nothing is waiting.",
    );
    expect(await tasksOn(page)).toEqual([
      "Water <b>plants</b>",
      "Post the letter",
    ]);
    expect(await page.locator("#rejected").textContent()).toContain(tooLong);
  }
  await picture("online");
  expect([await stored(), errors]).toEqual([
    [
      { title: "Water <b>plants</b>", isDone: true },
      { title: "Post the letter", isDone: false },
    ],
    [],
  ]);
});
