// TypeScript lets a function give an object with keys that its type lacks, so a scope's result is searched for them.
import type { FindOperator } from "typeorm";
import type { ScopeArgs } from "../rest/context";
import type { ScopeResult } from "../rest/options";

type Leaf = string | number | bigint | boolean | Date | Uint8Array;

type ItemOf<Type> = Type extends readonly (infer Item)[] ? Item : Type;

/** A number or a time may be given as text, as a header has it. */
type Fitting<Property> = Property extends string
  ? string
  : Property extends number | bigint
    ? number | bigint | string
    : Property extends Date
      ? Date | string
      : Property extends boolean
        ? boolean
        : Property;

type Operator = Pick<
  FindOperator<unknown>,
  "useParameter" | "multipleParameters"
>;

/** The path of a value that cannot fit its property. One that may be missing passes, since the engine refuses that in the request. */
type MisfitIn<
  Property,
  Value,
  Name extends string,
  Depth extends unknown[],
> = unknown extends Value | Property
  ? never
  : [Exclude<Value, Operator | null | undefined>] extends [never]
    ? never
    : ItemOf<Property> extends Leaf
      ? [Extract<ItemOf<Value>, Fitting<ItemOf<Property>> | Operator>] extends [
          never,
        ]
        ? Name
        : never
      : `${Name}.${Misfits<ItemOf<Property>, Exclude<Value, Operator | Leaf | Property>, [...Depth, 0]>}`;

/** The paths in a `where` that the row has not, or has with another type. Relations form circles, so the search ends at a depth. */
type Misfits<
  Row,
  Where,
  Depth extends unknown[] = [],
> = Depth["length"] extends 3
  ? never
  : Where extends readonly (infer Alternative)[]
    ? Misfits<Row, Alternative, Depth>
    : Where extends object
      ? string extends keyof Where
        ? never
        : {
            [Name in keyof Where & string]: Name extends keyof Row
              ? MisfitIn<
                  NonNullable<Awaited<Row[Name]>>,
                  Where[Name],
                  Name,
                  Depth
                >
              : Where[Name] extends undefined
                ? never
                : Name;
          }[keyof Where & string]
      : never;

type Fits<Row, Result> = unknown extends Result
  ? unknown
  : [Misfits<Row, Result>] extends [never]
    ? unknown
    : { "does not fit the entity": Misfits<Row, Result> };

/** Gives the scope back. It is a compile error if the scope names a property that the entity lacks, or gives one a value of another type. */
export function scopeOf<
  Row,
  Scope extends (args: ScopeArgs) => ScopeResult | Promise<ScopeResult>,
>(
  _entity: () => { prototype: Row },
  scope: Scope & NoInfer<Fits<Row, Awaited<ReturnType<Scope>>>>,
): (args: ScopeArgs) => ScopeResult | Promise<ScopeResult> {
  return scope;
}
