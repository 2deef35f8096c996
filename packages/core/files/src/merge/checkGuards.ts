// A merge keeps each line that people wrote, which is not enough: a guard has to go on standing before its fields.
// So the folder as it is and as it will be are compared field by field, whatever has moved, split or been renamed.

import type { Reporter } from "@schemawright/diagnostics";
import type { Output } from "../output/output";
import type { ExistingFile } from "../output/outputFolder";
import { locateInBody } from "./locateInBody";
import {
  apiClassesIn,
  type ApiClass,
  type ApiMember,
  type Wrapper,
} from "./text/servedFields";

/** A file of the run. One that is no longer generated has neither `generated` nor `merged`. */
export interface FileStates {
  existing?: ExistingFile;
  generated?: string;
  merged?: string;
}

const hasLike = (
  wrappers: readonly Wrapper[] = [],
  { sum }: Wrapper,
): boolean => wrappers.some((each) => each.sum === sum);

const classIn = (
  classes: ApiClass[],
  { name }: ApiClass,
): ApiClass | undefined => classes.find((each) => each.name === name);

const memberIn = (
  classes: ApiClass[],
  { owner, name }: ApiMember,
): ApiMember | undefined =>
  classIn(classes, owner)?.members.find((each) => each.name === name);

const placeOf = ({ owner, name }: ApiMember): string => `${owner.name}.${name}`;

export function checkGuards(
  output: Output,
  files: readonly FileStates[],
  report: Reporter,
): void {
  const edited = files.flatMap((file) =>
    file.existing?.header?.isEdited
      ? { file, classes: apiClassesIn(file.existing.header.body) }
      : [],
  );
  const types = new Set(
    edited.flatMap(({ classes }) =>
      classes.flatMap(({ members }) => members.map(({ type }) => type)),
    ),
  );
  const api = new FutureApi(files, types);
  for (const { file, classes } of edited) {
    const check = new FileCheck(output, file, api, report);
    for (const each of classes) check.class(each);
  }
}

/** What will serve the fields of some types. */
class FutureApi {
  readonly servers: ApiMember[] = [];
  /** The classes that no file has yet. */
  readonly added = new Set<ApiClass>();

  constructor(files: readonly FileStates[], types: ReadonlySet<string>) {
    // Parsing every file of a large schema would take seconds.
    const isOfType = (text: string): boolean =>
      (
        text.match(
          /(?<=\bclass |Resolver\w*\(\s*\(\) =>\s*)[\w$]+|@Resolver\w*\(\)/g,
        ) ?? []
      ).some((name) => name[0] === "@" || types.has(name));
    for (const { merged, existing } of files)
      for (const each of merged && isOfType(merged)
        ? apiClassesIn(merged)
        : []) {
        this.servers.push(...each.members.filter(({ serves }) => serves));
        if (!existing?.text.match(/(?<=\bclass )[\w$]+/g)?.includes(each.name))
          this.added.add(each);
      }
  }

  serversOf({ field }: ApiMember): ApiMember[] {
    return this.servers.filter((each) => each.field === field);
  }
}

/** Holds the classes of one edited file against the API as it will be. */
class FileCheck {
  readonly #generated: ApiClass[];
  /** What the file will hold. */
  readonly #kept: ApiClass[];

  constructor(
    readonly output: Output,
    readonly file: FileStates,
    readonly api: FutureApi,
    readonly report: Reporter,
  ) {
    this.#generated = apiClassesIn(file.generated ?? "");
    this.#kept = apiClassesIn(file.merged ?? file.existing!.header!.body);
  }

