// When a field moves between a property and a method, or between two classes, a guard that people added would stay behind.

import type { Reporter } from "@schemawright/diagnostics";
import type { FieldHosts } from "@schemawright/emit";
import { ts } from "ts-morph";
import { checksum } from "../checksum/checksum";
import type { Output, OutputFile } from "../output/output";
import type { ExistingFile } from "../output/outputFolder";
import type { Target } from "../output/planFile";
import { locateInBody } from "./locateInBody";
import { bindingsOf, importsOf } from "./text/importBindings";
import { parseTypeScript } from "./text/outline";

interface Decorator {
  /** As its module exports it. */
  name: string;
  module?: string;
  sum: string;
  position: number;
}

/** The decorators of a file's classes by `Class`, and those of their members by `Class.member`. */
type Places = Map<string, Decorator[]>;

function placesOf(text: string): Places {
  const file = parseTypeScript(text);
  const bindings = importsOf(file).flatMap(bindingsOf);
  const decoratorsOf = (node: ts.Node): Decorator[] =>
    ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).map(
      (each) => {
        const local = /[\w$]+/.exec(each.getText())?.[0] ?? "";
        const { name = local, module } =
          bindings.find((binding) => binding.local === local) ?? {};
        return {
          name,
          module,
          sum: checksum(each.getText()),
          position: each.getStart(),
        };
      },
    );
  const places: Places = new Map();
  for (const node of file.statements.filter(ts.isClassDeclaration)) {
    places.set(`${node.name?.text}`, decoratorsOf(node));
    for (const member of node.members)
      places.set(
        `${node.name?.text}.${member.name?.getText()}`,
        decoratorsOf(member),
      );
  }
  return places;
}

interface Move {
  owner: string;
  member: string;
  host: string;
  position: number;
}

/** The members that serve a field which another class serves from now on. */
function movesIn(places: Places, hosts: FieldHosts): Move[] {
  return [...places].flatMap(([place, decorators]) => {
    const [owner, member] = place.split(".") as [string, string?];
    const serving = decorators.find(({ name }) => hosts.isServing(name));
    const host = serving && member && hosts.hostOf(owner, member);
    return host && host !== owner
      ? { owner, member, host, position: serving.position }
      : [];
  });
}

const fileOf = (
  className: string,
  files: readonly OutputFile[],
): OutputFile | undefined =>
  files.find(({ text }) => new RegExp(`\\bclass ${className}\\s`).test(text));

const adviceFor = (host: string, hosts: FieldHosts): string =>
  hosts.takesGuards(host)
    ? `Take it off, run again, and then put it on ${host} as well. A guard that is written in the schema moves by itself.`
    : `Write it in the schema as a directive of the field, and take it off here. On ${host} itself a guard would do nothing.`;

/** Reports the decorators that a merge would leave where they no longer act on a field. */
export function checkMovedFields(
  { folder, files, hosts, force }: Output,
  { path, header }: ExistingFile,
  texts: { merged: string; generated: string },
  report: Reporter,
): void {
  if (!hosts) return;
  const mine = placesOf(header!.body);
  const moves = movesIn(mine, hosts);
  if (moves.length === 0) return;
  const [merged, generated] = [
    placesOf(texts.merged),
    placesOf(texts.generated),
  ];
  const has = (places: Places, place: string, { sum }: Decorator): boolean =>
    places.get(place)?.some((each) => each.sum === sum) ?? false;

  for (const { owner, member, host } of moves) {
    const place = `${owner}.${member}`;
    // A field that people declared themselves stays where it is.
    if (merged.get(place)?.some(({ name }) => hosts.isServing(name))) continue;
    const hostFile = fileOf(host, files);
    const hostNow = placesOf(
      (hostFile && folder.read(hostFile.path)?.text) ?? "",
    );
    const leftAt = (at: string, there: string): Decorator[] =>
      mine
        .get(at)!
        .filter(
          (each) =>
            has(merged, at, each) &&
            !has(generated, at, each) &&
            !has(hostNow, there, each) &&
            hosts.isBoundToHost(each, at === owner),
        );
    for (const { name, position } of [
      ...leftAt(owner, host),
      ...leftAt(place, `${host}.${member}`),
    ])
      report[force ? "warning" : "error"](
        "merge-conflict",
        `${host} serves ${member} from now on, so your @${name} here no longer acts on that field.`,
        {
          location: locateInBody(folder.nameOf(path), header!, position),
          fix: adviceFor(host, hosts),
        },
      );
  }
}

/** The same for an edited file that is no longer generated, all of whose code stays behind. */
export function checkStaleFields(
  { folder, files, hosts, force }: Output,
  { path, header }: ExistingFile,
  report: Reporter,
): void {
  // A partial run changes nothing for the types that it leaves out.
  const moves = movesIn(placesOf(header!.body), hosts!).filter(({ host }) =>
    fileOf(host, files),
  );
  for (const { owner, member, host, position } of moves)
    report[force ? "warning" : "error"](
      "merge-conflict",
      `${owner} is no longer generated and leaves \`resolvers\`, so what you wrote here no longer acts on ${member}, which ${host} serves.`,
      {
        location: locateInBody(folder.nameOf(path), header!, position),
        fix: `To keep the class, remove this file's "Generated by" line and register it yourself. Otherwise write its guards in the schema, and delete the file.`,
      },
    );
}

/** A type's second resolver class starts without what people put on the first, as a guard or a base class. */
export function checkNewSibling(
  { folder, hosts, force }: Output,
  { existing, text }: Target,
  [owner, sibling]: [owner: string, sibling: string],
  report: Reporter,
): void {
  const { path, header } = existing!;
  const generated = placesOf(text).get(owner) ?? [];
  const added = (placesOf(header!.body).get(owner) ?? [])
    .filter(
      (each) =>
        hosts!.isBoundToHost(each, true) &&
        !generated.some((other) => other.sum === each.sum),
    )
    .map(({ name, position }) => ({ what: `@${name}`, position }));
  const position = header!.body.search(`\\bclass ${owner}\\s+extends\\b`);
  if (position >= 0) added.push({ what: "base class", position });
  for (const { what, position: at } of added)
    report[force ? "warning" : "error"](
      "merge-conflict",
      `${sibling} is new, and your ${what} here does not act on its fields.`,
      {
        location: locateInBody(folder.nameOf(path), header!, at),
        fix: adviceFor(sibling, hosts!),
      },
    );
}
