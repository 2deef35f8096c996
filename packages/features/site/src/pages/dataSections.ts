// What the presets add to a type's page.
import type { ShownColumn, ShownTable } from "../reference/tables";
import { joined, section, table, tag, type Content } from "./html";
import type { PageWriter } from "./pageWriter";

const code = (text: Content): Content =>
  text !== undefined && tag`<code class="bare">${text}</code>`;

function notesOf(
  writer: PageWriter,
  { references, isExact, hasMoreKey }: ShownTable,
  column: ShownColumn,
) {
  const { name, field, isPrimary, notes } = column;
  const { places } = writer.reference;
  const targets = references
    .filter(({ columns }) => columns.includes(name))
    .map(({ target, onDelete }) => [
      "refers to ",
      writer.link(places.pathOf(target), target),
      onDelete && ` (on delete ${onDelete.toLowerCase()})`,
    ]);
  return joined(
    [
      ...(isPrimary
        ? [
            `${hasMoreKey ? "part of the " : ""}${isExact ? "primary key" : "key"}`,
          ]
        : []),
      ...notes,
      ...targets,
      ...(field === name ? [] : [tag`field <a href="#${field}">${field}</a>`]),
    ],
    ", ",
  );
}

export function tableSection(writer: PageWriter, type: string): Content {
  const stored = writer.reference.tables.get(type);
  if (!stored) return undefined;
  const { name, isView, columns, references, constraints } = stored;
  const joins = references.filter(({ joinTable }) => joinTable !== undefined);
  return section(isView ? "View" : "Table", [
    tag`<p>${isView ? "Read from" : "Stored in"} <code>${name}</code> on ${stored.server}.</p>`,
    !stored.isExact &&
      !isView &&
      tag`<p class="note">The schema does not synchronize this table, so the database may differ from it. What serves as its key may be no primary key there.</p>`,
    table(
      ["Column", "Type", "Null", "Default", "Notes"],
      columns.map((column) => [
        code(column.name),
        code(column.type),
        column.isNullable ? "yes" : "no",
        code(column.default),
        notesOf(writer, stored, column),
      ]),
    ),
    joins.map(
      ({ joinTable, target, field }) =>
        tag`<p class="note">Join table <code>${joinTable}</code> links <a href="#${field}">${field}</a> to ${writer.typeLink(target)}</p>`,
    ),
    constraints.map(
      ({ kind, text }) => tag`<p class="note">${kind} <code>${text}</code></p>`,
    ),
  ]);
}

export const routesSection = (writer: PageWriter, type: string): Content =>
  section(
    "REST routes",
    table(
      ["Method", "Path", "What it does"],
      (writer.reference.routes.get(type) ?? []).map(({ verb, path, does }) => [
        code(verb),
        code(path),
        does,
      ]),
    ),
  );
