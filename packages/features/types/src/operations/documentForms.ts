// The two forms of a document at run time. Neither imports more than types from graphql, so a bundle needs no parser.
import {
  call,
  construct,
  type Call,
  type CodeSymbol,
  type Declaration,
} from "@schemawright/emit";
import { print } from "graphql";
import { FILES } from "../files";
import { fromGraphql, helpers } from "../helpers";
import type { SchemaTypes } from "../schema/schemaTypes";

const DOCUMENT_NODE = {
  TypedDocumentNode: `
/** A document that carries the types of its result and its variables, in the form that GraphQL clients read. */
export type $self<Result, Variables> = $DocumentNode & {
  __apiType?: (variables: Variables) => Result;
};`,
  documentNode: `
/** Puts a definition together with the fragments that it spreads, each of them once. */
export function $self(
  definition: string,
  ...fragments: $DocumentNode[]
): $DocumentNode {
  const definitions = [$JSON.parse(definition)];
  for (const fragment of fragments)
    for (const each of fragment.definitions)
      if (definitions.indexOf(each) < 0) definitions.push(each);
  return { kind: "Document" as $DocumentNode["kind"], definitions };
}`,
};

const DOCUMENT_STRING = {
  TypedDocumentString: `
/** The text of a definition and of the fragments that it spreads, with the types of its result and its variables. */
export class $self<Result, Variables> extends $String {
  __apiType?: (variables: Variables) => Result;
  readonly parts: readonly string[];

  constructor(text: string, ...fragments: { parts: readonly string[] }[]) {
    const parts = [text];
    for (const fragment of fragments)
      for (const each of fragment.parts)
        if (parts.indexOf(each) < 0) parts.push(each);
    super(parts.join("\\n"));
    this.parts = parts;
  }

  override toString(): string & {
    __apiType?: (variables: Variables) => Result;
  } {
    return this.valueOf();
  }
}`,
};

const DOCUMENT_TYPE = {
  DocumentType: `
/** The result of an operation, or the data of a fragment. */
export type $self<Document> = Document extends {
  __apiType?: (variables: never) => infer Result;
}
  ? Result
  : never;`,
};

export interface DocumentForm {
  declarations: Declaration[];
  /** The type of a document, which takes the result and the variables. */
  type: CodeSymbol;
  /** The type that gives the result of a document's type. */
  DocumentType: CodeSymbol;
  /** Makes a document of a definition's JSON and the documents of the fragments that it spreads. */
  make(json: string, fragments: readonly CodeSymbol[]): Call;
}

export function documentFormOf({ job, names }: SchemaTypes): DocumentForm {
  const isText = job.documentMode === "string";
  const { declarations, symbols } = helpers<string>(
    FILES.documentNode,
    { ...(isText ? DOCUMENT_STRING : DOCUMENT_NODE), ...DOCUMENT_TYPE },
    { DocumentNode: fromGraphql("DocumentNode") },
    names,
  );
  const type = symbols[isText ? "TypedDocumentString" : "TypedDocumentNode"]!;
  return {
    declarations,
    type,
    DocumentType: symbols.DocumentType!,
    make: (json, fragments) =>
      isText
        ? construct(type, print(JSON.parse(json)), ...fragments)
        : call(symbols.documentNode!, json, ...fragments),
  };
}
