import { STRATEGIES } from "../../declare/filterConfig";
import { tableOf, type Table } from "../../engine/model/tables";
import { keepsRecords } from "../../engine/write/idempotency";
import { canSoftDelete } from "../answer/removals";
import { checksVersion, versionFieldOf } from "../answer/versions";
import type { Exposure, Exposures } from "../exposure/exposures";
import { isRemoval } from "../exposure/views";
import { AFTER, COUNTED, takesCursor } from "../query/paging";
import type { Route } from "../routes";
import {
  listOf,
  objectOf,
  orNull,
  valueSchema,
  type Schema,
} from "./valueSchemas";
import {
  idSchema,
  itemSchema,
  shownSchema,
  writtenSchema,
  type Showing,
} from "./viewSchemas";

const TEXT: Schema = { type: "string" };
const COUNT: Schema = { type: "integer", minimum: 0 };

const json = (schema: Schema): Schema => ({
  content: { "application/json": { schema } },
});

const inQuery = (
  name: string,
  schema: Schema,
  description?: string,
): Schema => ({
  name,
  in: "query",
  schema,
  ...(description && { description }),
});

const FAILURE: Schema = objectOf({
  "@context": objectOf(
    {
      operation: TEXT,
      entity: TEXT,
      error: TEXT,
      code: TEXT,
      validationErrors: {
        type: ["object", "null"],
        additionalProperties: listOf(
          objectOf({
            currentPath: TEXT,
            property: TEXT,
            constraints: { type: "object", additionalProperties: TEXT },
          }),
        ),
      },
    },
    ["error", "code"],
  ),
});

const FAILURES = {
  400: "The input is not valid, or exceeds a limit.",
  403: "A scope or a rule refuses it.",
  404: "A row does not exist.",
  409: "It clashes with a unique or foreign key.",
  412: "If-Match does not name the row's version.",
  503: "The database is not available.",
  default: "Another failure.",
};

function answerSchema(
  exposures: Exposures,
  { table, operation, shown, settings, written }: Exposure,
): Schema {
  const canHide = (
    { metadata }: Table,
    tables = [metadata, ...metadata.childEntityMetadatas],
  ) =>
    Boolean(metadata.deleteDateColumn) ||
    tables.some((each) => exposures.scopeOf(tableOf(each)));
  const isWhole =
    !written ||
    (settings.defaultCreateUpdateOptions.shouldAutoReload && !canHide(table));
  const showing: Showing = {
    options: settings.defaultWriterOptions,
    canHide,
    isWhole,
  };
  const context = (more: Record<string, Schema> = {}) => {
    const members = {
      operation: { const: operation },
      entity: { const: table.metadata.tableName },
      ...more,
    };
    const required = Object.keys(members).filter(
      (name) => name !== "totalItems",
    );
    return { "@context": objectOf(members, required) };
  };
  if (operation === "list")
    return objectOf({
      ...context({ retrievedItems: COUNT, totalItems: COUNT }),
      items: listOf(itemSchema(shown, showing)),
    });
  if (isRemoval(operation))
    return objectOf({ ...context(), deleted: orNull(idSchema(table)) });
  return shownSchema(
    shown,
    showing,
    context(written && { validationErrors: { type: "null" } }),
  );
}

function queryParameters(exposure: Exposure, route: Route): Schema[] {
  const { table, operation, settings, listing } = exposure;
  if (route.isMapping) return [inQuery("pretty", { type: "boolean" })];
  if (operation === "delete" && !route.chain && canSoftDelete(table, settings))
    return [inQuery("softDelete", { type: "boolean" })];
  if (!listing) return [];
  const orders = [...listing.orders.keys()].flatMap((path) => [
    path,
    `${path}:asc`,
    `${path}:desc`,
  ]);
  const paging = listing.isPaginated
    ? [
        inQuery("take", {
          ...COUNT,
          maximum: settings.limits.pageSize,
          default: listing.defaultTake,
        }),
        inQuery("skip", COUNT),
        ...(orders.length > 0
          ? [inQuery("orderBy", listOf({ type: "string", enum: orders }))]
          : []),
      ]
    : [];
  const filters = [...listing.search]
    .filter(([path]) => paging.every(({ name }) => name !== path))
    .flatMap(([path, { strategy }]) => [
      {
        ...inQuery(
          path,
          listOf(TEXT),
          `A filter, by default ${strategy}. Any value may match. Commas split it, so send a value that has one as ${path}[].`,
        ),
        explode: false,
      },
      inQuery(
        `${path}[]`,
        listOf(TEXT),
        `The filter ${path}, with each value taken as it is.`,
      ),
    ]);
  const cursor = takesCursor(exposure)
    ? [inQuery(AFTER, TEXT, "The id or IRI of the last row seen.")]
    : [];
  const counted = inQuery(
    COUNTED,
    { type: "boolean", default: true },
    "Whether to count the rows, for totalItems.",
  );
  return [...paging, ...cursor, counted, ...filters];
}

