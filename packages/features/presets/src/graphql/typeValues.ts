import { ScalarUnits } from "@schemawright/api";
import type { Helpers, PresetContext } from "@schemawright/classes";
import {
  call,
  cast,
  generatedSymbol,
  globalSymbol,
  member,
  type CodeSymbol,
  type Declaration,
  type Expression,
  type Unit,
} from "@schemawright/emit";
import { fieldEntries, typeNamed, typesOf } from "@schemawright/schema";
import type { SchemaPlan } from "./schemaPlan";

/**
 * The run-time value that stands for each type in a decorator.
 *
 * TypeGraphQL reads `implements` while a class loads, so an interface's file must not import the
 * output types that its fields return: they might lead back to it. Such types add themselves to a
 * shared object instead, where the interface finds them once the schema is built.
 */
export class TypeValues {
  readonly scalars: ScalarUnits;
  readonly #late = new Set<string>();
  readonly #registry: CodeSymbol | undefined;

  constructor(
    readonly context: PresetContext,
    plan: SchemaPlan,
    helpers: Helpers,
  ) {
    this.scalars = new ScalarUnits(context, plan.framework, helpers);
    for (const [name, type] of plan.framework.defersImplements
      ? []
      : typesOf(context.model)) {
      for (const [, field] of type.type === "Interface"
        ? fieldEntries(type)
        : []) {
        const kind = typeNamed(context.model, field.type)?.type;
        const isOurs = context.symbolOf(field.type)?.unit !== undefined;
        if (
          isOurs &&
          kind !== "Enum" &&
          field.type !== name &&
          plan.keeps(field)
        )
          this.#late.add(field.type);
      }
    }
    this.#registry =
      this.#late.size > 0
        ? generatedSymbol(context.claimName("lateTypes"))
        : undefined;
  }

  /** `owner` is the type in whose file the value is used. */
  of(name: string, owner: string): Expression {
    const { model } = this.context;
    if ((typeNamed(model, name)?.type ?? "Scalar") === "Scalar")
      return this.scalars.valueOf(name);
    const isLate =
      name !== owner &&
      this.#late.has(name) &&
      model[owner]!.type === "Interface";
    return isLate ? member(this.#registry!, name) : this.context.symbolOf(name);
  }

  /** What a type's file has to end with. */
  registration(name: string): Declaration[] {
    if (!this.#late.has(name)) return [];
    return [
      {
        kind: "statement",
        call: call(globalSymbol("Object.assign"), this.#registry, {
          [name]: this.context.symbolOf(name),
        }),
      },
    ];
  }

  units(): Unit[] {
    if (!this.#registry) return this.scalars.units;
    const { name } = this.#registry;
    const value = cast(
      {},
      {
        kind: "object",
        members: [...this.#late].map((late) => ({
          name: late,
          type: "object",
        })),
      },
    );
    const doc = {
      text: "Types that interfaces return. Importing them there would make a cycle that cannot load.",
    };
    return [
      ...this.scalars.units,
      {
        name,
        kind: "interface",
        declarations: [{ kind: "constant", name, doc, value }],
      },
    ];
  }
}
