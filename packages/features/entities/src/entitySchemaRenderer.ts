import { isRecord, reporting } from "@schemawright/diagnostics";
import {
  collectionDeclarations,
  Layout,
  Modules,
  printFile,
  printImports,
  withIndexFiles,
  type SourceFile,
  type Strategy,
} from "@schemawright/emit";
import type { EntitySet } from "./entitySet";
import { entityClasses, entityUnits, readEntities } from "./entityUnits";
import type { ImportResolver, RendererOptions } from "./options";
import { optionsOf } from "./read/readTarget";

export interface RenderedFile {
  /** Relative, with forward slashes. */
  path: string;
  text: string;
}

/** Renders EntitySchemas, or their options, as decorated classes. Invalid input throws a `TypeError`. */
export class EntitySchemaRenderer {
  readonly #options: RendererOptions;
  #siblings: EntitySet | undefined;

  constructor(options: RendererOptions = {}) {
    this.#options = options;
  }

  /** The source of one class with its imports. */
  render(schema: unknown): string {
    return printFile(
      this.#fileOf(schema, this.#options),
      this.#modules(),
      this.#options.format,
    ).text;
  }

  /** The import lines of `render` other than TypeORM's own. `selfClassName` is a class to leave out. */
  buildExternalImports(
    schema: unknown,
    {
      importResolver,
      selfClassName,
    }: { importResolver?: ImportResolver; selfClassName?: string } = {},
  ): string {
    const chosen = importResolver ?? this.#options.importResolver;
    const extension = this.#modules()
      .specifierOfFile(".ts", "")
      .slice("./".length);
    const withoutSelf: ImportResolver = (name, context) =>
      name === selfClassName
        ? undefined
        : chosen
          ? chosen(name, context)
          : `./${name}${extension}`;
    const file = this.#fileOf(schema, {
      ...this.#options,
      importResolver: withoutSelf,
    });
    return printImports(
      file,
      this.#modules(),
      (specifier) => specifier !== "typeorm",
      this.#options.format,
    );
  }

  /** Every file: entities, embeddeds, enums, and an index that exports `entities`. */
  renderAll(
    schemas: readonly object[] = this.#options.schemas ?? [],
    { strategy }: { strategy?: Strategy } = {},
  ): RenderedFile[] {
    const generated = reporting(this.#options, (report) =>
      entityUnits([schemas].flat(), this.#options, report),
    );
    const layout = new Layout(generated.units, {
      strategy,
      importExtension: this.#options.importExtension,
    });
    const files = layout.files();
    return withIndexFiles(
      files,
      files.map(({ path }) => path),
      collectionDeclarations(generated),
    ).map((file) => ({
      path: file.path,
      text: printFile(file, layout.modules, this.#options.format).text,
    }));
  }

  #modules(): Modules {
    return new Modules((unit) => `${unit}.ts`, this.#options.importExtension);
  }

  #fileOf(schema: unknown, options: RendererOptions): SourceFile {
    return reporting(options, (report) => {
      const { schemas = [] } = options;
      let entitySet = (this.#siblings ??= readEntities(
        schemas,
        options,
        report,
      ));
      if (!entitySet.entityOf(schema)) {
        const others = schemas.filter(
          (other) => nameOf(other) !== nameOf(schema),
        );
        entitySet = readEntities([schema, ...others], options, report);
      }
      const declaration = entityClasses(
        entitySet,
        { ...options, isComplete: false },
        report,
      ).of(entitySet.entityOf(schema)!);
      return { path: `${declaration.name}.ts`, declarations: [declaration] };
    });
  }
}

function nameOf(schema: unknown): unknown {
  const options = optionsOf(schema);
  return isRecord(options) ? (options.name ?? options.target) : undefined;
}
