import {
  arrayType,
  cast,
  globalSymbol,
  isUsableName,
  lambda,
  member,
  nullableType,
  optionsOrNothing,
  referenceType,
  thunk,
  type Call,
  type CodeSymbol,
  type Expression,
  type Property,
  type TypeNode,
} from "@schemawright/emit";
import {
  joinTableDefinition,
  type Entity,
  type EntityColumn,
  type EntityForeignKey,
  type Relation,
  type RelationId,
  type RelationKind,
} from "@schemawright/tables";
import { typeorm } from "../typeormSymbol";
import { columnPropertyType } from "./columnType";
import { decorator, type EntityContext } from "./context";

const DECORATORS: Record<RelationKind, string> = {
  "one-to-one": "OneToOne",
  "many-to-one": "ManyToOne",
  "one-to-many": "OneToMany",
  "many-to-many": "ManyToMany",
};

/**
 * A parent class must have loaded before its children can, so it may import no entity at run time.
 * The same goes for an embedded class, which a parent may import.
 */
function usesStrings({ entity, entitySet, options }: EntityContext): boolean {
  return (
    options.stringTargets === true ||
    entitySet.hasChildren(entity) ||
    entity.kind === "plain"
  );
}

function targetExpression(
  symbol: CodeSymbol,
  target: Entity | undefined,
  context: EntityContext,
): Expression {
  return usesStrings(context) && target !== context.entity
    ? symbol.name === "default"
      ? symbol.alias!
      : symbol.name
    : thunk(symbol);
}

export function foreignKeyDecorator(
  key: EntityForeignKey,
  context: EntityContext,
): Call {
  const { target, options, path } = key;
  const symbol = context.references.classOf(target, "relation", context.entity);
  return decorator(
    "ForeignKey",
    targetExpression(symbol, context.entitySet.find(target), context),
    key.inverseSide,
    key.columnNames,
    key.referencedColumnNames,
    optionsOrNothing(context.values.options(options, path)),
  );
}

function isToMany({ kind }: Relation): boolean {
  return kind.endsWith("many");
}

/** The side of a one-to-one that has no join column can always find nothing. */
function canBeNull({ kind, joinColumns, options }: Relation): boolean {
  return (
    options.nullable !== false ||
    (kind === "one-to-one" && !joinColumns?.length)
  );
}

export function renderRelation(
  relation: Relation,
  context: EntityContext,
): Property {
  const { name, joinColumns = [], joinTable, options, path } = relation;
  const symbol = context.references.classOf(
    relation.target,
    "relation",
    context.entity,
  );
  const decorators = [
    relation.tree
      ? treeDecorator(relation, context)
      : relationDecorator(relation, symbol, context),
  ];
  const columns = joinColumns.map((each, index) =>
    context.values.options(each, [...path, "joinColumn", index]),
  );
  if (columns.length > 0)
    decorators.push(
      decorator(
        "JoinColumn",
        columns.length > 1 ? columns : optionsOrNothing(columns[0]!),
      ),
    );
  if (joinTable)
    decorators.push(
      decorator(
        "JoinTable",
        optionsOrNothing(
          context.values.options(joinTableDefinition(joinTable), [
            ...path,
            "joinTable",
          ]),
        ),
      ),
    );

  const orNull = (type: TypeNode): TypeNode =>
    !isToMany(relation) && canBeNull(relation) ? nullableType(type) : type;
  const loaded = isToMany(relation)
    ? arrayType(referenceType(symbol))
    : referenceType(symbol);
  if (options.lazy)
    return {
      kind: "property",
      name,
      decorators,
      type: referenceType(globalSymbol("Promise"), orNull(loaded)),
      isDeclared: true,
    };
  return {
    kind: "property",
    name,
    decorators,
    type: orNull(referenceType(typeorm("Relation"), loaded)),
    isOptional: !options.eager,
  };
}

function withAncestors(
  entity: Entity | undefined,
  { entitySet }: EntityContext,
): Entity[] {
  return entity ? [entity, ...entitySet.ancestorsOf(entity)] : [];
}

