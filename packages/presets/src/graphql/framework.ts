import type {
  CodeSymbol,
  Expression,
  MethodParameter,
  TypeNode,
} from "@schemawright/emit";

/** What differs between the two code-first frameworks, whose decorators are otherwise alike. */
export interface Framework {
  /** As messages call it. */
  title: string;
  module: string;
  fieldResolver: string;
  /** The decorator of the parameter that gets the parent object. */
  parent: string;
  /** The key under which an enum's values are described. */
  enumValuesKey: string;
  /** What `@Args` takes in order to name its class. */
  argumentsType(type: Expression): Expression;
  /** Whether `implements` takes a function. If not, the interfaces must have loaded first. */
  defersImplements: boolean;
  supportsOneOf: boolean;
  /** Whether a list that is not nullable may have nullable items and a default. */
  allowsDefaultOnNullableItems: boolean;
  orphansEnums: boolean;
  /** Whether `resolvers` has to be a tuple. */
  wantsTuple: boolean;
  subscription(
    name: string,
    type: TypeNode,
    symbol: (name: string) => CodeSymbol,
  ): {
    options?: Record<string, Expression>;
    parameters?: MethodParameter[];
    result: TypeNode;
  };
}
