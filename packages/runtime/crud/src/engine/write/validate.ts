import type { EntityMetadata, ObjectLiteral } from "typeorm";
import { crudOf, type CrudOptions } from "../../declare/crudOptions";
import type { EntityError, EntityErrorResults } from "../errors";
import { isOnlyKey, keyIn, valueAt } from "../model/entities";
import type { Table } from "../model/tables";
import { isSetByServer } from "../rules/fieldRules";
import { nestedItems, newItems } from "./items";
import type { ValidatorOptions } from "./validatorOptions";

interface Failure {
  property: string;
  constraints?: Record<string, string>;
  children?: Failure[];
}

interface Validator {
  type: string;
  name?: string;
  groups?: string[];
  always?: boolean;
}

interface ValidatorStorage {
  getTargetValidationMetadatas(
    target: unknown,
    schema: string,
    always: boolean,
    strictGroups: boolean,
  ): Validator[];
}

/** There is none until a validator is declared, and then the package is not needed. */
const validatorStorage = (): ValidatorStorage | undefined =>
  (globalThis as { classValidatorMetadataStorage?: ValidatorStorage })
    .classValidatorMetadataStorage;

const validatorsOf = (target: unknown): Validator[] =>
  validatorStorage()?.getTargetValidationMetadatas(target, "", true, false) ??
  [];

/** The groups that the validators of a class are in. */
export const validationGroupsOf = (target: unknown): Set<string> =>
  new Set(validatorsOf(target).flatMap(({ groups }) => groups ?? []));

/** The groups that are asked for by themselves when a row of the table is written. */
export const automaticGroups = (
  { name }: Table,
  operation: string,
): string[] => [name.toLowerCase(), `${name.toLowerCase()}_${operation}`];

/** Makes the validators that have no groups run whatever groups are asked for. */
export function setEntityValidatorsDefaultOption(
  entities: readonly unknown[],
): void {
  for (const entity of entities.filter((each) => typeof each === "function"))
    for (const rule of validatorsOf(entity))
      if (!rule.groups?.length) rule.always = true;
}

/** class-validator 0.12 lacks the option `always`, so each class that a write may check is marked instead. */
export function markValidators(metadatas: readonly EntityMetadata[]): void {
  const classes = new Set<unknown>(
    metadatas.flatMap(({ target, allEmbeddeds }) => [
      target,
      ...allEmbeddeds.map(({ type }) => type),
    ]),
  );
  for (const each of classes)
    for (const classOf of Object.values(crudOf(each)?.objects ?? {}))
      classes.add(classOf());
  setEntityValidatorsDefaultOption([...classes]);
}

/** Whether a `@ValidateIf` may look at properties that an update does not send. */
export const hasConditions = ({ metadata }: Table): boolean =>
  validatorsOf(metadata.target).some(
    ({ type, name }) =>
      type === "conditionalValidation" && name !== "isOptional",
  );

/** These want the text of a date, which has been checked and made a Date by now. */
const OF_DATE_TEXT = /^is(DateString|Iso8601|RFC3339|String)$/;

function errorsOf(
  table: Table,
  item: ObjectLiteral,
  failures: readonly Failure[],
  isPartial: boolean,
  above: readonly string[] = [],
): Omit<EntityError, "currentPath">[] {
  return failures.flatMap((failure) => {
    const path = [...above, failure.property];
    const property = path.join(".");
    const value = valueAt(item, path);
    // A key may come from a relation, a parent or a listener, and the server sets its fields later. If none gives it, the database says so.
    const { isPrimary, relationMetadata } =
      table.fields.get(property)?.column ?? {};
    const comesLater =
      isPrimary || relationMetadata || isSetByServer(table, property);
    if (value === undefined && (isPartial || comesLater)) return [];
    const constraints = Object.entries(failure.constraints ?? {}).filter(
      ([name]) => !(value instanceof Date && OF_DATE_TEXT.test(name)),
    );
    const inner = table.links.has(property) ? [] : (failure.children ?? []);
    return [
      ...(constraints.length > 0
        ? [{ property, constraints: Object.fromEntries(constraints) }]
        : []),
      ...errorsOf(table, item, inner, isPartial, path),
    ];
  });
}

