import { deprecationOf } from "@schemawright/schema";
import { entityDiagram, MOST_TABLES } from "../diagrams/entityDiagram";
import { neighbourDiagram } from "../diagrams/neighbours";
import { REFERENCE, type Section } from "../reference/places";
import { usedBy } from "./entryPages";
import { section, table, tag, type Content } from "./html";
import type { Link } from "./page";
import { badge, type PageWriter } from "./pageWriter";

export const TABLES: Link = {
  title: "Tables",
  path: `${REFERENCE}tables/index.html`,
};

export function sectionBody(
  writer: PageWriter,
  { title, entries, root }: Section,
): Content {
  const items = entries.map(
    ({ title: name, path, owner }) =>
      tag`<dt${root && tag` id="${name}"`}><code>${writer.link(path, name)}</code>${deprecationOf(owner) !== undefined && badge("deprecated", "warning")}</dt><dd>${writer.descriptions.summary(owner.description)}</dd>\n`,
  );
  const list = items.length > 0 && tag`<dl class="index">\n${items}</dl>\n`;
  if (!root) return [tag`<h1>${title}</h1>\n`, list];
  return [
    tag`<h1>${title}</h1>\n<p class="note">The fields of <code>${root.type}</code></p>`,
    writer.about(root.type, writer.reference.model[root.type]!),
    list,
    neighbourDiagram(writer, root.type),
    usedBy(writer, root.type),
  ];
}

const bare = (name: string) => tag`<code class="bare">${name}</code>`;

export function tablesBody(writer: PageWriter): Content {
  const { tables, model } = writer.reference;
  return [
    tag`<h1>${TABLES.title}</h1>\n`,
    tables.size <= MOST_TABLES
      ? entityDiagram(writer)
      : tag`<p>One diagram of so many could not be read. Each page has one of its neighbours.</p>`,
    section(
      "All tables",
      table(
        ["Table", "Type", "Description"],
        [...tables.values()].flatMap(({ name, type, isView, references }) => [
          [
            [bare(name), isView && badge("view")],
            writer.typeLink(type),
            writer.descriptions.summary(model[type]!.description),
          ],
          ...references
            .filter(({ joinTable }) => joinTable !== undefined)
            .map(({ joinTable, target }) => [
              [bare(joinTable!), badge("join table")],
              [writer.typeLink(type), " and ", writer.typeLink(target)],
            ]),
        ]),
      ),
    ),
  ];
}

/** What the home page says of the schema. */
export function overview(writer: PageWriter): Content {
  const { places, tables, model } = writer.reference;
  const card = ({ title, path }: Link, count: number) =>
    count > 0 &&
    tag`<li><a href="${writer.href(path)}">${title} <span>${count}</span></a></li>`;
  return [
    writer.descriptions.html(model.__schemaDefinition!.description),
    section(
      "Reference",
      tag`<ul class="cards">${places.sections.map((each) => card(each, each.entries.length))}${card(TABLES, tables.size)}</ul>`,
    ),
  ];
}
