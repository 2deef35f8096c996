import {
  referenceType,
  type CodeSymbol,
  type Declaration,
  type Expression,
} from "@schemawright/emit";
import { FILES } from "../files";
import { helpers } from "../helpers";
import type { Names } from "../names";
import type { Shape } from "./shapes";

const MASKING = {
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
export function $self(_document: unknown, data: unknown): unknown {
  return data;
}`,
  getFragmentData: `
export const $self: typeof $useFragment = $useFragment;`,
  makeFragmentData: `
/** Masks plain data, as a test or a story needs it. */
export function $self<Fragment, Data extends Fragment & {}>(
  data: Data,
  _document: $FragmentDocument<Fragment>,
): $FragmentRef<Fragment> {
  return data;
}`,
  ConditionalFragments: `
/** For each shape of an answer, its variants: the keys that each must have, and the shapes inside it. */
export type $self = {
  fragments: { document: object; shape: number }[];
  shapes: {
    typenames?: unknown[];
    required: string[];
    inner: { key: string; shape: number }[];
  }[][];
};`,
  isFragmentReady: `
/** Whether data has the fields of a fragment that is deferred, or under \`@include\` or \`@skip\`. */
export function $self<Fragment>(
  _operation: object,
  document: $FragmentDocument<Fragment>,
  data: $FragmentRef<Fragment, Fragment | undefined> | null | undefined,
): data is $FragmentRef<Fragment> {
  const { fragments, shapes } = $conditionalFragments;
  const fits = (value: unknown, shape: number): boolean => {
    if (value === null || value === undefined) return true;
    if ($Array.isArray(value)) return value.every((item) => fits(item, shape));
    const fields = value as $Record<string, unknown>;
    const at = (key: string): unknown =>
      $Object.prototype.hasOwnProperty.call(fields, key)
        ? fields[key]
        : undefined;
    const name = at("__typename");
    return shapes[shape]!.some(
      ({ typenames, required, inner }) =>
        (!typenames || !name || typenames.indexOf(name) >= 0) &&
        required.every((key) => at(key) !== undefined) &&
        inner.every((each) => fits(at(each.key), each.shape)),
    );
  };
  if (!data) return false;
  return fragments.every(
    (each) => each.document !== document || fits(data, each.shape),
  );
}`,
};

/**
 * The functions that show a masked fragment's fields. `conditional` are the fragments that an answer may lack, each with its
 * whole shape: `isFragmentReady` tests data against that, so it can promise no more than is there.
 */
export function declareMasking(
  conditional: readonly { document: CodeSymbol; shape: Shape }[],
  DocumentType: CodeSymbol,
  names: Names,
): Declaration[] {
  const conditionalFragments = names.claim(
    FILES.masking,
    "conditionalFragments",
  );
  const { declarations, symbols } = helpers(
    FILES.masking,
    MASKING,
    { DocumentType, conditionalFragments },
    names,
  );
  const numbers = new Map<Shape, number>();
  const numberOf = (shape: Shape): number => {
    if (!numbers.has(shape)) numbers.set(shape, numbers.size);
    return numbers.get(shape)!;
  };
  const fragments = conditional.map(({ document, shape }) => ({
    document,
    shape: numberOf(shape),
  }));
  const shapes: Expression[] = [];
  // The loop goes on to the shapes that it numbers itself.
  for (const { variants } of numbers.keys())
    shapes.push(
      variants.map(({ objects, fields }) => ({
        typenames:
          variants.length > 1 ? objects.map(({ name }) => name) : undefined,
        required: fields
          .filter(({ isOptional }) => !isOptional)
          .map(({ key }) => key),
        inner: fields.flatMap(({ key, shape }) =>
          shape ? { key, shape: numberOf(shape) } : [],
        ),
      })),
    );
  return [
    ...declarations,
    {
      kind: "constant",
      name: conditionalFragments.name,
      isLocal: true,
      type: referenceType(symbols.ConditionalFragments),
      value: { fragments, shapes },
    },
  ];
}
