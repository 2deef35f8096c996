// What the site says of tables and routes, against what TypeORM and the server do.
import { expect, onTestFinished, test } from "vitest";
import { mustCompile } from "../../../dev/support/compile";
import { onDatabase } from "../../../dev/support/frameworks";
import { startServe } from "../../../dev/support/runningServer";
import { deadLinks, examplesIn } from "../../../dev/support/siteLinks";
import { testProject } from "../../../dev/support/testProject";

const SCHEMA = `
  type Author @crud(plural: "writers") { author_code: String! @PrimaryColumn name: String! @length(max: 80) books: [Book!]! mentor: Author goneAt: DateTime @DeleteDateColumn }
  type Book @crud { id: Int! @PrimaryGeneratedColumn title: String @Column(name: "book_title") main_author: Author! tags: [Tag!]! seat: Seat cover: Tag @OneToOne @JoinColumn(name: "cover_ref") }
  type Tag @crud(operations: [read]) { id: ID! books: [Book!]! @derivedFrom(field: "tags") }
  type Seat @crud(operations: [list, create]) { rowNumber: Int! @PrimaryColumn place: Int! @PrimaryColumn }`;
const TYPES = ["Author", "Book", "Tag", "Seat"];

const rowsOf = (html, id) =>
  [
    ...(html.split(`id="${id}"`)[1] ?? "")
      .split("</table>")[0]
      .matchAll(/<tr>(<td.*)<\/tr>/g),
  ].map(([, row]) =>
    row.split("</td>").map((cell) => cell.replace(/<[^>]*>/g, "")),
  );

test("the columns are those that TypeORM makes", () => {
  const project = testProject({ "s.graphql": SCHEMA });
  project.mustRun("site", "s.graphql", "--out", "site");
  project.mustRun(
    "generate",
    "s.graphql",
    "--out",
    "src",
    "--preset",
    "typeorm",
    "--import-extension",
    "js",
  );
  mustCompile(project, "src");
  const { result } = onDatabase(
    project,
    "postgres",
    `return ${JSON.stringify(TYPES)}.map((name) => source.getMetadata(name).columns.map((each) => [each.databaseName, source.driver.normalizeType(each), each.isNullable ? "yes" : "no"]).sort());`,
  );
  const NORMAL = {
    varchar: "character varying",
    timestamptz: "timestamp with time zone",
  };
  expect(
    TYPES.map((name) =>
      rowsOf(project.read(`site/reference/objects/${name}.html`), "the-table")
        .map(([column, type, isNullable]) => [
          column,
          NORMAL[type] ?? type,
          isNullable,
        ])
        .sort(),
    ),
  ).toEqual(result);
  expect(project.read("site/reference/objects/Author.html")).toContain(
    "@length(max: 80)",
  );
  expect(
    project.read("site/reference/tables/index.html").match(/ marker-end=/g),
  ).toHaveLength(5);
  expect(deadLinks(project.path("site"))).toEqual([]);
});

test("serve has the site under /docs, with the routes that it answers and queries that it takes", async () => {
  const project = testProject({ "s.graphql": SCHEMA });
  const api = await startServe(project, "s.graphql");
  onTestFinished(api.stop);
  const get = (path) => fetch(api.url + path);
  const shown = [];
  for (const name of TYPES) {
    const html = await (
      await get(`/docs/reference/objects/${name}.html`)
    ).text();
    shown.push(
      ...rowsOf(html, "the-rest-routes").map(
        ([verb, path]) => `${verb} ${path}`,
      ),
    );
  }
  const { paths } = await (await get("/openapi.json")).json();
  const served = Object.entries(paths)
    .filter(([path]) => !path.endsWith("/mapping"))
    .flatMap(([path, verbs]) =>
      Object.keys(verbs).map((verb) => `${verb.toUpperCase()} /api${path}`),
    );
  const plain = (routes) =>
    routes.map((each) => each.replace(/\{\w+\}/g, "{}")).sort();
  expect(plain(shown)).toEqual(plain(served));
  expect([
    (await get("/docs")).url,
    (await get("/docs/no.html")).status,
  ]).toEqual([`${api.url}/docs/`, 404]);

  project.mustRun("site", "s.graphql", "--out", "site");
  const { all, variables } = examplesIn(project.path("site"));
  const queries = Object.keys(all).filter((path) => path.includes("queries"));
  for (const path of queries) await api.data(all[path], variables.all[path]);
  expect(queries).toHaveLength(11);

  project.write({ "s.graphql": `${SCHEMA} type Later @crud { id: ID! }` });
  await api.printed(/Reloaded/);
  expect((await get("/docs/reference/objects/Later.html")).status).toBe(200);
});

test.each([
  [60, 1],
  [70, 0],
])("%i tables get %i diagram", (count, diagrams) => {
  const types = Array.from(
    { length: count },
    (_, n) =>
      `type T${n} @Entity { id: ID! a: T${(n * 7) % count} b: T${n >> 1} }`,
  );
  const project = testProject({ "s.graphql": types.join("\n") });
  project.mustRun("site", "s.graphql", "--out", "site");
  const html = project.read("site/reference/tables/index.html");
  expect([
    html.split("diagram entities").length - 1,
    html.includes("NaN"),
  ]).toEqual([diagrams, false]);
});

test("the validation is what the server applies, and the examples of creating a row work", async () => {
  const project = testProject({
    "s.graphql": `interface Named { name: String! @length(min: 2) }
      type Box @crud { id: Int! @PrimaryGeneratedColumn items: [Item!]! }
      type Item implements Named @crud { id: Int! @PrimaryGeneratedColumn box: Box! name: String! n: Int @length(max: 3) @range(max: 9999)
        twice: Int @Column(asExpression: "n * 2", generatedType: STORED) }`,
  });
  project.mustRun("site", "s.graphql", "--out", "site");
  const checksIn = (page) =>
    project
      .read(`site/reference/${page}.html`)
      .match(/(?<=Validation <code>)[^<]*/g);
  const both = ["@length(min: 2)", "@range(max: 9999)"];
  expect(
    ["objects/Item", "inputs/ItemCreateInput", "interfaces/Named"].map(
      checksIn,
    ),
  ).toEqual([both, both, both.slice(0, 1)]);

  const api = await startServe(project, "s.graphql");
  onTestFinished(api.stop);
  const { all, variables } = examplesIn(project.path("site"));
  for (const name of ["createBox", "createItem"]) {
    const path = Object.keys(all).find((each) => each.includes(name));
    await api.data(all[path], variables.all[path]);
  }
  const create = (fields) =>
    api.data(
      `mutation { createItem(input: { boxId: 1, ${fields} }) { twice } }`,
    );
  expect(await create('name: "ab", n: 1234')).toEqual({
    createItem: { twice: 2468 },
  });
  await expect(create('name: "a"')).rejects.toThrow("minLength");
  await expect(create('name: "ab", n: 10000')).rejects.toThrow("max");
});
