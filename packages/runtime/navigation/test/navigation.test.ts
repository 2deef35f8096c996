import {
  loadNavigation,
  Navigation,
  navigationOf,
} from "@schemawright/navigation";
import { createElement, memo } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, expect, test, vi } from "vitest";

const navigation = navigationOf(
  [
    ["Home", "/"],
    ["A", "/a/"],
    ["Last", "/a/last/"],
    ["<Über>", "/a/über uns/", 1],
    ["Ab", "/ab/", 1],
    ["Closed", "/ab/closed/"],
    ["Deep", "/bare/deep/"],
  ].map(([title, path, order = null]) => ({ title, path, order })),
);
const rendered = (props) =>
  renderToStaticMarkup(
    createElement(Navigation, { root: "/", target: "/", ...props }),
  ).replaceAll("gatsby-dnmcl-nav", "N");

afterEach(() => (vi.unstubAllGlobals(), vi.useRealTimers()));

test("it opens only the way to the target, in order, with links on a server too", () => {
  expect(
    rendered({
      navigation,
      prefix: "/docs/",
      target: "/docs/a/%C3%BCber%20uns?q#h",
    }),
  ).toBe(
    `<nav class="N"><a href="/docs/" class="N-link N-link_head">Home</a><ul class="N-list">
    <li class="N-list__item"><a href="/docs/ab/" class="N-link">Ab</a></li>
    <li class="N-list__item"><a href="/docs/a/" class="N-link target">A</a><ul class="N-list">
    <li class="N-list__item"><a href="/docs/a/%C3%BCber%20uns/" class="N-link N-link_to-page active" aria-current="page">&lt;Über&gt;</a></li>
    <li class="N-list__item"><a href="/docs/a/last/" class="N-link N-link_to-page">Last</a></li></ul></li>
    <li class="N-list__item"><a href="/docs/bare/deep/" class="N-link N-link_to-page">Deep</a></li></ul></nav>`.replace(
      /\n */g,
      "",
    ),
  );
});

test("a page whose address is a file can be the current one", () => {
  const page = { title: "B", path: "/b.html", order: null, fields: null };
  expect(
    rendered({
      navigation: [{ title: "", path: "/", childrenSiteNavigation: [page] }],
      target: "/b.html",
    }),
  ).toContain('<a href="/b.html" class="N-link N-link_to-page active"');
});

test("a root that is no page shows the pages below it, through the router's link", () => {
  const link = ({ href }) => `[${href}]`;
  expect(
    rendered({ navigation, root: "/bare", link }).match(/\[.*?\]/g),
  ).toEqual(["[/bare/deep/]"]);
});

test.each([
  { loader: "Wait" },
  { loader: () => "Wait" },
  { Loader: memo(() => "Wait") },
  { Loader: createElement(() => "Wait") },
])("the loader %o is shown until the tree is there", (props) => {
  expect(rendered(props)).toBe('<nav class="N" aria-busy="true">Wait</nav>');
});

test("callers share one request, a failure is told and forgotten, and a server asks nothing", async () => {
  vi.useFakeTimers();
  const fetch = vi.fn<() => Promise<unknown>>(
    async () => new Response("", { status: 404 }),
  );
  const [loaded, failed] = [[], []];
  const load = async () => {
    for (const _ of [1, 2])
      loadNavigation((roots) => loaded.push(roots), {
        prefix: "docs",
        onError: ({ message }) => failed.push(message),
      });
    await vi.runAllTimersAsync();
    return fetch.mock.calls.length;
  };
  vi.stubGlobal("fetch", fetch);
  expect(await load()).toBe(0);
  vi.stubGlobal("window", {});
  expect([await load(), failed[1]]).toEqual([
    3,
    "/docs/site-navigation.json cannot be loaded: the status is 404",
  ]);
  fetch.mockImplementation(async () => ({
    ok: true,
    json: async () => navigation,
  }));
  expect([await load(), await load()]).toEqual([4, 4]);
  expect(loaded).toEqual(Array(4).fill(navigation));
});
