import type { JobContext } from "@schemawright/engine";
import {
  definesFields,
  tsconfigFor,
  type LoadedModule,
} from "@schemawright/files";
import type { EntityModules } from "./entityModules";
import type { EntitiesJob } from "./jobOptions";
import type { Application } from "../application";
import { optionsOf } from "../read/readTarget";
import { ExportIndex, isTypeScript } from "./exportIndex";
import type { ImportStyle } from "./importStyle";
import { saysMoreThanValues } from "./needsSource";
import { findSchemaUsers } from "./schemaUsers";

export async function describeApplication(
  { schemas, modules, dataSource, importers, listed, dialect }: EntityModules,
  job: EntitiesJob,
  style: ImportStyle,
  { cwd, report }: JobContext,
): Promise<Application> {
  const exports = new ExportIndex(modules, style);
  const application: Application = {
    dataSource,
    listed,
    isDialectAssumed: !job.dialect && !dialect && !dataSource,
    definesFields: definesFields(style.tsconfig, cwd),
    exportOf: (value, isNeeded) => exports.find(value, isNeeded),
    classNamed: (name) => exports.classNamed(name),
    isTypeToo: (value) => exports.isTypeToo(value),
    enumNameOf: (value) =>
      declaredEnumName(value, modules) ?? exports.nameOf(value),
  };

  const own = modules.filter(({ text }) => text !== undefined);
  if (own.length === 0) return application;
  const typed = own.filter(({ path }) => isTypeScript(path));
  const found = await tsconfigFor((typed.at(-1) ?? own.at(-1)!).path).catch(
    () => undefined,
  );
  const tsconfig = found?.options && found.path;
  const options = new Set(schemas.map(optionsOf));
  const schemaNames = exports.namesWhere((value) =>
    options.has(optionsOf(value)),
  );
  const users = await findSchemaUsers(own, schemaNames, tsconfig);
  const telling = own.filter(
    ({ path, text }) => users.includes(path) || saysMoreThanValues(text!),
  );
  if (telling.length + users.length === 0) return application;

  const { sourceReader } = await import("./source/sourceReader");
  const inputs = {
    modules:
      typed.length > 0 && telling.every(({ path }) => isTypeScript(path))
        ? typed
        : own,
    schemas,
    users,
    tsconfig,
    style,
    exportsAt: (specifier: string) => exports.moduleAt(specifier)?.exports,
    importers: new Set(importers.map((path) => style.specifierOf(path))),
  };
  return { ...application, readSource: await sourceReader(inputs, report) };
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
