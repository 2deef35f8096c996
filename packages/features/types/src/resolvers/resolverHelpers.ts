// The shapes of resolvers, which are the same in every project.

export const RESOLVER_SHAPES = {
  ResolverTypeWrapper: `
export type $self<Value> = Value | $Promise<Value>;`,
  OrNothing: `
/** graphql takes undefined for null. */
export type $self<Value> = Value | $ResolverTypeWrapper<null | undefined>;`,
  ResolverFn: `
export type $self<Result, Parent, Context, Args> = (
  parent: Parent,
  args: Args,
  context: Context,
  info: $GraphQLResolveInfo,
) => Result | $Promise<Result>;`,
  Resolver: `
export type $self<Result, Parent = {}, Context = {}, Args = {}> =
  | $ResolverFn<Result, Parent, Context, Args>
  | { resolve: $ResolverFn<Result, Parent, Context, Args> };`,
  SubscriptionResolver: `
/** Each event holds the result under the field's name, unless \`resolve\` makes the result of it. */
export type $self<
  Result,
  Key extends string,
  Parent = {},
  Context = {},
  Args = {},
> =
  | {
      subscribe: $ResolverFn<
        $AsyncIterable<$Record<Key, Result>>,
        Parent,
        Context,
        Args
      >;
      resolve?: undefined;
    }
  | {
      // The compiler cannot take the type of an event from \`subscribe\`, so annotate it in \`resolve\`.
      subscribe: $ResolverFn<$AsyncIterable<any>, Parent, Context, Args>;
      resolve: $ResolverFn<Result, any, Context, Args>;
    };`,
  TypeResolveFn: `
export type $self<Typename, Parent = {}, Context = {}> = (
  parent: Parent,
  context: Context,
  info: $GraphQLResolveInfo,
) => $ResolverTypeWrapper<Typename | null | undefined>;`,
  IsTypeOfResolverFn: `
export type $self<Parent = {}, Context = {}> = (
  parent: Parent,
  context: Context,
  info: $GraphQLResolveInfo,
) => $ResolverTypeWrapper<boolean>;`,
  ReferenceResolver: `
export type $self<Result, Reference, Context> = (
  reference: Reference,
  context: Context,
  info: $GraphQLResolveInfo,
) => $ResolverTypeWrapper<Result>;`,
  RequireFields: `
export type $self<Value, Keys extends keyof Value> = Value &
  $Required<$Pick<Value, Keys>>;`,
  Unsupplied: `
/** The fields that graphql cannot read from the parent. It reads nothing from a primitive, and \`any\` has everything. */
export type $self<Parent, Supplies> = 0 extends 1 & Parent
  ? never
  : {
      [Key in keyof Supplies]: Parent extends object
        ? Key extends keyof Parent
          ? [Parent[Key]] extends [Supplies[Key]]
            ? never
            : Key
          : Key
        : Key;
    }[keyof Supplies];`,
  Supply: `
/** A property that holds a field's result, or a method that graphql can call for it. */
export type $self<Result, Context, Args = {}> =
  | $ResolverTypeWrapper<Result>
  | ((
      args: Args,
      context: Context,
      info: $GraphQLResolveInfo,
    ) => $ResolverTypeWrapper<Result>);`,
  RequireResolvers: `
/** Asks for the resolvers that \`Needed\` names. */
export type $self<Fields, Needed> = Fields &
  $Required<$Pick<Fields, Needed & keyof Fields>>;`,
  UnsuppliedReference: `
/** Without \`__resolveReference\`, the reference itself becomes the parent. */
export type $self<Parent, Given> = [Given] extends [Parent]
  ? never
  : "__resolveReference";`,
  UnsuppliedValues: `
/** Without a value of its own, a member of an enum is its name. */
export type $self<Value, Names> = $Exclude<
  Names,
  \`\${Value & string}\`
>;`,
  RequireTypes: `
/** Asks for each type that needs at least one resolver. */
export type $self<Types> = $RequireResolvers<
  Types,
  {
    [Name in keyof Types]-?: {} extends Types[Name] ? never : Name;
  }[keyof Types]
>;`,
};
