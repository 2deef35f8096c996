import { call, type Call, type Expression } from "@schemawright/emit";
import type { Entity } from "@schemawright/tables";
import type { Application, DeclaredClass } from "../application";
import type { EntitySet } from "../entitySet";
import type { EntityOptions } from "../options";
import type { Problems } from "../read/optionReader";
import type { References } from "../references";
import { typeorm } from "../typeormSymbol";
import type { ValueWriter } from "../valueWriter";

/** All that is needed to render one entity. */
export interface EntityContext {
  entity: Entity;
  entitySet: EntitySet;
  references: References;
  values: ValueWriter;
  problems: Problems;
  options: EntityOptions & { application?: Application };
  declared?: DeclaredClass;
}

/** A TypeORM decorator. Its overloads tell arguments apart by type, so those that are undefined are left out. */
export function decorator(name: string, ...args: Expression[]): Call {
  return call(
    typeorm(name),
    ...args.filter((argument) => argument !== undefined),
  );
}
