// Divides a file between the classes that take over its resolver class and what stays.
// Each part is the whole text with the rest blanked out, so that its lines keep their numbers.

import type { ts } from "ts-morph";
import { applyEdits, type Edit } from "./edits";
import { otherBindings, usedNames } from "./importBindings";
import { outlineOf, parseTypeScript, type Item } from "./outline";

export interface Heir {
  name: string;
  /** What is generated for its file. */
  text: string;
}

export interface Split {
  /** For each heir: its text, and the statements of the old file whose exports that uses. */
  parts: { body: string; needs: Map<string, ts.Node> }[];
  rest: string;
}

/** Why the code cannot be divided without someone's decision. */
export class Entangled extends Error {
  constructor(
    message: string,
    readonly position: number,
    readonly fix: string,
  ) {
    super(message);
  }
}

const membersOf = (item: Item): Item[] => item.lists.at(-1)!.pieces;
const namesIn = (code: string): string[] => [
  ...usedNames(parseTypeScript(code)).keys(),
];

function blank(text: string, start: number, end: number): Edit {
  return { start, end, text: text.slice(start, end).replace(/[^\n]/g, "") };
}

const without = (text: string, { start, end, lead, trail }: Item): Edit =>
  blank(text, start - lead.length, end + trail.length);

/**
 * The first heir gets the members that people added. `isGenerated` is asked about a statement's item.
 * With `isGone`, the file is no longer generated, and all that people wrote in it goes along.
 */
export function splitResolver(
  body: string,
  className: string,
  heirs: readonly Heir[],
  isGenerated: (item: string) => boolean,
  isGone: boolean,
): Split {
  const file = parseTypeScript(body);
  const outline = outlineOf(file);
  const resolver = outline.pieces.find(
    ({ name }) => name === `class ${className}`,
  )!;
  const others = outline.pieces.filter((item) => item !== resolver);
  const classEdits = divideMembers(body, resolver, className, heirs);
  const classTexts = classEdits.map((edits) =>
    applyEdits(body, [...edits, ...others.map((item) => without(body, item))]),
  );

  const declared = new Map<string, { item: Item; node: ts.Node }>();
  for (const [pattern, node] of otherBindings(file)) {
    const item = others.find(({ end }) => end === node.end);
    for (const name of item ? pattern.match(/[\w$]+/g)! : [])
      declared.set(name, { item: item!, node });
  }
  const isExported = (item: Item): boolean => /^export\b/m.test(item.text);
  const isHelper = (item: Item): boolean =>
    !isGenerated(item.name) && (isGone || !isExported(item));

  /** Some statements, with the helpers that they and some code lead to. */
  function withHelpers(start: Item[], code = ""): Set<Item> {
    const found = new Set(start);
    const follow = (text: string): void => {
      for (const name of namesIn(text)) {
        const { item } = declared.get(name) ?? {};
        if (item && isHelper(item)) found.add(item);
      }
    };
    follow(code);
    for (const item of found) follow(item.text);
    return found;
  }
  const taken = classTexts.map((text) => withHelpers([], text));
  const unclaimed = others.filter(
    (item) => !taken.some((each) => each.has(item)),
  );
  if (isGone)
    taken[0] = withHelpers([...taken[0]!, ...unclaimed.filter(isHelper)]);
  const staying = withHelpers(unclaimed.filter((item) => !taken[0]!.has(item)));

  for (const item of others) {
    if ([staying, ...taken].filter((each) => each.has(item)).length > 1)
      throw new Entangled(
        "Code that goes to different files uses this",
        item.start,
        "Move it to a module of its own, and import it.",
      );
    const keepsClass = taken[0]!.has(item) && heirs[0]!.name === className;
    if (!keepsClass && namesIn(item.text).includes(className))
      throw new Entangled(
        `This uses ${className}, which leaves the file`,
        item.start,
        "Move it to a module of its own, and import the class from the index.",
      );
  }

  const loose = [
    blank(body, outline.start, outline.start + outline.head.length),
    blank(body, body.length - outline.tail.length, body.length),
  ];
  const parts = classEdits.map((edits, index) => {
    const left = others.filter((item) => !taken[index]!.has(item));
    const text = applyEdits(body, [
      ...edits,
      ...left.map((item) => without(body, item)),
      ...(isGone && index === 0 ? [] : loose),
    ]);
    const needs = namesIn(text).flatMap((name): [string, ts.Node][] => {
      const { item, node } = declared.get(name) ?? {};
      return item && left.includes(item) && isExported(item)
        ? [[name, node!]]
        : [];
    });
    return { body: text, needs: new Map(needs) };
  });
  const moved = [resolver, ...others.filter((item) => !staying.has(item))];
  return {
    parts,
    rest: applyEdits(
      body,
      moved.map((item) => without(body, item)),
    ),
  };
}

/** For each heir, the edits that make the class into it. */
function divideMembers(
  body: string,
  resolver: Item,
  className: string,
  heirs: readonly Heir[],
): Edit[][] {
  const generated = heirs.map(({ name, text }) => {
    const { pieces } = outlineOf(parseTypeScript(text));
    const own = pieces.find((item) => item.name === `class ${name}`)!;
    return membersOf(own).map((member) => member.name);
  });
  const homeOf = (member: string): number =>
    Math.max(
      0,
      generated.findIndex((names) => names.includes(member)),
    );
  const members = membersOf(resolver);
  for (const { name, text, start } of members)
    for (const [used] of text.matchAll(/(?<=\bthis\s*)\.[\w$#]+/g)) {
      if (homeOf(used) !== homeOf(name))
        throw new Entangled(
          `This uses this${used}, which goes to another class`,
          start,
          "Declare the field in the schema, so that it is yours and stays with your code, or do without that member.",
        );
    }

  const heading = resolver.lists.at(-2)!.pieces[0]!;
  const start =
    heading.start +
    heading.text.indexOf(`class ${className}`) +
    "class ".length;
  return heirs.map(({ name }, index) => {
    const edits = [
      { start, end: start + className.length, text: name },
      ...members
        .filter((member) => homeOf(member.name) !== index)
        .map((member) => without(body, member)),
    ];
    const own = applyEdits(body.slice(0, resolver.end), edits).slice(
      resolver.start,
    );
    if (name !== className && namesIn(own).includes(className))
      throw new Entangled(
        `This class becomes ${name}, and uses its old name`,
        resolver.start,
        "Do without the name until the run is over.",
      );
    return edits;
  });
}
