import { isDeepStrictEqual } from "node:util";
import {
  arrayType,
  deferredType,
  optionsOrNothing,
  referenceType,
  thunk,
  unionType,
  type ClassDeclaration,
  type CodeSymbol,
  type Property,
} from "@schemawright/emit";
import type { Embedded, Entity, Located } from "@schemawright/tables";
import { isMember } from "../isMember";
import type { EntityOptions } from "../options";
import type { References } from "../references";
import { typeorm } from "../typeormSymbol";
import { ValueWriter } from "../valueWriter";
import { classDecorators } from "./classDecorators";
import { decorator, type EntityContext } from "./context";
import {
  transientProperties,
  withDeclaredColumn,
  withDeclaredShape,
  withDeclaredType,
} from "./declaredTypes";
import { renderColumn } from "./renderColumn";
import { renderRelation, renderRelationId } from "./renderRelation";
import { copyInitialValues } from "./targetValues";
import { warnOfLostMembers } from "./warnings";

export type EntityClass = Omit<ClassDeclaration, "members"> & {
  members: Property[];
};

/** Renders the entities of one set as classes, each once. */
export class EntityClasses {
  readonly #classes = new Map<Entity, EntityClass>();

  constructor(
    readonly references: References,
    readonly options: EntityOptions,
  ) {}

  of(entity: Entity): EntityClass {
    if (!this.#classes.has(entity))
      this.#classes.set(entity, this.#render(entity));
    return this.#classes.get(entity)!;
  }

  #render(entity: Entity): EntityClass {
    const { references, options } = this;
    const { entitySet, problems } = references;
    const context: EntityContext = {
      entity,
      entitySet,
      references,
      problems,
      options,
      values: new ValueWriter(entity, references),
      declared: references.source?.classOf(entity.source!),
    };
    const ancestors = entitySet.ancestorsOf(entity);
    const { columns, embeddeds, relations, relationIds } = ownMembers(
      entity,
      ancestors,
    );
    const decorators = classDecorators(context);
    const members = new Map<string, Property>();
    const docs = references.source?.docsOf(entity.source!);
    const add = (property: Property): void => {
      property.doc = docs?.ofProperty(property.name);
      members.set(property.name, joined(members.get(property.name), property));
    };

    const shared = new Set(
      [
        ...relations,
        ...relationIds,
        ...embeddeds,
        ...ancestors.flatMap((each) => each.columns),
      ].map(({ name }) => name),
    );
    for (const column of columns) {
      const { property, needsUnique } = renderColumn(
        column,
        context,
        shared.has(column.name),
      );
      if (needsUnique) decorators.push(decorator("Unique", [column.name]));
      add(withDeclaredColumn(property, column, context));
    }
    for (const embedded of embeddeds)
      add(withDeclaredShape(renderEmbedded(embedded, context), context));
    for (const relation of relations) {
      const property = renderRelation(relation, context);
      // Beside a column, the declared type is already there and covers both.
      const isCovered =
        members.has(relation.name) &&
        context.declared?.properties.has(relation.name);
      add(
        isCovered
          ? { ...property, type: members.get(relation.name)!.type }
          : withDeclaredShape(property, context),
      );
    }
    for (const relationId of relationIds)
      add(withDeclaredType(renderRelationId(relationId, context), context));
    const inherited = new Set(
      ancestors.flatMap((ancestor) =>
        this.of(ancestor).members.map(({ name }) => name),
      ),
    );
    for (const property of transientProperties(
      (name) => members.has(name) || inherited.has(name),
      context,
    ))
      add(property);
    const target = context.declared?.target;
    if (entity.targetClass && !target) copyInitialValues(members, context);
    // A member that a child only repeats is in its parent's class.
    context.values.named.warnOfRest(
      (path) => !isMember(path.slice(0, 2)) || members.has(path[1] as string),
      problems.report,
    );
    if (references.options.application?.definesFields)
      for (const property of members.values()) property.isDeclared = true;

    // A property that is declared again must keep its parent's type, and must not reset its value.
    for (const { name, type, isOptional } of ancestors.flatMap(
      (ancestor) => this.of(ancestor).members as Property[],
    )) {
      if (members.has(name))
        members.set(name, {
          ...members.get(name)!,
          type,
          isOptional,
          isDeclared: true,
        });
    }
    return {
      kind: "class",
      name: entitySet.className(entity),
      doc: docs?.ofClass,
      decorators,
      isAbstract: target?.isAbstract,
      extends: baseOf(context),
      members: [...members.values()],
      copiedDecorators: target?.decorators,
      copiedMembers: target?.members,
    };
  }
}

