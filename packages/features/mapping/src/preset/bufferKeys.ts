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
import type { ObjectType } from "@schemawright/schema";
import { keyColumnsOf, type Entity } from "@schemawright/tables";

// Spelled out, so that the output compiles without Node's types.
const NODE_BUFFER = `
/** Node's Buffer. TypeORM 0.3 loses a key that is a plain Uint8Array. */
export type $self = $Uint8Array & { readUInt8(offset?: number): number };`;

/** Gives a narrower type to keys of bytes under TypeORM 0.3. */
export class BufferKeys {
  readonly units: Unit[] = [];
  readonly #keys = new Set<string>();

  constructor(
    entities: readonly Entity[],
    { model, options, claimName }: PresetContext,
  ) {
    for (const entity of options.typeormVersion === "0.3" ? entities : [])
      for (const { name } of keyColumnsOf(entity)) {
        const { type } = (model[entity.schemaName] as ObjectType).fields[name]!;
        if (scalarMapping(type, options.scalars) === "Uint8Array")
          this.#keys.add(`${entity.schemaName}.${name}`);
      }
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
