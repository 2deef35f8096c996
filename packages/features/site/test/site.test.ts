import { buildSchema } from "graphql";
import { expect, test } from "vitest";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { checkOperations } from "../../../dev/support/operations";
import { deadLinks, examplesIn } from "../../../dev/support/siteLinks";
import { testProject } from "../../../dev/support/testProject";

async function built(schema, files = {}, ...flags) {
  const project = testProject({ "s.graphql": schema, ...files });
  const run = (...more) =>
    runIn(project, "site", "s.graphql", "--out", "site", ...flags, ...more);
  const result = await run();
  const page = (path) => project.read(`site/reference/${path}.html`);
  return {
    ...result,
    project,
    run,
    page,
    text: (path) =>
      page(path)
        .replace(/<[^>]*>/g, "")
        .replaceAll("&quot;", '"'),
    dead: () => deadLinks(project.path("site")),
    everything: () =>
      JSON.stringify(project.contents("site")).replaceAll("<wbr>", ""),
  };
}

const SCHEMA = `
  directive @cost(by: Kind = A) repeatable on FIELD | QUERY
  type Query { "Finds **one**." node(id: ID!, by: By = { kind: B }): Node index: Found old: Int @deprecated(reason: "Use \`node\`.") }
  type Mutation { add(input: AddInput!): Added }
  type Subscription { added: Item }
  interface Node { id: ID! }
  type Item implements Node { id: ID! near(kind: Kind = A, first: Int!): [Item!] constructor: Int }
  type item { CON: CON query: Query }
  type CON { a: Url }
  type Added { item: Item }
  union Found = Item | item
  enum Kind { A "The other." B @deprecated toString }
  input By @oneOf { kind: Kind id: ID }
  input AddInput { by: By! count: Int! = 1 }
  scalar Url @specifiedBy(url: "https://example.com/url")`;

test("each type, root field and directive has a page, with no dead link and valid examples", async () => {
  const { project, text, dead, stderr } = await built(SCHEMA);
  expect([dead(), stderr]).toEqual([[], expect.stringContaining("0 warnings")]);
  expect(
    checkOperations(buildSchema(SCHEMA), examplesIn(project.path("site"))),
  ).toEqual({ count: 5, problems: [] });
  expect(project.list("site/reference/objects")).toEqual([
    "Added.html",
    "CON_.html",
    "Item.html",
    "index.html",
    "item_.html",
  ]);
  for (const [path, part] of [
    ["queries/node", "by: By = {kind: B}"],
    ["queries/index_", "... on Item"],
    ["queries/old", "DeprecatedUse node."],
    ["mutations/add", "by: By! required"],
    ["objects/Item", "kind: Kind = A"],
    ["objects/Item", "Used by\nSubscription.addedItem.nearAdded.itemFound"],
    ["interfaces/Node", "Implemented by\nItem"],
    ["enums/Kind", "The other.DeprecatedNo longer supported"],
    ["enums/Kind", "Item.near(kind)By.kind@cost(by)"],
    ["inputs/By", "exactly one"],
    ["directives/cost", "Repeatable, on FIELD | QUERY"],
  ])
    expect(text(path)).toContain(part);
});

test("a page's size does not grow with the schema", async () => {
  const more = Array.from({ length: 50 }, (_, n) => `type T${n} { a: Int }`);
  const [small, large] = [
    await built(SCHEMA),
    await built(SCHEMA + more.join(" ")),
  ];
  expect(large.page("objects/Item")).toBe(small.page("objects/Item"));
});

