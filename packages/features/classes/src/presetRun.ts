import type { Reporter } from "@schemawright/diagnostics";
import type { ResolverFacts, GeneratedUnits } from "@schemawright/emit";
import { locate } from "@schemawright/schema";
import type { Decorators } from "./decorators";
import type { Ledger } from "./ledger";
import type {
  DirectiveLedger,
  Preset,
  PresetContext,
  PresetHooks,
  TypeDraft,
} from "./preset";

export function ledgerForPresets(ledger: Ledger): DirectiveLedger {
  return {
    markUsed: (use, ignored) => ledger.markUsed(use, ignored),
    explain: (use, reason, fix) =>
      ledger.explain(use, { reason, fix: () => fix }),
  };
}

/** What `finish` gives. The built-in GraphQL presets also say where each field is served. */
export type Finished = ReturnType<Required<PresetHooks>["finish"]> & {
  resolvers?: ResolverFacts;
};

/** What the built-in presets get beyond what users' presets are promised. */
export interface RunContext extends PresetContext {
  /** Whether no preset of the run has asked with this key before. */
  isFirst(key: string): boolean;
}

/** The presets of one run. */
export class PresetRun {
  readonly hasFailed: boolean;
  readonly #hooks: PresetHooks[];
  readonly #report: Reporter;

  constructor(presets: readonly Preset[], decorators: Decorators) {
    const { table, ledger } = decorators;
    const { model, options, report } = table;
    this.#report = report;
    const context: RunContext = {
      ...ledgerForPresets(ledger),
      model,
      options,
      decoratorsAt: (path) => decorators.at(path),
      guardKindOf: (decorator) => decorators.guardKindOf(decorator),
      symbolOf: (name) => table.symbolOf(name),
      typeOf: (reference) => table.typeOf(reference),
      isClass: (name) => table.isClass(name),
      report: (diagnostic) => report.add(diagnostic),
      isFirst: (key) => report.isFirst(key),
      claimName: (wanted) => table.extraExport(wanted),
      warn: (code, path, message, fix) =>
        report.warning(code, message, {
          location: path.length > 0 ? locate(model, path) : undefined,
          fix,
        }),
      error: (code, path, message, fix) =>
        report.error(code, message, {
          location: path.length > 0 ? locate(model, path) : undefined,
          fix,
        }),
    };
    const ordered = presets.toSorted(
      (a, b) => Number(a.runsLast ?? false) - Number(b.runsLast ?? false),
    );
    const hooks = ordered.map((preset) =>
      report.attempt(() => this.#settled("setup", preset.setup(context)) ?? {}),
    );
    this.#hooks = hooks.filter((each) => each !== undefined);
    this.hasFailed = this.#hooks.length < hooks.length;
  }

  /** `createClass` is synchronous, so no run waits for a hook. */
  #settled<Result>(hook: string, result: Result): Result {
    if (result instanceof Promise && this.#report.isFirst(`async ${hook}`))
      this.#report.warning(
        "invalid-option",
        `A preset's ${hook} gave a promise, which is not awaited, so what it does later is lost.`,
        {
          fix: "Load what the preset needs before the run, and make its hooks synchronous.",
        },
      );
    return result;
  }

  apply(draft: TypeDraft): void {
    for (const hooks of this.#hooks) this.#settled("type", hooks.type?.(draft));
  }

  finish(): GeneratedUnits {
    const results: Finished[] = this.#hooks.map(
      (hooks) => this.#settled("finish", hooks.finish?.()) ?? {},
    );
    return {
      units: results.flatMap(({ units = [] }) => units),
      resolvers: results.find(({ resolvers }) => resolvers)?.resolvers,
      collections: new Map(
        results.flatMap(({ collections = {} }) => Object.entries(collections)),
      ),
    };
  }
}
