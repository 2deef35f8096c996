// What each change to a column is called and what it risks, however the dialect carries it out.

import type { Named, Statement } from "@schemawright/sql";
import {
  removedValues,
  type AddedColumn,
  type ColumnPair,
  type TablePair,
} from "../compare/changes";
import { misfitIn, typeOf, type Conversion } from "../compare/conversions";
import { contentChanges } from "../compare/enumsAndJson";
import type { MappedColumn } from "../snapshot/snapshot";
import { subjectOf, type Context } from "./context";
import type { PartSteps } from "./partSteps";
import type { RowChecks } from "./rowChecks";
import { step, type RowCheck, type Step } from "./step";

export class ColumnFacts {
  constructor(
    readonly context: Context,
    readonly checks: RowChecks,
    readonly parts: PartSteps,
  ) {}

  /** The rows that would be left without a value, or with one that does not fit. */
  #unfit(
    table: TablePair,
    column: MappedColumn,
    mayBeNull: boolean,
    isFilled: boolean,
  ): RowCheck[] {
    const { checks } = this;
    const value = checks.valueOf(table, column.name);
    const misfit = isFilled && misfitIn(column, this.context.dialect);
    const found: RowCheck[] = [];
    if (mayBeNull && !column.isNullable && !column.counter)
      found.push(
        checks.where(
          "fails",
          table,
          column,
          "it has no value",
          value && `${value} IS NULL`,
        ),
      );
    // A query that can find nothing still shows a mistake in the fill's SQL.
    if (misfit || (isFilled && found.length === 0))
      found.push(
        checks.where(
          "fails",
          table,
          column,
          "its fill does not fit",
          value && (misfit ? misfit(value) : `(${value} IS NULL) IS NULL`),
        ),
      );
    return found;
  }

  added(
    table: TablePair,
    added: AddedColumn,
    statements: Statement[],
    verb = "Add",
  ): Step {
    const { column, fill, source, isPlaceholder } = added;
    const subject = subjectOf(table.after, column);
    if (added.depth)
      return step(
        `${verb} the column ${subject}, from the row that each link names`,
        statements,
        { locks: true },
      );
    const isEmpty = column.default === undefined && !column.computed && !source;
    return step(
      `${verb} the column ${subject}${isPlaceholder ? `, with ${fill} in each row` : fill ? `, filled with ${fill}` : ""}`,
      statements,
      {
        checks: isPlaceholder
          ? []
          : this.#unfit(table, column, isEmpty || Boolean(fill), Boolean(fill)),
        // The default of a tree's column is no place in the tree.
        needsData: !fill && /^(mpath|nsleft|nsright)$/.test(column.name),
        locks: Boolean(
          fill ??
          source ??
          column.counter ??
          column.computed?.isStored ??
          /uuid|random/i.test(column.default ?? ""),
        ),
      },
    );
  }

  dropped(
    table: TablePair,
    column: MappedColumn,
    statements: Statement[],
  ): Step {
    const isKept =
      column.computed ||
      table.superseded?.includes(column) ||
      this.context.changes.carries.some(({ columns }) =>
        columns.includes(column),
      );
    const subject = subjectOf(table.before, column);
    return step(`Drop the column ${subject}`, statements, {
      locks: !this.context.dialect.abilities.namesPrimaryKeys,
      ...(!isKept && {
        checks: [this.checks.dropped(table.before, column)],
        loss: `the values of ${subject}`,
      }),
    });
  }

  /** A change inside JSON needs no statement, but the next snapshot has to know of it. */
  contentsNotes(): Step[] {
    const { alterations, quoteName, quoteText } = this.context.dialect;
    return this.context.tables.flatMap((table) =>
      table.columns.flatMap((pair) => {
        const { before, after, replacement, values } = pair;
        const isFilled = replacement && values.size === 0;
        if (
          !before.contents ||
          !after.contents ||
          isFilled ||
          `${before.contents}` === `${after.contents}`
        )
          return [];
        const { problem, goneValues } = contentChanges(pair);
        const name = quoteName(after.name);
        const holders =
          goneValues
            ?.map(
              (value) =>
                `${alterations.exactText(name)} LIKE ${quoteText(`%"${value}"%`)}`,
            )
            .join(" OR ") ?? `${name} IS NOT NULL`;
        const reason = goneValues
          ? `it has ${goneValues.join(" or ")}`
          : "it may not suit the schema";
        return step(
          `Note the new form of what ${subjectOf(table.after, after)} holds${problem ? `: ${problem}` : ""}`,
          [],
          {
            checks: [
              problem !== undefined &&
                this.checks.where("loses", table, after, reason, holders),
            ],
          },
        );
      }),
    );
  }

  /** No statement changes these links, but what they name may change. */
  linkNotes(): Step[] {
    const { quoteName } = this.context.dialect;
    return this.context.tables.flatMap((table) =>
      table.columns
        .filter(({ isInDoubt }) => isInDoubt)
        .map(({ after }) =>
          step(
            `Keep the values of ${subjectOf(table.after, after)}, although its key changes`,
            [],
            {
              checks: [
                this.checks.where(
                  "loses",
                  table,
                  after,
                  "it may name another row",
                  `${quoteName(after.name)} IS NOT NULL`,
                ),
              ],
            },
          ),
        ),
    );
  }

  /** Stops the migration if a fill has given a value that the column takes and its field does not. */
  refuseMisfits(
    table: TablePair,
    column: MappedColumn,
    place: Named = table.after,
  ): Statement[] {
    const { dialect } = this.context;
    const isEnforced =
      !dialect.abilities.hasTypeAffinity && !column.holds && !column.contents;
    return this.#refuse(
      table,
      column,
      place,
      isEnforced ? undefined : misfitIn(column, dialect),
    );
  }

  #refuse(
    table: TablePair,
    column: MappedColumn,
    place: Named,
    misfit: Conversion["misfit"],
  ): Statement[] {
    const { dialect } = this.context;
    if (!misfit) return [];
    return [
      {
        refuse: `SELECT 1 FROM ${dialect.ddl.path(place)} WHERE ${misfit(dialect.quoteName(column.name))} LIMIT 1`,
        because: `A value of ${subjectOf(table.after, column)} does not fit ${typeOf(column, dialect)}.`,
      },
    ];
  }

  /** Stops a conversion before the server could cut or change a value that does not fit. */
  guard(table: TablePair, pair: ColumnPair): Statement[] {
    const { after, conversion, replacement } = pair;
    return replacement
      ? []
      : this.#refuse(table, after, table.after, conversion.misfit);
  }

  changed(
    table: TablePair,
    pair: ColumnPair,
    statements: Statement[],
    isQuick: boolean,
  ): Step {
    const { context, checks } = this;
    const { dialect } = context;
    const { alterations, quoteName, quoteText } = dialect;
    const { before, after, conversion, replacement, fill, values } = pair;
    const [subject, name] = [
      subjectOf(table.after, after),
      quoteName(after.name),
    ];
    // A link that follows its key can break nothing that the key does not.
    if (pair.depth)
      return step(
        `Change the column ${subject}: each link takes the new value of its key`,
        statements,
        {
          locks: true,
          loss: before.unchecked?.length
            ? `the links in ${subject} that name no row`
            : undefined,
        },
      );
    const isConverted = context.isRetyped(pair) && !replacement;
    const removed = removedValues(pair);
    const targets = (before.enum?.values ?? []).flatMap((each) =>
      values.has(each) ? (values.get(each) ?? []) : each,
    );
    const merged = [
      ...new Set(targets.filter((each, at) => targets.indexOf(each) !== at)),
    ];
    const isRounded = isConverted && conversion.kind === "rounding";
    const among = (list: readonly string[]): string =>
      before.isArray
        ? `CAST(${name} AS text[]) && ARRAY[${list.map(quoteText).join(", ")}]`
        : `${alterations.exactText(name)} IN (${list.map(quoteText).join(", ")})`;
    const unknown =
      before.enum?.values.filter(
        (each) =>
          !values.has(each) && after.enum?.values.includes(each) === false,
      ) ?? [];

    const filled = checks.valueOf(table, after.name);
    const found: (RowCheck | false | undefined)[] = [
      ...this.#unfit(
        table,
        after,
        before.isNullable || removed.length > 0 || Boolean(replacement),
        Boolean(replacement ?? fill),
      ),
      isConverted &&
        (conversion.kind === "checked" || conversion.misfit) &&
        checks.where(
          "fails",
          table,
          after,
          `its value does not fit ${typeOf(after, dialect)}`,
          unknown.length > 0 ? among(unknown) : conversion.misfit?.(name),
        ),
      isRounded &&
        checks.where(
          "loses",
          table,
          after,
          `its value ${conversion.rounded ? "is" : "may be"} rounded`,
          conversion.rounded
            ? `${name} <> ${conversion.rounded(name)}`
            : `${name} IS NOT NULL`,
        ),
      replacement !== undefined &&
        values.size === 0 &&
        after.isNullable &&
        checks.where(
          "loses",
          table,
          after,
          "its fill is NULL",
          filled && `${name} IS NOT NULL AND ${filled} IS NULL`,
        ),
      removed.length > 0 &&
        checks.where(
          "loses",
          table,
          after,
          `it has ${removed.join(" or ")}`,
          among(removed),
        ),
      ...(context.changesValues(pair)
        ? this.parts.keptOver(table, after.name)
        : []
      ).map((part) => checks.part(table, part)),
    ];
    const [from, to] = [before, after].map((each) => typeOf(each, dialect));
    const what = [
      context.isRetyped(pair) && from !== to && `${from} to ${to}`,
      context.isRetyped(pair) &&
        before.enum &&
        after.enum &&
        `the values ${after.enum.values.join(", ")}`,
      ...[...values].map(([old, next]) =>
        next === null ? `without ${old}` : `${old} as ${next}`,
      ),
      before.collation !== after.collation &&
        `the collation ${after.collation ?? "of its table"}`,
      replacement && values.size === 0 && `each value from ${replacement}`,
      before.isNullable !== after.isNullable &&
        (after.isNullable ? "optional" : "required"),
      fill && `gaps filled with ${fill}`,
      before.default !== after.default &&
        (after.default === undefined
          ? "no default"
          : `the default ${after.default}`),
      before.counter !== after.counter &&
        (after.counter ? "a counter" : "no counter"),
      before.comment !== after.comment && "its comment",
    ].filter(Boolean);
    return step(
      `Change the column ${subject}${what.length > 0 ? `: ${what.join("; ")}` : ""}`,
      statements,
      {
        checks: found,
        locks: !isQuick,
        loss: isRounded
          ? `the digits that ${subject} is rounded by`
          : removed.length > 0
            ? `${removed.join(" and ")} in ${subject}`
            : merged.length > 0
              ? `which value ${merged.join(" and ")} was in ${subject}`
              : replacement && values.size === 0
                ? `the values of ${subject} as they were before the fill`
                : undefined,
      },
    );
  }
}
