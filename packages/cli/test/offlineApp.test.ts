import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
} from "vitest";
import { Project } from "../../dev/support/project";
import {
  buildExample,
  eventually,
  fillFile,
  newUser,
  openTab,
  startServer,
} from "./offlineAppPage";

const TOO_LONG =
  "Write a title that runs on for longer than the server allows it to";
const COMPLAINT = "title must be shorter than or equal to 60 characters";
const SETTLED = "Online. Nothing is waiting.";
/** Playwright cannot intercept the requests of a page that has a service worker. */
const INTERCEPTED = { serviceWorkers: "block" };

let project, server;
beforeAll(async () => {
  project = new Project();
  buildExample(project);
  server = await startServer(project, "shared.sqlite");
});
beforeEach(() => server.clear());
afterAll(async () => {
  await server?.stop();
  project.remove();
});

/** Opens the page on these tasks. */
async function openWith(...titles) {
  const ids = await server.add(...titles);
  const context = await newUser();
  const tab = await openTab(context, server.url);
  await tab.shows(...titles);
  await tab.isKeptOffline();
  return { ...tab, context, ids };
}

async function ownServer(...args) {
  const own = await startServer(project, ...args);
  onTestFinished(own.stop);
  return own;
}

describe("offline", () => {
  test("what two tabs write outlives a reload and reaches the database", async () => {
    const a = await openWith();
    const { context } = a;
    const b = await openTab(context, server.url);
    const stored = () => server.rows("title isDone");
    const markup = "Water <b>plants</b>";
    await a.add("Buy milk");
    await eventually(stored).toHaveLength(1);

    await context.setOffline(true);
    await a.add(markup);
    await b.add(TOO_LONG);
    await b.add("Post the letter");
    await b.row(markup).getByRole("checkbox").check();
    await eventually(() =>
      a.row(markup).getByRole("checkbox").isChecked(),
    ).toBe(true);
    await a.button("Remove Buy milk").click();
    await b.shows("Post the letter", TOO_LONG, markup);
    await a.page.getByText("Waiting changes").click();
    expect(await a.page.locator("#waiting span").allTextContents()).toEqual([
      `Add “${markup}”`,
      `Add “${TOO_LONG}”`,
      "Add “Post the letter”",
      `Change “${markup}”. Done: yes`,
      "Remove “Buy milk”",
    ]);
    expect(await a.flaws("offline")).toEqual([]);
    for (const tab of [a, b]) {
      await tab.page.reload();
      await tab.says("Offline. Changes waiting: 5.");
      await tab.shows("Post the letter", TOO_LONG, markup);
    }
    expect(await stored()).toEqual([{ title: "Buy milk", isDone: false }]);

    await context.setOffline(false);
    for (const tab of [a, b]) {
      await tab.says(`${SETTLED} Not saved: 1.`);
      await tab.shows("Post the letter", TOO_LONG, markup);
      expect(await tab.row(TOO_LONG).innerText()).toContain(COMPLAINT);
    }
    expect(await stored()).toEqual([
      { title: "Post the letter", isDone: false },
      { title: markup, isDone: true },
    ]);
  });

  test("a discarded rename does not reach the server with a later note", async () => {
    const { page, context, ...tab } = await openWith("Buy milk");
    await context.setOffline(true);
    await tab.edit("Buy milk", { Title: "Buy beer" });
    await page.reload();
    await tab.edit("Buy beer", { Note: "Two bottles" });
    await tab.says("Offline. Changes waiting: 2.");
    await page.getByText("Waiting changes").click();
    await page.getByRole("button", { name: /^Discard.*Title/ }).click();
    await tab.shows("Buy milk");
    await tab.hasFocusOn(page.locator("#waiting li"));

    await context.setOffline(false);
    await tab.says(SETTLED);
    expect(await server.rows()).toEqual([
      { title: "Buy milk", note: "Two bottles" },
    ]);
  });

  test("discarding a new task takes its later changes with it", async () => {
    const { page, context, ...tab } = await openWith();
    await context.setOffline(true);
    await tab.add("Buy milk");
    await tab.edit("Buy milk", { Note: "Two bottles" });
    await page.getByText("Waiting changes").click();
    await tab.button("Discard: Add “Buy milk”").click();
    await context.setOffline(false);
    await tab.says(SETTLED);
    expect([await tab.titles(), await server.rows()]).toEqual([[], []]);
  });

  test("a waiting edit finds its task after a restart of the server", async () => {
    const first = await ownServer("restarted.sqlite");
    await first.add("Buy milk", "Post the letter");
    const tab = await openTab(await newUser(), first.url);
    await tab.shows("Buy milk", "Post the letter");
    await tab.isKeptOffline();
    await first.stop();
    await tab.edit("Post the letter", { Note: "By Friday" });
    await tab.page.reload();
    await tab.says("Offline. Changes waiting: 1.");

    const second = await ownServer("restarted.sqlite", new URL(first.url).port);
    await second.add("Call Ada");
    await tab.says(SETTLED);
    await tab.shows("Call Ada", "Buy milk", "Post the letter");
    expect(await second.rows()).toEqual([
      { title: "Call Ada", note: "" },
      { title: "Buy milk", note: "" },
      { title: "Post the letter", note: "By Friday" },
    ]);
  });
});

