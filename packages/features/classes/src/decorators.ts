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
  type TypeWithFields,
} from "@schemawright/schema";
import {
  GUARD_NAMES,
  guardKindOf,
  isGuardEntry,
  type GuardKind,
} from "./guards";
import {
  symbolOfEntry,
  type ImportsMap,
  type DecoratorContext,
  type ImportsMapEntry,
} from "./importsMap";
import type { KnownDirectives } from "./knownDirectives";
import type { Excuse, Ledger } from "./ledger";
import { DEFINED_OTHERWISE, underOwnDefinition } from "./ownDefinition";
import type { TypeTable } from "./typeTable";

/** These show as JSDoc or in the shape of the type, or mean nothing to TypeScript. */
const BUILT_IN = new Set(["deprecated", "oneOf", "specifiedBy"]);

const NO_EFFECT: Excuse = { reason: "has no effect here" };

/** A type, field or argument that can be decorated. */
export interface Site {
  owner: Annotated;
  path: ObjectPath;
  field?: Field;
  /** Its keys in the `decorators` option. */
  keys?: readonly string[];
}

/** The directives of a type or member, for the purpose of writing code. */
export function usesOf(owner: Annotated): DirectiveUse[] {
  return directiveUses(
    owner.decorators ? { directives: owner.decorators } : owner,
  );
}

function hasUses({
  decorators,
  directives,
  repeatedDirectives,
}: Annotated): boolean {
  for (const _ in decorators ?? directives) return true;
  return repeatedDirectives !== undefined;
}

/** `Type`, `Type.field` or `Type.field.argument`, as the `decorators` option names a place. */
export function placeOf(path: ObjectPath): string {
  return path.filter((_, index) => index % 2 === 0).join(".");
}

/** The key of the imports map's entry for a directive. */
export function mappedKey(
  name: string,
  importsMap: ImportsMap | undefined,
): string | undefined {
  return [name, capitalise(name)].find(
    (key) => own(importsMap, key) !== undefined,
  );
}

/** Turns directives into decorators through the imports map, and enters every use in the ledger. */
export class Decorators {
  readonly #made = new Map<string, Call[]>();
  readonly #guards = new Map<Call, GuardKind>();

  constructor(
    readonly table: TypeTable,
    readonly known: KnownDirectives,
    readonly ledger: Ledger,
  ) {}

  /** For a place that is being written. */
  of(site: Site): Call[] {
    const uses = this.#uses(site);
    if (uses.length === 0) return [];
    for (const use of uses) this.#expect(use, site, NO_EFFECT);
    return [...this.#callsOf(site, uses)];
  }

  /** The same for a field or an argument, most of which have none. */
  ofField(field: Field, path: ObjectPath): Call[] {
    return this.table.options.decorators || hasUses(field)
      ? this.of(this.siteAt(path))
      : [];
  }

  /** For a place where TypeScript allows no decorator. */
  refuse(site: Site, place: string): void {
    const reason = `cannot be a decorator on ${place}`;
    for (const use of this.#uses(site)) {
      const key = this.#keyOf(use);
      const entry =
        key === undefined ? key : this.table.options.importsMap![key];
      const name = (typeof entry === "object" && entry.name) || key;
      if (
        GUARD_NAMES.has(name!) ||
        (typeof entry === "object" && entry.isGuard)
      )
        this.ledger.noteGuard(use.args);
      // Directives on the schema were never an error under `validate`.
      const isStrict = site.path[0] !== "__schemaDefinition";
      this.#expect(use, site, { reason, isStrict }, isStrict);
    }
  }

  /** The very decorators that `of` gives, whether or not the place is being written. */
  at(path: ObjectPath): readonly Call[] {
    const site = this.siteAt(path);
    const uses = this.#uses(site);
    return uses.length === 0 ? [] : this.#callsOf(site, uses);
  }

  /** `path` leads to a type, a field or an argument. */
  siteAt(path: ObjectPath): Site {
    const { 0: name, 2: key, 4: argument } = path as string[];
    const type = this.table.model[name!] as TypeWithFields;
    if (key === undefined)
      return {
        owner: type,
        path,
        keys: type.type === "Object" ? ["*", name!] : [name!],
      };
    const parent = type.fields[key]!;
    const field = argument === undefined ? parent : parent.args![argument]!;
    const keys = this.table.options.decorators && [placeOf(path)];
    return { owner: field, path, field, keys };
  }

  guardKindOf(call: Call): GuardKind | undefined {
    return this.#guards.get(call);
  }

  #uses({ owner, keys = [] }: Site): DirectiveUse[] {
    const uses = usesOf(owner);
    const { decorators } = this.table.options;
    for (const key of decorators ? keys : [])
      uses.push(...directiveUses({ directives: own(decorators, key) }));
    return uses.length === 0
      ? uses
      : uses.filter(
          ({ name }) => !BUILT_IN.has(name) && !this.known.trusted.has(name),
        );
  }

