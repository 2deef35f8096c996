// A merge keeps each line that people wrote, which is not enough: a guard has to go on standing before its fields.
// So each field that a hand-written decorator acts on is followed through the run, which stops unless the decorator surely still acts.

import type { Reporter } from "@schemawright/diagnostics";
import type { Output } from "../output/output";
import { ApiChange, type FileStates } from "./apiChange";
import { locateInBody } from "./locateInBody";
import {
  apiReader,
  type ApiClass,
  type ApiMember,
  type Wrapper,
} from "./text/servedFields";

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

const wrappersOf = ({ wrappers, owner }: ApiMember): Wrapper[] => [
  ...wrappers,
  ...owner.wrappers,
];

const placeOf = ({ owner, name }: ApiMember): string => `${owner.name}.${name}`;

export function checkGuards(
  output: Output,
  files: readonly FileStates[],
  report: Reporter,
): void {
  const classesIn = apiReader();
  const edited = files.flatMap((file) =>
    file.existing?.header?.isEdited
      ? { file, classes: classesIn(file.existing.header.body) }
      : [],
  );
  const types = new Set(
    edited.flatMap(({ classes }) =>
      classes.flatMap(({ members }) => members.map(({ type }) => type)),
    ),
  );
  const api = new ApiChange(files, types, classesIn);
  for (const { file, classes } of edited) {
    const check = new FileCheck(output, file, api, report);
    for (const each of classes) check.class(each);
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
    readonly api: ApiChange,
    readonly report: Reporter,
  ) {
    this.#generated = api.classesIn(file.generated ?? "");
    this.#kept = api.classesIn(file.merged ?? file.existing!.header!.body);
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
    const onClass = this.#byHand(owner, classIn);
    for (const member of owner.members) {
      const own = this.#byHand(member, memberIn);
      if (member.serves) this.#server(member, [...onClass, ...own]);
      else if (owner.kind !== "resolver") this.#bystander(member, own);
    }
    const types = owner.members.flatMap(({ serves, type }) =>
      serves ? type : [],
    );
    const joining = [...new Set(onClass.length > 0 ? types : [])]
      .flatMap((type) => this.api.newcomersTo(type))
      .map((each) => each.owner);
    for (const other of new Set(joining))
      for (const each of onClass.filter((one) => !hasLike(other.wrappers, one)))
        this.#conflict(
          each.position,
          `${other.name} is new, and your ${each.label} here does not act on its fields.`,
          `Take it off, run again, and then put it on ${other.name} too.`,
        );
  }

  #server(member: ApiMember, guards: Wrapper[]): void {
    const servers = this.api.serversOf(member);
    const same = servers.find((each) => placeOf(each) === placeOf(member));
    const others = servers.filter((each) => each !== same);
    const isGenerated = memberIn(this.#generated, member) !== undefined;
    if (same && member.owner.kind === "resolver" && !isGenerated) {
      // A property and a method may share a field, but of two methods the framework calls one.
      const rival = others.find(({ owner }) => owner.kind === "resolver");
      if (rival)
        this.#conflict(
          member.position,
          `Both this method and ${placeOf(rival)} serve ${member.field}, and only one would be called.`,
          "Rename yours, or declare the field in the schema, so that nothing else is generated for it.",
        );
    }
    if (!same && others[0] && this.file.merged === undefined)
      return this.#conflict(
        member.position,
        `${member.owner.name} is no longer generated, so what you wrote here no longer acts on ${member.field}, which ${placeOf(others[0])} serves.`,
        `To keep the class, remove this file's "Generated by" line and register it yourself. Otherwise write its guards in the schema, and delete the file.`,
      );
    if (guards.length === 0) return;
    // A class that goes to another file whole is refused with its stale file.
    if (same && this.file.merged === undefined) return;

    const hasLeft =
      servers.length === 0 || this.api.becomesInterface(member.type);
    const heirs = [
      ...(same ? [same] : others),
      ...(hasLeft ? this.api.newNamesakesOf(member) : []),
    ];
    for (const guard of guards)
      for (const heir of heirs) this.#follow(guard, member, heir);
  }

  /** `heir` is what serves the field of `member` after the run, or may. */
  #follow(guard: Wrapper, member: ApiMember, heir: ApiMember): void {
    const { isGuardName, guardsProperties } = this.output.resolvers!;
    const { label, position } = guard;
    const place = placeOf(heir);
    if (heir.owner.framework !== member.owner.framework)
      return this.#conflict(
        position,
        `The class is now one of ${heir.owner.framework}, which may not act on your ${label}.`,
        "Take it off, run again, and then write it as that framework wants it.",
      );
    if (!hasLike(wrappersOf(heir), guard))
      return this.#conflict(
        position,
        heir.field === member.field
          ? `${place} serves the field from now on, so your ${label} here no longer acts on it.`
          : `${heir.field} is new and may take the place of ${member.field}, but your ${label} here does not act on it.`,
        heir.owner.kind === "resolver" ||
          guardsProperties ||
          label === "middleware"
          ? `Take it off, run again, and then put it on ${place}. A guard that is written in the schema moves by itself.`
          : "Write it in the schema as a directive of the field, and take it off here. On a property, a guard would do nothing.",
      );
    // Guards such as `@UseGuards` add up, but of two that state a rule, such as `@Authorized`, only one counts.
    const isRivalled =
      isGuardName(label.slice(1)) &&
      !label.startsWith("@Use") &&
      heir.wrappers.some(
        (each) => each.label === label && !hasLike(wrappersOf(member), each),
      );
    if (isRivalled)
      this.#conflict(
        position,
        `The schema gives ${place} its own ${label}, which may count in place of yours here.`,
        "Write the rule that you want in the schema, and take yours off.",
      );
  }

  /** A property that serves nothing guards nothing, and hides nothing that an interface of its class has. */
  #bystander(member: ApiMember, own: Wrapper[]): void {
    const [server] = this.api.serversOf(member);
    // A decorator of such a property may well be about its data, so only the name of a guard is a sign.
    for (const { label, position } of server ? own : [])
      if (this.output.resolvers!.isGuardName(label.slice(1)))
        this.#say(
          "warning",
          position,
          `${placeOf(server!)} serves this field, so your ${label} here does not act on it.`,
          "Put it there, or write it in the schema.",
        );
    if (server || !memberIn(this.#generated, member)?.serves) return;
    const { mentions = [] } = classIn(this.#kept, member.owner) ?? {};
    const inherited = this.api
      .namesakesOf(member)
      .find(
        ({ owner }) =>
          owner.kind === "interface" && mentions.includes(owner.name),
      );
    if (inherited)
      this.#conflict(
        member.position,
        `You took the @Field off this property, but ${inherited.field} brings the field back.`,
        `To hide it, write @hidden on ${inherited.field} in the schema. Otherwise put the @Field back.`,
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
