// Gives every class, enum and property its name.

import type { Column } from "@schemawright/sql";
import { keyOf, pathOf } from "../facts";
import type { Name, Namer, Request } from "../names/namer";
import { inverseChoices, roleOf } from "../names/relationNames";
import { plural, singular, wordsOf } from "../names/words";
import { enumCheckOf } from "./columnTypes";
import type { DraftEnum } from "./draft";
import type { DraftJoinTable } from "./joinTables";
import type { Reference } from "./references";
import type { TableDraft } from "./tableDraft";

export class Naming {
  readonly classes = new Map<TableDraft, Name>();
  readonly enums = new Map<Column, DraftEnum>();
  /** The property that follows a reference. Of a join table's, that which leads to its target. */
  readonly forward = new Map<Reference, string>();
  readonly backward = new Map<Reference, string>();

  constructor(
    drafts: readonly TableDraft[],
    relations: readonly Reference[],
    joinTables: readonly DraftJoinTable[],
    readonly namer: Namer,
  ) {
    this.#nameTypes(drafts);
    const members = new Map<TableDraft, Member[]>(
      drafts.map((draft) => [draft, []]),
    );
    const roles = this.#rolesOf(relations);
    const held = new Map(
      drafts.map((draft) => [draft, [] as [Reference, string[]][]]),
    );
    for (const entry of roles) held.get(entry[0].from)!.push(entry);
    for (const [draft, own] of held)
      members.get(draft)!.push(...columnMembers(draft, own));
    for (const [reference, role] of roles)
      members.get(reference.from)!.push({
        choices: [role, [...role, ...this.#wordsOf(reference.to)]],
        keys: [],
        take: (name) => this.forward.set(reference, name),
      });
    this.#addInverses(roles, members);
    for (const { draft, sides } of joinTables)
      for (const [at, side] of sides.entries())
        members.get(sides[1 - at]!.to)!.push({
          choices: [this.#listOf(side), wordsOf(draft.table.name)],
          keys: [],
          take: (name) => this.forward.set(side, name),
        });
    for (const [draft, list] of members)
      namer
        .members(this.classes.get(draft)!, list, "camel")
        .forEach((name, at) => list[at]!.take(name));
  }

  #wordsOf(draft: TableDraft): string[] {
    const words = wordsOf(this.classes.get(draft)!.name);
    // The ending of `PromiseEntity` is only there to avoid a clash.
    const isFilled =
      words.length > 1 &&
      words.at(-1) === "entity" &&
      !/entit(y|ies)$/i.test(draft.table.name);
    return isFilled ? words.slice(0, -1) : words;
  }

  #roleOf({ key, to }: Reference): string[] {
    return key.columns.length === 1
      ? roleOf(key.columns[0]!, key.targetColumns[0]!, this.#wordsOf(to))
      : this.#wordsOf(to);
  }

  /** Of `parent_id` and `parent_code`, the second gives `parentByCode`. */
  #rolesOf(relations: readonly Reference[]): Map<Reference, string[]> {
    const roles = new Map(relations.map((each) => [each, this.#roleOf(each)]));
    const endingOf = ({ key }: Reference): string[] =>
      wordsOf(key.columns.at(-1)!).slice(-1);
    const isById = (each: Reference): number =>
      Number(endingOf(each)[0] === "id");
    const seen = new Set<string>();
    for (const each of relations.toSorted((a, b) => isById(b) - isById(a))) {
      const role = roles.get(each)!;
      if (seen.size < seen.add(`${keyOf(each.from.table)}\0${role}`).size)
        continue;
      const words = each.key.columns
        .flatMap(wordsOf)
        .filter((word) => !role.includes(word));
      roles.set(each, [...role, "by", ...words]);
    }
    return roles;
  }

  /** A letter has no plural that anyone could read. */
  #listOf(side: Reference): string[] {
    const role = this.#roleOf(side);
    const isLetter = role.join("").length === 1;
    return plural(isLetter ? [...role, ...this.#wordsOf(side.to)] : role);
  }

  #addInverses(
    roles: ReadonlyMap<Reference, string[]>,
    members: ReadonlyMap<TableDraft, Member[]>,
  ): void {
    const pairOf = ({ from, to }: Reference): string =>
      keyOf(from.table) + keyOf(to.table);
    const counts = new Map<string, number>();
    for (const each of roles.keys())
      counts.set(pairOf(each), (counts.get(pairOf(each)) ?? 0) + 1);
    for (const [reference, role] of roles)
      members.get(reference.to)!.push({
        choices: inverseChoices(
          role,
          this.#wordsOf(reference.from),
          this.#wordsOf(reference.to),
          reference.kind === "many-to-one",
          counts.get(pairOf(reference))! > 1,
        ),
        keys: [],
        take: (name) => this.backward.set(reference, name),
      });
  }

  #nameTypes(drafts: readonly TableDraft[]): void {
    // Where two want one name, that of the default schema gets it, and `user` before `users`.
    const rank = ({ table, path }: TableDraft): number =>
      (path === table.name ? 0 : 2) +
      Number(
        singular(wordsOf(table.name)).join() !== wordsOf(table.name).join(),
      );
    const ranked = drafts.toSorted((a, b) => rank(a) - rank(b));
    const enums = enumsOf(drafts);
    const names = this.namer.types([...ranked.map(classRequest), ...enums]);
    for (const [at, draft] of ranked.entries())
      this.classes.set(draft, names[at]!);
    for (const [at, { columns, values }] of enums.entries()) {
      const owner = names[ranked.length + at]!;
      const members = this.namer
        .members(
          owner,
          values.map((value) => ({
            choices: [value === "" ? ["empty"] : wordsOf(value)],
            keys: [value],
          })),
          "Pascal",
        )
        .map((name, index) => ({ name, value: values[index]! }));
      const drafted = { name: owner.name, members };
      for (const column of columns) this.enums.set(column, drafted);
    }
  }
}

interface Member extends Request {
  take(name: string): unknown;
}

function classRequest({ table, facts, path }: TableDraft): Request {
  const words = wordsOf(table.name.slice(facts.prefix.length));
  const schema = path === table.name ? [] : wordsOf(table.schema!);
  return {
    choices: [
      singular(words),
      [...schema, ...singular(words)],
      [...schema, ...words],
    ],
    keys: [`${table.schema ?? "main"}.${table.name}`, table.name],
  };
}

/** One for each type of PostgreSQL's, and elsewhere one for each column. */
function enumsOf(
  drafts: readonly TableDraft[],
): (Request & { columns: Column[]; values: string[] })[] {
  const found = new Map<unknown, ReturnType<typeof enumsOf>[number]>();
  for (const { table, facts } of drafts)
    for (const column of table.columns) {
      const { values } = column.enum ?? enumCheckOf(column, table) ?? {};
      if (!values) continue;
      const { schema, name } = column.enum ?? {};
      const words = name
        ? wordsOf(name.replace(/(?<=.)_enum$/, ""))
        : [...singular(wordsOf(table.name)), ...wordsOf(column.name)];
      const key = name ? keyOf({ schema, name }) : column;
      if (!found.has(key))
        found.set(key, {
          choices: [words, [...words, "enum"]],
          keys: name ? [pathOf({ schema, name }, facts)] : [],
          columns: [],
          values,
        });
      found.get(key)!.columns.push(column);
    }
  return [...found.values()];
}

function columnMembers(
  draft: TableDraft,
  roles: readonly [Reference, string[]][],
): Member[] {
  const members = draft.table.columns.map(({ name }): Member => {
    const take = (property: string): unknown =>
      draft.properties.set(name, property);
    return { choices: [wordsOf(name)], keys: [name], take };
  });
  // A column called `artist` leaves that name to its relation, and becomes `artistId`.
  for (const [{ key }, role] of roles) {
    const [name] = key.columns;
    if (role.join() !== wordsOf(name!).join()) continue;
    const last = wordsOf(key.targetColumns[0]!).at(-1) ?? "";
    const isTelling =
      last === "id" || (last.length > 2 && last !== role.at(-1));
    members
      .find(({ keys }) => keys[0] === name)!
      .choices.unshift([...role, isTelling ? last : "key"]);
  }
  // So that `aB` keeps its name beside `a_b`.
  const isExact = ({ keys: [name] }: Member): number =>
    Number(/^[a-z][a-zA-Z\d]*$/.test(name!));
  const [exact, rest] = [1, 0].map((wanted) =>
    members.filter(
      (each) => (each.choices.length > 1 ? 0 : isExact(each)) === wanted,
    ),
  );
  return [...exact!, ...rest!];
}
