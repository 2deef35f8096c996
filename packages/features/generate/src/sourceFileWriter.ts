import { classUnits, type SelectionOptions } from "@schemawright/classes";
import { fail, reportingAsync, type Reporter } from "@schemawright/diagnostics";
import {
  collectionDeclarations,
  Layout,
  withIndexFiles,
  type GeneratedUnits,
  type Strategy,
} from "@schemawright/emit";
import {
  printFiles,
  renderUnits,
  runJobs,
  type Content,
  type JobContext,
  type WriteResult,
} from "@schemawright/engine";
import type {
  OutputFolder,
  OutputFile,
  PlanOptions,
} from "@schemawright/files";
import { resolvePresets, withCrud } from "@schemawright/presets";
import { checkModel, type Model } from "@schemawright/schema";
import type { ClassOptions } from "./createClass";

export interface WriteOptions
  extends ClassOptions, SelectionOptions, PlanOptions {
  /** The output folder. */
  srcFileDir?: string;
  /** Another name for `srcFileDir`. */
  baseDir?: string;
  /** Defaults to `flat`. */
  strategy?: Strategy;
  /** Also writes the index files. */
  index?: boolean;
}

export interface SourceFileWriter {
  writeTypeDefs(model: Model, options?: WriteOptions): Promise<WriteResult>;
  /** Indexes the generated files in the output folder. */
  writeIndexFiles(): Promise<WriteResult>;
}

/** Writes a file for each type of a model. Nothing is written if anything is wrong. */
export function writeTypeDefs(
  model: Model,
  options: WriteOptions,
): Promise<WriteResult> {
  return createSourceFileWriter(options).writeTypeDefs(model);
}

export function createSourceFileWriter(
  defaults: WriteOptions = {},
): SourceFileWriter {
  let options = defaults;
  let generated: GeneratedUnits = { units: [] };

  function write(
    plan: PlanOptions,
    render: (folder: OutputFolder, report: Reporter) => Promise<OutputFile[]>,
  ): Promise<WriteResult> {
    const root = options.srcFileDir ?? options.baseDir;
    return reportingAsync(options, async (report) => {
      const out =
        root ??
        fail(
          "invalid-option",
          'The option "srcFileDir" must name the output folder.',
        );
      const job = {
        ...plan,
        kind: "classes",
        input: [],
        out,
        banner: options.banner,
      };
      const content = async (
        _: unknown,
        context: JobContext,
      ): Promise<Content> => ({
        files: await render(context.folder, context.report),
      });
      const [result] = await runJobs(
        [job],
        [{ name: job.kind, content }],
        {},
        report,
      );
      const { written, unchanged, removed } = result!;
      return { written, unchanged, removed, warnings: report.warnings };
    });
  }

  return {
    writeTypeDefs(model, overrides = {}) {
      const current = (options = {
        ...defaults,
        ...(overrides.baseDir !== undefined && { srcFileDir: undefined }),
        ...overrides,
      });
      return write(
        { force: current.force, clean: current.clean && !current.only },
        (folder, report) => {
          checkModel(model);
          // A single file cannot import what it leaves out.
          const withDependencies =
            current.withDependencies || current.strategy === "single-file";
          const settings = {
            ...current,
            withDependencies,
            presets: resolvePresets(current.presets),
          };
          generated = classUnits(
            withCrud(model, settings, report),
            settings,
            report,
          );
          report.throwIfErrors();
          return renderUnits(generated, folder, current, report);
        },
      );
    },

    writeIndexFiles() {
      return write({ force: options.force }, async (folder) => {
        const layout = new Layout(generated.units, options);
        if (options.strategy === "single-file") return [];
        const withCode = new Set(
          generated.units.map(({ name }) => layout.pathOf(name)),
        );
        const paths = new Set(
          folder
            .generatedPaths()
            .filter(
              (path) => withCode.has(path) || !/(^|\/)index\.ts$/.test(path),
            ),
        );
        const indexes = withIndexFiles(
          layout.files(),
          [...paths],
          collectionDeclarations(generated, (unit) =>
            paths.has(layout.pathOf(unit)),
          ),
        );
        return printFiles(
          indexes.filter(({ reexports }) => reexports),
          layout.modules,
          folder,
          options,
        );
      });
    },
  };
}