describe("a conflict", () => {
  test("an older edit overwrites a newer one only if the user says so", async () => {
    const { context, ids, ...tab } = await openWith("A", "B", "C");
    await context.setOffline(true);
    await tab.edit("A", { Title: "My A" });
    await tab.edit("B", { Title: "My B" });
    await tab.edit("C", { Title: "My C", Note: "My note" });
    const theirs = ["Their A", "Their B", "Their C"];
    for (const [index, title] of theirs.entries())
      await server.update(ids[index], { title });

    await context.setOffline(false);
    await tab.says(`${SETTLED} Not saved: 3.`);
    expect(await server.rows()).toEqual(
      theirs.map((title) => ({ title, note: "" })),
    );
    expect(await tab.row("Their A").innerText()).toMatch(
      /Someone else has changed[^]*Mine – Title: “My A”\s+Theirs – Title: “Their A”/,
    );
    expect(await tab.flaws("conflict")).toEqual([]);

    await tab.button("Keep mine", tab.row("Their A")).click();
    await tab.hasFocusOn(tab.row("My A"));
    for (const title of ["Their B", "Their C"])
      await tab.button("Keep theirs", tab.row(title)).click();
    await tab.says(SETTLED);
    await tab.shows("My A", "Their B", "Their C");
    expect(await server.rows()).toEqual([
      { title: "My A", note: "" },
      { title: "Their B", note: "" },
      { title: "Their C", note: "My note" },
    ]);
  });

  test("an older removal erases a newer edit only if the user says so", async () => {
    const { context, ids, ...tab } = await openWith("A", "B");
    await context.setOffline(true);
    await tab.button("Remove B").click();
    await tab.button("Remove A").click();
    await tab.shows();
    for (const id of ids) await server.update(id, { note: "Still needed" });

    await context.setOffline(false);
    await tab.says(`${SETTLED} Not saved: 2.`);
    const edited = ["A", "B"].map((title) => ({ title, note: "Still needed" }));
    expect(await server.rows()).toEqual(edited);
    expect(await tab.row("A").innerText()).toMatch(
      /Someone else has changed[^]*Mine – Removed\s+Theirs – Note: “Still needed”/,
    );

    await tab.button("Keep theirs", tab.row("B")).click();
    await tab.button("Keep mine", tab.row("A")).click();
    await tab.says(SETTLED);
    await tab.shows("B");
    expect(await server.rows()).toEqual([edited[1]]);
  });
});

