import {
  addToGroup,
  type Location,
  type Reporter,
} from "@schemawright/diagnostics";
import { parseSdl, type SdlSource } from "@schemawright/schema";
import type {
  ASTNode,
  FieldDefinitionNode,
  ObjectTypeDefinitionNode,
} from "graphql";
import { visit } from "graphql/language/visitor.js";
import { blanked, type Part } from "./source";

export interface ImportedFile {
  part: Part;
  source: SdlSource | undefined;
  /** Without `names`, the whole file. */
  imports: { target: ImportedFile; names?: string[]; location: Location }[];
}

/** Any definition, as far as it has these keys. */
type Definition = ObjectTypeDefinitionNode;

interface Found {
  file: ImportedFile;
  node: Definition;
}

const keyOf = (node: ASTNode): string | undefined => {
  if (/^(Operation|Fragment|Schema)/.test(node.kind)) return undefined;
  return (
    (node.kind === "DirectiveDefinition" ? "@" : "") +
    (node as Definition).name.value
  );
};

/** What `# import A from` takes of files that are not read whole. */
export class Selection {
  readonly #definitions = new Map<ImportedFile, Map<string, Definition[]>>();
  /** The definitions that are taken, each with those of its fields that are. */
  readonly #taken = new Map<
    ImportedFile,
    Map<Definition, Set<FieldDefinitionNode>>
  >();
  /** A type that is only needed by another gives way to one of the same name that is already there. */
  readonly #present = new Set<string>();
  readonly #needed: [string, ImportedFile][] = [];

  constructor(
    readonly whole: ReadonlySet<ImportedFile>,
    readonly report: Reporter,
  ) {}

  parts(): Part[] {
    const requests = [...this.whole]
      .flatMap(({ imports }) => imports)
      .filter(({ target }) => !this.whole.has(target));
    if (requests.length === 0) return [];
    for (const file of this.whole)
      for (const [key, nodes] of this.#of(file))
        if (nodes.some(({ kind }) => kind.endsWith("Definition")))
          this.#present.add(key);
    for (const { target, names, location } of requests)
      for (const name of names!)
        if (!this.#takeNamed(name, target))
          this.report.error(
            "unknown-type",
            `${target.source?.name ?? "The file"} does not define ${name}.`,
            { location },
          );
    // The list grows as it is walked.
    for (const [key, file] of this.#needed)
      if (!this.#present.has(key))
        for (const found of this.#find(key, file)) this.#take(found);
    this.report.throwIfErrors();
    return [...this.#taken].map(([{ source }, taken]) => ({
      value: { name: source!.name, body: keptText(source!.body, taken) },
    }));
  }

  #of(file: ImportedFile): Map<string, Definition[]> {
    if (!this.#definitions.has(file)) {
      const byKey = new Map<string, Definition[]>();
      for (const node of file.source
        ? parseSdl(file.source, this.report).definitions
        : []) {
        const key = keyOf(node);
        if (key) addToGroup(byKey, key, node as Definition);
      }
      this.#definitions.set(file, byKey);
    }
    return this.#definitions.get(file)!;
  }

  /** In a file, or else in those that it imports. */
  #find(
    key: string,
    file: ImportedFile,
    seen = new Set<ImportedFile>(),
  ): Found[] {
    if (seen.has(file)) return [];
    seen.add(file);
    const own = (this.#of(file).get(key) ?? []).map((node) => ({ file, node }));
    if (own.some(({ node }) => node.kind.endsWith("Definition"))) return own;
    const offering = file.imports.filter(
      ({ names }) => names?.some((name) => name.split(".")[0] === key) ?? true,
    );
    return [
      ...own,
      ...offering.flatMap(({ target }) => this.#find(key, target, seen)),
    ];
  }

  #takeNamed(name: string, file: ImportedFile): boolean {
    const [type, field = "*"] = name.split(".") as [string, string?];
    const found = [type, `@${type}`].flatMap((key) => this.#find(key, file));
    const wanted =
      field === "*"
        ? found
        : found.filter(({ node }) =>
            node.fields?.some((each) => each.name.value === field),
          );
    for (const each of wanted) this.#take(each, field);
    return wanted.length > 0;
  }

  #take({ file, node }: Found, field = "*"): void {
    if (this.whole.has(file)) return;
    const taken =
      this.#taken.get(file) ?? new Map<Definition, Set<FieldDefinitionNode>>();
    const fields =
      node.fields?.filter(
        (each) => field === "*" || each.name.value === field,
      ) ?? [];
    this.#taken.set(
      file,
      taken.set(node, new Set([...(taken.get(node) ?? []), ...fields])),
    );
    this.#present.add(keyOf(node)!);
    visit(
      { ...node, fields },
      {
        NamedType: ({ name }) => void this.#needed.push([name.value, file]),
        Directive: ({ name }) =>
          void this.#needed.push([`@${name.value}`, file]),
      },
    );
    // A value of an interface has to be one of its implementers.
    for (const [key, nodes] of node.kind.startsWith("Interface")
      ? this.#of(file)
      : [])
      if (
        nodes.some(({ interfaces }) =>
          interfaces?.some(({ name }) => name.value === node.name.value),
        )
      )
        this.#needed.push([key, file]);
  }
}

function keptText(
  body: string,
  taken: ReadonlyMap<Definition, ReadonlySet<FieldDefinitionNode>>,
): string {
  let text = "";
  const blankTo = (end: number): void =>
    void (text += blanked(body.slice(text.length, end)));
  const keepTo = (end: number): void =>
    void (text += body.slice(text.length, end));
  for (const [node, fields] of [...taken].sort(
    ([a], [b]) => a.loc!.start - b.loc!.start,
  )) {
    blankTo(node.loc!.start);
    for (const { loc } of node.fields?.filter((each) => !fields.has(each)) ??
      []) {
      keepTo(loc!.start);
      blankTo(loc!.end);
    }
    keepTo(node.loc!.end);
  }
  return text;
}
