import type { ObjectLiteral } from "typeorm";
import { invalid, ValidationFailure } from "../../engine/errors";
import {
  isRecord,
  keyIn,
  keyPartIn,
  objectOfKey,
  textOf,
  valueAt,
} from "../../engine/model/entities";
import { selectionFor, type View } from "../../engine/model/exposure";
import { readValue } from "../../engine/model/values";
import { isOneOf, mustFind } from "../../engine/read/findRows";
import { readRows } from "../../engine/read/readRows";
import type { Row } from "../../engine/read/rows";
import { readRulesOf } from "../../engine/rules/fieldRules";
import { joinErrors, readValues, toItem } from "../../engine/write/items";
import { storedForValidators } from "../../engine/write/listeners";
import { validateItem } from "../../engine/write/validate";
import { write, type Parent, type Writer } from "../../engine/write/writer";
import { idOf } from "../ids";
import type { Answer, Call } from "./call";
import { cleanBody, closedFields } from "./cleanBody";
import { readOne } from "./reads";
import { Renderer } from "./render";
import { checkLockedVersion, expectedTags, readVersion } from "./versions";

function bodyOf({ request, ctx }: Call): ObjectLiteral {
  const body: unknown = request.values ?? {};
  if (!isRecord(body)) throw invalid("The body must be an object.");
  // A body parser passes on what it cannot read as nothing, and an update with that would seem to work.
  const {
    "content-length": length,
    "transfer-encoding": encoding,
    "content-type": type,
  } = ctx.headers;
  const isRead =
    request.values !== undefined &&
    (/\/(json|x-www-form-urlencoded)\b(?!-)/i.test(String(type)) ||
      (/json/i.test(String(type)) && Number(length) === "{}".length));
  if (
    (Number(length) > 0 || encoding) &&
    Object.keys(body).length === 0 &&
    !isRead
  )
    throw invalid(
      "The body was not read. Send it as application/json, to a server that has a body parser.",
    );
  return body;
}

/** `known` has what the route says of the row, and that wins over the body. */
async function cleanItem(
  call: Call,
  values: ObjectLiteral,
  known: ObjectLiteral,
  shown?: ObjectLiteral,
): Promise<ObjectLiteral> {
  const { table, operation, written, settings } = call.exposure;
  const options = { rootMetadata: table.metadata, operation, values };
  await call.hook("beforeClean", { options });
  const result = cleanBody(written!, options.values, settings.limits, shown);
  await call.hook("afterClean", { options, result });
  return toItem(table, { ...result, ...known }, operation === "create");
}

async function validate(
  call: Call,
  item: ObjectLiteral,
  row?: Row,
): Promise<void> {
  const { table, operation, written, settings } = call.exposure;
  const options = { ...settings.defaultCreateUpdateOptions.validatorOptions };
  await call.hook("beforeValidate", { options, item });
  const misfits = readValues(written!, item);
  const ref = {
    errors: joinErrors(
      await validateItem(
        table,
        item,
        operation,
        options,
        await storedForValidators(call.session, table, row),
      ),
      misfits,
    ),
  };
  await call.hook("afterValidate", { options, item, ref });
  // A hook can waive a validator, but not a column's type.
  const errors = joinErrors(ref.errors ?? {}, misfits);
  if (Object.values(errors).some((list) => list.length > 0))
    throw new ValidationFailure(errors);
}

const hasReadRules = ({ table, links }: View): boolean =>
  readRulesOf(table).length > 0 ||
  [...links.values()].some(({ view }) => hasReadRules(view));