/** Such an object is stored whole, so it is checked whole, also in an update. */
async function failuresInObjects(
  classes: CrudOptions["objects"],
  holder: ObjectLiteral,
  check: (object: object) => Promise<Failure[]>,
): Promise<Failure[]> {
  async function failureOf(
    property: string,
    value: unknown,
    inner: { prototype: object },
  ): Promise<Failure> {
    if (value === undefined || value === null) return { property };
    if (Array.isArray(value))
      return {
        property,
        children: await Promise.all(
          value.map((each, index) => failureOf(String(index), each, inner)),
        ),
      };
    if (typeof value !== "object")
      return {
        property,
        constraints: { isObject: `${property} must be an object` },
      };
    const { constructor: _, ...values } = value;
    const children = await check(
      Object.setPrototypeOf(values, inner.prototype),
    );
    return {
      property,
      children: [
        ...children,
        ...(await failuresInObjects(crudOf(inner)?.objects, value, check)),
      ],
    };
  }
  const objects = Object.entries(classes ?? {});
  return Promise.all(
    objects.map(([name, classOf]) => failureOf(name, holder[name], classOf())),
  );
}

async function loadValidator(): Promise<typeof import("class-validator")> {
  // Bundlers take an import within a `try` for an optional one.
  try {
    return await import("class-validator");
  } catch (cause) {
    throw new Error(
      "Validators are in use, but class-validator cannot be loaded. Run: npm install class-validator",
      { cause },
    );
  }
}

/** Runs class-validator on a plain object as if it were of a class, and on the objects inside it. */
export async function validateObject(
  type: { prototype: object },
  object: object,
): Promise<EntityError[]> {
  if (!validatorStorage()) return [];
  const { validate } = await loadValidator();
  // The objects inside are checked by their own classes, so `@ValidateNested`, which wants instances, has no say.
  const check = async (each: object) =>
    (await validate(each, { forbidUnknownValues: false })).flatMap(
      ({
        property,
        constraints: { nestedValidation: _, ...constraints } = {},
      }) =>
        Object.keys(constraints).length > 0 ? { property, constraints } : [],
    );
  const flattened = (failures: Failure[] = [], above = ""): EntityError[] =>
    failures.flatMap(({ property, constraints, children }) => [
      ...(constraints
        ? [{ currentPath: "", property: above + property, constraints }]
        : []),
      ...flattened(children, `${above}${property}.`),
    ]);
  const [whole] = await failuresInObjects(
    { object: () => type },
    { object },
    check,
  );
  return flattened(whole!.children);
}

/** Runs class-validator on an item and those nested in it. `stored` fills in what the item lacks, for conditions to see. */
export async function validateItem(
  root: Table,
  rootItem: ObjectLiteral,
  operation: string,
  { noAutoGroups, skipNestedEntities, ...options }: ValidatorOptions,
  stored?: ObjectLiteral | null,
): Promise<EntityErrorResults> {
  const results: EntityErrorResults = {};
  if (!validatorStorage()) return results;
  const { validate } = await loadValidator();
  const visited = new Set<ObjectLiteral>();
  const groupsOf = (table: Table) => automaticGroups(table, operation);

  async function visit(
    table: Table,
    item: ObjectLiteral,
    currentPath: string,
    isPartial: boolean,
  ): Promise<void> {
    visited.add(item);
    const automatic = noAutoGroups
      ? []
      : [...groupsOf(root), ...groupsOf(table), operation];
    const check = (object: object, skipMissingProperties: boolean) =>
      validate(object, {
        always: true,
        forbidUnknownValues: false,
        skipMissingProperties,
        ...options,
        groups: [...(options.groups ?? []), ...automatic],
      });
    const given = Object.entries(item).filter(
      ([, value]) => value !== undefined,
    );
    // An item that may be new is checked with the initial values that it would get.
    const base =
      item === rootItem ? stored : !isPartial && table.metadata.create();
    const whole = base ? Object.assign(base, Object.fromEntries(given)) : item;
    const failures = await check(whole, isPartial);
    const inJson = await failuresInObjects(
      crudOf(table.metadata.target)?.objects,
      item,
      (object) => check(object, false),
    );
    const errors = [
      ...errorsOf(table, item, failures, isPartial),
      ...errorsOf(table, item, inJson, false),
    ];
    if (errors.length > 0)
      results[currentPath || root.name.toLowerCase()] = errors.map((error) => ({
        currentPath,
        ...error,
      }));
    if (skipNestedEntities) return;
    for (const link of table.links.values())
      for (const [nested, path] of nestedItems(item, link, currentPath))
        if (
          (newItems.has(nested) || !isOnlyKey(link.target, nested)) &&
          !visited.has(nested)
        )
          await visit(
            link.target,
            nested,
            path,
            keyIn(link.target, nested) !== undefined && !newItems.has(nested),
          );
  }

  await visit(root, rootItem, "", operation === "update");
  return results;
}
