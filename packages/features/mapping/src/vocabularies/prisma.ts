// The directives of a Prisma 1 data model, which is known by its `id: ID! @id`. Dgraph and Neo4j use the same names for other things.

import { scalarMapping } from "@schemawright/classes";
import { compareText } from "@schemawright/emit";
import { STORAGE_DIRECTIVES } from "../directives/directives";
import { readDefault } from "./defaults";
import type { FieldPlace, ModelEditor, Reading } from "./modelEditor";
import { relate } from "./relate";

export const PRISMA_DIRECTIVES = `
directive @id("One of AUTO, NONE, SEQUENCE." strategy: DirectiveValue) on FIELD_DEFINITION
directive @relation(name: String, "One of INLINE, TABLE." link: DirectiveValue, "One of CASCADE, SET_NULL." onDelete: DirectiveValue) on FIELD_DEFINITION
directive @default(value: DirectiveValue!) on FIELD_DEFINITION
directive @createdAt on FIELD_DEFINITION
directive @updatedAt on FIELD_DEFINITION`;

const TIMESTAMPS = {
  createdAt: "CreateDateColumn",
  updatedAt: "UpdateDateColumn",
};

export function readPrisma(editor: ModelEditor): void {
  const isMarked = (type: string): boolean =>
    editor.has({ type }, ["Entity", "entity"]);
  const hasMarks = editor.names.some(isMarked);
  const keys = new Map(editor.names.map((type) => [type, keyOf(editor, type)]));
  const tables = new Set(
    editor.names.filter((type) =>
      hasMarks
        ? isMarked(type)
        : keys.get(type) || editor.fieldAt({ type, field: "id" }),
    ),
  );
  const fields = [...tables].flatMap((type) => editor.fieldsOf(type));
  for (const type of tables)
    if (keys.get(type)) readKey(editor, keys.get(type)!);
  for (const place of fields) {
    for (const [name, decorator] of Object.entries(TIMESTAMPS)) {
      const reading = editor.read(place, name);
      const isDate =
        scalarMapping(editor.fieldAt(place)!.type, editor.options.scalars) ===
        "Date";
      if (!reading || !isDate || editor.has(place, STORAGE_DIRECTIVES))
        continue;
      editor.say(place, decorator);
      reading.done();
    }
    readDefault(editor, place);
  }
  for (const place of fields)
    if (tables.has(editor.fieldAt(place)!.type)) readRelation(editor, place);
}

/** The one field with `@id`, unless the type has another that is called `id`. */
function keyOf(editor: ModelEditor, type: string): FieldPlace | undefined {
  const [key, second] = editor
    .fieldsOf(type)
    .filter((place) => editor.read(place, "id"));
  const isAlone =
    !second && (key?.field === "id" || !editor.fieldAt({ type, field: "id" }));
  return isAlone ? key : undefined;
}

function readKey(editor: ModelEditor, place: FieldPlace): void {
  if (editor.has(place, STORAGE_DIRECTIVES)) return;
  const reading = editor.read(place, "id")!;
  const isGenerated =
    reading.args.strategy !== "NONE" &&
    /^(ID|Int|UUID)$/.test(editor.fieldAt(place)!.type);
  editor.say(place, isGenerated ? "PrimaryGeneratedColumn" : "PrimaryColumn");
  reading.done("strategy");
}

interface Side extends FieldPlace {
  reading: Reading | undefined;
  isList: boolean;
}

function readRelation(editor: ModelEditor, place: FieldPlace): void {
  const sideAt = (each: FieldPlace): Side => ({
    ...each,
    reading: editor.read(each, "relation"),
    isList: editor.fieldAt(each)!.isList,
  });
  const side = sideAt(place);
  if (
    !side.reading ||
    "direction" in side.reading.args ||
    editor.has(place, STORAGE_DIRECTIVES)
  )
    return;
  const facing = editor
    .fieldsOf(editor.fieldAt(place)!.type)
    .filter(
      (other) =>
        editor.fieldAt(other)!.type === place.type &&
        !editor.has(other, STORAGE_DIRECTIVES),
    )
    .filter((other) => other.type !== place.type || other.field !== place.field)
    .map(sideAt);
  const { name } = side.reading.args;
  const named = facing.filter(({ reading }) => reading?.args.name === name);
  // A name is needed only where two types have several relations.
  const isOnly =
    facing.length === 1 &&
    facing[0]!.reading?.args.name === undefined &&
    facing[0]!.type !== place.type &&
    editor
      .fieldsOf(place.type)
      .filter((each) => editor.fieldAt(each)!.type === facing[0]!.type)
      .length === 1;
  const other = isOnly
    ? facing[0]
    : name !== undefined && named.length === 1
      ? named[0]
      : undefined;
  if (!other && name === undefined && facing.length > 0) return;

  const isInline = ({ reading }: Side): number =>
    Number(reading?.args.link === "INLINE");
  const [owner, inverse] = [side, ...(other ? [other] : [])].sort(
    (a, b) =>
      Number(a.isList) - Number(b.isList) ||
      isInline(b) - isInline(a) ||
      compareText(`${a.type}.${a.field}`, `${b.type}.${b.field}`),
  ) as [Side, Side?];
  // Prisma says on a field what becomes of the rows that it leads to, and SQL says it on the column that refers back.
  const rule = inverse?.reading?.args.onDelete ?? "SET_NULL";
  const fits =
    !owner.isList &&
    (rule === "CASCADE" ||
      (rule === "SET_NULL" && editor.fieldAt(owner)!.isNullable));
  relate(editor, {
    owner,
    inverse,
    options: { onDelete: fits ? (rule as string) : undefined },
  });
  for (const each of [owner, inverse]) {
    const { link, onDelete } = each?.reading?.args ?? {};
    each?.reading?.done(
      "name",
      (link === "TABLE") === owner.isList ? "link" : "",
      (each === inverse && !owner.isList ? fits : onDelete === "SET_NULL")
        ? "onDelete"
        : "",
    );
  }
}