  /** A generated decorator is the schema's to move, and one that leaves the file has been seen to by the merge. */
  #byHand<Place extends ApiClass | ApiMember>(
    place: Place,
    find: (classes: ApiClass[], place: Place) => Place | undefined,
  ): Wrapper[] {
    const [kept, generated] = [
      find(this.#kept, place),
      find(this.#generated, place),
    ];
    return place.wrappers.filter(
      (each) =>
        hasLike(kept?.wrappers, each) &&
        !hasLike(generated?.wrappers, each) &&
        !this.output.resolvers!.dataPackages.has(each.module),
    );
  }

  class(owner: ApiClass): void {
    const wrappers = this.#byHand(owner, classIn);
    for (const member of owner.members) {
      const own = this.#byHand(member, memberIn);
      if (member.serves) this.#server(member, own, wrappers);
      else if (!owner.isResolver) this.#bystander(member, own);
    }
    if (!owner.isResolver) return;
    const types = owner.members.flatMap(({ serves, type }) =>
      serves ? type : [],
    );
    const joining = this.api.servers.flatMap(({ owner: other, type }) =>
      other.isResolver && this.api.added.has(other) && types.includes(type)
        ? other
        : [],
    );
    for (const other of new Set(joining))
      for (const each of wrappers.filter(
        (one) => !hasLike(other.wrappers, one),
      ))
        this.#conflict(
          each.position,
          `${other.name} is new, and your ${each.label} here does not act on its fields.`,
          `Take it off, run again, and then put it on ${other.name} too.`,
        );
  }

  #server(member: ApiMember, own: Wrapper[], onClass: Wrapper[]): void {
    const servers = this.api.serversOf(member);
    const others = servers.filter((each) => placeOf(each) !== placeOf(member));
    const [other] = others;
    if (!other) return;
    if (others.length < servers.length) {
      // A property and a method may share a field, but of two methods the framework calls one.
      const rival = others.find(({ owner }) => owner.isResolver);
      if (
        rival &&
        member.owner.isResolver &&
        !memberIn(this.#generated, member)
      )
        this.#conflict(
          member.position,
          `Both this method and ${placeOf(rival)} serve ${member.field}, and only one would be called.`,
          "Rename yours, or declare the field in the schema, so that nothing else is generated for it.",
        );
      return;
    }
    if (this.file.merged === undefined && memberIn(this.#kept, member))
      return this.#conflict(
        member.position,
        `${member.owner.name} is no longer generated, so what you wrote here no longer acts on ${member.field}, which ${placeOf(other)} serves.`,
        `To keep the class, remove this file's "Generated by" line and register it yourself. Otherwise write its guards in the schema, and delete the file.`,
      );
    const acting = [...other.wrappers, ...other.owner.wrappers];
    for (const each of [...onClass, ...own].filter(
      (one) => !hasLike(acting, one),
    ))
      this.#conflict(
        each.position,
        `${placeOf(other)} serves the field from now on, so your ${each.label} here no longer acts on it.`,
        other.owner.isResolver || this.output.resolvers!.guardsProperties
          ? `Take it off, run again, and then put it on ${placeOf(other)}. A guard that is written in the schema moves by itself.`
          : "Write it in the schema as a directive of the field, and take it off here. On a property, a guard would do nothing.",
      );
  }

  /** A decorator of a property that serves nothing may well be about its data, so only the name of a guard is a sign. */
  #bystander(member: ApiMember, own: Wrapper[]): void {
    const [server] = this.api.serversOf(member);
    for (const { label, position } of server ? own : [])
      if (this.output.resolvers!.isGuardName(label.slice(1)))
        this.#say(
          "warning",
          position,
          `${placeOf(server!)} serves this field, so your ${label} here does not act on it.`,
          "Put it there, or write it in the schema.",
        );
  }

  #conflict(position: number, message: string, fix: string): void {
    this.#say(this.output.force ? "warning" : "error", position, message, fix);
  }

  #say(
    severity: "warning" | "error",
    position: number,
    message: string,
    fix: string,
  ): void {
    const { path, header } = this.file.existing!;
    const location = locateInBody(
      this.output.folder.nameOf(path),
      header!,
      position,
    );
    this.report[severity]("merge-conflict", message, { location, fix });
  }
}
