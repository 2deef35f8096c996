import { scrolling, tag, type Content } from "../pages/html";
import type { PageWriter } from "../pages/pageWriter";
import type { Reference, ShownTable } from "../reference/tables";
import { arrange, point, type Box } from "./arrange";
import { clipped, PADDING, svg, widthOf } from "./svg";

export const MOST_TABLES = 64;

const [HEAD, ROW] = [28, 18];
const [MOST_ROWS, LENGTH] = [10, 30];

type Tables = ReadonlyMap<string, ShownTable>;

interface Row {
  name: string;
  type: string;
  kind?: string;
}

/** The keys come first, so that they are not cut off. */
function rowsOf(
  { columns, references, isExact }: ShownTable,
  tables: Tables,
): Row[] {
  const rows = columns.map(({ name, type, isPrimary }): Row => {
    const foreign = references.find((each) => each.columns.includes(name));
    // In a large diagram, a name is easier to follow than a line.
    const detail = foreign
      ? `→ ${tables.get(foreign.target)!.name}`
      : type.replace(/ with(out)? time zone| unsigned|\(.*\)/g, "");
    return {
      name: clipped(name, LENGTH),
      type: clipped(detail, 22),
      kind:
        [isPrimary && isExact && "primary", foreign && "foreign"]
          .filter(Boolean)
          .join(" ") || undefined,
    };
  });
  const rank = ({ kind }: Row) =>
    kind?.startsWith("primary") ? 0 : kind ? 1 : 2;
  rows.sort((a, b) => rank(a) - rank(b));
  const name = `${rows.length - MOST_ROWS + 1} more`;
  return rows.length > MOST_ROWS
    ? [...rows.slice(0, MOST_ROWS - 1), { name, type: "", kind: "detail" }]
    : rows;
}

const MARKS = tag`<defs>${Object.entries({
  many: "M4 7L16 1M4 7L16 13",
  one: "M9 1V13",
  optional: "M12 1V13M1 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
}).map(
  ([name, shape]) =>
    tag`<marker id="mark-${name}" markerWidth="17" markerHeight="14" refX="16" refY="7" markerUnits="userSpaceOnUse" orient="auto-start-reverse"><path d="${shape}"/></marker>`,
)}</defs>`;

function line(from: ShownTable, reference: Reference, way: string): Content {
  const { kind, isNullable, target, joinTable, columns } = reference;
  const start = kind === "one-to-one" ? "optional" : "many";
  const end =
    kind === "many-to-many" ? "many" : isNullable ? "optional" : "one";
  return tag`<path d="${way}" marker-start="url(#mark-${start})" marker-end="url(#mark-${end})"><title>${from.type} to ${target}, by ${joinTable ?? columns.join(", ")}</title></path>`;
}

interface TableBox extends Box {
  table: ShownTable;
  rows: Row[];
}

function boxOf(table: ShownTable, tables: Tables): TableBox {
  const rows = rowsOf(table, tables);
  const texts = [
    clipped(table.name, 2 * LENGTH),
    ...rows.map(({ name, type }) => `${name}  ${type}`),
  ];
  const width = Math.max(...texts.map(widthOf)) + 2 * PADDING;
  return {
    table,
    rows,
    width,
    height: HEAD + rows.length * ROW + 8,
    x: 0,
    y: 0,
  };
}

function drawn(writer: PageWriter, box: TableBox): Content {
  const { table, rows, width, height, x, y } = box;
  const href = writer.href(writer.reference.places.pathOf(table.type)!);
  const corner = point({ x: x - width / 2, y: y - height / 2 });
  return tag`<a href="${href}"><g transform="translate(${corner})"><rect${table.isView && tag` class="dashed"`} width="${width}" height="${height}" rx="6"/><path class="head" d="M1 ${HEAD}V6q0-5 5-5H${width - 6}q5 0 5 5V${HEAD}z"/><text class="title" x="${PADDING}" y="19">${clipped(table.name, 2 * LENGTH)}</text>${rows.map(
    ({ name, type, kind }, at) => {
      const top = HEAD + (at + 1) * ROW - 2;
      return tag`<text${kind && tag` class="${kind}"`} x="${PADDING}" y="${top}">${name}</text><text class="detail end" x="${width - PADDING}" y="${top}">${type}</text>`;
    },
  )}</g></a>\n`;
}

export function entityDiagram(writer: PageWriter): Content {
  const { tables } = writer.reference;
  const boxes = [...tables.values()].map((table) => boxOf(table, tables));
  const edges = boxes.flatMap((from) =>
    from.table.references.map((reference) => ({
      from,
      to: boxes.find(({ table }) => table.type === reference.target)!,
      reference,
    })),
  );
  const { size, paths } = arrange(
    boxes,
    edges.map(({ from, to, reference }) => {
      const name = clipped(reference.columns[0] ?? "", LENGTH);
      const row = from.rows.findIndex((each) => each.name === name);
      return [from, to, row < 0 ? undefined : HEAD + (row + 1) * ROW - 6];
    }),
  );
  const lines = edges.map(({ from, reference }, at) =>
    line(from.table, reference, paths[at]!),
  );
  return [
    tag`<p class="note">Primary keys are bold, and foreign keys coloured. A fork means many, a ring that there may be none, and a line with two forks is a join table. <label><input type="checkbox" class="actual"> Actual size</label></p>`,
    scrolling(
      "diagram entities",
      svg("The tables and their relations", size, 0.55, [
        MARKS,
        lines,
        boxes.map((box) => drawn(writer, box)),
      ]),
    ),
  ];
}
