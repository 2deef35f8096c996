import {
  didYouMean,
  fail,
  own,
  type ObjectPath,
} from "@schemawright/diagnostics";
import {
  call,
  capitalise,
  importedSymbol,
  optionsOrNothing,
  type Call,
} from "@schemawright/emit";
import {
  directiveUses,
  locate,
  plainArguments,
  typeNamed,
  type Annotated,
  type DirectiveUse,
  type Field,
} from "@schemawright/schema";
import {
  symbolOfEntry,
  type DecoratorContext,
  type ImportsMapEntry,
} from "./importsMap/entries";
import type { TypeTable } from "./typeTable";

/** These show as JSDoc or in the shape of the type, or mean nothing to TypeScript. */
const BUILT_IN = new Set(["deprecated", "oneOf", "specifiedBy"]);

/** A type, field or argument that can be decorated. */
export interface Site {
  owner: Annotated;
  path: ObjectPath;
  field?: Field;
  /** Its keys in the `decorators` option. */
  keys?: readonly string[];
}

/** Turns directives into decorators through the imports map. */
export class Decorators {
  constructor(
    readonly table: TypeTable,
    /** The directives that presets read themselves. */
    readonly claimed: ReadonlySet<string>,
  ) {}

  of(site: Site): Call[] {
    const { importsMap } = this.table.options;
    const uses = this.#uses(site);
    if (uses.length === 0) return [];
    return uses.flatMap((use) => {
      const key = [use.name, capitalise(use.name)].find(
        (name) => own(importsMap, name) !== undefined,
      );
      if (key !== undefined)
        return (
          this.table.report.attempt(() =>
            this.#calls(key, importsMap![key]!, use, site),
          ) ?? []
        );
      const suggestion = (): string | undefined =>
        didYouMean(use.name, Object.keys(importsMap ?? {}));
      this.#leaveOut(
        use,
        site,
        "is in no imports map",
        () =>
          suggestion() ?? "To make it a decorator, add it to the imports map.",
      );
      return [];
    });
  }

  /** Reports the directives at a place where TypeScript allows no decorator. */
  refuse(site: Site, place: string): void {
    for (const use of this.#uses(site))
      this.#leaveOut(
        use,
        site,
        `cannot be a decorator on ${place}`,
        () => undefined,
      );
  }

  #uses({ owner, keys = [] }: Site): DirectiveUse[] {
    const uses = directiveUses(
      owner.decorators ? { directives: owner.decorators } : owner,
    );
    const { decorators } = this.table.options;
    for (const key of decorators ? keys : [])
      uses.push(...directiveUses({ directives: own(decorators, key) }));
    return uses.length === 0
      ? uses
      : uses.filter(
          ({ name }) => !BUILT_IN.has(name) && !this.claimed.has(name),
        );
  }

  #leaveOut(
    { name }: DirectiveUse,
    { path }: Site,
    reason: string,
    fix: () => string | undefined,
  ): void {
    const { report, options, model } = this.table;
    const isMapped = [name, capitalise(name)].some(
      (key) => own(options.importsMap, key) !== undefined,
    );
    if (!report.isFirst(`left out @${name} ${isMapped ? reason : ""}`)) return;
    const details = {
      location: locate(model, [...path, "directives", name]),
      fix: fix(),
    };
    if (options.validate)
      report.error("unknown-directive", `@${name} ${reason}.`, details);
    else
      report.warning(
        "unknown-directive",
        `@${name} ${reason}, and is left out.`,
        details,
      );
  }

  #calls(
    key: string,
    entry: ImportsMapEntry,
    use: DirectiveUse,
    site: Site,
  ): Call[] {
    const args = plainArguments(use.args);
    if (typeof entry === "function") {
      return [entry(args, this.contextOf(use.name, site))]
        .flat()
        .map((each) =>
          call(
            importedSymbol(each.importPath, each.name),
            ...(each.args ?? []),
          ),
        );
    }
    const positional = (typeof entry === "object" && entry.positional) || [];
    const rest = Object.fromEntries(
      Object.entries(args).filter(([name]) => !positional.includes(name)),
    );
    return [
      call(
        symbolOfEntry(key, entry)!,
        ...positional.map((name) => own(args, name)),
        optionsOrNothing(rest),
      ),
    ];
  }

  contextOf(directive: string, { path, field }: Site): DecoratorContext {
    const { model } = this.table;
    const kind = field && typeNamed(model, field.type)?.type;
    return {
      typeName: String(path[0]),
      fieldName: field && String(path.at(-1)),
      field,
      fieldClass:
        kind === "Object" || kind === "Input" || kind === "Enum"
          ? this.table.symbolOf(field!.type)
          : undefined,
      reject: (problem, fix) =>
        fail("invalid-directive", `@${directive} ${problem}.`, {
          location: locate(model, [...path, "directives", directive]),
          fix,
        }),
    };
  }
}
