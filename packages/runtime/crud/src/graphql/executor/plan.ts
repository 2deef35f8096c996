// Finds the fields of a query's answer by graphql's rules, with fragments spread and with `@skip` and `@include` applied.
import {
  getDirectiveValues,
  getNamedType,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isAbstractType,
  isLeafType,
  isObjectType,
  Kind,
  TypeNameMetaFieldDef,
  type ExecutionArgs,
  type FieldNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type SelectionNode,
} from "graphql";

/** One execution of a query, with its variables coerced. */
export type Request = ExecutionArgs &
  Pick<GraphQLResolveInfo, "operation" | "fragments" | "variableValues">;

export interface Step {
  /** Its number in the plan. */
  index: number;
  key: string;
  nodes: FieldNode[];
  field: GraphQLField<unknown, unknown>;
  parentType: GraphQLObjectType;
  /** A scalar or an enum has none. */
  inner?: Steps;
}

/** The steps of one object, by their keys in the answer. */
export type Steps = Map<string, Step>;

export interface Plan {
  root: Steps;
  /** Grows as the compiled code does, which spells out the whole path at each field. */
  size: number;
}

/** This is some 200 fields at a usual depth. A larger query would take too long to compile. */
const LARGEST = 30_000;
const SIZE_OF_FIELD = 100;
const SIZE_OF_LEVEL = 10;

class Planner {
  count = 0;
  size = 0;
  readonly #request: Request;

  constructor(request: Request) {
    this.#request = request;
  }

  #isLeftOut(node: SelectionNode): boolean {
    const { variableValues } = this.#request;
    return (
      getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if ===
        true ||
      getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if ===
        false
    );
  }

  #applies(condition: string | undefined, type: GraphQLObjectType): boolean {
    if (condition === undefined || condition === type.name) return true;
    const { schema } = this.#request;
    const wider = schema.getType(condition);
    return isAbstractType(wider) && schema.isSubType(wider, type);
  }

  #collect(
    type: GraphQLObjectType,
    selections: readonly SelectionNode[],
    fields = new Map<string, FieldNode[]>(),
    spread = new Set<object>(),
  ): Map<string, FieldNode[]> {
    for (const each of selections) {
      if (++this.size > LARGEST) break;
      if (this.#isLeftOut(each)) continue;
      if (each.kind === Kind.FIELD) {
        const key = (each.alias ?? each.name).value;
        if (!fields.has(key)) fields.set(key, []);
        fields.get(key)!.push(each);
        continue;
      }
      const fragment =
        each.kind === Kind.INLINE_FRAGMENT
          ? each
          : this.#request.fragments[each.name.value];
      if (!fragment || spread.has(fragment)) continue;
      spread.add(fragment);
      if (this.#applies(fragment.typeCondition?.name.value, type))
        this.#collect(type, fragment.selectionSet.selections, fields, spread);
    }
    return fields;
  }

  stepsOf(
    parentType: GraphQLObjectType,
    selections: readonly SelectionNode[],
    above = 0,
  ): Steps | undefined {
    const steps: Steps = new Map();
    for (const [key, nodes] of this.#collect(parentType, selections)) {
      const name = nodes[0]!.name.value;
      const field =
        name === "__typename"
          ? TypeNameMetaFieldDef
          : parentType.getFields()[name];
      const size = above + SIZE_OF_LEVEL + key.length;
      this.size += SIZE_OF_FIELD + size;
      // The compiled code would take `__proto__` for an object's prototype.
      if (!field || key === "__proto__" || this.size > LARGEST)
        return undefined;
      const index = this.count++;
      const step: Step = { index, key, nodes, field, parentType };
      steps.set(key, step);
      const type = getNamedType(field.type);
      if (isLeafType(type)) continue;
      // graphql-jit cannot wait for `resolveType` or `isTypeOf`, and does not catch what they throw.
      if (!isObjectType(type) || type.isTypeOf) return undefined;
      const below = nodes.flatMap((node) => node.selectionSet!.selections);
      step.inner = this.stepsOf(type, below, size);
      if (!step.inner) return undefined;
    }
    return this.size > LARGEST ? undefined : steps;
  }
}

/** Gives nothing for a query that is left to graphql: a very large one, introspection, or one whose types depend on its values. */
export function planOf(request: Request): Plan | undefined {
  const planner = new Planner(request);
  const root = planner.stepsOf(
    request.schema.getQueryType()!,
    request.operation.selectionSet.selections,
  );
  return root && { root, size: planner.size };
}
