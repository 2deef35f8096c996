import type { ObjectLiteral } from "typeorm";
import { crudOf } from "../../declare/crudOptions";
import { invalid, notFound, ValidationFailure } from "../errors";
import { checkLimit } from "../limits";
import {
  entityWith,
  entityWithOnly,
  givenEntries,
  linkedValue,
  objectOfKey,
} from "../model/entities";
import type { View } from "../model/exposure";
import { forField, keyOfArgument } from "../model/keys";
import {
  isSettable,
  remembered,
  type Field,
  type Link,
  type Table,
} from "../model/tables";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import { additions, joinErrors, newItems, readValues } from "./items";
import { storedForValidators } from "./listeners";
import { validateItem } from "./validate";
import type { ValidatorOptions } from "./validatorOptions";

/** The schema has narrowed the input already, so this only tells which values to check. */
const settableView: (table: Table) => View = remembered((table) => ({
  table,
  computed: [],
  fields: new Map(
    [...table.fields].filter(([, field]) => isSettable(field, "create")),
  ),
  get links() {
    return new Map(
      [...table.links].map(([name, link]) => [
        name,
        { link, view: settableView(link.target) },
      ]),
    );
  },
}));

/** Gives a relation both rows to link and rows to create, which a GraphQL input has under two names. */
export class Linking {
  constructor(
    readonly ids: unknown,
    readonly inputs: unknown,
  ) {}
}

/** Makes a checked tree of entities of the input of a mutation. With a row, it is an update. */
export async function readInput(
  session: Session,
  root: Table,
  rootInput: object,
  validatorOptions: ValidatorOptions,
  row?: Row,
): Promise<ObjectLiteral> {
  const operation = row ? "update" : "create";
  const { limits } = session.rules;
  let rows = 0;

  function reference({ target, name }: Link, id: unknown): ObjectLiteral {
    const key = keyOfArgument(target, id);
    if (!key) throw notFound(`The ${target.name} to link as ${name}`);
    return objectOfKey(target, key);
  }

  async function linked(
    link: Link,
    given: Partial<Linking>,
    depth: number,
  ): Promise<unknown> {
    const { ids, inputs } = given;
    const [old, fresh] = [ids, inputs].map((value) => [value ?? []].flat()) as [
      unknown[],
      object[],
    ];
    checkLimit(limits, "nestedRows", old.length + fresh.length);
    checkLimit(limits, "responseRows", (rows += old.length + fresh.length));
    if (link.isMany && ids === null)
      throw invalid(`To empty ${link.name}, send a list with no ids.`);
    if (!link.isMany && old.length + fresh.length > 1)
      throw invalid(`Either link ${link.name} or create it.`);
    const items = old.map((id) => reference(link, id));
    const back = link.inverse?.isMany ? undefined : link.inverse;
    for (const input of fresh) {
      const item = await build(link.target, input, true, depth + 1);
      newItems.set(item, given instanceof Linking ? "presumed" : "said");
      items.push(item);
      if (back && linkedValue(item, back) != null)
        throw invalid(
          `A row in ${link.name} gets its ${back.name} from there. Leave it out.`,
        );
    }
    if (ids === undefined) additions.add(items);
    return link.isMany ? items : (items[0] ?? null);
  }

  async function build(
    table: Table,
    input: object,
    isNew: boolean,
    depth: number,
  ): Promise<ObjectLiteral> {
    checkLimit(limits, "depth", depth);
    const { links: idNames = {} } = crudOf(table.metadata.target) ?? {};
    const values = new Map<Field, unknown>();
    const unmapped: ObjectLiteral = {};
    const links = new Map<Link, Partial<Linking>>();
    for (const [name, value] of givenEntries(input)) {
      const isIds = Object.hasOwn(idNames, name);
      const [field, link] = [
        table.fields.get(name),
        table.links.get(isIds ? idNames[name]! : name),
      ];
      if (value instanceof Linking) links.set(link!, value);
      else if (link)
        links.set(link, {
          ...links.get(link),
          [isIds ? "ids" : "inputs"]: value,
        });
      else if (!field) unmapped[name] = value;
      else if (value !== null || !field.column.isPrimary)
        values.set(field, forField(field, value));
    }
    const item = (isNew ? entityWith : entityWithOnly)(table, values);
    Object.assign(item, unmapped);
    for (const [link, given] of links)
      link.relation.setEntityValue(item, await linked(link, given, depth));
    return item;
  }

  const item = await build(root, rootInput, operation === "create", 0);
  const misfits = readValues(settableView(root), item);
  const errors = joinErrors(
    await validateItem(
      root,
      item,
      operation,
      validatorOptions,
      await storedForValidators(session, root, row),
    ),
    misfits,
  );
  if (Object.keys(errors).length > 0) throw new ValidationFailure(errors);
  return item;
}
