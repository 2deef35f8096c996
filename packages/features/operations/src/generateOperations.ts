import { withCrud } from "@schemawright/api";
import {
  didYouMean,
  fail,
  isRecord,
  limits,
  own,
  reporting,
  setOwn,
  suggester,
  type Location,
  type Reporter,
} from "@schemawright/diagnostics";
import {
  BUILT_IN_SCALARS,
  fieldEntries,
  locate,
  MemberCount,
  modelAroundField,
  readModel,
  rootTypesOf,
  typeNamed,
  typesOf,
  weighName,
  type Field,
  type Model,
  type Operation,
  type PlainValue,
  type SchemaInput,
} from "@schemawright/schema";
import type { GraphQLField } from "graphql";
import type { Dedupe, OperationOptions, Skeleton } from "./options";
import { printOperation } from "./printOperation";
import { Samples } from "./samples";
import { SchemaIndex } from "./schemaIndex";
import { select } from "./select";
import { Variables } from "./variables";

const GROUPS = {
  query: "queries",
  mutation: "mutations",
  subscription: "subscriptions",
} as const;

type ByGroup<T> = Record<(typeof GROUPS)[Operation], Record<string, T>>;

/** Operations by the name of their root field, and sample variables under the same keys. */
export interface Operations extends ByGroup<string> {
  variables: ByGroup<Record<string, PlainValue>>;
}

/** An operation for each root field of a schema. */
export function generateAll(
  schema: SchemaInput | readonly SchemaInput[],
  depthLimitOrOptions?: number | OperationOptions,
  dedupe?: Dedupe,
): Operations {
  const options =
    typeof depthLimitOrOptions === "object"
      ? { dedupe, ...depthLimitOrOptions }
      : { depthLimit: depthLimitOrOptions, dedupe };
  return reporting(options, (report) =>
    operationsOf(readModel([schema].flat(), report), options, report),
  );
}

/** What a caller will use. The rest is left empty, and so does not count towards the limits. */
interface Wanted {
  only?: readonly string[];
  variables?: boolean;
}

export function operationsOf(
  given: Model,
  options: OperationOptions,
  report: Reporter,
  wanted: Wanted = { variables: true },
): Operations {
  checkBounds(options);
  const model = withCrud(given, {}, report);
  warnOfUndeclared(model, options, report);
  const index = new SchemaIndex(model, options.includeDeprecated ?? true);
  const samples = new Samples(model, options.sampleScalars);
  const roots = { ...rootTypesOf(model), ...options.rootNames };
  if (Object.keys(roots).length === 0)
    report.error(
      "invalid-input",
      "The schema has no Query, Mutation or Subscription type.",
      { fix: "Name its roots in `rootNames`." },
    );

  const result: Operations = {
    queries: {},
    mutations: {},
    subscriptions: {},
    variables: { queries: {}, mutations: {}, subscriptions: {} },
  };
  const sampled = new MemberCount(
    "The sample variables",
    "Lower the depth or the number of fields, or leave the variables out.",
  );
  let size = 0;
  for (const [kind, group] of Object.entries(GROUPS) as [
    Operation,
    keyof ByGroup<string>,
  ][]) {
    const root = roots[kind];
    if (root === undefined) continue;
    if (typeNamed(model, root)?.type !== "Object")
      fail(
        "unknown-type",
        `The ${kind} root ${root} is not an object type of the schema.`,
        { fix: didYouMean(root, Object.keys(model)) },
      );
    for (const [name, field] of index.fieldsOf(root)) {
      const where = (): Location => locate(model, [root, "fields", name]);
      const isWanted = wanted.only?.includes(name) ?? true;
      setOwn(result[group], name, "");
      if (!isWanted && !wanted.variables) continue;
      const { text, variables } = operationOf(
        kind,
        { name, field, id: `${root}.${name}` },
        where,
        index,
        options,
      );
      if (isWanted) {
        checkSize((size += text.length), where);
        setOwn(result[group], name, text);
      }
      const sample = samples.of(variables);
      if (!wanted.variables) continue;
      sampled.add(sampled.weigh(sample), where);
      setOwn(result.variables[group], name, structuredClone(sample));
    }
  }
  return result;
}

