import { fail } from "@schemawright/diagnostics";
import { deprecationOf, typeText, type Field } from "@schemawright/schema";
import type { OperationOptions } from "./options";
import type { Selection } from "./select";

export interface Variable {
  /** The argument that it is for. */
  argument: string;
  /** With the type that the variable is declared as. */
  field: Field;
}

/** The variables of one operation: deepest first, and the root field's last. */
export class Variables {
  readonly byName = new Map<string, Variable>();
  readonly #bindings = new Map<
    Selection,
    [argument: string, variable: string][]
  >();

  constructor(
    root: Selection,
    readonly options: OperationOptions,
    /** Told how long each variable's name and type are. */
    readonly count: (length: number) => void,
  ) {
    this.#visit(root, []);
  }

  of(selection: Selection): [argument: string, variable: string][] {
    return this.#bindings.get(selection) ?? [];
  }

  #visit(selection: Selection, above: readonly string[]): void {
    const path = selection.field
      ? [...above, selection.alias ?? selection.name]
      : above;
    for (const child of selection.children ?? []) this.#visit(child, path);
    if (!selection.field?.args) return;

    const { dedupe, includeDeprecated = true } = this.options;
    const args = Object.entries(selection.field.args)
      // Where the argument has a default, the variable may be left out.
      .map(([name, field]): [string, Field] => [
        name,
        field.defaultValue === undefined
          ? field
          : { ...field, isNullable: true },
      ])
      .filter(
        ([, field]) =>
          includeDeprecated ||
          !field.isNullable ||
          deprecationOf(field) === undefined,
      );
    const chosen = dedupe?.(
      {
        name: selection.name,
        args: args.map(([name, field]) => ({ name, type: typeText(field) })),
      },
      path,
    );
    const names =
      chosen &&
      new Map(
        Object.entries(chosen).map(([variable, { name }]) => [name, variable]),
      );

    const bindings = args.flatMap(([argument, field]): [string, string][] => {
      if (names && !names.has(argument) && field.isNullable) return [];
      const byPath = [...(path.length > 1 ? path : []), argument].join("_");
      this.count(byPath.length + field.type.length);
      let name = names?.get(argument) ?? byPath;
      if (!/^[_A-Za-z]\w*$/.test(name))
        fail(
          "invalid-option",
          `dedupe gave ${JSON.stringify(name)}, which is not a GraphQL name.`,
        );
      // One variable cannot have two types.
      for (
        let count = 1;
        this.byName.has(name) &&
        typeText(this.byName.get(name)!.field) !== typeText(field);
        count++
      )
        name = count === 1 ? byPath : `${byPath}_${count}`;
      this.byName.set(name, { argument, field });
      return [[argument, name]];
    });
    this.#bindings.set(selection, bindings);
  }
}
