import type { Index, Key } from "@schemawright/database";
import { enumCheckOf } from "./columnTypes";
import type { Options } from "./draft";
import type { TableDraft } from "./tableDraft";

const POSTGRES_METHODS = ["btree", "gist", "brin", "gin", "hash", "spgist"];

/** Why TypeORM has to leave an index alone, if it has to. */
function troubleWith(index: Index, draft: TableDraft): string | undefined {
  const { dialect, typeormVersion } = draft.facts;
  const methods = POSTGRES_METHODS.slice(0, typeormVersion === "1" ? 6 : 2);
  if (index.extra) return `TypeORM cannot give an index ${index.extra}`;
  if (dialect === "postgres" && !methods.includes(index.method))
    return `this TypeORM cannot make a ${index.method} index`;
  // MariaDB's way to keep a long text unique.
  if (dialect === "mysql" && index.method === "hash" && !draft.table.engine)
    return "TypeORM cannot make a hash index";
  return draft.concessions.indexes.has(index)
    ? "TypeORM mistakes the index for another of its name"
    : undefined;
}

/** MySQL makes such an index for a foreign key by itself, and TypeORM does not see it. */
export function isImplied(index: Index, draft: TableDraft): boolean {
  return (
    draft.facts.dialect === "mysql" &&
    !index.isUnique &&
    draft.table.foreignKeys.some(
      ({ name, columns }) =>
        name === index.name && columns.join("\0") === index.columns.join("\0"),
    )
  );
}

/** `taken` are those that a relation makes. */
export function indexOptions(
  draft: TableDraft,
  taken: ReadonlySet<Key | Index>,
): Options[] {
  const { table, facts, notes } = draft;
  return table.indexes.flatMap<Options>((index) => {
    const { name, method, where, columns } = index;
    if (isImplied(index, draft) || taken.has(index)) return [];
    const trouble = troubleWith(index, draft);
    if (trouble) {
      const words = `Not synchronized, since ${trouble}`;
      notes.add("not-synchronized", words, `${draft.path}.${name}`);
      draft.remarks.push(
        `The index ${name} is not synchronized, since ${trouble}${index.definition ? `:\n${index.definition}` : "."}`,
      );
      return { name, synchronize: false };
    }
    if (index.isReordered) draft.leaveOut("directions in indexes", name);
    const isPostgres = facts.dialect === "postgres";
    return {
      name:
        name === facts.strategy?.indexName(table.name, columns, where)
          ? undefined
          : name,
      columns: draft.propertiesOf(columns),
      unique: index.isUnique || undefined,
      spatial: method === "gist" || method === "spatial" || undefined,
      fulltext: method === "fulltext" || undefined,
      type: isPostgres && !/btree|^gist/.test(method) ? method : undefined,
      where,
    };
  });
}

/** TypeORM reads the name of a constraint on SQLite only in the form in which it writes one. */
export function isNameSeen(
  name: string | undefined,
  rest: string,
  { table, facts }: TableDraft,
): boolean {
  return (
    facts.dialect !== "sqlite" ||
    table.definition!.includes(`CONSTRAINT "${name}" ${rest}`)
  );
}

export const quotedList = (names: readonly string[]): string =>
  `(${names.map((name) => `"${name}"`).join(", ")})`;

export function uniqueOptions(
  draft: TableDraft,
  taken: ReadonlySet<Key | Index>,
): Options[] {
  const { table, facts } = draft;
  return table.uniques.flatMap((unique) => {
    const { name, columns, deferrable } = unique;
    if (taken.has(unique)) return [];
    const isSeen =
      !draft.isSynchronized ||
      ["UNIQUE ", "UNIQUE"].some((word) =>
        isNameSeen(name, word + quotedList(columns), draft),
      );
    if (name !== undefined && !isSeen)
      draft.leaveOut("names of constraints", name);
    const usual = facts.strategy?.uniqueConstraintName(table.name, columns);
    return {
      name: isSeen && (name !== usual || deferrable) ? name : undefined,
      columns: draft.propertiesOf(columns),
      deferrable,
    };
  });
}

export function checkOptions(draft: TableDraft): Options[] {
  const { table, facts } = draft;
  if (facts.dialect !== "sqlite") {
    if (facts.dialect === "mysql")
      for (const { name } of table.checks)
        draft.notes.add(
          "inexpressible",
          "These checks are in the output, but TypeORM makes none on MySQL",
          `${draft.path}.${name}`,
        );
    return table.checks.map((check) => ({ ...check }));
  }

  const ofEnums = table.columns.map((each) => enumCheckOf(each, table)?.check);
  const seen = [
    ...(table.definition ?? "").matchAll(
      /CONSTRAINT "([^"]*)" CHECK ?\(.*?\)(?:,|\)$)/g,
    ),
  ].map(([, name]) => name);
  return table.checks.flatMap((check) => {
    if (ofEnums.includes(check)) return [];
    if (seen.includes(check.name) || !draft.isSynchronized) return { ...check };
    draft.leaveOut("checks that TypeORM cannot read", check.name);
    draft.remarks.push(
      `TypeORM cannot read this check, and loses it if it rebuilds the table:\n${check.expression}`,
    );
    return [];
  });
}
