// An entity that a generator of ours made may say things for which TypeORM has no option. Code beside the classes says them.

import {
  call,
  cast,
  fixedCode,
  generatedSymbol,
  type CodeSymbol,
  type Declaration,
  type Expression,
  type Unit,
} from "@schemawright/emit";
import {
  byName,
  defaultFromSql,
  relationJoinsOf,
  type Entity,
  type EntityColumn,
  type JoinColumn,
  type ReferentialOptions,
  type Relation,
} from "@schemawright/tables";
import type { EntityOptions } from "../options";
import { typeorm } from "../typeormSymbol";
import { EXACT_SQL, exactSql } from "./exactSql";
import { KEEP_TYPES, keepTypes } from "./keepTypes";
import { isReadAsObject, OBJECT_TEXT } from "./objectText";
import { quoteAtRisk, TABLE_COMMENT } from "./tableComment";
import {
  pinnedNames,
  WITH_NAMES,
  withNames,
  type PinnedNames,
} from "./withNames";

/** The entities with only TypeORM's own options, some of which are now calls, and the code that those need. */
export function withHelpers(
  given: readonly Entity[],
  options: EntityOptions,
  claimName: (wanted: string) => string,
): { entities: Entity[]; helpers: Unit[] } {
  const helpers: Unit[] = [];
  const add = (...declarations: (Declaration & { name: string })[]): number =>
    helpers.push({
      name: declarations.at(-1)!.name,
      kind: "scalar",
      declarations,
    });
  const claimed = new Map<string, string>();
  function symbolOf(wanted: string, text: string): CodeSymbol {
    if (!claimed.has(wanted)) {
      claimed.set(wanted, claimName(wanted));
      add(fixedCode(claimed.get(wanted)!, text));
    }
    return generatedSymbol(claimed.get(wanted)!);
  }

  function commentOf(comment: string | undefined): Expression {
    const quote = quoteAtRisk(comment, options);
    return quote
      ? call(symbolOf("tableComment", TABLE_COMMENT), comment, quote)
      : comment;
  }
  function columnOf(column: EntityColumn): EntityColumn {
    const { defaultSql, exactSql: exact, ...own } = column.options;
    if (defaultSql !== undefined)
      own.default = defaultFromSql(defaultSql, column.enum !== undefined);
    if (isReadAsObject(column, options))
      own.transformer = symbolOf("objectText", OBJECT_TEXT);
    if (exact !== undefined)
      own.default = call(symbolOf("exactSql", EXACT_SQL), exact);
    return { ...column, options: own };
  }
  const named = byName(given);
  function relationOf(entity: Entity, relation: Relation): Relation {
    const { keepsTypes, ...own } = relation.options;
    const kept = (keepsTypes ? relationJoinsOf(entity, named) : []).flatMap(
      (join) => (join.relation === relation && join.shared?.name) || [],
    );
    return {
      ...relation,
      options: own,
      inverseCode:
        kept.length > 0
          ? call(
              symbolOf("keepTypes", KEEP_TYPES),
              kept,
              relation.inverseSide ?? "",
            )
          : undefined,
    };
  }
  const entities = given.map((entity) => ({
    ...withoutPinnedNames({
      ...entity,
      relations: entity.relations.map((each) => relationOf(entity, each)),
    }),
    tableOptions: {
      ...entity.tableOptions,
      comment: commentOf(entity.tableOptions.comment) as string | undefined,
    },
    columns: entity.columns.map(columnOf),
  }));

  const names = pinnedNames(given);
  if (Object.keys(names).length > 0) {
    const [helper, name] = [
      claimName("withNames"),
      claimName("namingStrategy"),
    ];
    add(fixedCode(helper, WITH_NAMES, [typeorm("DefaultNamingStrategy")]), {
      kind: "constant",
      name,
      doc: {
        text: "Without this in the DataSource, a migration renames these.",
      },
      value: call(generatedSymbol(name, helper), names as Expression),
    });
  }
  return { entities, helpers };
}

/** TypeORM passes `SET DEFAULT` on to the database, although its types do not list it. */
function withCastActions<Options extends ReferentialOptions>(
  options: Options,
): Options {
  const written = { ...options };
  for (const key of ["onDelete", "onUpdate"] as const)
    if (options[key] === "SET DEFAULT")
      written[key] = cast(options[key], "never") as never;
  return written;
}

function withoutPinnedNames(entity: Entity): Entity {
  const plain = (joins: JoinColumn[] | undefined): JoinColumn[] | undefined =>
    joins?.map((join) => ({
      ...join,
      unnamed: undefined,
      indexName: undefined,
    }));
  return {
    ...entity,
    relations: entity.relations.map(({ joinTable, ...relation }) => ({
      ...relation,
      options: withCastActions(relation.options),
      joinColumns: plain(relation.joinColumns),
      joinTable: joinTable && {
        ...joinTable,
        joinColumns: plain(joinTable.joinColumns),
        inverseJoinColumns: plain(joinTable.inverseJoinColumns),
        primaryKeyConstraintName: undefined,
      },
    })),
    foreignKeys: entity.foreignKeys.map((key) => ({
      ...key,
      options: withCastActions({ ...key.options, unnamed: undefined }),
    })),
  };
}

/** The function that a helper's code stands for. */
export function helperOf(
  text: string,
  usualStrategy: object,
): ((argument: never) => unknown) | undefined {
  if (text === EXACT_SQL.trim()) return exactSql;
  if (text === KEEP_TYPES.trim()) return keepTypes;
  if (text === TABLE_COMMENT.trim()) return String;
  if (text !== WITH_NAMES.trim()) return undefined;
  return (names: PinnedNames) => withNames(names, usualStrategy);
}