async function persist(
  call: Call,
  item: ObjectLiteral,
  store: (writer: Writer) => Promise<Row>,
  before?: Row,
): Promise<Answer> {
  const { table, shown, settings } = call.exposure;
  await validate(call, item, before);
  await call.hook("beforePersist", { item });
  const row = await write(call.session, store);
  await call.hook("afterPersist", { result: item });
  // In a table without a key, a part of what stands for one may be null.
  const key = table.key.map((field) => keyPartIn(field, row.entity));
  // Only a row that is read back passes the rules for reading its fields.
  const shouldAutoReload =
    settings.defaultCreateUpdateOptions.shouldAutoReload || hasReadRules(shown);
  const { result: reloaded, version } =
    shouldAutoReload && (await call.session.scopes.allows(table, "details"))
      ? await readOne(call, isOneOf(table, [row]), idOf(table, key))
      : { version: await readVersion(call, row) };
  // Whoever may write a row but not read it learns only its key.
  const result =
    reloaded ?? (shouldAutoReload ? objectOfKey(table, key) : item);
  const renderer = new Renderer(settings.defaultWriterOptions);
  const object = renderer.object(shown, result);
  if (reloaded) await renderer.compute();
  return {
    response: call.response({ validationErrors: null }, object),
    result,
    version,
  };
}

export async function create(call: Call): Promise<Answer> {
  const { chain, session, exposure } = call;
  await session.scopes.of(exposure.table, "create");
  const body = bodyOf(call);
  if (!chain) {
    if (Object.keys(body).length === 0) throw invalid("The body is empty.");
    const item = await cleanItem(call, body, {});
    return persist(call, item, (writer) => writer.create(exposure.table, item));
  }
  const parent = { link: chain.links[0]!, row: await call.findParent() };
  const back = parent.link.inverse!;
  const reference = objectOfKey(
    chain.root,
    keyIn(chain.root, parent.row.entity)!,
  );
  const known = back.holdsKey
    ? { ...foreignKeyTo(call, parent), [back.name]: reference }
    : {};
  const item = await cleanItem(call, body, known);
  return persist(call, item, (writer) =>
    writer.createLinked(parent, chain.root, item),
  );
}

function foreignKeyTo({ session }: Call, { link, row }: Parent): ObjectLiteral {
  const values = row.stored(link.own);
  return Object.fromEntries(
    link.far.flatMap((field, index) =>
      field.isProperty
        ? [[field.name, session.hydrated(field, values[index])]]
        : [],
    ),
  );
}

/** What a client was shown of the columns that it cannot replace, and so may send back. */
async function shownBefore(
  { session, exposure, withDeleted }: Call,
  row: Row,
): Promise<ObjectLiteral | undefined> {
  const { table, shown, settings } = exposure;
  const fields = closedFields(table).filter(({ name }) =>
    shown.fields.has(name),
  );
  if (fields.length === 0 || !(await session.scopes.allows(table, "details")))
    return undefined;
  const view: View = {
    table,
    fields: new Map(fields.map((field) => [field.name, field])),
    links: new Map(),
    computed: [],
  };
  const query = {
    operation: "details",
    withDeleted,
    within: isOneOf(table, [row]),
    take: 1,
  };
  const [entity] = await readRows(session, selectionFor(view), query);
  return (
    entity && new Renderer(settings.defaultWriterOptions).object(view, entity)
  );
}

/** A key in a body is dropped. Where every column is in the key, as in a table that has none, the update would only seem to work. */
function checkChangeable(call: Call, row: Row): void {
  const { table } = call.exposure;
  if (table.key.length < table.metadata.columns.length) return;
  const changed = table.key.find((field) => {
    const given = valueAt(bodyOf(call), field.path);
    const value = given == null ? given : (readValue(field, given) ?? given);
    return (
      given !== undefined &&
      textOf(value) !== textOf(keyPartIn(field, row.entity))
    );
  });
  if (changed)
    throw invalid(
      `${table.name}.${changed.name} is part of the key, and cannot change. Delete the row, and create another.`,
    );
}

export async function update(call: Call): Promise<Answer> {
  const { table } = call.exposure;
  const access = {
    operation: "update",
    isLocking: true,
    withDeleted: call.withDeleted,
  };
  const row = await mustFind(call.session, table, call.named(), access);
  await checkLockedVersion(call, row);
  checkChangeable(call, row);
  const item = await cleanItem(
    call,
    bodyOf(call),
    objectOfKey(table, keyIn(table, row.entity)!),
    await shownBefore(call, row),
  );
  const isConditional = expectedTags(call) !== undefined;
  return persist(
    call,
    item,
    (writer) => writer.update(table, row, item, { isConditional }),
    row,
  );
}