function relationDecorator(
  relation: Relation,
  symbol: CodeSymbol,
  context: EntityContext,
): Call {
  const { kind, inverseSide } = relation;
  const sibling = context.entitySet.find(relation.target);
  const target = targetExpression(symbol, sibling, context);
  // A function is checked by the compiler, but only a string can name a property that may not exist.
  const isSure =
    typeof target !== "string" &&
    withAncestors(sibling, context).some(({ relations }) =>
      relations.some(({ name }) => name === inverseSide),
    );
  const parameter = symbol.name.charAt(0).toLowerCase() + symbol.name.slice(1);
  const inverse = isSure
    ? lambda(isUsableName(parameter) ? parameter : "entity", (other) =>
        member(other, inverseSide!),
      )
    : inverseSide;
  return decorator(
    DECORATORS[kind],
    target,
    (relation.inverseCode as Expression) ??
      inverse ??
      (kind === "one-to-many" ? "" : undefined),
    optionsOrNothing(context.values.options(relation.options, relation.path)),
  );
}

function treeDecorator(
  { tree, kind, target, inverseSide, options, path }: Relation,
  context: EntityContext,
): Call {
  const { entity, entitySet, problems } = context;
  const [name, expectedKind, listed] =
    tree === "parent"
      ? ["TreeParent", "many-to-one", "onDelete"]
      : ["TreeChildren", "one-to-many", "cascade"];
  const counterpart = entity.relations.find(
    (other) => other.tree !== undefined && other.tree !== tree,
  );
  if (kind !== expectedKind || entitySet.find(target) !== entity) {
    problems.error(
      "inexpressible",
      path,
      `@${name} is always ${expectedKind}, and points at its own class.`,
    );
  } else if (inverseSide !== undefined && inverseSide !== counterpart?.name) {
    problems.warning(
      "inexpressible",
      [...path, "inverseSide"],
      `@${name} takes no inverse side; TypeORM will use the tree's other relation, if there is one.`,
    );
  }
  const { lazy, ...given } = options;
  const rest = context.values.options(given, path);
  if (lazy && context.options.explicitTypes) {
    problems.warning(
      "inexpressible",
      [...path, "lazy"],
      `@${name} is lazy only where the compiler emits decorator metadata.`,
    );
  }
  // It hands all its options on to TypeORM, although its type lists one.
  const isListed = Object.keys(rest).every((key) => key === listed);
  return decorator(
    name,
    isListed
      ? optionsOrNothing(rest)
      : cast(rest, referenceType(typeorm("RelationOptions"))),
  );
}

export function renderRelationId(
  {
    name,
    relation: relationName,
    alias,
    queryBuilderFactory,
    path,
  }: RelationId,
  context: EntityContext,
): Property {
  const relation = withAncestors(context.entity, context)
    .flatMap(({ relations }) => relations)
    .find((each) => each.name === relationName);
  const factory =
    queryBuilderFactory === undefined
      ? undefined
      : context.values.value(queryBuilderFactory, [
          ...path,
          "queryBuilderFactory",
        ]);
  const decorators = [
    {
      ...decorator("RelationId"),
      args: factory
        ? [relationName, alias, factory]
        : alias
          ? [relationName, alias]
          : [relationName],
    },
  ];
  const key = relation ? keyType(relation, context) : "unknown";
  const isList = relation !== undefined && isToMany(relation);
  return {
    kind: "property",
    name,
    decorators,
    isReadonly: true,
    type: isList
      ? arrayType(key)
      : relation && canBeNull(relation)
        ? nullableType(key)
        : key,
  };
}

/** One referenced column gives its value, and several give an object. */
function keyType(
  { target, joinColumns = [] }: Relation,
  context: EntityContext,
): TypeNode {
  const owners = withAncestors(context.entitySet.find(target), context);
  const named = joinColumns.flatMap(
    ({ referencedColumnName }) => referencedColumnName ?? [],
  );
  const isKey = ({ name, isPrimary }: EntityColumn): boolean =>
    named.length > 0 ? named.includes(name) : isPrimary;
  const keys = new Map(
    owners.flatMap((owner) =>
      owner.columns
        .filter(isKey)
        .map(
          (column) =>
            [
              column.name,
              columnPropertyType(column, owner, context.options),
            ] as const,
        ),
    ),
  );
  if (keys.size <= 1) return [...keys.values()][0] ?? "unknown";
  return {
    kind: "object",
    members: [...keys].map(([name, type]) => ({ name, type })),
  };
}
