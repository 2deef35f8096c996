import type { ObjectLiteral } from "typeorm";
import type { Api } from "../api";
import { operationOf } from "./operations";
import type { Schema } from "./valueSchemas";

export interface OpenApiOptions {
  /** What a maker of routes gave. By default, the last that was made. */
  for?: object;
  info?: ObjectLiteral & { title: string; version: string };
  servers?: (ObjectLiteral & { url: string })[];
}

export interface OpenApiDocument {
  openapi: string;
  info: ObjectLiteral;
  servers?: ObjectLiteral[];
  paths: Record<string, Record<string, ObjectLiteral>>;
  components: { schemas: Record<string, ObjectLiteral> };
}

const apis = new WeakMap<object, Api>();
let latest: Api | undefined;

export function remember<Made extends object>(made: Made, api: Api): Made {
  apis.set(made, (latest = api));
  return made;
}

/** An OpenAPI 3.1 document, from the same exposure table that the routes obey. */
export function makeOpenApi(options: OpenApiOptions = {}): OpenApiDocument {
  const { info = { title: "API", version: "1.0.0" }, servers } = options;
  const api = options.for ? apis.get(options.for) : latest;
  if (!api)
    throw new Error(
      "makeOpenApi describes routers or a fetch handler: make those first.",
    );
  const paths: OpenApiDocument["paths"] = {};
  const schemas: Record<string, Schema> = {};
  const named = (name: string, schema: Schema): Schema => {
    const safe = name.replace(
      /[^\w.-]/g,
      (character) => `_${character.charCodeAt(0)}`,
    );
    schemas[safe] = schema;
    return { $ref: `#/components/schemas/${safe}` };
  };
  const names = new Map<string, number>();
  for (const route of api.routes.flat().filter(({ isAlias }) => !isAlias)) {
    const count = (names.get(route.name) ?? 0) + 1;
    names.set(route.name, count);
    (paths[route.path.replace(/:(\w+)/g, "{$1}")] ??= {})[route.verb] = {
      operationId: count > 1 ? `${route.name}_${count}` : route.name,
      ...operationOf(api.exposures, route, named),
    };
  }
  // The schemas share their parts with each other, and the caller may edit what it gets.
  return JSON.parse(
    JSON.stringify({
      openapi: "3.1.0",
      info,
      servers,
      paths,
      components: { schemas },
    }),
  );
}
