import type { DataSource } from "typeorm";
import { crudOf } from "../../declare/crudOptions";
import { lineage, routeOf } from "../../declare/declarations";
import { databaseOf, type Database } from "../../engine/database";
import type { Limits } from "../../engine/limits";
import { selectionFor, type View } from "../../engine/model/exposure";
import { tableOf, type Link, type Table } from "../../engine/model/tables";
import type { Selection } from "../../engine/read/rows";
import { checkFieldRules } from "../../engine/rules/fieldRules";
import type { Rules } from "../../engine/session";
import { markValidators } from "../../engine/write/validate";
import { hasLeft, type ContextWithState } from "../context";
import type {
  EntityRouteConfig,
  EntityRouteOptions,
  RouteDefaultOperation,
} from "../options";
import { DEFAULT_SETTINGS, withOptions, type Settings } from "../settings";
import { checkValidationGroups } from "./checkValidationGroups";
import { checkDeclarations, isWriteOnly } from "./groups";
import { listingOf, type Listing } from "./listing";
import { groupsView, isWrite, readable, writable } from "./views";

/** All that one operation on one entity may do. Requests, mappings and OpenAPI all read it from here. */
export interface Exposure {
  table: Table;
  operation: string;
  settings: Settings;
  /** What the groups say, before it is narrowed to what can be read or written. */
  declared: View;
  /** What the response shows, under which operation's groups, and what is loaded for it. */
  shown: View;
  shownAs: string;
  selection: Selection;
  /** Of a create or an update. */
  written?: View;
  /** Of a list. */
  listing?: Listing;
}

/** The exposure table of one API. It is filled while the routes are made. */
export class Exposures {
  readonly database: Database;
  readonly general: Settings;
  readonly #settings = new Map<Table, Settings>();
  readonly #exposures = new Map<Table, Map<string, Exposure>>();

  constructor(connection: DataSource, options: EntityRouteOptions | undefined) {
    this.database = databaseOf(connection);
    for (const name of ["scope", "actions"])
      if (Object(options)[name])
        throw new Error(
          `"${name}" is an option of @EntityRoute, and not of all routes.`,
        );
    this.general = withOptions(DEFAULT_SETTINGS, options, "options");
    const metadatas = connection.entityMetadatas.filter(
      ({ isJunction }) => !isJunction,
    );
    const tableNames = new Set(metadatas.map(({ tableName }) => tableName));
    for (const table of metadatas.map(tableOf)) {
      checkDeclarations(table, tableNames);
      checkFieldRules(table);
      for (const name of crudOf(table.metadata.target)?.numeric ?? [])
        if (table.fields.get(name)?.kind === "text")
          table.fields.get(name)!.holdsNumbersAsText = true;
      const own = routeOf(table.metadata.target)?.options;
      this.#settings.set(
        table,
        withOptions(this.general, own, `${table.name}: @EntityRoute's options`),
      );
    }
    checkValidationGroups(this.#settings);
    markValidators(metadatas);
  }

  settingsOf(table: Table): Settings {
    return this.#settings.get(table)!;
  }

  /** A subclass keeps its parent's scope until it has one of its own. */
  scopeOf({ metadata }: Table): EntityRouteConfig["scope"] {
    return lineage(metadata.target).findLast(
      ({ route }) => route?.options.scope,
    )?.route!.options.scope;
  }

  /** Without a cascade, only where the client could as well have used the target's own route. */
  canCreateThrough({ relation, target }: Link): boolean {
    return relation.isCascadeInsert || this.#isOpen(target, "create");
  }

  /** Whether a table has a route for an operation, with no middlewares or hooks of its own that a way through a relation would skip. */
  #isOpen({ metadata }: Table, operation: RouteDefaultOperation): boolean {
    const { operations = [], options = {} } = routeOf(metadata.target) ?? {};
    const isGuarded =
      options.beforeCtxMiddlewares ??
      options.afterCtxMiddlewares ??
      options.hooks;
    return operations.includes(operation) && !isGuarded;
  }

  /** What the engine is told for one request. */
  rulesFor(ctx: ContextWithState, limits: Limits): Rules {
    return {
      limits,
      ctx,
      hasLeft: () => hasLeft(ctx),
      canCreateThrough: (link) => this.canCreateThrough(link),
      isWriteOnly,
      fillsKey: ({ metadata }) => crudOf(metadata.target)?.fillsKey ?? false,
      scopeOf: (table) => {
        const scope = this.scopeOf(table);
        return (
          scope && ((operation, manager) => scope({ operation, ctx, manager }))
        );
      },
    };
  }

  of(table: Table, operation: string): Exposure {
    const known = this.#exposures.get(table) ?? new Map<string, Exposure>();
    this.#exposures.set(table, known);
    if (!known.has(operation))
      known.set(operation, this.#build(table, operation));
    return known.get(operation)!;
  }

  #build(table: Table, operation: string): Exposure {
    if (table.key.length === 0 && operation !== "list")
      throw new Error(
        `${table.name} has no primary key, so it can be listed but has no "${operation}".`,
      );
    const own = this.settingsOf(table);
    const scoped = own.scopedOptions?.(operation) || undefined;
    const settings = withOptions(
      own,
      scoped,
      `${table.name}: scopedOptions("${operation}")`,
    );
    const viewFor = (name: string) =>
      groupsView({ root: table, operation: name }, settings);
    const shownAs = isWrite(operation)
      ? settings.defaultCreateUpdateOptions.responseOperation
      : operation;
    const declared = viewFor(operation);
    const shown = readable(
      viewFor(shownAs),
      settings.defaultWriterOptions.shouldSetComputedPropsOnItem,
    );
    return {
      table,
      operation,
      settings,
      declared,
      shown,
      shownAs,
      selection: selectionFor(shown),
      written: isWrite(operation)
        ? writable(declared, operation, (link) => this.canCreateThrough(link))
        : undefined,
      listing:
        operation === "list"
          ? listingOf(shown, settings.limits.pageSize, ({ target }) =>
              this.#isOpen(target, "list")
                ? this.of(target, "list").listing
                : undefined,
            )
          : undefined,
    };
  }
}

const apis = new Map<
  DataSource,
  { exposures: Exposures; isConnected: boolean }
>();

/** Keeps an API for `transaction` to find. The options of `connectCrud` count before those of the routes. */
export function register(exposures: Exposures, isConnected: boolean): void {
  for (const source of apis.keys())
    if (!source.isInitialized) apis.delete(source);
  const { source } = exposures.database;
  if (isConnected || !apis.get(source)?.isConnected)
    apis.set(source, { exposures, isConnected });
}

/** The API on a DataSource, or the only one that there is. */
export function exposuresOn(connection: DataSource | undefined): Exposures {
  const open = [...apis].filter(([source]) =>
    connection ? source === connection : source.isInitialized,
  );
  if (open.length === 1) return open[0]![1].exposures;
  throw new Error(
    open.length === 0
      ? "There is no API on this DataSource yet. Call connectCrud({ connection }) before the server starts."
      : "The API runs on several DataSources. Give transaction one as its option { connection }.",
  );
}
