import { addToGroup } from "@schemawright/diagnostics";
import {
  deprecationOf,
  fieldEntries,
  interfacesOf,
  locate,
  MemberCount,
  typeNamed,
  typesOf,
  typeText,
  weighName,
  type Field,
  type Model,
} from "@schemawright/schema";

/** A field, or a fragment, that can go into a selection set. */
export interface Choice {
  /** A field's name, or a fragment's type. */
  name: string;
  /** Undefined for a fragment. */
  field?: Field;
  alias?: string;
  /** The same for every occurrence of one field of one type. */
  id: string;
}

export interface Choices {
  leaves: Choice[];
  branches: Choice[];
}

/** What can be selected on each type, worked out once for a schema. */
export class SchemaIndex {
  readonly #choices = new Map<string, Choices>();
  readonly #implementers = new Map<string, string[]>();
  readonly #positions = new Map<string, Map<string, number>>();
  readonly #count = new MemberCount(
    "The fields that operations can reach, through each union and interface,",
    "Lower the depth.",
  );

  constructor(
    readonly model: Model,
    readonly includesDeprecated: boolean,
  ) {
    for (const [name, type] of typesOf(model)) {
      for (const parent of type.type === "Object" ? interfacesOf(type) : [])
        addToGroup(this.#implementers, parent, name);
    }
  }

  isComposite(name: string): boolean {
    const kind = typeNamed(this.model, name)?.type;
    return kind === "Object" || kind === "Interface" || kind === "Union";
  }

  fieldsOf(name: string): [string, Field][] {
    const type = typeNamed(this.model, name);
    return (type ? fieldEntries(type) : []).filter(
      ([, field]) =>
        // A generated server does not have a hidden field.
        field.directives?.hidden === undefined &&
        (this.includesDeprecated || deprecationOf(field) === undefined),
    );
  }

  /** On a type; or, with `within`, in a fragment on it inside that interface or union. */
  choicesOn(name: string, within?: string): Choices {
    const key = within === undefined ? name : `${within}>${name}`;
    if (!this.#choices.has(key)) this.#index(within ?? name);
    return this.#choices.get(key)!;
  }

  #index(name: string): void {
    const type = this.model[name]!;
    const members =
      type.type === "Union"
        ? type.types.filter((member) => this.isComposite(member))
        : (this.#implementers.get(name) ?? []);
    const store = (key: string, choices: Choice[]): void => {
      // A choice is much smaller than a generated member.
      let weight = 0.5;
      for (const { id } of choices) weight += weighName(id.length) / 10;
      this.#count.add(weight, () => locate(this.model, [name]));
      const isLeaf = ({ field }: Choice): boolean =>
        field !== undefined && !this.isComposite(field.type);
      this.#choices.set(key, {
        leaves: choices.filter(isLeaf),
        branches: choices.filter((choice) => !isLeaf(choice)),
      });
    };
    const own = this.fieldsOf(name).map(([key, field]) => ({
      name: key,
      field,
      id: `${name}.${key}`,
    }));
    store(name, [
      ...own,
      ...members.map((member) => ({ name: member, id: `${name}>${member}` })),
    ]);

    // Two fragments may share a response key only for one type. Deciding that for the whole union, and not
    // for the fragments that get selected, keeps two selections of the union compatible with each other.
    const inherited = new Set(fieldEntries(type).map(([key]) => key));
    const taken = new Set(
      members.flatMap((member) => this.fieldsOf(member).map(([key]) => key)),
    );
    const firstTypes = new Map<string, string>();
    for (const member of members) {
      const choices = this.fieldsOf(member)
        .filter(([key]) => !inherited.has(key))
        .map(([key, field]): Choice => {
          if (!firstTypes.has(key)) firstTypes.set(key, typeText(field));
          let alias =
            firstTypes.get(key) === typeText(field)
              ? undefined
              : `${member}_${key}`;
          while (alias !== undefined && taken.size === taken.add(alias).size)
            alias += "_";
          return { name: key, field, alias, id: `${member}.${key}` };
        });
      store(`${name}>${member}`, choices);
    }
  }

  /** The position of each choice among its siblings in the schema. */
  order(parent: string): (choice: Choice) => number {
    const names =
      this.#positions.get(parent) ??
      new Map(this.fieldsOf(parent).map(([name], index) => [name, index]));
    this.#positions.set(parent, names);
    return ({ name, field }) => (field ? names.get(name)! : names.size);
  }
}
