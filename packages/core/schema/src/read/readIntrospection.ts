import {
  fail,
  formatPath,
  isRecord,
  limits,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import type { InputObjectTypeDefinitionNode } from "graphql";
import type { Entries, Entry } from "../blocks/entry";
import { BUILT_IN_DIRECTIVES, BUILT_IN_SCALARS } from "../builtIns";
import type { Field, TypeDefinition, Value } from "../model";
import { newField } from "../typeReferences";
import {
  annotate,
  enumType,
  schemaEntries,
  type Annotations,
} from "./describedSchema";
import { MemberReader } from "./memberReader";
import { parseSdl } from "./parseSdl";
import type { TokenCount } from "./tokenCount";
import { TriviaReader } from "./triviaReader";

type Item = Annotations & Record<string, unknown> & { name: string };

function malformed(path: ObjectPath, expected: string): never {
  fail(
    "invalid-input",
    `The introspection result should have ${expected} here.`,
    {
      location: { path: formatPath(["__schema", ...path]) },
      fix: "Fetch it again with the full introspection query.",
    },
  );
}

function mapItems<T>(
  list: unknown,
  path: ObjectPath,
  read: (item: Item, path: ObjectPath) => T,
): T[] {
  if (!Array.isArray(list)) malformed(path, "a list");
  return list.map((item: unknown, index) => {
    const isNamed =
      isRecord(item) &&
      typeof item.name === "string" &&
      /^[_A-Za-z]\w*$/.test(item.name);
    return isNamed
      ? read(item as Item, [...path, index])
      : malformed([...path, index], "an object with a GraphQL name");
  });
}

/** Reads the `__schema` of an introspection result. Defaults keep the text that the server sent. */
export function readIntrospection(
  schema: Record<string, unknown>,
  report: Reporter,
  tokens: TokenCount,
): Entries {
  tokens.addJson(schema, ["__schema"]);
  const names = (list: unknown, path: ObjectPath): string[] =>
    mapItems(list, path, ({ name }) => name);
  const fields = (list: unknown, path: ObjectPath): Record<string, Field> =>
    Object.fromEntries(
      mapItems(list, path, (item, at) => [item.name, field(item, at)]),
    );
  const argumentsOf = (
    { args }: Item,
    path: ObjectPath,
  ): Pick<Field, "args"> =>
    Array.isArray(args) && args.length > 0
      ? { args: fields(args, [...path, "args"]) }
      : {};

  function field(item: Item, path: ObjectPath): Field {
    const levels = [true];
    let type = item.type;
    for (
      let depth = 0;
      isRecord(type) && (type.kind === "LIST" || type.kind === "NON_NULL");
      type = type.ofType
    ) {
      if (++depth > 2 * limits.nesting)
        fail(
          "limit-exceeded",
          `A type is deeper than the nesting limit of ${limits.nesting} levels.`,
          { location: { path: formatPath(path) } },
        );
      if (type.kind === "LIST") levels.push(true);
      else levels[levels.length - 1] = false;
    }
    if (!isRecord(type) || typeof type.name !== "string")
      malformed([...path, "type"], "a named type");
    const result: Field = {
      ...annotate(newField(type.name, levels), item),
      ...argumentsOf(item, path),
    };
    if (typeof item.defaultValue === "string")
      result.defaultValue = literal(item.defaultValue, [
        ...path,
        "defaultValue",
      ]);
    return result;
  }

  /** Parsed inside a definition, so that it gets the same limits and messages as SDL. */
  function literal(text: string, path: ObjectPath): Value {
    const document = parseSdl(
      {
        name: formatPath(["__schema", ...path]),
        body: `input T { f: T =\n${text}\n}`,
      },
      report,
      tokens,
    );
    const node = (document.definitions[0] as InputObjectTypeDefinitionNode)
      .fields![0]!.defaultValue!;
    return new MemberReader(new TriviaReader(document), report).value(
      node,
      {},
      "",
    );
  }

  function definition(item: Item, path: ObjectPath): TypeDefinition {
    const at = (key: string): [unknown, ObjectPath] => [
      item[key],
      [...path, key],
    ];
    switch (item.kind) {
      case "OBJECT":
      case "INTERFACE": {
        const type = item.kind === "OBJECT" ? "Object" : "Interface";
        return {
          fields: fields(...at("fields")),
          directives: {},
          type,
          implements: item.interfaces ? names(...at("interfaces")) : [],
        };
      }
      case "INPUT_OBJECT":
        return {
          fields: fields(...at("inputFields")),
          directives: {},
          type: "Input",
        };
      case "ENUM":
        return enumType(
          mapItems(...at("enumValues"), (value) => [
            value.name,
            annotate({}, value),
          ]),
        );
      case "UNION":
        return {
          types: names(...at("possibleTypes")),
          directives: {},
          type: "Union",
        };
      case "SCALAR":
        return { directives: {}, type: "Scalar" };
      default:
        return malformed([...path, "kind"], "a kind of type, such as OBJECT,");
    }
  }

  const directives = mapItems(
    schema.directives ?? [],
    ["directives"],
    (item, path): Entry[] => {
      if (BUILT_IN_DIRECTIVES.has(item.name)) return [];
      if (!Array.isArray(item.locations))
        malformed([...path, "locations"], "a list");
      const details = {
        ...argumentsOf(item, path),
        ...(item.isRepeatable === true && { isRepeatable: true }),
      };
      const locations = item.locations.map(String);
      return [
        {
          name: item.name,
          definition: annotate(
            { locations, directives: {}, type: "Directive", ...details },
            item,
          ),
        },
      ];
    },
  );
  const types = mapItems(schema.types, ["types"], (item, path): Entry[] =>
    item.name.startsWith("__") || BUILT_IN_SCALARS.has(item.name)
      ? []
      : [
          {
            name: item.name,
            definition: annotate(definition(item, path), item),
          },
        ],
  );
  const root = (key: string): string | undefined =>
    schema[key] ? names([schema[key]], [key])[0] : undefined;
  const roots = {
    query: root("queryType"),
    mutation: root("mutationType"),
    subscription: root("subscriptionType"),
  };
  return schemaEntries(
    roots,
    annotate({}, schema as Annotations),
    [...directives, ...types].flat(),
  );
}
