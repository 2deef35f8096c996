import { isRecord, reporting } from "@schemawright/diagnostics";
import { Modules, printFile } from "@schemawright/emit";
import {
  checkModel,
  typeIn,
  typeNamed,
  type Directives,
  type Model,
  type TypeDefinition,
} from "@schemawright/schema";
import { classUnits } from "./classUnits";
import type { ClassOptions } from "./preset";

export interface WriteClassOptions extends Omit<ClassOptions, "decorators"> {
  /** As in `ClassOptions`, or the decorators of this one class by name: `{ Entity: {} }`. */
  decorators?: ClassOptions["decorators"] | Directives;
}

export type WriteClass<Options = WriteClassOptions> = (
  name: string,
  type?: TypeDefinition,
  options?: Options,
) => string;

/** Writes the types of a model one at a time, as they would stand in the `flat` layout. */
export function createClass(
  model: Model,
  defaults: ClassOptions = {},
): { writeClass: WriteClass } {
  checkModel(model);
  return {
    writeClass(name, type = typeIn(model, name), overrides = {}) {
      checkModel({ [name]: type });
      // Elsewhere `extendsClass` is for objects, but here it can only be meant for this one class.
      const isBased =
        type.type === "Input" && overrides.extendsClass !== undefined;
      const whole: Model = {
        ...model,
        [name]: isBased ? { extends: overrides.extendsClass, ...type } : type,
      };
      const options = {
        ...defaults,
        ...overrides,
        decorators:
          byPlace(overrides.decorators, name, whole) ?? defaults.decorators,
      };
      return reporting(options, (report) => {
        const { units } = classUnits(
          whole,
          { ...options, only: [name] },
          report,
        );
        const unit = units.findLast(
          ({ declarations, isLast }) => declarations && !isLast,
        ) ?? {
          name,
          declarations: [],
        };
        const modules = new Modules(
          (other) => `${other}.ts`,
          options.importExtension,
        );
        return printFile(
          { path: `${unit.name}.ts`, declarations: unit.declarations! },
          modules,
          options.format,
        ).text;
      });
    },
  };
}

function byPlace(
  decorators: WriteClassOptions["decorators"],
  name: string,
  model: Model,
): ClassOptions["decorators"] {
  const isPlace = ([key, value]: [string, object]): boolean =>
    (key === "*" || typeNamed(model, key.split(".")[0]!) !== undefined) &&
    Object.values(value).length > 0 &&
    Object.values(value).every(isRecord);
  if (!decorators || Object.entries<object>(decorators).every(isPlace))
    return decorators as ClassOptions["decorators"];
  return { [name]: decorators as Directives };
}
