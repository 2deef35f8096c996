import { posix } from "node:path";
import { didYouMean, fail, type Location } from "@schemawright/diagnostics";
import type { Declaration, SourceFile } from "./declarations";
import { asConst } from "./expressions";
import { compareText, NameSet } from "./identifiers";
import { Modules, type ImportExtension } from "./modules";
import type { CodeSymbol } from "./symbols";

/** Declarations that always share a file, such as a class and its argument classes. */
export interface Unit {
  /** In a shared file it comes after the schema's types, since it reads them while it loads. */
  isLast?: boolean;
  /** A distinct identifier, which symbols refer to and the file is named after. */
  name: string;
  /** Its folder in the `type-folder` layout. */
  kind: string;
  /** Undefined for a unit that can be referred to but is not written in this run. */
  declarations?: readonly Declaration[];
}

export interface Collection {
  members: readonly CodeSymbol[];
  /** Writes it `as const`. */
  isTuple?: boolean;
}

/** What a merge has to know of code that serves a GraphQL API. */
export interface ResolverFacts {
  /** Their decorators are about the data that an object holds, and stand before no request. */
  dataPackages: ReadonlySet<string | undefined>;
  isGuardName(decorator: string): boolean;
  /** Whether a guard takes effect on a property, and not only on a method. */
  guardsProperties: boolean;
  /** For each resolver class that would stand in its type's file, the classes that stand apart in its place. */
  heirs: ReadonlyMap<string, readonly string[]>;
}

/** What a generator hands over. */
export interface GeneratedUnits {
  units: Unit[];
  /** Arrays for the top index to export, by name. A member is listed when its file is there. */
  collections?: ReadonlyMap<string, Collection>;
  resolvers?: ResolverFacts;
  /** Where in the input a declaration, or a member of it, came from. */
  origin?: (declaration: string, member?: string) => Location | undefined;
}

export function hasDecorators({ units }: GeneratedUnits): boolean {
  return units.some(({ declarations }) =>
    declarations?.some(
      (node) =>
        node.kind === "class" &&
        [node, ...node.members].some(({ decorators }) => decorators.length > 0),
    ),
  );
}

export const LAYOUTS = ["flat", "type-folder", "single-file"] as const;

/** A built-in layout, or a function that gives a path inside the output folder. */
export type Strategy =
  (typeof LAYOUTS)[number] | ((name: string, kind: string) => string);

export interface LayoutOptions {
  strategy?: Strategy;
  importExtension?: ImportExtension;
}

const INDEX = "index.ts";

/** Windows cannot create these, with any extension. */
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** Gives every unit a file whose path is distinct even on a case-insensitive disk. */
export class Layout {
  readonly modules: Modules;
  readonly #paths = new Map<string, string>();

  constructor(
    readonly units: readonly Unit[],
    { strategy = "flat", importExtension }: LayoutOptions,
  ) {
    if (typeof strategy !== "function" && !LAYOUTS.includes(strategy)) {
      fail("invalid-option", `Unknown strategy "${strategy}".`, {
        fix:
          didYouMean(String(strategy), LAYOUTS) ??
          `Use ${LAYOUTS.join(", ")} or a function.`,
      });
    }
    const taken = new Set([INDEX]);
    // Sorted, so that moving a type within the schema never renames a file.
    for (const { name, kind } of units.toSorted((a, b) =>
      compareText(a.name, b.name),
    )) {
      if (typeof strategy === "function") {
        this.#paths.set(name, checkedPath(strategy(name, kind), name));
      } else if (strategy === "single-file") {
        this.#paths.set(name, INDEX);
      } else {
        const pathOf = (base: string): string =>
          strategy === "flat" ? `${base}.ts` : `${kind}/${base}.ts`;
        const isFree = (base: string): boolean =>
          !DEVICE_NAME.test(base) &&
          base.toLowerCase() !== "index" &&
          !taken.has(pathOf(base).toLowerCase());
        const path = pathOf(
          isFree(name) && name.length <= 80
            ? name
            : new NameSet().claim(name.slice(0, 80), isFree),
        );
        taken.add(path.toLowerCase());
        this.#paths.set(name, path);
      }
    }
    this.modules = new Modules((unit) => this.pathOf(unit), importExtension);
  }

  pathOf(unit: string): string {
    return this.#paths.get(unit) ?? `${unit}.ts`;
  }

  /** The files of the units that have declarations. */
  files(): SourceFile[] {
    const files = new Map<string, Declaration[]>();
    for (const { name, declarations } of this.units) {
      if (!declarations) continue;
      const path = this.pathOf(name);
      if (!files.has(path)) files.set(path, []);
      const file = files.get(path)!;
      for (const declaration of declarations) file.push(declaration);
    }
    return [...files].map(([path, declarations]) => ({ path, declarations }));
  }
}

function checkedPath(given: unknown, unit: string): string {
  const path =
    typeof given === "string"
      ? posix.normalize(given.replaceAll("\\", "/"))
      : "";
  if (/^(\/|[A-Za-z]:|\.\.(\/|$)|\.?$)|\/$/.test(path)) {
    fail(
      "invalid-option",
      `The strategy gave ${JSON.stringify(given)} for ${unit}, which is not a file inside the output folder.`,
    );
  }
  return path.endsWith(".ts") ? path : `${path}.ts`;
}

/**
 * Adds an index to each folder, which passes on the exports of `paths` and of the folders below.
 * `rootDeclarations` go into the top one. A file that is already called `index.ts` takes on the job.
 */
export function withIndexFiles(
  files: readonly SourceFile[],
  paths: readonly string[],
  rootDeclarations: readonly Declaration[] = [],
): SourceFile[] {
  const listed = new Map<string, Set<string>>([[INDEX, new Set()]]);
  for (const start of paths) {
    for (let path = start; path !== INDEX;) {
      const index = path.includes("/")
        ? posix.join(
            posix.dirname(path),
            posix.basename(path) === INDEX ? ".." : ".",
            INDEX,
          )
        : INDEX;
      listed.set(index, (listed.get(index) ?? new Set<string>()).add(path));
      path = index;
    }
  }
  const result = new Map(files.map((file) => [file.path, file]));
  for (const [path, reexports] of listed) {
    const declarations = [
      ...(result.get(path)?.declarations ?? []),
      ...(path === INDEX ? rootDeclarations : []),
    ];
    result.set(path, {
      path,
      declarations,
      reexports: [...reexports].sort(compareText),
    });
  }
  return [...result.values()];
}

/** The arrays that the top index exports. */
export function collectionDeclarations(
  { collections }: GeneratedUnits,
  isPresent: (unit: string) => boolean = () => true,
): Declaration[] {
  return [...(collections ?? [])].map(([name, { members, isTuple }]) => {
    const present = members.filter(
      ({ unit }) => unit === undefined || isPresent(unit),
    );
    return {
      kind: "constant",
      name,
      value: isTuple ? asConst(present) : present,
    };
  });
}
