import {
  scalarMapping,
  type PresetContext,
  type PropertyDraft,
} from "@schemawright/classes";
import {
  deferredType,
  fixedCode,
  generatedSymbol,
  referenceType,
  type Unit,
} from "@schemawright/emit";
import { fieldEntries } from "@schemawright/schema";
import type { EntitySchemaLike } from "../toEntitySchemas";

// Spelled out, so that the output compiles without Node's types.
const NODE_BUFFER = `
/** Node's Buffer. TypeORM 0.3 loses a key that is a plain Uint8Array. */
export type $self = $Uint8Array & { readUInt8(offset?: number): number };`;

/** Gives a narrower type to keys of bytes under TypeORM 0.3. */
export class BufferKeys {
  readonly units: Unit[] = [];
  readonly #keys = new Set<string>();

  constructor(
    schemas: readonly EntitySchemaLike[],
    { model, options, claimName }: PresetContext,
  ) {
    for (const { name, columns } of options.typeormVersion === "0.3"
      ? schemas
      : [])
      for (const [key, field] of fieldEntries(model[name]!))
        if (
          columns[key]?.primary &&
          scalarMapping(field.type, options.scalars) === "Uint8Array"
        )
          this.#keys.add(`${name}.${key}`);
    if (this.#keys.size === 0) return;
    const name = claimName("NodeBuffer");
    this.units.push({
      name,
      kind: "scalar",
      declarations: [fixedCode(name, NODE_BUFFER)],
    });
  }

  retype(table: string, { property }: PropertyDraft): void {
    if (this.#keys.has(`${table}.${property.name}`))
      property.type = deferredType(
        referenceType(generatedSymbol(this.units[0]!.name)),
      );
  }
}
