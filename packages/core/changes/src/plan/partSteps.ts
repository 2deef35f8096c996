import type { Statement, TablePart } from "@schemawright/sql";
import type { TablePair } from "../compare/changes";
import { pathOf, type MappedTable } from "../snapshot/snapshot";
import type { Context } from "./context";
import { columnsUnder, describePart, partsOf, type PartChange } from "./parts";
import { inSafeOrder } from "./renames";
import { isOrphan, type RowChecks } from "./rowChecks";
import { step, type Step } from "./step";

const isForeignKey = (part: TablePart | undefined): boolean =>
  part?.kind === "foreign key";

/** The steps for keys, indexes and rules. Where tables are rebuilt, only an index has statements of its own. */
export class PartSteps {
  constructor(
    readonly context: Context,
    readonly changes: readonly PartChange[],
    readonly checks: RowChecks,
  ) {}

  #standsAlone({ kind }: TablePart): boolean {
    return (
      kind === "index" || this.context.dialect.alterations.style === "in place"
    );
  }

  /** Whether the table's primary key is dropped, or added. */
  changesKey(table: TablePair, side: "before" | "after"): boolean {
    return this.changes.some(
      (each) =>
        each.table === table &&
        each[side]?.kind === "primary key" &&
        (each.isRemade || !each.before || !each.after),
    );
  }

  /** Foreign keys go first, since they rest on the others. */
  drops(kind: "foreign keys" | "others"): Step[] {
    const { dialect, changes } = this.context;
    const isDue = (part: TablePart): boolean =>
      isForeignKey(part) === (kind === "foreign keys");
    const drop = (table: MappedTable, part: TablePart, why = ""): Step =>
      step(
        `Drop ${describePart(part, table)}${why}`,
        this.#standsAlone(part)
          ? [dialect.alterations.dropPart(table, part)]
          : [],
        {
          locks:
            part.kind === "primary key" && !dialect.abilities.namesPrimaryKeys,
        },
      );
    // A table that is dropped at the end must not hold a name that is wanted earlier.
    const wanted = new Set(
      changes.dropped.length === 0 || dialect.abilities.scopesIndexNamesToTable
        ? []
        : changes.after.tables
            .flatMap(partsOf)
            .flatMap(({ item }) => item.name ?? []),
    );
    return [
      ...this.changes.flatMap(({ table, before, after, isRemade }) =>
        before &&
        isDue(before) &&
        (!after || (isRemade && this.#standsAlone(before)))
          ? drop(table.before, before, after && ", to make it again")
          : [],
      ),
      ...changes.dropped.flatMap((table) =>
        partsOf(table)
          .filter((part) => isDue(part) && this.#standsAlone(part))
          .filter((part) => isForeignKey(part) || wanted.has(part.item.name!))
          .map((part) => drop(table, part)),
      ),
    ];
  }

  renames(): Step[] {
    const { dialect, names } = this.context;
    const moves = this.changes.flatMap((subject) => {
      const { table, before, after, isRemade } = subject;
      if (!before || !after || isRemade) return [];
      const [from, to] = [before, after].map(({ item }) => ({
        schema: table.after.schema,
        name: item.name!,
      }));
      return { subject, from: from!, to: to! };
    });
    const statements = inSafeOrder(moves, names).map(({ subject, from, to }) =>
      dialect.alterations.partRenamer(subject.after!.kind)!(
        subject.table.after,
        from.name,
        to.name,
      ),
    );
    return statements.length > 0
      ? [step("Give keys and indexes their new names", statements)]
      : [];
  }

  /** `made` are the parts that another step has added already. */
  adds(
    kind: "foreign keys" | "others",
    made: (change: PartChange) => boolean,
  ): Step[] {
    const { context } = this;
    const { dialect } = context;
    return this.changes.flatMap((change) => {
      const { table, before, after, isRemade } = change;
      if (!after || isForeignKey(after) !== (kind === "foreign keys"))
        return [];
      if (before && !(isRemade && this.#standsAlone(after))) return [];
      const check = !before && this.checks.part(table, after);
      const statements: Statement[] = [];
      if (this.#standsAlone(after) && !made(change))
        statements.push(dialect.alterations.addPart(table.after, after));
      else if (check && after.kind === "foreign key")
        statements.push(this.refuseOrphans(table.after, after));
      return step(
        `Add ${describePart(after, table.after)}${before ? " again" : ""}`,
        statements,
        { checks: [check], locks: true },
      );
    });
  }

  /** Foreign keys are off while a table is rebuilt, so nothing else would notice. */
  refuseOrphans(
    table: MappedTable,
    part: TablePart & { kind: "foreign key" },
  ): Statement {
    const { dialect } = this.context;
    const { target } = part.item;
    return {
      refuse: `SELECT 1 FROM ${dialect.ddl.path(table)} child WHERE ${isOrphan(part.item, dialect.ddl.path(target), dialect)} LIMIT 1`,
      because: `A row of ${pathOf(table)} refers to no row of ${pathOf(target)}.`,
    };
  }

  /** The parts that a table has before and after, and which a column's new values have to satisfy. */
  keptOver(table: TablePair, column: string): TablePart[] {
    const isNew = ({ item }: TablePart): boolean =>
      this.changes.some(({ before, after }) => !before && after!.item === item);
    return partsOf(table.after).filter(
      (part) =>
        !isNew(part) && columnsUnder(table.after, part).includes(column),
    );
  }
}
