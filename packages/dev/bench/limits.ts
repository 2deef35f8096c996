// Sends `serve`, under a small heap, the largest request that each limit allows and the next one.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { newDatabase } from "../support/newDatabase";
import { cli, repository } from "../support/project";
import { startProgram } from "../support/runningServer";
import { get, graphql, onPostgres, post } from "./onPostgres";

const HEAP = 256;
const MEBIBYTE = 1024 * 1024;

// The first 20 shelves and their books are 20,000 rows. Shelves 1000 and 1001 have as many books as their ids say.
const TABLES = `
  CREATE TABLE shelf (id serial PRIMARY KEY, name text NOT NULL);
  CREATE TABLE book (id serial PRIMARY KEY, title text NOT NULL, shelf_id int REFERENCES shelf);
  CREATE TABLE page (id serial PRIMARY KEY, size int NOT NULL, body text NOT NULL);
  CREATE TABLE step (id int PRIMARY KEY, parent_id int REFERENCES step);
  CREATE INDEX ON book (shelf_id);
  CREATE INDEX ON step (parent_id);
  INSERT INTO shelf (name) SELECT 'Shelf ' || n FROM generate_series(1, 1001) n;
  INSERT INTO book (title, shelf_id) SELECT repeat('Title ', 10), s FROM generate_series(1, 20) s, generate_series(1, 999);
  INSERT INTO book (title, shelf_id) SELECT repeat('Title ', 10), s FROM generate_series(1000, 1001) s, generate_series(1, s);
  INSERT INTO page (size, body) SELECT size, repeat('x', size) FROM unnest(ARRAY[16500, 17000, 500000]) size, generate_series(1, 1000);
  INSERT INTO step SELECT n, nullif(n + 1, 21) FROM generate_series(1, 20) n;
  ANALYZE`;

const times = (count, write) =>
  Array.from({ length: count }, (_, index) => write(index + 1));
const parents = (count) =>
  graphql(
    `{ step(id: 1) ${"{ parent ".repeat(count)}{ id }${" }".repeat(count)} }`,
  );
const aliases = (count, field) =>
  times(count, (n) => `a${n}: ${field}`).join(" ");
const pages = (size) => `pages(where: { size: { eq: ${size} } }, take: 1000)`;

/** Pads the text in a request until its body has this many bytes. */
const ofBytes = (request) => (bytes) =>
  request("x".repeat(bytes - request("").body.length));

/** Each has a limit, a front, a request of a size, and the largest size that is allowed. The next is one more, unless it is given. */
const BOUNDS = [
  [
    "pageSize",
    "GraphQL",
    (n) => graphql(`{ books(take: ${n}) { id title } }`),
    1000,
  ],
  ["pageSize", "REST", (n) => get(`/api/books?take=${n}`), 1000],
  [
    "nestedRows",
    "GraphQL",
    (n) => graphql(`{ shelf(id: ${n}) { books { id title } } }`),
    1000,
  ],
  [
    "nestedRows",
    "REST, written",
    (n) =>
      post("/api/shelves", {
        name: "New",
        books: times(n, () => ({ title: "New" })),
      }),
    1000,
  ],
  [
    "responseRows",
    "GraphQL",
    (n) => graphql(`{ shelves(take: ${n}) { books { id title } } }`),
    20,
  ],
  [
    "responseBytes",
    "GraphQL",
    (n) => graphql(`{ ${pages(n)} { body } }`),
    16_500,
    17_000,
  ],
  [
    "responseBytes",
    "REST",
    (n) => get(`/api/pages?size=${n}&take=1000`),
    16_500,
    17_000,
  ],
  [
    "filterTerms",
    "GraphQL",
    (n) =>
      graphql(
        `{ books(where: { or: [${times(n, (id) => `{ id: { gt: ${id} } }`)}] }) { id } }`,
      ),
    50,
  ],
  [
    "filterTerms",
    "REST",
    (n) =>
      get(`/api/books?${times(n, (id) => `(g${id}):id!=${id}`).join("&")}`),
    50,
  ],
  [
    "filterValues",
    "GraphQL",
    (n) =>
      graphql(
        `{ books(where: { id: { in: [${times(n, String)}] } }, take: 1000) { id title } }`,
      ),
    1000,
  ],
  [
    "filterValues",
    "REST",
    (n) => get(`/api/books?id=${times(n, String)}&take=1000`),
    1000,
  ],
  ["depth", "GraphQL", parents, 8],
  ["depth", "REST", (n) => get(`/api/steps?${"parent.".repeat(n)}id>=1`), 8],
  [
    "bodyBytes",
    "GraphQL",
    ofBytes((name) =>
      graphql(`mutation { createShelf(input: { name: "${name}" }) { name } }`),
    ),
    MEBIBYTE,
  ],
  [
    "bodyBytes",
    "REST",
    ofBytes((name) => post("/api/shelves", { name })),
    MEBIBYTE,
  ],
  ["queryDepth", "GraphQL", (n) => parents(n - 2), 12],
  [
    "queryFields",
    "GraphQL",
    (n) => graphql(`{ book(id: 1) { ${aliases(n - 1, "title")} } }`),
    5000,
  ],
];