type Members = Pick<
  Entity,
  "columns" | "embeddeds" | "relations" | "relationIds"
>;

/** A child's schema usually repeats its parent's members, which its class inherits instead. */
function ownMembers(entity: Entity, ancestors: readonly Entity[]): Members {
  const withoutPaths = (member: Located): object => {
    const { target, foreignKey } = member as {
      target?: Located;
      foreignKey?: Located;
    };
    return {
      ...member,
      path: [],
      target: target && withoutPaths(target),
      foreignKey: foreignKey && withoutPaths(foreignKey),
    };
  };
  const keep = <Key extends keyof Members>(key: Key): Members[Key] =>
    entity[key].filter((member) =>
      ancestors.every(
        (ancestor) =>
          !ancestor[key].some(
            (other) =>
              other.name === member.name &&
              isDeepStrictEqual(withoutPaths(other), withoutPaths(member)),
          ),
      ),
    ) as Members[Key];
  return {
    columns: keep("columns"),
    embeddeds: keep("embeddeds"),
    relations: keep("relations"),
    relationIds: keep("relationIds"),
  };
}

/** TypeORM lets a column and a relation share a property, which then holds either. */
function joined(first: Property | undefined, second: Property): Property {
  if (!first) return second;
  const type = isDeepStrictEqual(first.type, second.type)
    ? first.type
    : unionType([first.type, second.type]);
  return {
    ...first,
    type,
    decorators: [...first.decorators, ...second.decorators],
    isDeclared: second.isDeclared,
  };
}

function renderEmbedded(
  { name, target, prefix, isArray, path }: Embedded,
  { entity, references, values }: EntityContext,
): Property {
  const symbol = references.classOf(target, "embedded", entity);
  const type = referenceType(symbol);
  const decorators = [
    decorator(
      "Column",
      thunk(symbol),
      optionsOrNothing({
        prefix: values.value(prefix, [...path, "prefix"]),
        array: isArray || undefined,
      }),
    ),
  ];
  // An entity that is also embedded may be part of an import cycle.
  const isEntity =
    (references.entitySet.find(target)?.kind ?? "plain") !== "plain";
  return {
    kind: "property",
    name,
    decorators,
    type: isArray ? arrayType(type) : isEntity ? deferredType(type) : type,
  };
}

function baseOf(context: EntityContext): CodeSymbol | undefined {
  const { entity, entitySet, references, problems, declared } = context;
  const parent = entitySet.parentOf(entity);
  const { base, targetClass, path } = entity;
  let symbol: CodeSymbol | undefined;
  if (base || parent)
    symbol = references.classOf(
      base ?? { name: parent!.targetName, class: parent!.targetClass, path },
      "entity",
      entity,
    );
  if (entity.kind === "child" && !symbol)
    problems.invalid(
      [...path, "type"],
      "A child entity needs a parent.",
      'Set "base", or pass the schema of the class that its target extends.',
    );

  warnOfLostMembers(context);
  if (declared?.target) return symbol ?? declared.target.base;
  const isActiveRecord =
    typeof targetClass === "function" &&
    "useDataSource" in targetClass &&
    !parent;
  return symbol ?? (isActiveRecord ? typeorm("BaseEntity") : undefined);
}