describe("a rejected form", () => {
  test("a new task has the validator's message beside it, and can be corrected", async () => {
    const tab = await openWith("Buy milk");
    await tab.add(TOO_LONG);
    expect(await tab.row(TOO_LONG).getByRole("alert").textContent()).toBe(
      `Not saved: ${COMPLAINT}`,
    );
    await tab.button("Correct").click();
    expect(await tab.field("Title").inputValue()).toBe(TOO_LONG);
    expect(await tab.flaws("correcting")).toEqual([]);
    await tab.save({ Title: "Be brief", Note: "<i>Very</i>" });
    await tab.says(SETTLED);
    expect(await tab.row("Be brief").innerText()).toContain("<i>Very</i>");
    expect(
      await tab.page.locator("#tasks > :focus-within .title").textContent(),
    ).toBe("Be brief");
    expect(await server.rows()).toEqual([
      { title: "Be brief", note: "<i>Very</i>" },
      { title: "Buy milk", note: "" },
    ]);
  });

  test("its retry brings its other field, but not over a later edit of that", async () => {
    const tab = await openWith("A", "B");
    for (const title of ["A", "B"])
      await tab.edit(title, { Title: TOO_LONG, Note: "Earlier" });
    await tab.says(`${SETTLED} Not saved: 2.`);
    await tab.edit("B", { Note: "Later" });
    await eventually(server.rows).toEqual([
      { title: "A", note: "" },
      { title: "B", note: "Later" },
    ]);

    for (const title of ["A", "B"]) {
      await tab.button("Correct", tab.row(title)).click();
      await tab.save({ Title: `Short ${title}` });
    }
    await tab.says(SETTLED);
    expect(await server.rows()).toEqual([
      { title: "Short A", note: "Earlier" },
      { title: "Short B", note: "Later" },
    ]);
  });

  test("a new task's correction starts from its later edit, and wins over it", async () => {
    const { context, ...tab } = await openWith();
    await context.setOffline(true);
    await tab.add(TOO_LONG);
    await tab.edit(TOO_LONG, { Title: "Short", Note: "Kept" });
    await context.setOffline(false);
    await tab.says(`${SETTLED} Not saved: 2.`);
    await tab.button("Correct").click();
    expect(await tab.page.getByLabel("Title").inputValue()).toBe("Short");
    await tab.save({ Title: "Final" });
    await tab.says(SETTLED);
    expect(await server.rows()).toEqual([{ title: "Final", note: "Kept" }]);
  });

  test("it goes with its task", async () => {
    const tab = await openWith("A");
    await tab.edit("A", { Title: TOO_LONG });
    await tab.says(`${SETTLED} Not saved: 1.`);
    await tab.button("Remove A").click();
    await tab.says(SETTLED);
    expect([await tab.titles(), await server.rows()]).toEqual([[], []]);
  });
});

describe("the pointer and the focus", () => {
  test("a double click on Remove removes one task", async () => {
    const { page, ...tab } = await openWith("A", "B", "C");
    await tab.button("Remove A").click();
    // The second click waits until the next row is under the pointer.
    await tab.shows("B", "C");
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await tab.hasFocusOn(tab.button("Remove B"));
    // Writes are sent in order, so a second removal would arrive before this one.
    await tab.add("D");
    await tab.says(SETTLED);
    expect(await server.rows("title")).toEqual(
      ["D", "B", "C"].map((title) => ({ title })),
    );
  });

  test("typing goes on while other users' changes arrive, and undoes none", async () => {
    const { page, ids, ...tab } = await openWith("A", "B", "C");
    await tab.button("Edit B").click();
    await tab.field("Note").pressSequentially("Half done");
    for (const _ of "done") await page.keyboard.press("ArrowLeft");
    await server.add("New");
    await server.remove(ids[0]);
    await server.update(ids[1], { title: "Their B" });
    await tab.shows("New", "Their B", "C");
    await page.keyboard.type("way ");
    await tab.save({});
    await tab.hasFocusOn(tab.button("Edit Their B"));
    await eventually(tab.text).toContain("Half way done");
    await tab.says(SETTLED);
    expect(await server.row(ids[1])).toMatchObject({
      title: "Their B",
      note: "Half way done",
    });
  });

  test("a form outlives the removal of its task, and its save says so", async () => {
    const { ids, ...tab } = await openWith("A", "B");
    await tab.button("Edit A").click();
    await tab.field("Note").fill("Too late");
    await server.remove(ids[0]);
    await eventually(() =>
      tab.row("A").getByRole("checkbox").isDisabled(),
    ).toBe(true);
    await tab.hasFocusOn(tab.field("Note"));
    await tab.save({});
    await eventually(tab.text).toMatch(/no such task[^]*Too late/);
    await tab.button("Discard").click();
    await tab.shows("B");
    expect(await server.rows()).toEqual([{ title: "B", note: "" }]);
  });

  test("the focus has a place after a form and after each removal", async () => {
    const { page, ...tab } = await openWith("A", "B", "C");
    await tab.button("Edit B").press("Enter");
    await tab.hasFocusOn(tab.field("Title"));
    await page.keyboard.type("Never saved");
    await page.keyboard.press("Escape");
    await tab.hasFocusOn(tab.button("Edit B"));
    for (const [title, heir] of [
      ["B", tab.row("C")],
      ["C", tab.row("A")],
      ["A", tab.field("New task")],
    ]) {
      await tab.button(`Remove ${title}`).press("Enter");
      await tab.hasFocusOn(heir);
    }
    await eventually(server.rows).toEqual([]);
    expect(await tab.text()).toContain("There are no tasks yet.");
  });
});

