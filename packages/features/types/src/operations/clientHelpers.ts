// The code that stands beside the operations. It imports only types from graphql, so a bundle needs no parser for it.

export const DOCUMENT_NODE = {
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

export const DOCUMENT_STRING = {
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

export const GRAPHQL_FUNCTION = {
  graphql: `
/** Gives the typed document for a template. A template is \`unknown\` until the types are generated again. */
export function $self<Source extends string>(
  source: Source,
): Source extends keyof typeof $templates ? (typeof $templates)[Source] : unknown;
export function $self(source: string): unknown {
  const document = ($templates as $Record<string, unknown>)[source];
  if (document) return document;
  throw new $Error(\`No document has been generated for this text: \${source}\`);
}`,
  gql: `
export const $self = $graphql;`,
  DocumentType: `
/** The result of an operation, or the data of a fragment. */
export type $self<Document> = Document extends {
  __apiType?: (variables: never) => infer Result;
}
  ? Result
  : never;`,
};

export const MASKING = {
  FragmentRef: `
/** Data that has a fragment's fields, without showing them. */
export type $self<Fragment, Data = Fragment> = {
  " $$fragmentRefs"?: {
    [
      Name in $NonNullable<Fragment[" $$fragmentName" & keyof Fragment]> & string
    ]: Data;
  };
};`,
  FragmentDocument: `
export type $self<Fragment> = {
  __apiType?: (variables: never) => Fragment;
};`,
  FragmentType: `
/** What a component asks for when it needs the fields of a fragment's document. */
export type $self<Document> = $FragmentRef<$DocumentType<Document>>;`,
  Unmasked: `
export type $self<Data, Fragment> = Data extends null | undefined
  ? Data
  : Data extends unknown[]
    ? $self<Data[number], Fragment>[]
    : Data extends readonly unknown[]
      ? readonly $self<Data[number], Fragment>[]
      : Fragment;`,
  MaskedData: `
export type $self<Ref> =
  Ref | readonly (Ref | null | undefined)[] | null | undefined;`,
  useFragment: `
/** Shows the fields of a fragment. It returns its data as it is, so it is no React hook. */
export function $self<Fragment>(
  document: $FragmentDocument<Fragment>,
  data: $FragmentRef<Fragment>,
): Fragment;
export function $self<
  Fragment,
  Data extends $MaskedData<$FragmentRef<Fragment>>,
>(document: $FragmentDocument<Fragment>, data: Data): $Unmasked<Data, Fragment>;
/** Under \`@include\`, \`@skip\` or \`@defer\`, the fields may be absent. */
export function $self<
  Fragment,
  Data extends $MaskedData<$FragmentRef<Fragment, $Partial<Fragment>>>,
>(
  document: $FragmentDocument<Fragment>,
  data: Data,
): $Unmasked<Data, $Partial<Fragment>>;
export function $self(_document: unknown, data: unknown): unknown {
  return data;
}`,
  getFragmentData: `
export const $self = $useFragment;`,
  makeFragmentData: `
/** Masks plain data, as a test or a story needs it. */
export function $self<Fragment, Data extends Fragment & {}>(
  data: Data,
  _document: $FragmentDocument<Fragment>,
): $FragmentRef<Fragment> {
  return data;
}`,
};

/** This reads the fragment's syntax tree, which a document in text lacks. */
export const READINESS = {
  isFragmentReady: `
/** Whether data has the fields of a fragment that was deferred, or under \`@include\` or \`@skip\`. */
export function $self<Fragment>(
  _operation: $DocumentNode,
  document: $DocumentNode & $FragmentDocument<Fragment>,
  data: $FragmentRef<Fragment, $Partial<Fragment>> | null | undefined,
): data is $FragmentRef<Fragment> {
  const fragments = document.definitions as $FragmentDefinitionNode[];
  const has = (value: unknown, set: $SelectionSetNode, on?: string): boolean => {
    if (value === null || typeof value !== "object") return true;
    if ($Array.isArray(value)) return value.every((item) => has(item, set, on));
    const fields = value as $Record<string, unknown>;
    return set.selections.every((part) => {
      const names = (part.directives ?? []).map(({ name }) => name.value);
      if (names.some((name) => /^(skip|include|defer)$/.test(name)))
        return true;
      if (part.kind === "Field") {
        const field = fields[(part.alias ?? part.name).value];
        if (field === undefined) return false;
        return !part.selectionSet || has(field, part.selectionSet);
      }
      const inner =
        part.kind === "InlineFragment"
          ? part
          : fragments.filter(({ name }) => name.value === part.name.value)[0]!;
      const type = inner.typeCondition?.name.value;
      const applies = !type || type === on || type === fields["__typename"];
      return !applies || has(value, inner.selectionSet, on);
    });
  };
  const { selectionSet, typeCondition } = fragments[0]!;
  return !!data && has(data, selectionSet, typeCondition.name.value);
}`,
};
