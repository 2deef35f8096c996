import { limits } from "@schemawright/diagnostics";
import { isUsableName, NameSet, pascalCase } from "@schemawright/emit";
import type { TypeormVersion } from "@schemawright/sql";
import {
  defaultTableName,
  type Entity,
  type Located,
  type Target,
} from "@schemawright/tables";
import type { Application } from "./application";
import type { Problems } from "./read/optionReader";
import { optionsOf } from "./read/readTarget";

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

/** The entities of one run, with the embedded ones, and how they refer to each other. */
export class EntitySet {
  /** The names of all the classes and enums of the run. */
  readonly exportNames = new NameSet();
  readonly #problems: Problems;
  readonly #byKey = new Map<unknown, Entity>();
  readonly #classNames = new Map<Entity, string>();
  readonly #withChildren = new Set<Entity>();
  readonly #embeddedDepths = new Map<Entity, number>();

  /** `bySource` has the entities that were read from schemas, by the options of those. */
  constructor(
    readonly entities: readonly Entity[],
    version: TypeormVersion | undefined,
    problems: Problems,
    readonly bySource?: ReadonlyMap<unknown, Entity | undefined>,
  ) {
    this.#problems = problems;
    for (const entity of entities) {
      if (version) dropOptionsNotIn(version, entity, problems);
      this.#byKey.set(entity.targetClass ?? entity.schemaName, entity);
    }
    this.#indexNames();
    this.#nameClasses();
    for (const entity of entities) {
      for (const ancestor of this.ancestorsOf(entity))
        this.#withChildren.add(ancestor);
      this.embeddedDepth(entity);
    }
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
    return this.bySource?.get(optionsOf(schema));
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

/** Takes out the options that only the other major version of TypeORM reads. */
function dropOptionsNotIn(
  version: TypeormVersion,
  { columns, indices, exclusions }: Entity,
  problems: Problems,
): void {
  const drop = <Options extends object>(
    parts: readonly (Located & { options: Options })[],
    ...keys: (keyof Options & string)[]
  ): void => {
    for (const { path, options } of parts)
      for (const key of keys.filter((each) => options[each] !== undefined)) {
        problems.ignored([...path, key], `in version ${version}`);
        delete options[key];
      }
  };
  if (version === "1") return drop(columns, "width", "zerofill", "readonly");
  drop(indices, "type");
  drop(exclusions, "deferrable");
}
