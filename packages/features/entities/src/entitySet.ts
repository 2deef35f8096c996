import { isDeepStrictEqual } from "node:util";
import { limits } from "@schemawright/diagnostics";
import { isUsableName, NameSet, pascalCase } from "@schemawright/emit";
import type { Entity, Target } from "@schemawright/tables";
import type { Application } from "./application";
import type { OptionReader, Problems } from "./read/optionReader";
import { readEntity } from "./read/readEntity";
import { optionsOf } from "./read/readTarget";

/** The table name that TypeORM's default naming strategy gives a class. */
export function defaultTableName(name: string): string {
  return name
    .replace(/([A-Z])([A-Z])([a-z])/g, "$1_$2$3")
    .replace(/([a-z0-9])([A-Z])/g, "$1_$2")
    .toLowerCase();
}

/** Names a class's table as the application's naming strategy does, before any prefix. */
export function tableNamer(
  application: Application | undefined,
): (target: string, given?: string) => string {
  const strategy = application?.dataSource?.namingStrategy as
    | { tableName(target: string, given: string | undefined): string }
    | undefined;
  return (target, given) =>
    strategy?.tableName(target, given) ?? given ?? defaultTableName(target);
}

/** The schemas of one run, with the embedded ones, and how they refer to each other. */
export class EntitySet {
  readonly entities: Entity[] = [];
  /** The names of all the classes and enums of the run. */
  readonly exportNames = new NameSet();
  readonly #problems: Problems;
  readonly #bySource = new Map<unknown, Entity | undefined>();
  readonly #byKey = new Map<unknown, Entity>();
  readonly #classNames = new Map<Entity, string>();
  readonly #withChildren = new Set<Entity>();
  readonly #embeddedDepths = new Map<Entity, number>();

  constructor(
    schemas: readonly unknown[],
    reader: OptionReader,
    listed?: ReadonlySet<unknown>,
  ) {
    this.#problems = reader.problems;
    const sourceOf = new Map<Entity, unknown>();
    const add = (schema: unknown, index: number, isEmbedded: boolean): void => {
      const source = optionsOf(schema);
      if (this.#bySource.has(source)) return;
      const entity = readEntity(
        source,
        schemas.length > 1 ? ["schemas", index] : [],
        reader,
      );
      const first =
        entity && this.#byKey.get(entity.targetClass ?? entity.schemaName);
      this.#bySource.set(source, first ?? entity);
      if (!entity) return;
      if (!first) {
        this.#byKey.set(entity.targetClass ?? entity.schemaName, entity);
        sourceOf.set(entity, source);
        this.entities.push(
          isEmbedded ? Object.assign(entity, { kind: "plain" }) : entity,
        );
      } else if (!isDeepStrictEqual(sourceOf.get(first), source)) {
        this.#problems.error(
          "conflicting-definition",
          entity.path,
          `Two different schemas are called ${entity.schemaName}.`,
          "TypeORM would mix their columns. Give each its own name.",
        );
      }
    };
    schemas.forEach((schema, index) => add(schema, index, false));
    // The list grows as it is walked, which takes in nested embeddeds.
    for (const entity of this.entities)
      for (const { schema } of entity.embeddeds)
        if (schema) add(schema, 0, true);

    // A part in a file of its own has to be exported, which does not make it a table.
    for (const { schema } of this.entities.flatMap(
      ({ embeddeds }) => embeddeds,
    )) {
      const part = this.#bySource.get(schema);
      if (
        part?.kind === "table" &&
        !listed?.has(part.source) &&
        (listed || !this.#hasKey(part))
      )
        part.kind = "plain";
    }

    this.#indexNames();
    this.#nameClasses();
    for (const entity of this.entities) {
      for (const ancestor of this.ancestorsOf(entity))
        this.#withChildren.add(ancestor);
      this.embeddedDepth(entity);
    }
  }

  #hasKey({ columns, embeddeds, base }: Entity): boolean {
    const parts = embeddeds.flatMap(
      ({ schema }) => this.#bySource.get(schema)?.columns ?? [],
    );
    return (
      base !== undefined ||
      [...columns, ...parts].some(
        ({ isPrimary, mode }) => isPrimary || mode === "objectId",
      )
    );
  }

  /** TypeORM takes the first entity whose name or table name matches. Ours then tries two more spellings. */
  #indexNames(): void {
    const index = (...keysOf: ((entity: Entity) => unknown)[]): void => {
      for (const entity of this.entities) {
        for (const key of keysOf.map((keyOf) => keyOf(entity)))
          if (key !== undefined && !this.#byKey.has(key))
            this.#byKey.set(key, entity);
      }
    };
    index(
      ({ targetName }) => targetName,
      ({ tableName }) => tableName,
    );
    index(
      ({ schemaName }) => schemaName,
      ({ targetName }) => defaultTableName(targetName),
    );
  }

  #nameClasses(): void {
    const wanted = ({ targetName, targetClass }: Entity): string =>
      targetClass && isUsableName(targetName)
        ? targetName
        : pascalCase(targetName);
    const isExact = (entity: Entity): number =>
      Number(wanted(entity) === entity.targetName);
    for (const entity of this.entities.toSorted(
      (a, b) => isExact(b) - isExact(a),
    )) {
      this.#classNames.set(
        entity,
        this.exportNames.claim(
          wanted(entity),
          (name) => isUsableName(name) && name !== "entities",
        ),
      );
    }
  }

  entityOf(schema: unknown): Entity | undefined {
    return this.#bySource.get(optionsOf(schema));
  }

  className(entity: Entity): string {
    return this.#classNames.get(entity)!;
  }

  find(target: Pick<Target, "name" | "class">): Entity | undefined {
    return this.#byKey.get(target.class) ?? this.#byKey.get(target.name);
  }

  /** The `base`, or else the nearest parent of the `target` class that has a schema. */
  parentOf({ base, targetClass }: Entity): Entity | undefined {
    if (base) return this.find(base);
    for (
      let parent = targetClass && Object.getPrototypeOf(targetClass);
      parent;
      parent = Object.getPrototypeOf(parent)
    ) {
      if (this.#byKey.has(parent)) return this.#byKey.get(parent);
    }
    return undefined;
  }

  /** Nearest first. */
  ancestorsOf(entity: Entity): Entity[] {
    const ancestors: Entity[] = [];
    for (
      let parent = this.parentOf(entity);
      parent;
      parent = this.parentOf(parent)
    ) {
      if (ancestors.push(parent) > limits.nesting)
        return this.#tooDeep(entity, "base") ?? [];
    }
    return ancestors;
  }

  hasChildren(entity: Entity): boolean {
    return this.#withChildren.has(entity);
  }

  /** How many levels of embeddeds lie below an entity. */
  embeddedDepth(entity: Entity, above = 0): number {
    let depth = this.#embeddedDepths.get(entity);
    if (depth !== undefined) return depth;
    depth = 0;
    for (const { target } of above > limits.nesting
      ? (this.#tooDeep(entity, "embeddeds") ?? [])
      : entity.embeddeds) {
      const inner = this.find(target);
      depth = Math.max(
        depth,
        inner ? this.embeddedDepth(inner, above + 1) + 1 : 1,
      );
    }
    this.#embeddedDepths.set(entity, depth);
    return depth;
  }

  #tooDeep(entity: Entity, key: string): undefined {
    return this.#problems.error(
      "limit-exceeded",
      [...entity.path, key],
      `This is cyclic, or deeper than the nesting limit of ${limits.nesting} levels.`,
    );
  }
}
