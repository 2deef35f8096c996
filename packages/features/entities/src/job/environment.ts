// A value from the environment may be a secret. It is looked for in what gets written, whatever way it took there.

import {
  escapeRegExp,
  type Location,
  type Reporter,
} from "@schemawright/diagnostics";
import {
  isNode,
  KIND,
  type Declaration,
  type Expression,
  type GeneratedUnits,
} from "@schemawright/emit";
import type { LoadedModule } from "@schemawright/files";

/** It outlasts a job, since a module that two jobs share runs only once. */
const readVariables = new Map<string, string>();
let watched: NodeJS.ProcessEnv | undefined;

/** From now on, each variable that any code reads is noted. */
export function watchEnvironment(): void {
  if (process.env === watched) return;
  process.env = watched = new Proxy(process.env, {
    get(target, name) {
      const value: unknown = Reflect.get(target, name);
      if (typeof name === "string" && typeof value === "string")
        readVariables.set(name, value);
      return value;
    },
    // Node refuses an assignment that has the proxy as its receiver.
    set: (target, name, value) => Reflect.set(target, name, value),
  });
}

const SECRET_NAME =
  /(PW|_PWD|PASS(WORD|WD|PHRASE)?|SECRET|KEY|TOKEN|SALT|PIN)\d*$/i;
/** Such as a port, `v2` or `production`. */
const PLAIN_VALUE = /^(.{1,5}|[a-z_-]{1,16}|[A-Z_]{1,16})$/;

/** Refuses each written text that holds what may be a secret, and warns of each that holds any other variable. */
export function checkEnvironmentValues(
  { units, origin }: GeneratedUnits,
  modules: readonly LoadedModule[],
  report: Reporter,
): void {
  const source = modules.map(({ text = "" }) => text).join("\n");
  // A module that the config imports has run before the watch began.
  for (const word of new Set(source.match(/\w+/g))) void process.env[word];
  const variables = [...readVariables].flatMap(([name, value]) =>
    [value.trim(), passwordIn(value)]
      .filter((each) => /[\p{L}\p{N}]/u.test(each))
      .map((each, index) => ({
        name,
        pattern: patternOf(each, each.length < 6),
        isSecret:
          (index > 0 || SECRET_NAME.test(name) || !PLAIN_VALUE.test(each)) &&
          !patternOf(each, true).test(source),
      })),
  );

  function check(code: Expression, locate: () => Location | undefined): void {
    const texts = textsIn(code);
    for (const { name, pattern, isSecret } of variables) {
      // What the source spells out did not need the environment.
      if (
        !texts.some(
          (text) => pattern.test(text) && !patternOf(text, true).test(source),
        )
      )
        continue;
      const path = locate()?.path;
      const details = {
        location: {
          path: isSecret
            ? path?.replace(new RegExp(pattern, "gi"), `<${name}>`)
            : path,
        },
        fix: `In a TypeScript schema, write process.env.${name} in the option itself, or a constant that another module exports. Or run without ${name}, and edit the class.`,
      };
      if (isSecret)
        report.error(
          "inexpressible",
          `The class would hold the value of the environment variable ${name}, which may be a secret.`,
          details,
        );
      else
        report.warning(
          "inexpressible",
          `The class holds the value that the environment variable ${name} has in this run.`,
          details,
        );
    }
  }

  for (const declaration of units.flatMap((unit) => unit.declarations ?? []))
    for (const [code, member] of placesIn(declaration))
      check(
        code,
        () =>
          origin?.(nameOf(declaration), member) ?? {
            path: nameOf(declaration),
          },
      );
}

const nameOf = (declaration: Declaration): string =>
  "name" in declaration ? declaration.name : "";

/** The code of a declaration that is made from values, each with the member that it stands on. */
function placesIn(declaration: Declaration): [Expression, string?][] {
  if (declaration.kind === "enum")
    return [[declaration.members.map(({ name, value }) => [name, value])]];
  if (declaration.kind !== "class") return [];
  return [
    [[declaration.name, declaration.decorators]],
    ...declaration.members.map((member): [Expression, string] => [
      [
        member.name,
        member.decorators,
        member.kind === "property" ? member.initializer : undefined,
      ],
      member.name,
    ]),
  ];
}

/** Symbols and copied code come from the source, so only literals count. */
function textsIn(code: Expression): string[] {
  if (code === null || code === undefined || typeof code === "boolean")
    return [];
  if (typeof code !== "object") return [String(code)];
  if (!isNode(code)) return Object.values(code).flatMap(textsIn);
  if (code[KIND] === "call") return textsIn(code.args);
  if (code[KIND] === "arrow") return textsIn(code.body);
  return code[KIND] === "cast" ? textsIn(code.value) : [];
}

function passwordIn(url: string): string {
  return /^[\w+]+:\/\/[^:/@]*:(.+)@/.exec(url)?.[1] ?? "";
}

function patternOf(text: string, isWord: boolean): RegExp {
  const escaped = escapeRegExp(text);
  return new RegExp(
    isWord ? `(?<![a-z0-9])${escaped}(?![a-z0-9])` : escaped,
    "i",
  );
}
