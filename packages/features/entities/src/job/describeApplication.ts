import {
  definesFields,
  tsconfigFor,
  type LoadedModule,
} from "@schemawright/files";
import type { EntitiesJob } from "./jobOptions";
import type { Application } from "../application";
import { ExportIndex, isTypeScript } from "./exportIndex";
import type { ImportStyle } from "./importStyle";
import { saysMoreThanValues } from "./needsSource";
import type { EntityModules } from "./readEntityModules";

export async function describeApplication(
  {
    schemas,
    modules,
    dataSource,
    dataSourcePaths,
    listed,
    dialect,
  }: EntityModules,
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
  const telling = own.filter(({ text }) => saysMoreThanValues(text!));
  if (telling.length === 0) return application;
  const read = telling.every(({ path }) => isTypeScript(path))
    ? own.filter(({ path }) => isTypeScript(path))
    : own;
  const { sourceReader } = await import("./source/sourceReader");
  const tsconfig = await tsconfigFor(read.at(-1)!.path).catch(() => undefined);
  return {
    ...application,
    readSource: await sourceReader(
      read,
      schemas,
      tsconfig?.options && tsconfig.path,
      style,
      (specifier) => {
        const module = exports.moduleAt(specifier);
        // The module of the DataSource is going to import the classes.
        return module && !dataSourcePaths.includes(module.path)
          ? module.exports
          : undefined;
      },
    ),
  };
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
