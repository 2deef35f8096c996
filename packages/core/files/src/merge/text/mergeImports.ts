import type { ts } from "ts-morph";
import type { StoredItems } from "./base";
import { applyEdits, type Edit } from "./edits";
import {
  bindingsOf,
  bracesOf,
  importsOf,
  keyOf,
  originOf,
  otherBindings,
  plainKeyOf,
  usedNames,
  type Binding,
} from "./importBindings";
import { importText, removal, rewriteImport } from "./importText";
import { detachedLength, endOfTrail } from "./listText";
import type { Conflict } from "./mergeItems";
import { parseTypeScript, preambleOf } from "./outline";

/** Brings the imports of merged text up to date. The user's own stay, and so does a generated one that their code uses. */
export function mergeImports(
  text: string,
  generated: ts.SourceFile,
  base: readonly StoredItems[],
  conflicts: Conflict[],
): string {
  const file = parseTypeScript(text);
  const merger = new ImportMerger(file, generated, base, conflicts);
  const declarations = importsOf(file)
    .filter(bracesOf)
    .map((node) => {
      const before = bindingsOf(node);
      const after = before.flatMap((binding) => merger.update(binding, node));
      return { node, before, after };
    });

  const added = new Map<string, Binding[]>();
  for (const binding of merger.missing()) {
    const { module } = binding;
    const home =
      declarations.find(({ before }) => before[0]?.module === module)?.after ??
      added.get(module) ??
      added.set(module, []).get(module)!;
    home.splice(
      home.findLastIndex(({ name }) => name < binding.name) + 1,
      0,
      binding,
    );
  }

  const plain = merger.plainImports();
  const lines = [...plain.added, ...[...added.values()].map(importText)];
  return applyEdits(text, [
    ...declarations
      .filter(
        ({ before, after }) => JSON.stringify(before) !== JSON.stringify(after),
      )
      .map(({ node, after }) => rewriteImport(node, after)),
    ...plain.removed.map((node) => removal(node)),
    ...(lines.length > 0 ? [insertion(file, lines.join("\n"))] : []),
  ]);
}

/** On the line after the last import, or else below the comments that are about the whole file. */
function insertion(file: ts.SourceFile, lines: string): Edit {
  const { text, statements } = file;
  const last = preambleOf(file).at(-1);
  if (!last) {
    const at = detachedLength(text.slice(0, statements[0]?.getStart()));
    return { start: at, end: at, text: `\n\n${lines}\n\n` };
  }
  const end = endOfTrail(text, last.end);
  const at = text[end] === "\n" ? end + 1 : end;
  return { start: at, end: at, text: `${at === end ? "\n" : ""}${lines}\n` };
}

class ImportMerger {
  readonly #used: Map<string, boolean>;
  /** The generated names that the code uses, and that no import of the file has been found to bind. */
  readonly #wanted: Map<string, Binding>;

  constructor(
    readonly file: ts.SourceFile,
    readonly generated: ts.SourceFile,
    readonly base: readonly StoredItems[],
    readonly conflicts: Conflict[],
  ) {
    this.#used = usedNames(file);
    this.#wanted = new Map(
      importsOf(generated)
        .flatMap(bindingsOf)
        .filter(({ local }) => this.#used.has(local))
        .map((binding) => [binding.local, binding]),
    );
  }

  /** What becomes of a name that the file imports. */
  update(binding: Binding, node: ts.Node): Binding[] {
    const { local } = binding;
    const fresh = this.#wanted.get(local);
    const earlier = this.#earlier(binding);
    if (!fresh) return earlier && !this.#used.has(local) ? [] : [binding];
    if (originOf(fresh) === originOf(binding)) {
      this.#wanted.delete(local);
      const isEdited = earlier && earlier.isType !== binding.isType;
      const isType = isEdited
        ? binding.isType
        : fresh.isType && (binding.isType || earlier !== undefined);
      return [{ ...binding, isType: isType && !this.#used.get(local) }];
    }
    if (earlier) return [];
    // The user pointed a generated import elsewhere.
    if (this.#earlier(fresh)) return (this.#wanted.delete(local), [binding]);
    this.#clash(fresh, node, importText([binding]), false);
    return [];
  }

  /** Call it after `update`. */
  missing(): Binding[] {
    const taken = otherBindings(this.file);
    return [...this.#wanted.values()].flatMap((fresh) => {
      const owner = taken.get(fresh.local);
      if (!owner)
        return {
          ...fresh,
          isType: fresh.isType && !this.#used.get(fresh.local),
        };
      if (!this.#earlier(fresh))
        this.#clash(fresh, owner, owner.getText(), true);
      return [];
    });
  }

  /** The changes to imports without braces, which only a transform generates. */
  plainImports(): { added: string[]; removed: ts.Node[] } {
    const [mine, fresh] = [this.file, this.generated].map(
      (file) =>
        new Map(
          importsOf(file)
            .filter((node) => !bracesOf(node))
            .map((node) => [plainKeyOf(node), node]),
        ),
    ) as [Map<string, ts.ImportDeclaration>, Map<string, ts.ImportDeclaration>];
    const wasGenerated = (key: string): boolean =>
      this.base.some((items) => Object.hasOwn(items, key));
    const isUsed = ({ importClause }: ts.ImportDeclaration): boolean =>
      this.#used.has(importClause?.getText().split(/\s/).at(-1) ?? "");
    return {
      added: [...fresh]
        .filter(([key]) => !mine.has(key) && !wasGenerated(key))
        .map(([, node]) => node.getText()),
      removed: [...mine]
        .filter(
          ([key, node]) =>
            !fresh.has(key) && wasGenerated(key) && !isUsed(node),
        )
        .map(([, node]) => node),
    };
  }

  /** How a name was imported, if it was generated with this origin. */
  #earlier(binding: Binding): { isType: boolean } | undefined {
    for (const items of this.base) {
      const stored = items[keyOf(binding.local)];
      if (stored === originOf(binding)) return { isType: false };
      if (stored === `type ${originOf(binding)}`) return { isType: true };
    }
    return undefined;
  }

  #clash(
    fresh: Binding,
    node: ts.Node,
    yours: string,
    isUncertain: boolean,
  ): void {
    this.conflicts.push({
      path: [keyOf(fresh.local)],
      position: node.getStart(),
      yours,
      generated: importText([fresh]),
      isUncertain,
    });
  }
}
