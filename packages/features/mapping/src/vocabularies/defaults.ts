import type { Value } from "@schemawright/schema";
import { STORAGE_DIRECTIVES } from "../directives/directives";
import type { FieldPlace, ModelEditor } from "./modelEditor";

/** `@default(value:)`, which Amplify always gives as text and Prisma 1 may. */
export function readDefault(editor: ModelEditor, place: FieldPlace): void {
  const reading = editor.read(place, "default");
  const given = reading?.args.value;
  if (
    given === undefined ||
    typeof given === "object" ||
    editor.has(place, STORAGE_DIRECTIVES)
  )
    return;
  const { type } = editor.fieldAt(place)!;
  const isLiteral =
    typeof given === "string" &&
    (type === "Boolean" ? /^(true|false)$/ : /^-?\d+(\.\d+)?$/).test(given) &&
    ["Boolean", "Int", "Float"].includes(type);
  const value: Value =
    typeof given === "bigint"
      ? String(given)
      : isLiteral
        ? type === "Boolean"
          ? given === "true"
          : Number(given)
        : typeof given === "number"
          ? reading!.written.value!
          : given;
  editor.say(place, "Column", { default: value });
  reading!.done("value");
}
