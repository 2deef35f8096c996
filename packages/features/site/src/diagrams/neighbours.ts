// Three columns: what names a type, the type, and what it names. That needs no layout library.
import { typeNamed } from "@schemawright/schema";
import { scrolling, sectionId, tag, type Content } from "../pages/html";
import type { PageWriter } from "../pages/pageWriter";
import type { Use } from "../reference/usage";
import { clipped, PADDING, svg, widthOf } from "./svg";

interface Box {
  name: string;
  detail?: string;
  href: string;
  kind: string;
  isDashed?: boolean;
}

const MOST = 7;
const LENGTH = 28;
const [HEIGHT, STEP, GAP] = [40, 48, 56];

function boxesOf(
  writer: PageWriter,
  uses: readonly Use[],
  end: "from" | "to",
  rest: string,
): Box[] {
  const { model, places, usage } = writer.reference;
  const groups = new Map<string, Use[]>();
  for (const use of uses)
    if (!groups.get(use[end])?.push(use)) groups.set(use[end], [use]);
  const kindOf = (name: string) => typeNamed(model, name)?.type ?? "Scalar";
  // The relations of the data come first, and of those the types that are used most.
  const rank = ([name, each]: [string, Use[]]) =>
    (places.isRoot(name) ? -1 : 0) +
    Number(/Input|Enum/.test(kindOf(name))) +
    Number(each.every(({ how }) => how !== "field")) +
    1 / (2 + usage.to(name).length);
  const boxes = [...groups]
    .filter(([name]) => kindOf(name) !== "Scalar")
    .sort((a, b) => rank(a) - rank(b))
    .map(([name, each]): Box => {
      const [first, ...others] = new Set(
        each.map(({ field, how }) => field ?? how),
      );
      return {
        name,
        detail: others.length > 0 ? `${first} +${others.length}` : first,
        href: writer.href(places.pathOf(name)!),
        kind: kindOf(name).toLowerCase(),
        isDashed: each.every(({ how }) => how !== "field"),
      };
    });
  if (boxes.length <= MOST) return boxes;
  const name = `${boxes.length - MOST + 1} more`;
  return [...boxes.slice(0, MOST - 1), { name, href: rest, kind: "more" }];
}

const widthOfAll = (boxes: readonly Box[]): number =>
  Math.max(
    0,
    ...boxes.map(
      ({ name, detail = "" }) =>
        Math.max(
          ...[name, detail].map((text) => widthOf(clipped(text, LENGTH))),
        ) +
        2 * PADDING,
    ),
  );

function drawn(box: Box, x: number, y: number, width: number): Content {
  const { name, detail, href, kind } = box;
  const middle = x + width / 2;
  return tag`<a class="${kind}" href="${href}">${name.length > LENGTH && tag`<title>${name}</title>`}<rect x="${x}" y="${y}" width="${width}" height="${HEIGHT}" rx="6"/><text x="${middle}" y="${y + (detail ? 17 : 24)}">${clipped(name, LENGTH)}</text>${detail && tag`<text class="detail" x="${middle}" y="${y + 32}">${clipped(detail, LENGTH)}</text>`}</a>`;
}

function arrow({ isDashed }: Box, x: number, from: number, to: number) {
  const [middle, end] = [x + GAP / 2 - 4, x + GAP - 7];
  return tag`<path${isDashed && tag` class="dashed"`} d="M${x} ${from}C${middle} ${from} ${middle} ${to} ${end} ${to}"/><path class="tip" d="M${end} ${to - 4}l7 4-7 4z"/>`;
}

export function neighbourDiagram(writer: PageWriter, name: string): Content {
  const { usage, model, places, isAdded } = writer.reference;
  const isOthers = ({ from, to }: Use) => from !== to;
  const [incoming, outgoing] = [
    usage.to(name).filter(isOthers),
    // Every list of rows takes filters, so they say nothing of this type.
    usage
      .from(name)
      .filter((use) => isOthers(use) && !(use.argument && isAdded(use.to))),
  ];
  const anchor = (title: string) => `#${sectionId(title)}`;
  const left = boxesOf(
    writer,
    incoming,
    "from",
    anchor(
      incoming.some(({ how }) => how === "implements")
        ? "Implemented by"
        : "Used by",
    ),
  );
  const right = boxesOf(
    writer,
    outgoing,
    "to",
    !places.isRoot(name) && outgoing.some(({ how }) => how !== "implements")
      ? anchor(model[name]!.type === "Union" ? "Members" : "Fields")
      : "#",
  );
  const own = usage.from(name).find((use) => !isOthers(use));
  const centre: Box = {
    name,
    detail: own && `↻ ${own.field ?? own.how}`,
    href: "#",
    kind: "centre",
  };
  const [before, middle, after] = [left, [centre], right].map(widthOfAll) as [
    number,
    number,
    number,
  ];
  if (before + after === 0 && !own) return undefined;
  const height = Math.max(left.length, right.length, 1) * STEP;
  const x = 1 + (before && before + GAP);
  const topOf = (column: readonly Box[], at: number) =>
    (height - column.length * STEP + STEP - HEIGHT) / 2 + at * STEP;
  const across = (column: readonly Box[], at: number) =>
    topOf(column, at) + HEIGHT / 2;
  return scrolling(
    "diagram neighbours",
    svg(
      `The neighbours of ${name}`,
      [x + middle + (after && after + GAP) + 1, height],
      0.75,
      [
        left.map((box, at) => [
          arrow(box, x - GAP, across(left, at), height / 2),
          drawn(box, 1, topOf(left, at), before),
        ]),
        drawn(centre, x, topOf([centre], 0), middle),
        right.map((box, at) => [
          arrow(box, x + middle, height / 2, across(right, at)),
          drawn(box, x + middle + GAP, topOf(right, at), after),
        ]),
      ],
    ),
  );
}
