import { own, setOwn, type Reporter } from "@schemawright/diagnostics";
import type {
  ASTNode,
  DefinitionNode,
  DocumentNode,
  EnumValueDefinitionNode,
  ExecutableDefinitionNode,
  NamedTypeNode,
  OperationTypeDefinitionNode,
} from "graphql";
import type { Entries, Entry } from "../blocks/entry";
import { addAnnotations, reportRepeat } from "../blocks/repeats";
import { INTROSPECTION_TYPES } from "../builtIns";
import { locateNode, setOrigin } from "../locate";
import type {
  EnumType,
  Member,
  RootOperation,
  SchemaDefinition,
} from "../model";
import { emptyDefinition } from "./emptyDefinition";
import { BEFORE_ONLY, itemSides, MemberReader } from "./memberReader";
import { TriviaReader } from "./triviaReader";

type TypeSystemNode = Exclude<DefinitionNode, ExecutableDefinitionNode>;

/** Reads a syntax tree block by block. Nothing is built or validated, so undeclared names are fine. */
export function readDocument(
  document: DocumentNode,
  report: Reporter,
): Entries {
  const trivia = new TriviaReader(document);
  const members = new MemberReader(trivia, report);
  const start = trivia.documentStart(document.definitions[0]);
  const entries: Entry[] = [];
  for (const node of document.definitions) {
    if (isReadable(node, report))
      entries.push(readDefinition(node, entries.length === 0, members));
    else trivia.sweep(node, {});
  }
  return { entries, comments: { start, end: trivia.documentEnd() } };
}

function isReadable(
  node: DefinitionNode,
  report: Reporter,
): node is TypeSystemNode {
  if (
    node.kind === "OperationDefinition" ||
    node.kind === "FragmentDefinition"
  ) {
    if (report.isFirst(`operations in ${node.loc?.source?.name}`)) {
      report.warning(
        "operation-ignored",
        "Operations and fragments are not part of a schema, and are left out.",
        {
          location: locateNode(node),
        },
      );
    }
    return false;
  }
  if (
    !node.kind.includes("Type") ||
    !("name" in node) ||
    !node.name.value.startsWith("__")
  )
    return true;
  const name = node.name.value;
  const location = locateNode(node);
  if (INTROSPECTION_TYPES.has(name))
    report.warning(
      "reserved-name",
      `${name} is built into GraphQL, and is left out.`,
      { location },
    );
  else
    report.error(
      "reserved-name",
      `GraphQL reserves names that start with "__".`,
      { location, fix: `Rename ${name}.` },
    );
  return false;
}

function readDefinition(
  node: TypeSystemNode,
  isFirst: boolean,
  members: MemberReader,
): Entry {
  const { trivia } = members;
  const definition = emptyDefinition(
    node.kind.replace(/(?<=Input)Object|(Type)?(Definition|Extension)$/g, ""),
  );
  const name = "name" in node ? node.name.value : "";
  setOrigin(definition, node);
  if (node.kind.endsWith("Extension")) definition.isExtension = true;
  trivia.read(node, definition, { before: true, blankLine: !isFirst }, true);
  if ("description" in node) members.description(node, definition);
  if ("name" in node)
    trivia.readPart(node.name, definition, "name", { inlineAt: "{" });

  const readNames = (
    nodes: readonly NamedTypeNode[] = [],
    key: "implements" | "types",
  ): string[] =>
    withoutRepeats(nodes, name, members.report).map((each, index) => {
      const sides =
        key === "types" ? {} : { before: index > 0, inlineAt: "{&" };
      trivia.readPart(each, definition, `${key}.${each.name.value}`, sides);
      return each.name.value;
    });

  if ("interfaces" in node && "implements" in definition)
    definition.implements = readNames(node.interfaces, "implements");
  if ("locations" in node && definition.type === "Directive") {
    if (node.arguments?.length)
      definition.args = members.fields(node.arguments, `@${name}`, true);
    if (node.repeatable) definition.isRepeatable = true;
    definition.locations = node.locations.map(({ value }) => value);
  }
  members.directives(node.directives, definition);

  if ("types" in node && definition.type === "Union")
    definition.types = readNames(node.types, "types");
  else if ("values" in node && definition.type === "Enum")
    readEnumValues(node.values ?? [], name, definition, members);
  else if ("operationTypes" in node && definition.type === "Schema")
    readOperations(node.operationTypes ?? [], definition, members);
  else if ("fields" in node && "fields" in definition)
    definition.fields = members.fields(node.fields, name);
  trivia.sweep(node, definition);
  return { name, definition };
}

function readEnumValues(
  all: readonly EnumValueDefinitionNode[],
  owner: string,
  type: EnumType,
  members: MemberReader,
): void {
  const nodes = withoutRepeats(all, owner, members.report);
  nodes.forEach((node, index) => {
    const details: Member = {};
    members.trivia.read(node, details, itemSides(index, nodes.length));
    members.description(node, details);
    if (node.description)
      members.trivia.readPart(node.name, details, "name", BEFORE_ONLY);
    members.directives(node.directives, details);
    members.trivia.sweep(node, details);
    type.fields.push(node.name.value);
    if (Object.keys(details).length === 0) return;
    setOrigin(details, node);
    setOwn((type.values ??= {}), node.name.value, details);
  });
  const kept = new Set(nodes);
  for (const node of all) {
    if (kept.has(node) || !(node.description || node.directives?.length))
      continue;
    const repeat: Member = {};
    setOrigin(repeat, node);
    const reader = MemberReader.withoutComments(members.report);
    reader.description(node, repeat);
    reader.directives(node.directives, repeat);
    const { value: name } = node.name;
    const first = own((type.values ??= {}), name) ?? {};
    setOwn(type.values, name, addAnnotations(first, repeat, members.report));
  }
}

function readOperations(
  nodes: readonly OperationTypeDefinitionNode[],
  schema: SchemaDefinition,
  members: MemberReader,
): void {
  nodes.forEach((node, index) => {
    const root: RootOperation = { type: node.type.name.value };
    const first = schema.operations[node.operation];
    if (first)
      return reportRepeat(
        `The ${node.operation} root`,
        first.type,
        root.type,
        { location: locateNode(node) },
        members.report,
      );
    setOrigin(root, node);
    members.trivia.read(node, root, itemSides(index, nodes.length));
    members.trivia.sweep(node, root);
    schema.operations[node.operation] = root;
  });
}

function withoutRepeats<T extends ASTNode & { name: { value: string } }>(
  nodes: readonly T[],
  owner: string,
  report: Reporter,
): T[] {
  const seen = new Set<string>();
  return nodes.filter((node) => {
    const name = node.name.value;
    if (seen.has(name))
      reportRepeat(
        `${name} in ${owner}`,
        "",
        "",
        { location: locateNode(node) },
        report,
      );
    return seen.size < seen.add(name).size;
  });
}
