import {
  fail,
  isRecord,
  limits,
  type Location,
} from "@schemawright/diagnostics";
import type { EntitySet } from "./entitySet";
import type { Problems } from "./read/optionReader";
import { optionsOf } from "./read/readTarget";

const MEMBER_KEYS =
  "columns relations relationIds embeddeds indices uniques checks exclusions foreignKeys".split(
    " ",
  );

/** Holds schemas to the token and member limits, before anything is built from them. */
export function checkSize(
  schemas: readonly unknown[],
  problems: Problems,
): void {
  // Schemas refer to each other, so each object is entered once.
  const seen = new Set<object>();
  let [tokens, members] = [0, 0];
  schemas.forEach((schema, index) => {
    const options = optionsOf(schema);
    const name = isRecord(options) ? options.name : undefined;
    const path = typeof name === "string" ? [name] : ["schemas", index];
    const pending = [options];
    while (pending.length > 0) {
      const value = pending.pop();
      if (!isData(value) || seen.has(value)) continue;
      seen.add(value);
      const items: unknown[] = Array.isArray(value)
        ? value
        : Object.values(value);
      if ((tokens += items.length) > limits.tokens)
        refuse("The schemas' values", "token", problems.locate(path));
      // An embedded's schema is found here too.
      if (isRecord(value) && (value === options || isRecord(value.columns))) {
        members++;
        for (const key of MEMBER_KEYS)
          if (isData(value[key])) members += Object.keys(value[key]).length;
        if (members > limits.members)
          refuse(
            "The entities, with their columns, relations and constraints,",
            "member",
            problems.locate(path),
          );
      }
      for (const item of items) pending.push(optionsOf(item));
    }
  });
}

/** An inherited member is looked at but not written again, so ten count as one. */
export function checkInherited(entitySet: EntitySet, problems: Problems): void {
  let members = 0;
  for (const entity of entitySet.entities) {
    for (const { columns, relations, embeddeds } of entitySet.ancestorsOf(
      entity,
    ))
      members += (columns.length + relations.length + embeddeds.length) / 10;
    if (members > limits.members)
      refuse(
        "The inherited columns and relations",
        "member",
        problems.locate(entity.path),
      );
  }
}

function refuse(
  subject: string,
  limit: "token" | "member",
  location: Location,
): never {
  fail(
    "limit-exceeded",
    `${subject} pass the ${limit} limit of ${limits[`${limit}s`].toLocaleString("en")} here.`,
    { location },
  );
}

/** An instance, such as a transformer, is never copied, and may lead to anything. */
function isData(value: unknown): value is object {
  return (
    Array.isArray(value) ||
    (isRecord(value) &&
      [Object.prototype, null].includes(Object.getPrototypeOf(value)))
  );
}