export interface QueryOptions extends OperationOptions {
  /** A root field of a built schema, or its name when `schema` is given. */
  field: Pick<GraphQLField<never, never>, "name" | "type" | "args"> | string;
  /** Without it, the implementers of an interface are known only where the field leads to them. */
  schema?: SchemaInput | readonly SchemaInput[];
  skeleton?: Skeleton;
  /** Defaults to `query`. */
  kind?: Operation | Capitalize<Operation>;
}

/** The operation for one root field. */
export function generateQuery(options: QueryOptions): string {
  const { field: given, schema, skeleton } = options;
  const kind = String(options.kind ?? "query").toLowerCase() as Operation;
  if (!own(GROUPS, kind))
    fail("invalid-option", `Unknown kind "${options.kind}".`, {
      fix: "Use query, mutation or subscription.",
    });
  if (
    typeof given === "string"
      ? schema === undefined
      : !isRecord(given) || !given.type
  )
    fail(
      "invalid-option",
      '"field" must be a field of a GraphQLSchema, or a name together with "schema".',
    );
  checkBounds(options);
  return reporting(options, (report) => {
    const name = typeof given === "string" ? given : given.name;
    const model =
      schema === undefined
        ? modelAroundField(given as GraphQLField<never, never>, "Root_")
        : withCrud(readModel([schema].flat(), report), {}, report);
    const root =
      schema === undefined
        ? "Root_"
        : (options.rootNames?.[kind] ?? rootTypesOf(model)[kind] ?? "");
    const fields = new Map<string, Field>(
      fieldEntries(typeNamed(model, root) ?? { type: "Scalar" }),
    );
    const field =
      fields.get(name) ??
      fail("invalid-option", `The schema has no ${kind} "${name}".`, {
        fix: didYouMean(name, fields.keys()),
      });
    return operationOf(
      kind,
      { name, field, id: `${root}.${name}` },
      () => locate(model, [root, "fields", name]),
      new SchemaIndex(model, options.includeDeprecated ?? true),
      options,
      skeleton,
    ).text;
  });
}

function operationOf(
  kind: Operation,
  root: Parameters<typeof select>[0],
  where: () => Location,
  index: SchemaIndex,
  options: OperationOptions,
  skeleton?: Skeleton,
): { text: string; variables: Variables } {
  const members = new MemberCount(
    "The fields and variables of one operation",
    "Lower the depth or the number of fields.",
  );
  const count = (length: number): void => members.add(weighName(length), where);
  const selection = select(root, index, options, count, skeleton);
  const variables = new Variables(selection, options, count);
  return {
    text: printOperation(kind, selection, variables, options.format),
    variables,
  };
}

function checkSize(size: number, where: () => Location): void {
  if (size <= limits.operationsSize) return;
  fail(
    "limit-exceeded",
    `The operations pass the operations size limit of ${limits.operationsSize / 1024 ** 2} MiB here.`,
    {
      location: where(),
      fix: 'Lower the depth or the number of fields, or pick operations with "only".',
    },
  );
}

/** Platforms supply scalars without declaring them, but a misspelt or missing object would get no selection. */
function warnOfUndeclared(
  model: Model,
  { sampleScalars }: OperationOptions,
  report: Reporter,
): void {
  const suggest = suggester(() => [...BUILT_IN_SCALARS, ...Object.keys(model)]);
  const check = ({ type, args = {} }: Field, path: string[]): void => {
    if (
      !typeNamed(model, type) &&
      !BUILT_IN_SCALARS.has(type) &&
      own(sampleScalars, type) === undefined &&
      report.isFirst(`undeclared ${type}`)
    ) {
      report.warning(
        "unknown-type",
        `"${type}" is not declared, and is taken to be a scalar.`,
        {
          location: locate(model, [...path, "type"]),
          fix: suggest(type),
        },
      );
    }
    for (const [name, argument] of Object.entries(args))
      check(argument, [...path, "args", name]);
  };
  for (const [name, type] of typesOf(model))
    for (const [key, field] of fieldEntries(type))
      check(field, [name, "fields", key]);
}

function checkBounds({
  depthLimit = 1,
  maxFields = 1,
}: OperationOptions): void {
  if (!(depthLimit >= 1 && depthLimit <= limits.nesting))
    fail(
      "invalid-option",
      `"depthLimit" must be from 1 to the nesting limit of ${limits.nesting}.`,
    );
  if (!(maxFields >= 1))
    fail("invalid-option", '"maxFields" must be at least 1.');
}
