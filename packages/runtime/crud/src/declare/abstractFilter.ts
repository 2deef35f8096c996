import type {
  EntityMetadata,
  ObjectLiteral,
  SelectQueryBuilder,
} from "typeorm";
import { pathInTable } from "../engine/model/exposure";
import type { Column } from "../engine/model/kinds";
import { tableOf } from "../engine/model/tables";
import type { AliasHandler } from "./aliasHandler";
import { ownDeclarations } from "./declarations";

export type QueryParams = Record<string, string | string[]>;

/** A path, alone or with its default. */
export type FilterProperty<Default = string> =
  string | readonly [string, Default];

export interface DefaultFilterOptions {
  /** Every readable path. */
  all?: boolean;
  /** Every readable path without a dot. */
  allShallow?: boolean;
  /** Every readable path with a dot. */
  allNested?: boolean;
}

export interface AbstractFilterApplyArgs {
  queryParams: QueryParams;
  /** The entity's alias is its table's name. */
  qb: SelectQueryBuilder<ObjectLiteral>;
  aliasHandler: AliasHandler;
}

export interface AbstractFilterConstructor {
  entityMetadata: EntityMetadata;
  config: { properties: FilterProperty[]; options: object };
  /** Whether a list shows what is at this path. */
  isReadable?: (path: string) => boolean;
}

export interface AbstractFilterConfig<
  Options = DefaultFilterOptions,
  Default = string,
> {
  class: new (args: AbstractFilterConstructor) => {
    apply(args: AbstractFilterApplyArgs): unknown;
  };
  properties: FilterProperty<Default>[];
  options: Options;
}

export type FilterDefaultConfig<Options = DefaultFilterOptions> = Omit<
  AbstractFilterConfig<Partial<Options>>,
  "properties"
>;

const pathOf = (property: FilterProperty<unknown>): string =>
  typeof property === "string" ? property : property[0];

export const coversPath = (
  { all, allShallow, allNested }: DefaultFilterOptions,
  path: string,
): boolean => Boolean(all || (path.includes(".") ? allNested : allShallow));

/** Narrows or orders a list with SQL of your own. One instance serves every request. */
export abstract class AbstractFilter<
  Options extends DefaultFilterOptions = DefaultFilterOptions,
  Default = string,
> {
  protected readonly config: AbstractFilterConfig<Options, Default>;
  protected readonly entityMetadata: EntityMetadata;
  readonly #isReadable: (path: string) => boolean;

  constructor({
    config,
    entityMetadata,
    isReadable = () => true,
  }: AbstractFilterConstructor) {
    this.config = config as AbstractFilterConfig<Options, Default>;
    this.entityMetadata = entityMetadata;
    this.#isReadable = isReadable;
  }

  abstract apply(args: AbstractFilterApplyArgs): unknown;

  get entityProperties(): string[] {
    const { fields, links } = tableOf(this.entityMetadata);
    return [...fields.keys(), ...links.keys()];
  }

  get filterProperties(): string[] {
    return this.config.properties.map(pathOf);
  }

  /** A path that ends at a relation means its key. */
  protected getPropMetaAtPath(path: string | string[]): Column | null {
    const end = pathInTable(
      tableOf(this.entityMetadata),
      [path].flat().join("."),
    );
    return (end?.field ?? end?.links.at(-1)?.target.key[0])?.column ?? null;
  }

  protected isFilterEnabledForProperty(path: string): boolean {
    return (
      this.#isReadable(path) &&
      (coversPath(this.config.options, path) ||
        this.filterProperties.includes(path))
    );
  }

  protected getPropertiesToFilter(queryParams: QueryParams): string[] {
    return Object.keys(queryParams).filter(
      (path) =>
        queryParams[path] !== "" &&
        this.isFilterEnabledForProperty(path) &&
        this.getPropMetaAtPath(path),
    );
  }

  protected getPropertiesQueryParamsToFilter(
    queryParams: QueryParams,
  ): QueryParams {
    return Object.fromEntries(
      this.getPropertiesToFilter(queryParams).map((path) => [
        path,
        queryParams[path]!,
      ]),
    );
  }
}

/** Attaches a filter to an entity's lists. Calls for the same filter add up. */
export function registerFilterDecorator<Options = DefaultFilterOptions>(args: {
  target: object;
  defaultConfig: FilterDefaultConfig<Options>;
  options?: Partial<Options>;
  properties?: FilterProperty[];
}): void {
  const { target, defaultConfig, options, properties = [] } = args;
  const { filters } = ownDeclarations(
    typeof target === "function" ? target : target.constructor,
  );
  let config = filters.find((each) => each.class === defaultConfig.class);
  if (!config) filters.push((config = { ...defaultConfig, properties: [] }));
  config.options = { ...config.options, ...options };
  config.properties.push(...properties);
}
