import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** What programs can be written against, a line each: a built package's exports, their members, and its flags. */
export function surfaceOf(root) {
  return [...exportLines(root), ...flagLines(root)];
}

/** Of a line, the part that no release may take away. */
export const nameIn = (line) => line.split(": ")[0].replace(/\?$/, "");

function exportLines(root) {
  const { exports } = JSON.parse(
    readFileSync(join(root, "package.json"), "utf8"),
  );
  const entries = Object.entries(exports).flatMap(([name, paths]) =>
    paths.import
      ? [[name, join(root, paths.import.replace(/mjs$/, "d.mts"))]]
      : [],
  );
  const program = ts.createProgram(
    entries.map(([, path]) => path),
    { strict: true, module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const text = (type, flags = 0) =>
    checker
      .typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation |
          ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
          flags,
      )
      .replace(/\$\d+/g, "");
  // The compiler orders a union by when it first met each member.
  const sorted = (type) =>
    type.isUnion()
      ? [...new Set(type.types.map((each) => text(each)))].sort().join(" | ")
      : text(type);
  const membersOf = (prefix, type) =>
    (type.isUnion() || checker.isArrayLikeType(type)
      ? []
      : type.getProperties()
    )
      .filter(
        ({ name, declarations }) =>
          !/^(#|__[@#])/.test(name) &&
          !declarations?.[0]
            ?.getSourceFile()
            .fileName.includes("/typescript/lib/"),
      )
      .map(
        (member) =>
          `${prefix}.${member.name}${member.flags & ts.SymbolFlags.Optional ? "?" : ""}: ${sorted(checker.getTypeOfSymbol(member))}`,
      );

  return entries.flatMap(([entry, path]) =>
    checker
      .getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(path)),
      )
      .flatMap((exported) => {
        const symbol =
          exported.flags & ts.SymbolFlags.Alias
            ? checker.getAliasedSymbol(exported)
            : exported;
        const name = `schemawright${entry.slice(1)} ${exported.name}`;
        const lines = [];
        if (symbol.flags & ts.SymbolFlags.Value) {
          const type = checker.getTypeOfSymbol(symbol);
          const signatures = [
            ...type.getCallSignatures(),
            ...type.getConstructSignatures(),
          ];
          lines.push(
            `${name}: ${signatures.map((each) => checker.signatureToString(each, undefined, ts.TypeFormatFlags.NoTruncation).replace(/\$\d+/g, "")).join("; ") || "value"}`,
          );
          lines.push(
            ...membersOf(name, type).filter(
              (line) => !line.includes(".prototype"),
            ),
          );
        }
        if (symbol.flags & ts.SymbolFlags.Type) {
          const type = checker.getDeclaredTypeOfSymbol(symbol);
          const members = membersOf(`${name} type`, type);
          lines.push(
            `${name} type: ${type.isUnion() ? sorted(type) : members.length > 0 ? "object" : text(type, ts.TypeFormatFlags.InTypeAlias)}`,
            ...members,
          );
        }
        return lines;
      })
      .sort(),
  );
}

function flagLines(root) {
  const help = (...args) =>
    execFileSync(
      process.execPath,
      [join(root, "dist/cli.mjs"), ...args, "--help"],
      { encoding: "utf8" },
    );
  const commands = help().match(/(?<=^ {2})(?!help)\w+/gm);
  return commands
    .sort()
    .flatMap((command) => [
      `command ${command}`,
      ...[...help(command).matchAll(/^ {2}((?:-\w, )?--[\w-]+)( <)?/gm)]
        .flatMap(([, flags, value]) =>
          flags
            .split(", ")
            .map(
              (flag) => `command ${command} ${flag}${value ? " <value>" : ""}`,
            ),
        )
        .sort(),
    ]);
}
