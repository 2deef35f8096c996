import { isRecord } from "@schemawright/diagnostics";
import {
  definesFields,
  tsconfigFor,
  type LoadedModule,
} from "@schemawright/files";
import type { EntitiesJob } from "./jobOptions";
import type { Application } from "../application";
import { optionsOf } from "../read/readTarget";
import { ExportIndex, isTypeScript } from "./exportIndex";
import type { ImportStyle } from "./importStyle";
import type { EntityModules } from "./readEntityModules";

export async function describeApplication(
  { schemas, modules, dataSource, listed, dialect }: EntityModules,
  job: EntitiesJob,
  style: ImportStyle,
  cwd: string,
): Promise<Application> {
  const exports = new ExportIndex(modules, style);
  const application: Application = {
    dataSource,
    listed,
    isDialectAssumed: !job.dialect && !dialect && !dataSource,
    definesFields: definesFields(style.tsconfig, cwd),
    exportOf: (value, isNeeded) => exports.find(value, isNeeded),
    classNamed: (name) => exports.classNamed(name),
    enumNameOf: (value) =>
      declaredEnumName(value, modules) ?? exports.nameOf(value),
  };

  const own = modules.filter(({ text }) => text !== undefined);
  const typed = own.filter(({ path }) => isTypeScript(path));
  const read = mayReadEnvironment(own) ? own : typed;
  const needsSource =
    read === own ||
    typed.some(({ text }) =>
      /\bEntitySchema\s*<(?!\s*(any|unknown)\s*>)/.test(text!),
    ) ||
    (typed.length > 0 &&
      schemas.some((schema) => hasCodeToCopy(optionsOf(schema), exports)));
  if (!needsSource) return application;
  const { sourceReader } = await import("./source/sourceReader");
  const tsconfig = await tsconfigFor(read.at(-1)!.path).catch(() => undefined);
  return {
    ...application,
    readSource: await sourceReader(
      read,
      schemas,
      tsconfig?.options && tsconfig.path,
      style,
    ),
  };
}

/** Whether a module with a schema names the environment, or imports one that does. */
function mayReadEnvironment(modules: readonly LoadedModule[]): boolean {
  const specifiers: string[] = [];
  return modules.some(({ text = "", specifiers: own }) => {
    if (
      !/\b(process|meta)\.env\b/.test(text) &&
      !specifiers.some(
        (each) => text.includes(`"${each}"`) || text.includes(`'${each}'`),
      )
    )
      return false;
    specifiers.push(...own);
    return /\bnew [\w.]*EntitySchema\b/.test(text);
  });
}

/** A target class, or a transformer that no module exports. */
function hasCodeToCopy(options: unknown, exports: ExportIndex): boolean {
  if (!isRecord(options)) return false;
  const transformers = Object.values(options.columns ?? {}).flatMap(
    (column) => column?.transformer ?? [],
  );
  const parts = Object.values(options.embeddeds ?? {}).map((embedded) =>
    optionsOf(embedded?.schema),
  );
  return (
    typeof options.target === "function" ||
    transformers.some((each) => exports.find(each) === undefined) ||
    parts.some(
      (part) =>
        part !== options &&
        hasCodeToCopy({ ...(part as object), embeddeds: {} }, exports),
    )
  );
}

/** The one `enum` in the project's text that has these members. */
function declaredEnumName(
  value: object,
  modules: readonly LoadedModule[],
): string | undefined {
  const keys = Object.keys(value)
    .filter((key) => Number.isNaN(Number(key)))
    .join();
  const names = modules.flatMap(({ text = "" }) =>
    [...text.matchAll(/\benum (\w+)\s*\{([^}]*)\}/g)].flatMap(
      ([, name, body]) => {
        const members = body!
          .replace(/\/\/.*|\/\*[^]*?\*\//g, "")
          .matchAll(/(?:^|,)\s*["']?([^\s"'=,]+)/g);
        return [...members].map((match) => match[1]).join() === keys
          ? name!
          : [];
      },
    ),
  );
  return names.length === 1 ? names[0] : undefined;
}
