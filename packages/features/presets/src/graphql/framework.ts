import type { ScalarSource } from "@schemawright/api";
import type { Helpers, SignedFactory } from "@schemawright/classes";
import type {
  Call,
  CodeSymbol,
  Expression,
  MethodParameter,
  TypeNode,
} from "@schemawright/emit";

/** What differs between the two code-first frameworks, whose decorators are otherwise alike. */
export interface Framework extends ScalarSource {
  /** As messages call it. */
  title: string;
  fieldResolver: string;
  /** The decorator of the parameter that gets the parent object. */
  parent: string;
  /** The decorator of the parameter that gets the context. */
  context: string;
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
  /** Whether it finds the type of a plain object by its `__typename`. */
  readsTypename: boolean;
  /** The methods that it calls on any resolver that has them. */
  hooks?: readonly string[];
  /** Its guards, as directives. */
  guards: Readonly<Record<string, SignedFactory>>;
  /** The other framework's packages, whose decorators it does not read. */
  rivals: readonly string[];
  /** Set if guards only work on methods. Gives what stands for `parent` in a field resolver that has these. */
  guardedParent?(guards: readonly Call[], helpers: Helpers): Call;
  /** The decorator that keeps a property out of the schema, where a plugin would put it in. */
  hideField?: string;
  /** The decorator of a subgraph's reference resolver. Without one, the application builds the subgraph itself. */
  resolveReference?: string;
  /** Whether enums, their values and unions can carry directives. */
  takesDirectivesAsOptions: boolean;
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