describe("a failure", () => {
  test("a first load that fails says why, and is tried again", async () => {
    await server.add("Buy milk");
    const context = await newUser(INTERCEPTED);
    let answer = (route) => route.abort();
    await context.route("**/graphql", (route) => answer(route));
    const tab = await openTab(context, server.url);
    await eventually(tab.text).toContain(
      "The tasks could not be loaded. The server cannot be reached.",
    );
    expect(await tab.text()).not.toContain("no tasks");
    expect(await tab.flaws("failed")).toEqual([]);

    answer = (route) =>
      route.fulfill({ json: { errors: [{ message: "Not today." }] } });
    await eventually(tab.text).toContain("could not be loaded. Not today.");
    expect(await tab.text()).not.toContain("no tasks");

    answer = (route) => route.continue();
    await tab.shows("Buy milk");
    await eventually(tab.text).not.toContain("could not be loaded");
  });

  test("a store that cannot be written to or opened says so", async () => {
    const message =
      "Another tab is changing or deleting the database. Reload the page.";
    const tab = await openTab(
      await newUser({ expectedErrors: [message] }),
      server.url,
    );
    await eventually(tab.text).toContain("There are no tasks yet.");
    await tab.page.evaluate(
      () =>
        new Promise((resolve) =>
          indexedDB
            .open("offline-app", 1000)
            .addEventListener("success", () => resolve()),
        ),
    );
    await tab.field("New task").fill("Buy milk");
    await tab.button("Add").click();
    await eventually(() => tab.page.getByRole("alert").textContent()).toBe(
      message,
    );
    expect(await tab.field("New task").inputValue()).toBe("Buy milk");

    await tab.page.reload();
    await eventually(tab.text).toMatch(
      /^Tasks\s+The tasks could not be opened. A newer version.*$/,
    );
  });
});

test("with 10,000 rows, a refresh reads little, redraws one row, and holds up no write", async () => {
  const large = await ownServer("large.sqlite");
  const ids = await fillFile(project.path("large.sqlite"), 10_000);
  const context = await newUser(INTERCEPTED);
  // The page polls only when the test moves its clock.
  await context.clock.install({ time: Date.now() - 60_000 });
  await context.clock.pauseAt(Date.now());
  const poll = () => context.clock.runFor(3000);
  const { page, ...tab } = await openTab(context, large.url);
  await eventually(tab.text).not.toContain("Loading");
  const first = (count) =>
    Array.from({ length: count }, (_, index) => `Task ${index + 1}`);
  await tab.shows(...first(50));
  await tab.button("Show more").click();
  await tab.shows(...first(100));
  await tab.hasFocusOn(tab.row("Task 51"));

  const sizes = [];
  await page.route("**/graphql", async (route) => {
    const response = await route.fetch();
    sizes.push(
      route.request().postDataBuffer().length + (await response.body()).length,
    );
    await route.fulfill({ response });
  });
  const redrawn = await page.evaluateHandle(() => {
    const found = new Set();
    new MutationObserver((records) => {
      for (const { target } of records)
        found.add(target.closest("[data-id]")?.dataset.id);
    }).observe(document.querySelector("#tasks"), {
      subtree: true,
      childList: true,
      attributes: true,
    });
    return found;
  });
  await large.update(ids[1], { title: "Changed" });
  await poll();
  await eventually(tab.titles).toContain("Changed");
  // The store holds a lock until its refresh has ended.
  await eventually(() =>
    page.evaluate(async () => (await navigator.locks.query()).held),
  ).toEqual([]);
  expect(await redrawn.evaluate((found) => [...found])).toEqual([ids[1]]);
  expect(sizes.length).toBeLessThanOrEqual(3);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(20_000);

  const held = [];
  await page.route("**/graphql", (route) =>
    /\btasks\(/.test(route.request().postData())
      ? held.push(route)
      : route.continue(),
  );
  await eventually(async () => {
    // The clock stops once a request is held, so that this cannot time out and let the write pass.
    if (held.length === 0) await poll();
    return held.length;
  }).toBeGreaterThan(0);
  await tab.edit("Task 3", { Note: "Not held up" });
  await eventually(() => large.row(ids[2])).toMatchObject({
    note: "Not held up",
  });
  await tab.says(SETTLED);
  expect(held.map((route) => route.request().failure())).not.toContainEqual(
    expect.anything(),
  );

  // New tasks come first, and do not push a row with an open form out of the list.
  await tab.button("Edit Task 100").click();
  await tab.add("Newest");
  expect(await tab.titles()).toEqual(
    first(100).with(1, "Changed").toSpliced(0, 0, "Newest"),
  );
});
