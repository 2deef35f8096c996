import type { Connection } from "@schemawright/database";
import type { Dialect } from "@schemawright/sql";
import type { DataSourceOptions, QueryRunner, TableColumn } from "typeorm";
import type { Loaded } from "./loadUnits";

/** Something that TypeORM's schema builder would do to a table. */
export interface Step {
  /** The method of the query runner, such as `dropIndex`. */
  action: string;
  schema?: string;
  table: string;
  /** Of the columns, indexes or constraints. */
  names: string[];
  /** For a changed column: as it is read, and as the entity has it. */
  column?: { found: TableColumn; wanted: Partial<TableColumn> };
}

type Subject = {
  name: string;
  schema?: string;
  database?: string;
  comment?: string;
};

const PASSED_ON = /^(get|loaded|release$|(en|dis)ableSqlMemory$)/;

/** The table and the columns that TypeORM takes an entity to have. */
export type Mapped = Pick<Step, "schema" | "table" | "names">;

/**
 * Runs the schema builder with a query runner that only takes notes. Unlike its SQL, these say what is at fault,
 * and no step draws others after it.
 */
export async function pendingSteps(
  { source, runner }: Connection,
  dialect: Dialect,
  { entities, namingStrategy }: Loaded,
): Promise<{ steps: Step[]; mapped: Mapped[] }> {
  const { driver, createQueryRunner, namingStrategy: usual } = source;
  const { findChangedColumns } = driver;
  const steps: Step[] = [];
  const placeOf = (subject: Subject): Pick<Step, "schema" | "table"> => {
    const place = driver.parseTableName(subject as never);
    const { namespace } = dialect.abilities;
    return { schema: namespace && place[namespace], table: place.tableName };
  };
  const note = (
    action: string,
    subject: Subject,
    rest: Partial<Step>,
  ): unknown => steps.push({ action, ...placeOf(subject), names: [], ...rest });
  const take = (action: string, subject: Subject, detail: unknown): void => {
    const isSame = (subject.comment || "") === (detail || "");
    if (action === "changeTableComment" && isSame) return;
    // Every column is there, so this renames one to itself, which is no statement.
    if (action === "renameColumn") return;
    const parts = [detail ?? []].flat() as Partial<Subject>[];
    note(action, subject, { names: parts.flatMap(({ name }) => name ?? []) });
  };
  const recorder = new Proxy(runner, {
    get(target, key: string) {
      const value: unknown = Reflect.get(target, key);
      if (key === "release") return async () => {};
      if (typeof value !== "function") return value;
      return PASSED_ON.test(key)
        ? value.bind(target)
        : async (subject: Subject, detail: unknown) =>
            take(key, subject, detail);
    },
  });

  source.setOptions({ entities } as Partial<DataSourceOptions>);
  Object.assign(source, {
    namingStrategy: namingStrategy ?? usual,
    createQueryRunner: (): QueryRunner => recorder,
  });
  driver.findChangedColumns = (columns, all) => {
    for (const each of findChangedColumns.call(driver, columns, all))
      note("changeColumn", each.entityMetadata, {
        names: [each.databaseName],
        column: {
          found: columns.find(({ name }) => name === each.databaseName)!,
          wanted: {
            ...(each as object),
            type: driver.normalizeType(each),
            default: driver.normalizeDefault(each),
            length: driver.getColumnLength(each),
            isUnique: driver.normalizeIsUnique(each),
          },
        },
      });
    return [];
  };
  try {
    await (
      source as unknown as { buildMetadatas(): Promise<void> }
    ).buildMetadatas();
    const builder = driver.createSchemaBuilder();
    for (const owner of [builder, runner]) rememberPaths(owner);
    await builder.log();
  } finally {
    Object.assign(source, { namingStrategy: usual, createQueryRunner });
    driver.findChangedColumns = findChangedColumns;
  }
  const mapped = source.entityMetadatas.map((each) => ({
    ...placeOf(each),
    names: each.columns.map(({ databaseName }) => databaseName),
  }));
  return { steps, mapped };
}

/** TypeORM works out the path of every table again for each other table, which is a third of a large pull. */
function rememberPaths(owner: object): void {
  const { getTablePath } = Object.getPrototypeOf(owner) as {
    getTablePath?(target: unknown): string;
  };
  const paths = new Map<unknown, string>();
  if (getTablePath)
    Object.assign(owner, {
      getTablePath: (target: unknown): string =>
        paths.get(target) ??
        paths.set(target, getTablePath.call(owner, target)).get(target)!,
    });
}