function pathParameters({ path, parameters }: Route): Schema[] {
  return [...path.matchAll(/:(\w+)/g)].map(([, name]) => {
    const expected = parameters.get(name!);
    const key = expected instanceof RegExp ? undefined : expected?.key;
    return {
      name,
      in: "path",
      required: true,
      schema: key?.length === 1 ? { ...TEXT, ...valueSchema(key[0]!) } : TEXT,
      ...(key &&
        key.length > 1 && {
          description: `${key.map((field) => field.name).join(",")}, each escaped.`,
        }),
    };
  });
}

const IF_MATCH: Schema = {
  name: "If-Match",
  in: "header",
  schema: TEXT,
  description: "The row's ETag, or its version in quotes.",
};

const ETAG: Schema = {
  schema: TEXT,
  description:
    "For If-Match. It is missing if the row is gone, or the caller may not read its version.",
};

const SEARCH = `A filter's key is [condition:]path[;strategy][!]. The strategies are ${STRATEGIES.join(", ")}.`;

/** `named` puts a schema among the components, and gives the reference to it. */
export function operationOf(
  exposures: Exposures,
  route: Route,
  named: (name: string, schema: Schema) => Schema,
): Schema {
  const { exposure, table, operation, isMapping } = route;
  const common = {
    tags: [(route.chain?.root ?? table).name],
    parameters: pathParameters(route),
  };
  if (!exposure)
    return {
      ...common,
      responses: { default: { description: "What the action answers." } },
    };
  const parameters = [
    ...common.parameters,
    ...queryParameters(exposure, route),
  ];
  if (isMapping) {
    const schema = objectOf({
      context: objectOf({ operation: TEXT, entity: TEXT }),
      routeMapping: { type: "object" },
    });
    return {
      ...common,
      parameters,
      responses: {
        200: {
          description: "What the operation exposes.",
          ...json(named("Mapping", schema)),
        },
      },
    };
  }
  const isWrite = route.verb !== "get";
  if (isWrite && keepsRecords(exposures.database))
    parameters.push({
      name: "Idempotency-Key",
      in: "header",
      schema: { ...TEXT, minLength: 1, maxLength: 255 },
    });
  const isVersioned = versionFieldOf(table) !== undefined;
  const isSubresource = route.chain !== undefined;
  if (isVersioned && checksVersion(operation, isSubresource))
    parameters.push(IF_MATCH);
  const isTagged =
    isVersioned &&
    (operation === "delete"
      ? !isSubresource && canSoftDelete(table, exposure.settings)
      : operation !== "list" && operation !== "purge");
  const name = table.name + operation[0]!.toUpperCase() + operation.slice(1);
  const failures = Object.entries(FAILURES)
    .filter(([status]) => isWrite || status !== "409")
    .filter(([status]) => parameters.includes(IF_MATCH) || status !== "412")
    .map(([status, description]) => [
      status,
      { description, ...json(named("Failure", FAILURE)) },
    ]);
  return {
    ...common,
    ...(exposure.listing?.search.size && { description: SEARCH }),
    parameters,
    ...(exposure.written && {
      requestBody: {
        required: true,
        ...json(
          named(
            `${name}Body`,
            writtenSchema(exposure.written, operation === "create"),
          ),
        ),
      },
    }),
    responses: {
      200: {
        description: "Done.",
        ...(isTagged && { headers: { ETag: ETAG } }),
        ...json(named(`${name}Response`, answerSchema(exposures, exposure))),
      },
      ...Object.fromEntries(failures),
    },
  };
}
