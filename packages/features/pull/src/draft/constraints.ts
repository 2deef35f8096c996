import { withoutUndefined } from "@schemawright/diagnostics";
import type { Index, Key, Rule } from "@schemawright/sql";
import type { EntityIndex } from "@schemawright/tables";
import { extraOf } from "./beyondTypeorm";
import { enumCheckOf } from "./columnTypes";
import type { Unplaced } from "./draft";
import type { TableDraft } from "./tableDraft";

/** Why TypeORM has to leave an index alone, if it has to. */
function troubleWith(index: Index, draft: TableDraft): string | undefined {
  const { dialect, typeormVersion } = draft.facts;
  const extra = extraOf(index);
  if (extra) return `TypeORM cannot give an index ${extra}`;
  // A table of another engine, such as MEMORY, gives its indexes their method by itself.
  if (
    !dialect.typeorm.makesIndex(index.method, typeormVersion) &&
    !draft.table.engine
  )
    return `this TypeORM cannot make a ${index.method} index`;
  return draft.concessions.indexes.has(index)
    ? "TypeORM mistakes the index for another of its name"
    : undefined;
}

/** MySQL makes such an index for a foreign key by itself, and TypeORM does not see it. */
export function isImplied(index: Index, draft: TableDraft): boolean {
  return (
    draft.facts.dialect.abilities.indexesForeignKeys &&
    !index.isUnique &&
    draft.table.foreignKeys.some(
      ({ name, columns }) =>
        name === index.name && columns.join("\0") === index.columns.join("\0"),
    )
  );
}

/** The first columns of an index, as far as it finds any row by their values. */
function searchedColumns({
  columns,
  parts,
  method,
  where,
  isHidden,
}: Index): string[] {
  if (where || isHidden || !/^(btree|hash)$/.test(method)) return [];
  const end = parts?.findIndex((part) => !part.column || part.collation) ?? -1;
  return end < 0 ? columns : columns.slice(0, end);
}

/** `taken` are those that a relation makes. */
export function indicesOf(
  draft: TableDraft,
  taken: ReadonlySet<Key | Index>,
): Unplaced<EntityIndex>[] {
  const { table, notes } = draft;
  return table.indexes.flatMap<Unplaced<EntityIndex>>((index) => {
    const { name, method, where, columns } = index;
    if (isImplied(index, draft) || taken.has(index)) return [];
    const trouble = troubleWith(index, draft);
    if (trouble) {
      const words = `Not synchronized, since ${trouble}`;
      notes.add("not-synchronized", words, `${draft.path}.${name}`);
      draft.remarks.push(
        `The index ${name} is not synchronized, since ${trouble}${index.definition ? `:\n${index.definition}` : "."}`,
      );
      const searched = draft.propertiesOf(searchedColumns(index));
      return {
        name,
        searchedBy:
          searched.length > 0 && searched.every(Boolean) ? searched : undefined,
        options: { synchronize: false },
      };
    }
    if (index.parts) draft.leaveOut("directions in indexes", name);
    return {
      name: name === draft.usualName("IDX", columns, where) ? undefined : name,
      columns: draft.propertiesOf(columns),
      options: withoutUndefined({
        unique: index.isUnique || undefined,
        spatial: method === "gist" || method === "spatial" || undefined,
        fulltext: method === "fulltext" || undefined,
        type:
          !table.engine && /^(brin|gin|hash|spgist)$/.test(method)
            ? method
            : undefined,
        where,
      }),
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
    !facts.dialect.typeorm.parsesDefinitions ||
    table.definition!.includes(`CONSTRAINT "${name}" ${rest}`)
  );
}

export const quotedList = (names: readonly string[]): string =>
  `(${names.map((name) => `"${name}"`).join(", ")})`;

export function uniquesOf(
  draft: TableDraft,
  taken: ReadonlySet<Key | Index>,
): Unplaced<EntityIndex>[] {
  return draft.table.uniques.flatMap((unique) => {
    const { name, columns, deferrable } = unique;
    if (taken.has(unique)) return [];
    const isSeen =
      !draft.isSynchronized ||
      ["UNIQUE ", "UNIQUE"].some((word) =>
        isNameSeen(name, word + quotedList(columns), draft),
      );
    if (name !== undefined && !isSeen)
      draft.leaveOut("names of constraints", name);
    const usual = draft.usualName("UQ", columns);
    return {
      name: isSeen && (name !== usual || deferrable) ? name : undefined,
      columns: draft.propertiesOf(columns),
      options: withoutUndefined({ deferrable }),
    };
  });
}

export function keptChecks(draft: TableDraft): Rule[] {
  const { table, facts } = draft;
  if (!facts.dialect.typeorm.parsesDefinitions) {
    if (!facts.dialect.typeorm.reads.has("Check"))
      for (const { name } of table.checks)
        draft.notes.add(
          "inexpressible",
          "These checks are in the output, but TypeORM makes none on MySQL",
          `${draft.path}.${name}`,
        );
    return table.checks;
  }

  const ofEnums = table.columns.map((each) => enumCheckOf(each, table)?.check);
  const seen = [
    ...(table.definition ?? "").matchAll(
      /CONSTRAINT "([^"]*)" CHECK ?\(.*?\)(?:,|\)$)/g,
    ),
  ].map(([, name]) => name);
  return table.checks.flatMap((check) => {
    if (ofEnums.includes(check)) return [];
    if (seen.includes(check.name) || !draft.isSynchronized) return check;
    draft.leaveOut("checks that TypeORM cannot read", check.name);
    draft.remarks.push(
      `TypeORM cannot read this check, and loses it if it rebuilds the table:\n${check.expression}`,
    );
    return [];
  });
}