test("users' text stays text", async () => {
  const text = JSON.stringify(
    `</script><img src=x onerror=a()> "[a](javascript:a()) [b](JAVA&#x53;CRIPT:a()) <javascript:a()> [c](data:text/html,a) [d](//example.com) [e](/docs) ![f](https://example.com/f.png) [g](https://example.com/"onclick="a())\n# Heading`,
  );
  const { project, page, dead } = await built(
    `${text} schema { query: Query } ${text} type Query { ${text} a(${text} b: String = ${text}): A @deprecated(reason: ${text}) }
    ${text} scalar A @specifiedBy(url: "javascript:a()")`,
    { "pages/a.md": `---\ntitle: ${text}\n---\n${JSON.parse(text)}` },
    "--pages",
    "pages",
    "--title",
    JSON.parse(text),
  );
  const tags = Object.entries(project.contents("site"))
    .filter(([path]) => path.endsWith(".html"))
    .flatMap(([, html]) => html.match(/<[a-z][^>]*>/g));
  expect(
    tags.filter((tag) =>
      /^<img|\bon\w+=|^<script(?! src="[./\w]+js")/.test(
        tag.replace(/(?<!src)="[^"]*"/g, "="),
      ),
    ),
  ).toEqual([]);
  expect(dead()).toEqual([]);
  expect(page("scalars/A")).toContain(
    '<a href="https://example.com/f.png">f</a>',
  );
  expect(page("scalars/A").match(/<h1/g)).toHaveLength(1);
});

test("what is hidden or excluded is in no file, nor is what @crud makes of it", async () => {
  const { status, everything, text, dead } = await built(
    `interface Owned { secretA: Int @hidden }
    type Note implements Owned @crud @Index(fields: ["text", "secretA"]) @Check(expression: "secret_c > 0") @Check(expression: "text <> ''") {
      id: ID! text: String secretA: Int secretB: Int! secretC: Int @hidden @Column(name: "secret_c")
      state: State @Column(default: SECRET_D) files: [SecretE!]! owner: SecretE place: Place
      size(secretF: Int, state: State = SECRET_D): Int
    }
    type Place { city: String secretG: String }
    enum State { SECRET_D OPEN }
    type SecretE @crud { id: ID! notes: [Note!]! @derivedFrom(field: "files") }
    union Any = Note | SecretE
    directive @secretH on FIELD
    type Query { any: Any secretI: Int }`,
    {},
    "--exclude",
    "Note.secretB,Secret*,State.SECRET_D,Note.size.secretF,*.secretG,@secretH,Query.secretI,Mutation.deleteNote",
  );
  expect([
    status,
    everything().match(/secret\w*|fileIds|ownerId|deleteNote|>DELETE/gi),
    dead(),
  ]).toEqual([0, null, []]);
  expect(text("objects/Note")).toContain("Check text &lt;&gt; ''");
  expect(text("mutations/createNote")).toContain("There is none");
  expect(text("mutations/updateNote")).toContain("mutation updateNote");
});

test("an exclusion that matches nothing is an error", async () => {
  const { status, stderr } = await built(SCHEMA, {}, "--exclude", "Itme");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Itme[^]*Item/)]);
});

test("Markdown pages join the tree in their order, and their links are followed", async () => {
  const { project, stderr, dead } = await built(
    SCHEMA,
    {
      "pages/index.md":
        "\uFEFF---\r\ntitle: Shop\r\n---\r\n[a](deep/er/a%20b.md#é-1) <!-- private -->",
      "pages/z.md":
        "---\ntitle: 1.10\norder: -1\n---\n![Logo](img/logo.png)\n\n[gone](no.md) [up](../s.graphql)\n[field](/reference/objects/Item.html#near) [wrong](#no)",
      "pages/deep/er/a b.md":
        "# First\n## É\n## É\n[z](/z/) [moved](../../moved.md/)",
      "pages/moved.md": "---\nnavTitle: Below\npath: /z/below/\n---\n",
      "pages/app.mdx": "# App",
      "pages/img/logo.png": Buffer.from([137, 0, 255]),
      "pages/img/unused.png": "",
    },
    "--pages",
    "pages",
  );
  expect(dead()).toEqual([]);
  expect(stderr.match(/^pages\S+ warning \S+ \S+/gm)).toEqual([
    "pages/app.mdx: warning left-out: A",
    "pages/z.md:7: warning invalid-reference: no.md",
    "pages/z.md:7: warning invalid-reference: ../s.graphql",
    "pages/z.md:8: warning invalid-reference: #no",
  ]);
  expect(project.read("site/reference/navigation.js")).toContain(
    '["1.10","z/index.html",[["Below","z/below/index.html"]]],\n["Deep","deep/index.html",[["Er","deep/er/index.html",[["First","deep/er/a%20b/index.html"]]]]],\n["Queries"',
  );
  expect(project.list("site/img")).toEqual(["logo.png"]);
  expect(project.read("site/index.html")).toContain(
    'href="deep/er/a%20b/index.html#%C3%A9-1"',
  );
  expect(project.read("site/index.html")).not.toContain("private");
});

