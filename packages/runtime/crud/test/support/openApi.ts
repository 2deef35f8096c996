import { makeOpenApi } from "@schemawright/crud";
import addFormats from "ajv-formats";
import Ajv from "ajv/dist/2020";

const checkers = new WeakMap();

/** The document lets hooks add keys. Here none may be there that it does not name. */
const closed = (_, value) =>
  value?.type === "object" && value.properties
    ? { ...value, additionalProperties: false }
    : value;

function checkerFor(made) {
  const { paths, components } = makeOpenApi({ for: made });
  const ajv = addFormats(new Ajv({ strict: false }));
  ajv.addSchema(
    { components: JSON.parse(JSON.stringify(components), closed) },
    "api",
  );
  const templates = Object.keys(paths)
    .toSorted((a, b) => a.split("{").length - b.split("{").length)
    .map((path) => [
      new RegExp(`^${path.replace(/\{\w+\}/g, "[^/]+")}$`),
      paths[path],
    ]);
  return ({ method, path, status, body }) => {
    const item = templates.find(([pattern]) =>
      pattern.test(path.split("?")[0]),
    )?.[1];
    const { responses } = item?.[method.toLowerCase()] ?? {};
    const { content } = responses?.[status] ?? {};
    if (!content || typeof body === "string") return [];
    const validate = ajv.getSchema(
      `api${content["application/json"].schema.$ref}`,
    );
    return validate(body)
      ? []
      : [
          `${method} ${path}: ${ajv.errorsText(validate.errors)} in ${JSON.stringify(body)}`,
        ];
  };
}

export function problemsWithOpenApi(made, exchanges) {
  if (!checkers.has(made)) checkers.set(made, checkerFor(made));
  return exchanges.flatMap(checkers.get(made));
}
