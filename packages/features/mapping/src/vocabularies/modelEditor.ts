import {
  settledArguments,
  sharedUses,
  usesOf,
  type ClassOptions,
  type DirectiveLedger,
} from "@schemawright/classes";
import { own, setOwn } from "@schemawright/diagnostics";
import {
  inheritOrigins,
  plainArguments,
  rootTypesOf,
  setDirectiveUses,
  typesOf,
  type Annotated,
  type Arguments,
  type DirectiveUse,
  type Field,
  type Model,
  type ObjectType,
  type PlainValue,
} from "@schemawright/schema";

/** A type, or a field of one. */
export interface Place {
  type: string;
  field?: string;
}

export type FieldPlace = Required<Place>;

/** One use of a directive that is being put into TypeORM's words. */
export interface Reading {
  args: Record<string, PlainValue | undefined>;
  /** With numbers as they are written. */
  written: Arguments;
  /** Marks the use, and reports each of its arguments that is not named here. */
  done(...taken: string[]): void;
}

/** Changes a copy of a model, which shares all that stays the same. */
export class ModelEditor {
  readonly model: Model;
  /** The object types that are no roots. */
  readonly names: string[];
  readonly #copies = new Set<object>();

  constructor(
    given: Model,
    readonly options: Pick<ClassOptions, "importsMap" | "scalars">,
    readonly ledger: DirectiveLedger,
  ) {
    this.model = { ...given };
    const roots = new Set(Object.values(rootTypesOf(given)));
    this.names = typesOf(given).flatMap(([name, { type }]) =>
      type === "Object" && !roots.has(name) ? name : [],
    );
  }

  typeAt({ type }: Place): ObjectType {
    return this.model[type] as ObjectType;
  }

  fieldAt(place: FieldPlace): Field | undefined {
    return own(this.typeAt(place).fields, place.field);
  }

  fieldsOf(type: string): FieldPlace[] {
    return Object.keys(this.typeAt({ type }).fields).map((field) => ({
      type,
      field,
    }));
  }

  has(place: Place, names: readonly string[]): boolean {
    return usesOf(this.#ownerAt(place)).some(({ name }) =>
      names.includes(name),
    );
  }

  /** The arguments of each use of one of the preset's own directives. */
  uses(place: Place, name: string): Reading["args"][] {
    return usesOf(this.#ownerAt(place)).flatMap((use) =>
      use.name === name ? [plainArguments(use.args)] : [],
    );
  }

  read(place: Place, name: string): Reading | undefined {
    const [use] = sharedUses(this.#ownerAt(place), name, this.options);
    return (
      use && {
        args: plainArguments(use),
        written: use,
        done: (...taken) =>
          this.ledger.markUsed(
            use,
            Object.fromEntries(
              Object.keys(use)
                .filter((key) => !taken.includes(key))
                .map((key) => [key, "has no effect on the tables"]),
            ),
          ),
      }
    );
  }

  /** Adds a directive that nobody wrote, and that so needs no accounting for. */
  say(place: Place, name: string, given: Partial<Arguments> = {}): void {
    const args = settledArguments(
      Object.fromEntries(
        Object.entries(given).filter(([, value]) => value !== undefined),
      ) as Arguments,
    );
    this.ledger.markUsed(args);
    this.add(place, { name, args });
  }

  add(place: Place, use: DirectiveUse): void {
    const type = this.#editableType(place);
    const owner: Annotated =
      place.field === undefined
        ? type
        : this.#editable(type.fields, place.field);
    if (owner.decorators)
      owner.decorators = { ...owner.decorators, [use.name]: use.args };
    else setDirectiveUses(owner, [...usesOf(owner), use]);
  }

  addField(place: FieldPlace, field: Field, where: "first" | "last"): void {
    const type = this.#editableType(place);
    const added = { [place.field]: { ...field, directives: {} } };
    type.fields =
      where === "first"
        ? { ...added, ...type.fields }
        : { ...type.fields, ...added };
  }

  #ownerAt(place: Place): Annotated {
    return place.field === undefined
      ? this.typeAt(place)
      : this.fieldAt(place as FieldPlace)!;
  }

  #editableType({ type: name }: Place): ObjectType {
    const isCopied = this.#copies.has(this.model[name]!);
    const type = this.#editable(this.model, name) as ObjectType;
    if (!isCopied) type.fields = { ...type.fields };
    return type;
  }

  #editable<T extends object>(holder: Record<string, T>, key: string): T {
    const original = holder[key]!;
    if (this.#copies.has(original)) return original;
    const copy = { ...original };
    inheritOrigins(copy, [original]);
    this.#copies.add(copy);
    setOwn(holder, key, copy);
    return copy;
  }
}

/** An argument that should be a name or a list of names. */
export function namesOf(value: PlainValue | undefined): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}