/** These keep within one limit while they go far beyond another. Any answer will do. */
const EXTREMES = [
  ["500 MB of rows", "GraphQL", graphql(`{ ${pages(500_000)} { body } }`)],
  ["500 MB of rows", "REST", get("/api/pages?size=500000&take=1000")],
  [
    "16 MB of rows under 100 aliases",
    "GraphQL",
    graphql(`{ ${pages(16_500)} { ${aliases(100, "body")} } }`),
  ],
  [
    "1,000 rows under 4,999 aliases",
    "GraphQL",
    graphql(`{ books(take: 1000) { ${aliases(4999, "id")} } }`),
  ],
  [
    "20,000 rows under 250 aliases",
    "GraphQL",
    graphql(`{ shelves(take: 20) { books { ${aliases(250, "id")} } } }`),
  ],
  [
    "2,500 pages of 1,000 rows",
    "GraphQL",
    graphql(`{ ${aliases(2500, "books(take: 1000) { title }")} }`),
  ],
  [
    "a query of 500,000 values",
    "GraphQL",
    graphql(
      `{ books(where: { id: { in: [${"1,".repeat(500_000)}] } }) { id } }`,
    ),
  ],
  [
    "a body of 340,000 rows",
    "REST",
    post("/api/shelves", { name: "New", books: times(340_000, () => ({})) }),
  ],
];

/** The status, with the code of an error and the limit that it names. */
async function outcomeOf(url, { path, ...request }) {
  try {
    const response = await fetch(url + path, request);
    const text = await response.text();
    const isRefused = !response.ok || /"errors":\[/.test(text);
    const limit = /\((?:limits\.|--limit )(\w+)\)/.exec(text)?.[1];
    const reason = limit ? `\`${limit}\`` : text.slice(0, 200);
    const size = `${(text.length / 1000).toFixed(0)} kB`;
    return {
      isRefused,
      limit,
      shown: `${response.status}, ${isRefused ? reason : size}`,
    };
  } catch {
    return { isRefused: true, shown: "no answer" };
  }
}

/** Each row gets a new server, so that its peak of memory is its own. */
async function tryOut(project, address, requests, flags = []) {
  process.env.BENCH_MEMORY_FILE = project.path("memory");
  rmSync(project.path("memory"), { force: true });
  const { url, stop } = await startProgram(project, [
    `--max-old-space-size=${HEAP}`,
    ...["--require", join(repository, "packages/dev/bench/probe.cjs")],
    ...[cli, "serve", "sdl", "--port", "0", "--database", address, ...flags],
  ]);
  const outcomes = [];
  for (const request of requests) outcomes.push(await outcomeOf(url, request));
  const { isRefused: isDead } = await outcomeOf(url, get("/api/steps/1"));
  await stop();
  const memory = isDead
    ? "the server died"
    : `${(project.read("memory") / 1024).toFixed(0)} MB`;
  return { outcomes, isDead, memory };
}

function printRow(isRight, ...cells) {
  if (!isRight) process.exitCode = 1;
  console.log(`| ${cells.join(" | ")}${isRight ? "" : " (wrong)"} |`);
}

export const tryLimits = () =>
  onPostgres(async (project) => {
    const address = await newDatabase(project, "postgres", TABLES);
    project.mustRun("pull", address, "--to", "sdl", "--out", "sdl");
    console.log(
      `\n### Each limit under a heap of ${HEAP} MB\n\n| limit | by | the largest | the next | peak memory |\n|${" --- |".repeat(5)}`,
    );
    for (const [limit, front, request, most, next = most + 1] of BOUNDS) {
      // No query reaches `queryDepth` through relations unless `depth` lets it.
      const flags = limit === "queryDepth" ? ["--limit", "depth=12"] : [];
      const { outcomes, isDead, memory } = await tryOut(
        project,
        address,
        [request(most), request(next)],
        flags,
      );
      const [largest, beyond] = outcomes;
      const isRight = !isDead && !largest.isRefused && beyond.limit === limit;
      printRow(
        isRight,
        `\`${limit}\``,
        front,
        largest.shown,
        beyond.shown,
        memory,
      );
    }
    console.log(
      `\n| request | by | answer | peak memory |\n|${" --- |".repeat(4)}`,
    );
    for (const [name, front, request] of EXTREMES) {
      const { outcomes, isDead, memory } = await tryOut(project, address, [
        request,
      ]);
      printRow(!isDead, name, front, outcomes[0].shown, memory);
    }
  });
