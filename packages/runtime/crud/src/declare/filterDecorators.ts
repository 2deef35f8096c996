import { ownDeclarations } from "./declarations";
import type { ClassOrMemberDecorator, MemberDecorator } from "./decorators";
import {
  STRATEGIES,
  type FilterProperty,
  type OrderDirection,
  type PaginationFilterOptions,
  type SearchFilterOptions,
  type Strategy,
  type StrategyType,
} from "./filterConfig";

export function strategyNamed(name: string): Strategy | undefined {
  const upper = name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toUpperCase();
  return STRATEGIES.find((each) => each === upper);
}

function enabling<Options extends object>(
  filter: "search" | "pagination",
  first: readonly FilterProperty[] | Options | undefined,
  options: Options | undefined,
): (target: object) => void {
  return (target) =>
    void ownDeclarations(target)[filter].push(
      Array.isArray(first)
        ? { properties: first, options: options ?? {} }
        : { properties: [], options: (first as Options) ?? {} },
    );
}

/** On a property, with its default strategy; on a class, with paths, options or both. */
export function Search(
  first?:
    | StrategyType
    | readonly FilterProperty<StrategyType>[]
    | SearchFilterOptions,
  options?: SearchFilterOptions,
): ClassOrMemberDecorator {
  return (target, member) => {
    const isStrategy = typeof first === "string";
    if (member === undefined)
      return enabling(
        "search",
        isStrategy ? { defaultWhereStrategy: first } : first,
        options,
      )(target);
    const path = String(member);
    enabling(
      "search",
      [isStrategy ? [path, first] : path],
      {},
    )(target.constructor);
  };
}

/** Turns on `take`, `skip`, and `orderBy` for the given paths. */
export function Pagination(
  first?: readonly FilterProperty<OrderDirection>[] | PaginationFilterOptions,
  options?: PaginationFilterOptions,
): ClassDecorator {
  return enabling("pagination", first, options);
}

/** Lets a list be ordered by this property, or by a property of this relation. */
export function OrderBy(
  direction?: OrderDirection,
  relationProp?: string,
): MemberDecorator {
  return (prototype, member) => {
    const path = [String(member), relationProp].filter(Boolean).join(".");
    enabling(
      "pagination",
      [direction ? [path, direction] : path],
      {},
    )(prototype.constructor);
  };
}
