// Places boxes in columns, and finds a way for each line between them.
import { Graph, layout, type Point } from "@dagrejs/dagre";

export interface Box extends Point {
  /** `x` and `y` are its centre. */
  width: number;
  height: number;
}

/** `level` is measured from the top of `from`. */
export type Edge = readonly [from: Box, to: Box, level?: number];

const MARGIN = 12;
/** The straight end of a line, on which its mark sits. */
const LEAD = 18;
/** Above all else, so that the two ends of a loop are side by side. */
const FAR = 1e6;
const LOOP = 2 * LEAD;

export const point = ({ x, y }: Point): string =>
  `${Math.round(x)} ${Math.round(y)}`;

/** A line starts at its level. Other ends are spread over what those leave free of a side, in the order in which they arrive. */
function attach(edges: readonly Edge[], ways: readonly Point[][]): void {
  const sides = new Map<Box, { end: Point; next: Point; level?: number }[][]>();
  edges.forEach(([from, to, level], index) =>
    [from, to].forEach((box, at) => {
      const [end, next] = at === 0 ? ways[index]! : ways[index]!.toReversed();
      if (!sides.has(box)) sides.set(box, [[], []]);
      sides.get(box)![Number(next!.x > box.x)]!.push({
        end: end!,
        next: { ...next! },
        level: at === 0 ? level : undefined,
      });
    }),
  );
  for (const [{ x, y, width, height }, both] of sides)
    both.forEach((ends, side) => {
      const taken = Math.max(0, ...ends.map(({ level = 0 }) => level));
      const free = ends
        .filter(({ level }) => level === undefined)
        .sort((a, b) => a.next.y - b.next.y);
      for (const each of ends) {
        const share = (free.indexOf(each) + 1) / (free.length + 1);
        each.end.x = x + (side - 0.5) * width;
        each.end.y =
          y - height / 2 + (each.level ?? taken + share * (height - taken));
      }
    });
}

/** It runs level through each column and bends only between two, so it crosses no box. */
function pathOf([from, to]: Edge, way: Point[], boxes: readonly Box[]): string {
  const [start, end] = [way[0]!, way.at(-1)!];
  if (from === to) {
    const [near, far] = [start.x + LEAD, start.x + LOOP];
    return `M${point(start)}H${Math.round(near)}C${point({ ...start, x: far })} ${point({ ...end, x: far })} ${point({ ...end, x: near })}L${point(end)}`;
  }
  const direction = Math.sign(to.x - from.x);
  const reach = (x: number) =>
    direction *
    (LEAD +
      Math.max(
        0,
        ...boxes.map((box) => (Math.abs(box.x - x) < 1 ? box.width / 2 : 0)),
      ));
  const stops = [
    { ...start, x: from.x },
    ...way.slice(1, -1),
    { ...end, x: to.x },
  ];
  const bends = stops.slice(1).map((next, at) => {
    const last = stops[at]!;
    const [leaves, enters] = [last.x + reach(last.x), next.x - reach(next.x)];
    const x = (leaves + enters) / 2;
    return `H${Math.round(leaves)}C${point({ ...last, x })} ${point({ ...next, x })} ${point({ ...next, x: enters })}`;
  });
  return `M${point(start)}${bends.join("")}H${Math.round(end.x)}`;
}

/** Boxes without a line go in rows below the rest. Gives the size of the whole. */
function placeLoose(boxes: readonly Box[], width: number, top: number) {
  const room = Math.max(width, 900);
  let [left, bottom] = [MARGIN, top];
  for (const box of boxes) {
    if (left + box.width > room) [left, top] = [MARGIN, bottom];
    [box.x, box.y] = [left + box.width / 2, top + MARGIN + box.height / 2];
    left += box.width + 2 * MARGIN;
    bottom = Math.max(bottom, top + box.height + 2 * MARGIN);
    width = Math.max(width, left - MARGIN);
  }
  return [Math.ceil(width), Math.ceil(bottom)] as [number, number];
}

/** Moves the boxes, and gives an SVG path for each edge. */
export function arrange(
  boxes: readonly Box[],
  edges: readonly Edge[],
): { size: [number, number]; paths: string[] } {
  const graph = new Graph();
  graph.setGraph({
    rankdir: "RL",
    nodesep: 24,
    ranksep: 104,
    edgesep: 10,
    marginx: LOOP,
    marginy: MARGIN,
  });
  const idOf = (box: Box) => `box${boxes.indexOf(box)}`;
  const linked = [...new Set(edges.flatMap(([from, to]) => [from, to]))];
  for (const box of linked)
    graph.setNode(idOf(box), { width: box.width, height: box.height });
  for (const [from, to] of edges)
    if (from !== to) graph.setEdge(idOf(from), idOf(to), {});
  if (linked.length > 0) layout(graph);
  for (const box of linked) {
    const { x, y } = graph.node(idOf(box)) as Point;
    Object.assign(box, { x, y });
  }
  const ways = edges.map(([from, to]): Point[] => {
    // Every second point is between two columns, where the library would put a label.
    const through =
      from === to
        ? [1, 2].map((y) => ({ x: from.x + 1, y: y - FAR }))
        : (graph.edge(idOf(from), idOf(to)).points as Point[])
            .slice(1, -1)
            .filter((_, at) => at % 2 === 1);
    return [from, ...through, to].map(({ x, y }) => ({ x, y }));
  });
  attach(edges, ways);
  // The library's own size leaves out the lines that pass above or below all boxes.
  const levels = [
    ...ways.flat().flatMap(({ y }) => (y > -FAR / 2 ? y : [])),
    ...linked.flatMap(({ y, height }) => [y - height / 2, y + height / 2]),
  ];
  const shift = MARGIN - Math.min(MARGIN, ...levels);
  for (const each of [...ways.flat(), ...linked]) each.y += shift;
  const height = Math.max(-MARGIN, ...levels) + shift + MARGIN;
  const { width = 0 } = graph.graph();
  return {
    paths: edges.map((edge, at) => pathOf(edge, ways[at]!, linked)),
    size: placeLoose(
      boxes.filter((box) => !linked.includes(box)),
      width,
      height,
    ),
  };
}