  #keyOf({ name }: DirectiveUse): string | undefined {
    return this.known.claimed.has(name)
      ? undefined
      : mappedKey(name, this.table.options.importsMap);
  }

  #expect(
    use: DirectiveUse,
    { path }: Site,
    ifMapped: Excuse,
    isStrict = true,
  ): void {
    const { name } = use;
    const { importsMap = {} } = this.table.options;
    if (this.known.guards.has(capitalise(name)))
      this.ledger.noteGuard(use.args);
    if (this.#keyOf(use) !== undefined)
      return this.ledger.expect(use, path, ifMapped);
    if (this.known.defined.has(name))
      return this.ledger.expect(use, path, NO_EFFECT);
    this.ledger.expect(use, path, {
      reason: "is in no imports map",
      fix: () =>
        didYouMean(name, Object.keys(importsMap)) ??
        "To make it a decorator, add it to the imports map.",
      isUnknown: true,
      isStrict,
    });
  }

  #callsOf(site: Site, uses: readonly DirectiveUse[]): Call[] {
    const place = site.path.join(".");
    if (!this.#made.has(place))
      this.#made.set(
        place,
        uses.flatMap((use) => this.#decorate(use, site)),
      );
    return this.#made.get(place)!;
  }

  #decorate(use: DirectiveUse, site: Site): Call[] {
    const key = this.#keyOf(use);
    if (key === undefined) return [];
    const entry = this.table.options.importsMap![key]!;
    const { result: calls, ignored } = underOwnDefinition(
      use,
      (ownDefinition) =>
        this.table.report.attempt(() =>
          this.#calls(key, entry, use, {
            ...this.contextOf(use.name, site),
            // A guard that lost an argument would let more requests pass.
            ...(!isGuardEntry(use.name, entry) && { ownDefinition }),
          }),
        ) ?? [],
    );
    if (!calls) {
      this.ledger.explain(use.args, {
        reason: DEFINED_OTHERWISE,
        fix: () => "To make it a decorator, add it to the imports map.",
        isStrict: true,
      });
      return [];
    }
    // It has had its error, or its function chose to write nothing.
    if (calls.length === 0) this.ledger.markUsed(use.args);
    else this.ledger.passOver(use.args, ignored);
    this.ledger.noteDecorators(use, calls);
    for (const each of calls) {
      const kind = guardKindOf(use.name, entry, each.callee.name);
      if (kind) this.#guards.set(each, kind);
      if (kind === "sure") this.ledger.noteGuard(each);
    }
    return calls;
  }

  #calls(
    key: string,
    entry: ImportsMapEntry,
    use: DirectiveUse,
    context: DecoratorContext,
  ): Call[] {
    const args = plainArguments(use.args);
    if (typeof entry === "function") {
      return [entry(args, context)]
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
    const reject = (problem: string, fix?: string): never =>
      fail("invalid-directive", `@${directive} ${problem}.`, {
        location: locate(model, [...path, "directives", directive]),
        fix,
      });
    return {
      typeName: String(path[0]),
      fieldName: field && String(path.at(-1)),
      field,
      fieldClass:
        kind === "Object" || kind === "Input" || kind === "Enum"
          ? this.table.symbolOf(field!.type)
          : undefined,
      imported: (name) =>
        symbolOfEntry(name, own(this.table.options.importsMap, name)) ??
        reject(
          `names ${name}, which the imports map does not have`,
          `Add { ${name}: "./its/module" } to it.`,
        ),
      reject,
    };
  }
}
