// Where each page is.
import { compareText, Layout } from "@schemawright/emit";
import {
  fieldEntries,
  rootTypesOf,
  typesOf,
  type Annotated,
  type Model,
  type Operation,
  type TypeKind,
} from "@schemawright/schema";
import { GROUPS } from "./examples";

export const REFERENCE = "reference/";

export interface Entry {
  name: string;
  title: string;
  path: string;
  owner: Annotated;
}

export interface Section {
  title: string;
  /** What one of its entries is. */
  kind: string;
  path: string;
  entries: Entry[];
  /** For root fields. The section's own page is that of their type. */
  root?: { operation: Operation; type: string };
}

const FOLDERS: Record<TypeKind, string> = {
  Object: "objects",
  Interface: "interfaces",
  Union: "unions",
  Enum: "enums",
  Input: "inputs",
  Scalar: "scalars",
};

const byName = (a: string, b: string): number =>
  compareText(a.toLowerCase(), b.toLowerCase()) || compareText(a, b);

function section(
  folder: string,
  kind: string,
  members: [string, Annotated][],
): Section {
  // The layout settles names that one disk or another cannot tell apart.
  const layout = new Layout(
    members.map(([name]) => ({ name, kind: REFERENCE + folder })),
    { strategy: "type-folder" },
  );
  return {
    title: folder[0]!.toUpperCase() + folder.slice(1),
    kind,
    path: `${REFERENCE}${folder}/index.html`,
    entries: members
      .toSorted(([a], [b]) => byName(a, b))
      .map(([name, owner]) => ({
        name,
        title: kind === "directive" ? `@${name}` : name,
        path: layout.pathOf(name).replace(/ts$/, "html"),
        owner,
      })),
  };
}

export class Places {
  readonly sections: Section[];
  readonly #paths = new Map<string, string>();

  constructor(model: Model) {
    const roots = rootTypesOf(model);
    const types = typesOf(model).filter(
      ([name]) => !Object.values(roots).includes(name),
    );
    this.sections = [
      ...(Object.keys(GROUPS) as Operation[]).flatMap((operation) => {
        const type = roots[operation];
        if (type === undefined) return [];
        const fields = fieldEntries(model[type]!);
        const root = { operation, type };
        return { ...section(GROUPS[operation], operation, fields), root };
      }),
      ...Object.entries(FOLDERS).map(([kind, folder]) =>
        section(
          folder,
          kind.toLowerCase(),
          types.filter(([, { type }]) => type === kind),
        ),
      ),
      section("directives", "directive", Object.entries(model.__directives!)),
    ].filter(({ entries, root }) => root || entries.length > 0);
    for (const { root, path, entries } of this.sections.toReversed()) {
      if (root) this.#paths.set(root.type, path);
      for (const each of entries)
        this.#paths.set(
          root ? `${root.type}.${each.name}` : each.title,
          each.path,
        );
    }
  }

  /** Of a type or an `@directive`. Undefined for one that is built in or not declared. */
  pathOf(name: string): string | undefined {
    return this.#paths.get(name);
  }

  isRoot(type: string): boolean {
    return this.sections.some(({ root }) => root?.type === type);
  }

  pathOfMember(owner: string, member: string): string {
    return (
      this.#paths.get(`${owner}.${member}`) ??
      `${this.#paths.get(owner)}#${member}`
    );
  }
}