test.each([
  [{ "p/a.md": "", "p/A/index.md": "" }, "both have the path"],
  [{ "p/reference/objects.md": "" }, "The reference has the page"],
  [
    { "p/a.md": "---\npath: ../../out\n---" },
    "p/a.md:2:7: error invalid-input",
  ],
  [{ "p/a.md": "---\ntitle: a\norder: first\n---" }, "p/a.md:3:8: error"],
  [{ "p/a.md": "---\ntitle: a: b\n---" }, "p/a.md:2:8: error syntax-error"],
])("the pages %j are refused", async (files, message) => {
  const { status, stderr } = await built(SCHEMA, files, "--pages", "p");
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test("other generators' pages come through, and drafts stay out", async () => {
  const { project, stderr, dead } = await built(
    SCHEMA,
    {
      "p/README.md": "# Shop\nA note.[^1]\n\n[^1]: Word",
      "p/a.markdown": "---\npermalink: /docs/start.html\n---",
      "p/e.md": "[a](/docs/start.html) [b](/docs/start/) [c](a.markdown)",
      "p/b.md": "---\ndraft: true\n---",
      "p/c.md": "---\npublished: no\n---",
      "p/_parts/d.md": "",
    },
    "--pages",
    "p",
  );
  expect([
    project.list("site").filter((path) => !/^(\.|reference)/.test(path)),
    dead(),
  ]).toEqual([
    ["docs/index.html", "docs/start.html", "e/index.html", "index.html"],
    [],
  ]);
  expect(stderr).toContain("3 warnings");
  expect(project.read("site/index.html")).toMatch(/<title>Shop<[^]*<p>Word /);
});

test("a file that was in the output before a page showed it is never removed", async () => {
  const { project, run } = await built(
    SCHEMA,
    {
      "p/index.md": "![](a.png) ![](b.png)",
      "p/a.png": "a",
      "p/b.png": "b",
      "site/a.png": "a",
    },
    "--pages",
    "p",
  );
  project.write({ "p/index.md": "" });
  await run();
  expect(project.list("site").filter((path) => path.endsWith("png"))).toEqual([
    "a.png",
  ]);
});

test("a table's page claims no more than the schema knows", async () => {
  const { text, page, everything } = await built(
    `extend schema @database(dialect: sqlite)
    type Seat @Entity { row: Int! @PrimaryColumn secret: Int! @PrimaryColumn }
    type Hall @Entity { id: Int! }
    type Ticket @Entity(synchronize: false) @ForeignKey(target: "Hall", fields: ["hallId"], references: ["id"], onDelete: CASCADE) {
      id: Int! seat: Seat hallId: Int hall: Hall @ManyToOne(createForeignKeyConstraints: false) @JoinColumn(name: "hallId")
    }`,
    {},
    "--exclude",
    "Seat.secret",
  );
  expect(everything()).not.toMatch(/secret/i);
  expect(text("objects/Seat")).toMatch(
    /on SQLite[^]*rowintegernopart of the primary key/,
  );
  expect(text("objects/Ticket")).toMatch(
    /idintegernokey\nhallIdintegeryesrefers to Hall \(on delete cascade\)\n/,
  );
  expect(page("tables/index").match(/ marker-end=/g)).toHaveLength(2);
});

test("as a job it is checked and cleaned, and keeps what people wrote", async () => {
  const project = testProject({
    "s.graphql": "type A { a: Int } type B { a: Int }",
    "pages/a.md": "---\ntitle: A\n---",
    "site/CNAME": "example.com",
    "schemawright.config.json": JSON.stringify([
      { kind: "site", input: "s.graphql", out: "site", pages: "pages" },
      { kind: "navigation", input: "pages", out: "site" },
    ]),
  });
  await mustRunIn(project, "generate");
  await mustRunIn(project, "generate", "--check");
  project.write({
    "s.graphql": "type A { a: Int }",
    "pages/b.md": "---\ntitle: B\n---",
  });
  expect((await runIn(project, "site", "--check")).status).toBe(1);
  await mustRunIn(project, "generate");
  expect(
    project.list("site").filter((path) => /CNAME|B|^b|json/.test(path)),
  ).toEqual(["CNAME", "b/index.html", "site-navigation.json"]);
  project.write({ "site/index.html": "Mine" });
  expect([
    (await runIn(project, "site")).status,
    project.read("site/index.html"),
  ]).toEqual([1, "Mine"]);
});

test("navigation writes the roots, each with its children", async () => {
  const page = (matter) => `---\n${matter}\n---\n`;
  const project = testProject({
    "pages/index.md": page("title: Home"),
    "pages/talks/index.mdx": page("title: Talks"),
    "pages/talks/a.md": page("title: Last"),
    "pages/talks/b.md": page("title: Long\nnavTitle: Short\norder: 2"),
    "pages/talks/bare/c.md": page("title: Deep\norder: 0"),
    "pages/other.md": page("title: Moved\npath: /talks/moved/\norder: 3"),
    "pages/untitled.md": "# Text",
  });
  const { stderr } = await mustRunIn(
    project,
    "navigation",
    "pages",
    "--out",
    "public",
  );
  const child = (title, path, order, fields = null) => ({
    title,
    path,
    order,
    fields,
  });
  expect(JSON.parse(project.read("public/site-navigation.json"))).toEqual([
    {
      title: "Home",
      path: "/",
      childrenSiteNavigation: [
        child("Talks", "/talks/", null, { isRoot: true }),
      ],
    },
    {
      title: "Talks",
      path: "/talks/",
      childrenSiteNavigation: [
        child("Deep", "/talks/bare/c/", 0),
        child("Short", "/talks/b/", 2),
        child("Moved", "/talks/moved/", 3),
        child("Last", "/talks/a/", null),
      ],
    },
  ]);
  expect(stderr).toContain("pages/untitled.md: warning left-out");
});

test("a permalink to a file is that page's address in the navigation", async () => {
  const project = testProject({
    "p/docs/index.md": "---\ntitle: Docs\n---",
    "p/b.md": "---\ntitle: B\npermalink: /docs/caf%C3%A9.html\n---",
  });
  await mustRunIn(project, "navigation", "p", "--out", "o");
  const [root] = JSON.parse(project.read("o/site-navigation.json"));
  expect(root.childrenSiteNavigation[0].path).toBe("/docs/café.html");
});

test("a value that is kept back is in no validation, and an inaccessible field of an interface hides no other", async () => {
  const { everything, text } = await built(
    `enum Plan { FREE INTERNAL @inaccessible BETA }
     interface Named { name: String @inaccessible id: ID! }
     type Account implements Named @crud { id: ID! name: String plan: Plan @isIn(values: [FREE, INTERNAL, "BETA"]) }`,
    {},
    "--exclude",
    "Plan.BETA",
  );
  expect(everything()).not.toMatch(/INTERNAL|BETA/);
  expect(text("objects/Account")).toContain("@isIn(values: [FREE, …, …])");
  expect(text("objects/Account")).toContain("name: String");
  expect(text("interfaces/Named")).not.toContain("name: String");
});

test("a guard shows wherever it stands before a request", async () => {
  const { page } = await built(`
    interface Owned @Authorized { id: ID! }
    interface Paid { pay: Int @Authorized }
    type Doc implements Owned @crud { id: ID! }
    type Clerk implements Paid @crud { id: ID! pay: Int docs: [Doc!]! }
    type Mutation @Authorized { wipe: Int }`);
  const counts = {
    "objects/Doc": 1,
    "queries/docsCount": 1,
    "objects/Clerk": 2,
    "inputs/ClerkUpdateInput": 3,
    "inputs/ClerkWhere": 1,
    "mutations/wipe": 1,
    "queries/clerks": 0,
  };
  for (const [path, count] of Object.entries(counts))
    expect([path, page(path).split("Guarded by").length - 1]).toEqual([
      path,
      count,
    ]);
});
