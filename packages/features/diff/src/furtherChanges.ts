// graphql's own comparison misses some changes that clients feel, and version 16 lists no safe ones.

import { own } from "@schemawright/diagnostics";
import {
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isRequiredArgument,
  isScalarType,
  isSpecifiedScalarType,
  isEnumType,
  OperationTypeNode,
  print,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
} from "graphql";
import type { ApiChange } from "./changes";
import { fits } from "./fits";

export const INPUT_DEFAULT_CHANGE = "INPUT_FIELD_DEFAULT_VALUE_CHANGE";

type Found = Generator<ApiChange>;
type Output = GraphQLObjectType | GraphQLInterfaceType;
type InputValue = GraphQLArgument | GraphQLInputField;

const change = (
  level: ApiChange["level"],
  type: string,
  description: string,
): ApiChange => ({ level, type, description });

export function* furtherChanges(
  before: GraphQLSchema,
  after: GraphQLSchema,
): Found {
  for (const operation of Object.values(OperationTypeNode)) {
    const [old, now] = [before, after].map(
      (each) => each.getRootType(operation)?.name,
    );
    if (old !== undefined && old !== now)
      yield change(
        "breaking",
        "ROOT_TYPE_CHANGED",
        now === undefined
          ? `${old} is no longer the ${operation} root, and there is no other.`
          : `The ${operation} root changed from ${old} to ${now}.`,
      );
  }
  for (const { name } of after.getDirectives())
    if (!before.getDirective(name))
      yield change("safe", "DIRECTIVE_ADDED", `@${name} was added.`);
  for (const now of Object.values(after.getTypeMap())) {
    const old = before.getType(now.name);
    if (old) yield* ofType(old, now);
    else if (!isSpecifiedScalarType(now))
      yield change("safe", "TYPE_ADDED", `${now.name} was added.`);
  }
}

function* ofType(old: GraphQLNamedType, now: GraphQLNamedType): Found {
  if (isInputObjectType(old) && isInputObjectType(now))
    yield* ofInput(old, now);
  else if (
    (isObjectType(old) && isObjectType(now)) ||
    (isInterfaceType(old) && isInterfaceType(now))
  )
    yield* ofOutput(old, now);
  else if (isEnumType(old) && isEnumType(now))
    for (const value of now.getValues()) {
      const earlier = old.getValue(value.name);
      if (earlier)
        yield* ofDeprecation(`${now.name}.${value.name}`, earlier, value);
    }
  else if (
    isScalarType(old) &&
    isScalarType(now) &&
    old.specifiedByURL &&
    old.specifiedByURL !== now.specifiedByURL
  )
    yield change(
      "dangerous",
      "SPECIFICATION_CHANGED",
      `The @specifiedBy of ${now.name} changed.`,
    );
}

function* ofOutput(old: Output, now: Output): Found {
  for (const field of Object.values(now.getFields())) {
    const place = `${now.name}.${field.name}`;
    const earlier = own(old.getFields(), field.name);
    if (!earlier) {
      yield change("safe", "FIELD_ADDED", `${place} was added.`);
      continue;
    }
    if (fits(field.type, earlier.type) && !fits(earlier.type, field.type))
      yield safelyRetyped(place, earlier, field);
    yield* ofDeprecation(place, earlier, field);
    for (const argument of field.args) {
      const same = earlier.args.find(({ name }) => name === argument.name);
      if (same)
        yield* ofInputValue(`${place}(${argument.name}:)`, same, argument);
    }
  }
}

function* ofInput(
  old: GraphQLInputObjectType,
  now: GraphQLInputObjectType,
): Found {
  if (now.isOneOf && !old.isOneOf)
    yield change(
      "breaking",
      "ONE_OF_ADDED",
      `${now.name} became @oneOf, and takes exactly one field.`,
    );
  else if (old.isOneOf && !now.isOneOf)
    yield change("safe", "ONE_OF_REMOVED", `${now.name} is no longer @oneOf.`);
  for (const field of Object.values(now.getFields())) {
    const place = `${now.name}.${field.name}`;
    const earlier = own(old.getFields(), field.name);
    if (!earlier) continue;
    yield* ofInputValue(place, earlier, field);
    const [from, to] = [earlier, field].map(defaultOf);
    if (from !== undefined && from !== to)
      yield change(
        "dangerous",
        INPUT_DEFAULT_CHANGE,
        to === undefined
          ? `The default of ${place} was removed.`
          : `The default of ${place} changed from ${from} to ${to}.`,
      );
  }
}

function* ofInputValue(place: string, old: InputValue, now: InputValue): Found {
  // graphql reports a type that takes less than it did.
  if (!fits(old.type, now.type)) return;
  if (isRequiredArgument(now) && !isRequiredArgument(old))
    yield change(
      "breaking",
      "BECAME_REQUIRED",
      `${place} lost its default, and so is required.`,
    );
  if (!fits(now.type, old.type)) yield safelyRetyped(place, old, now);
  if (defaultOf(old) === undefined && defaultOf(now) !== undefined)
    yield change(
      "safe",
      "DEFAULT_ADDED",
      `${place} got the default ${defaultOf(now)}.`,
    );
  yield* ofDeprecation(place, old, now);
}

function* ofDeprecation(
  place: string,
  ...[old, now]: { deprecationReason?: string | null }[]
): Found {
  const [was, is] = [old, now].map(
    (each) => typeof each!.deprecationReason === "string",
  );
  if (is && !was)
    yield change("safe", "DEPRECATED", `${place} was deprecated.`);
}

function safelyRetyped(
  place: string,
  old: { type: unknown },
  now: { type: unknown },
): ApiChange {
  return change(
    "safe",
    "TYPE_CHANGED_SAFELY",
    `${place} changed type from ${String(old.type)} to ${String(now.type)}.`,
  );
}

function defaultOf({ astNode }: InputValue): string | undefined {
  return astNode?.defaultValue && print(astNode.defaultValue);
}
