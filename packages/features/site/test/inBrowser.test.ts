import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium, screenshot } from "../../../dev/support/chromium";
import { githubSchema, repository } from "../../../dev/support/project";
import { deadLinks } from "../../../dev/support/siteLinks";
import { testProject } from "../../../dev/support/testProject";

const PATIENTLY = { timeout: 60_000 };
const WIDE = { width: 1280, height: 800 };
const NARROW = { width: 360, height: 740 };

function example() {
  const project = testProject();
  for (const path of ["schema.graphql", "pages", "package.json"])
    cpSync(
      join(repository, "examples/reference-site", path),
      project.path(path),
      { recursive: true },
    );
  const { start } = JSON.parse(project.read("package.json")).scripts;
  expect(project.mustRun(...start.split(" ").slice(1)).stderr).toContain(
    "0 warnings",
  );
  return project;
}

/** Serves a folder under a prefix, and gives its address. */
async function served(folder) {
  const types = { html: "text/html", css: "text/css", js: "text/javascript" };
  const server = createServer(({ url }, response) => {
    try {
      const body = readFileSync(join(folder, url.match(/^\/a\/b\/(.*)/)[1]));
      response
        .writeHead(200, {
          "content-type": types[url.split(".").at(-1)] ?? "text/plain",
        })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => (server.close(), server.closeAllConnections()));
  return `http://127.0.0.1:${server.address().port}/a/b/`;
}

const asFiles = (folder) => `${pathToFileURL(folder)}/`;

/** A page that fails the test if a script throws, or if it asks for anything outside `base`. */
async function opened(browser, base, options) {
  const page = await browser.newPage({ viewport: WIDE, ...options });
  const problems = [];
  page.on("pageerror", ({ message }) => problems.push(message));
  page.on(
    "request",
    (request) => request.url().startsWith(base) || problems.push(request.url()),
  );
  onTestFinished(() => expect(problems).toEqual([]));
  return page;
}

async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate("axe.run()");
  const overflow = await page.evaluate(
    "document.documentElement.scrollWidth - innerWidth",
  );
  return [
    ...found.violations.map(
      ({ id, nodes }) => `${page.url()}: ${id} ${nodes[0].html.slice(0, 200)}`,
    ),
    ...(overflow > 0 ? [`${page.url()} is too wide`] : []),
  ];
}

test.each([
  ["from files", asFiles],
  ["under a prefix", served],
])(
  "%s, it searches by keyboard, and follows the tree and a diagram",
  async (_, open) => {
    const base = await open(example().path("out"));
    const page = await opened(await launchChromium(), base);
    const isAt = (path) =>
      expect.poll(() => page.url(), PATIENTLY).toBe(base + path);
    const search = async (text, ...keys) => {
      await page.waitForLoadState();
      await page.keyboard.press("/");
      await page.keyboard.type(text);
      await page.getByRole("option").first().waitFor();
      for (const key of [...keys, "Enter"]) await page.keyboard.press(key);
    };
    await page.goto(`${base}index.html`);
    await search("Book");
    await isAt("reference/objects/Book.html");
    await search("cents");
    await expect.poll(() => page.url(), PATIENTLY).toMatch(/#price$/);
    await search("orderBy");
    await expect.poll(() => page.url(), PATIENTLY).toContain("/queries/");
    await search("misses no row");
    await isAt("guides/paging/index.html#by-key");
    await search("review", "ArrowDown");
    await isAt("reference/objects/Review.html");

    await page.locator(".diagram a", { hasText: /^Book/ }).last().click();
    await isAt("reference/objects/Book.html");
    const tree = page.getByRole("navigation", { name: "Site" });
    await tree.getByRole("button", { name: "Pages in Guides" }).click();
    await tree.getByRole("link", { name: "Adding" }).click();
    await isAt("guides/adding/index.html");
    await expect
      .poll(() => tree.locator("[aria-current]").textContent(), PATIENTLY)
      .toBe("Adding");

    await page.getByRole("button", { name: "Dark theme" }).click();
    await tree.getByRole("link", { name: "Tables" }).click();
    await page
      .locator(".diagram")
      .getByRole("link", { name: /^author/ })
      .click();
    await isAt("reference/objects/Author.html");
    await expect
      .poll(
        () => page.evaluate("getComputedStyle(document.body).colorScheme"),
        PATIENTLY,
      )
      .toBe("dark");
    await page.waitForLoadState();
    await page.keyboard.press("Control+k");
    await page.keyboard.type("bankAccount");
    await expect
      .poll(() => page.getByRole("status").textContent(), PATIENTLY)
      .toBe("None found");
  },
);

test.each([true, false])(
  "on a phone, with JavaScript %s, every section can be reached",
  async (javaScriptEnabled) => {
    const base = asFiles(example().path("out"));
    const page = await opened(await launchChromium(), base, {
      viewport: NARROW,
      javaScriptEnabled,
    });
    await page.goto(`${base}guides/paging/index.html`);
    await page.getByRole("link", { name: "Menu" }).click();
    await page.getByRole("link", { name: "Enums" }).click();
    await page.getByRole("main").getByRole("link", { name: "Genre" }).click();
    await expect
      .poll(() => page.getByRole("main").textContent(), PATIENTLY)
      .toContain("Use POETRY.");
  },
);

test("a small and a large site pass axe, wide and narrow, light and dark", async () => {
  const project = example();
  project.mustRun("site", githubSchema, "--out", "large");
  expect(deadLinks(project.path("large"))).toEqual([]);
  const [browser, base] = [await launchChromium(), asFiles(project.root)];
  const found = [];
  for (const [viewport, colorScheme] of [
    [WIDE, "light"],
    [WIDE, "dark"],
    [NARROW, "light"],
    [NARROW, "dark"],
  ]) {
    const page = await opened(browser, base, { viewport, colorScheme });
    for (const path of [
      "out/index",
      "out/guides/adding/index",
      "out/reference/tables/index",
      "out/reference/enums/Genre",
      "out/reference/objects/Book",
      "large/reference/mutations/createIssue",
      "large/reference/interfaces/Actor",
    ]) {
      await page.goto(`${base}${path}.html`);
      found.push(...(await violations(page)));
      await screenshot(
        page,
        `${path.replaceAll("/", "-")}-${viewport.width}-${colorScheme}`,
      );
    }
    await page.getByRole("combobox").fill("pullreq");
    await expect
      .poll(
        () => page.locator("[role=option] strong").first().textContent(),
        PATIENTLY,
      )
      .toBe("PullRequest");
    found.push(...(await violations(page)));
  }
  expect(found).toEqual([]);
}, 600_000);

test("the React component loads the tree once, after a failure too, and follows its target", async () => {
  const project = example();
  project.write({
    "index.html":
      '<div id="app"></div><script type="module" src="./main.js"></script>',
    "main.js": `import { createElement as h } from "react";
      import { createRoot } from "react-dom/client";
      import { Navigation } from "schemawright/navigation/react";
      const root = createRoot(document.getElementById("app"));
      window.show = (target) => root.render([1, 2].map((key) => h(Navigation, { key, root: "/", target, prefix: "/a/b", loader: () => "Wait" })));
      show("/");`,
  });
  await build({
    root: project.root,
    base: "./",
    configFile: false,
    logLevel: "silent",
  });
  project.mustRun("navigation", "pages", "--out", "dist");
  const base = await served(project.path("dist"));
  const page = await opened(await launchChromium(), base);
  const seen = [];
  await page.route("**/site-navigation.json", async (route) => {
    seen.push(await page.locator("#app").textContent());
    await (seen.length === 1
      ? route.fulfill({ status: 503 })
      : route.continue());
  });
  await page.goto(`${base}index.html`);
  const links = () =>
    page.locator("nav").first().locator("a").allTextContents();
  await expect.poll(links, PATIENTLY).toEqual(["Bookshop", "Guides"]);
  await page.evaluate('show("/a/b/guides/paging")');
  await expect
    .poll(links, PATIENTLY)
    .toEqual(["Bookshop", "Guides", "Adding", "Paging"]);
  expect(seen).toEqual(["WaitWait", "WaitWait"]);
});
