import type { DialectName } from "@schemawright/sql";
import type { Reporter } from "@schemawright/diagnostics";
import { withoutProse } from "@schemawright/engine";
import type { ClassesJob } from "@schemawright/generate";

export interface Dependencies {
  uses(name: string): boolean;
  /** That of the project's database driver. */
  dialect?: DialectName;
}

/** The presets that a project's packages and its schema's directives call for, with their options. */
export function classOptions(
  sdl: readonly string[],
  { uses, dialect }: Dependencies,
  report: Reporter,
): Partial<ClassesJob> {
  const code = sdl.map(withoutProse);
  const has = (directive: RegExp): boolean =>
    code.some((text) => directive.test(text));

  const server = uses("@nestjs/graphql")
    ? "nestjs"
    : uses("type-graphql")
      ? "type-graphql"
      : undefined;
  const isAsked = has(/@crud\b/);
  // With neither a server nor TypeORM, the project is a client, or leaves the API to `serve`.
  const hasCrud = isAsked && (server !== undefined || uses("typeorm"));
  const hasTables =
    hasCrud || (uses("typeorm") && has(/@(entity|model|id)\b/i));
  if (isAsked && !uses("typeorm"))
    report.warning(
      "missing-package",
      `The schema has @crud, but the project has no typeorm, ${hasCrud ? "which the generated code imports" : "so the config asks for plain classes"}.`,
      {
        fix: hasCrud
          ? "Install typeorm and a database driver."
          : "For tables and resolvers, add the presets typeorm, crud, and type-graphql or nestjs. `serve` needs no preset.",
      },
    );

  const presets = (
    [
      hasTables && "typeorm",
      server,
      uses("class-validator") && "class-validator",
      hasCrud && "crud",
    ] as const
  ).filter((name) => name !== false && name !== undefined);
  return {
    presets: presets.length > 0 ? presets : undefined,
    dialect: hasTables ? dialect : undefined,
    pairRelations: hasTables || undefined,
    // A schema with `@database` describes tables that exist, which must not change unasked.
    indexForeignKeys: (hasTables && !has(/@database\b/)) || undefined,
    ...(server && { separateResolvers: true, merge: true }),
  };
}
