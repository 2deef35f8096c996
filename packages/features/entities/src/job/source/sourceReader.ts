import { resolve } from "node:path";
import type { Reporter } from "@schemawright/diagnostics";
import type { Expression } from "@schemawright/emit";
import {
  loadCompilerTools,
  noteFile,
  noteUnrepeatable,
  type LoadedModule,
} from "@schemawright/files";
import { ts } from "ts-morph";
import type {
  DeclaredClass,
  DeclaredProperty,
  GeneratedNames,
  Source,
} from "../../application";
import { optionsOf } from "../../read/readTarget";
import { isTypeScript } from "../exportIndex";
import type { ImportStyle } from "../importStyle";
import { Carrier } from "./carrier";
import { declaredProperty } from "./declaredProperty";
import { isSetLater, readsVariable } from "./loadTime";
import { namedOptions } from "./namedOptions";
import { OptionCarrier, type ExportsAt } from "./optionCarrier";
import { optionTypes } from "./optionTypes";
import { schemaDocs } from "./schemaDocs";
import { declarationOf, SchemaNodes } from "./schemaNodes";
import { partsOf, type Part } from "./schemaParts";
import { warnOfSchemaUses } from "./schemaUses";
import { carryTarget } from "./targetClass";

export interface SourceInputs {
  modules: readonly LoadedModule[];
  schemas: readonly object[];
  /** The files to search for code that will not survive the swap. */
  users: readonly string[];
  tsconfig: string | undefined;
  style: ImportStyle;
  exportsAt: ExportsAt;
  /** The specifiers of the modules that may come to import the classes. */
  importers: ReadonlySet<string | undefined>;
}

/** Reads the modules that the schemas come from with the compiler. Only TypeScript is copied, since the rest has no types. */
export async function sourceReader(
  {
    modules,
    schemas,
    users,
    tsconfig,
    style,
    exportsAt,
    importers,
  }: SourceInputs,
  report: Reporter,
): Promise<(names: GeneratedNames) => Source> {
  const { programOf } = await loadCompilerTools();
  const program = programOf(new Map(), tsconfig, [
    ...modules.map(({ path }) => path),
    ...users,
  ]);
  for (const { fileName } of program.getSourceFiles())
    if (!fileName.includes("/node_modules/")) noteFile(resolve(fileName));
  // Any declaration file of the project or its packages may bear on a type.
  noteUnrepeatable();
  const checker = program.getTypeChecker();
  const fits = optionTypes(program);
  const files = modules.flatMap((module): [LoadedModule, ts.SourceFile][] => {
    const file = program.getSourceFile(module.path);
    return file ? [[module, file]] : [];
  });
  const nodes = new SchemaNodes(
    checker,
    files.filter(([{ path }]) => isTypeScript(path)),
  );
  const allNodes = new SchemaNodes(checker, files);
  const sourceFiles = files.map(([, file]) => file);
  for (const file of users.flatMap((path) => program.getSourceFile(path) ?? []))
    warnOfSchemaUses(file, sourceFiles, allNodes, report);
  const setLater = {
    transformer: isSetLater("transformer", sourceFiles),
    default: isSetLater("default", sourceFiles),
  };
  const schemaTypes = new Set(
    [...withParts(schemas)].map((schema) => nodes.of(schema)?.type),
  );

  /** Whether a relation is declared with a type that no schema has, so that no generated class stands for it. */
  function hasOwnShape(symbol: ts.Symbol): boolean {
    const whole = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
    const item = whole.getNumberIndexType() ?? whole;
    return (
      (item.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0 &&
      !item.isClass() &&
      !item.getProperty("then") &&
      !schemaTypes.has(item)
    );
  }

  function targetOf(schema: object): ts.ClassDeclaration | undefined {
    const { options, type } = nodes.of(schema) ?? {};
    const target = options && nodes.at(options, ["target"]);
    const node = target
      ? declarationOf(
          ts.isPropertyAccessExpression(target) ? target.name : target,
          checker,
        )
      : type?.symbol?.valueDeclaration;
    const isIt =
      node &&
      ts.isClassDeclaration(node) &&
      node.name?.text ===
        (schema as { target?: { name: string } }).target?.name;
    return isIt &&
      !node.getSourceFile().isDeclarationFile &&
      isTypeScript(node.getSourceFile().fileName) &&
      !node.typeParameters
      ? node
      : undefined;
  }

  /** The class of its target, or else its `T`. */
  function typeOf(schema: object): ts.Type | undefined {
    const target = targetOf(schema);
    return target ? checker.getTypeAtLocation(target) : nodes.of(schema)?.type;
  }

  function writtenParts(schema: object): Part[] {
    const written = allNodes.writtenAs(schema);
    return written ? partsOf(written, allNodes) : [];
  }

  return (names) => {
    const carrier = new Carrier(checker, sourceFiles, style, names);
    for (const schema of withParts(schemas)) {
      const [node, symbol] = [targetOf(schema), names.classOf(schema)];
      if (node && symbol) carrier.addTarget(node, symbol);
    }
    const optionCarrier = new OptionCarrier(carrier, (specifier) =>
      importers.has(specifier) ? undefined : exportsAt(specifier),
    );
    return {
      units: () => carrier.units,
      copyAt(schema, path): Expression {
        const options = nodes.of(schema)?.options;
        const node = options && nodes.at(options, path);
        const option = path.find(
          (key) => key === "transformer" || key === "default",
        );
        if (
          !node ||
          readsVariable(node, checker) ||
          (option && setLater[option])
        )
          return undefined;
        const code = carrier.carry(node);
        // In a cycle, a default that is read as the class loads would be undefined.
        if (
          option === "default" &&
          !ts.isFunctionLike(node) &&
          code?.symbols!.some(
            ({ symbol, isValue }) => isValue && importers.has(symbol.module),
          )
        )
          return undefined;
        return code && ts.isIdentifier(node) ? code.symbols![0]?.symbol : code;
      },
      docsOf: (schema) =>
        schemaDocs(writtenParts(schema), typeOf(schema), allNodes),
      namedOptions: (schema) =>
        namedOptions(
          schema,
          writtenParts(schema),
          allNodes,
          optionCarrier,
          fits,
        ),
      classOf(schema): DeclaredClass | undefined {
        const { typeNode } = nodes.of(schema) ?? {};
        const [target, type] = [targetOf(schema), typeOf(schema)];
        if (!type) return undefined;
        const { columns, relations, embeddeds, relationIds } = schema as Record<
          string,
          object | undefined
        >;
        const isStored = (name: string): boolean =>
          [columns, relations, embeddeds, relationIds].some((each) =>
            Object.hasOwn(each ?? {}, name),
          );
        const properties = new Map<string, DeclaredProperty>();
        for (const symbol of type.getProperties()) {
          const isData =
            !(
              symbol.flags &
              (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)
            ) && !/^(__[@#]|#)/.test(symbol.name);
          const property =
            (isData || isStored(symbol.name)) &&
            declaredProperty(symbol, typeNode, carrier);
          if (!property) continue;
          property.hasOwnShape =
            Object.hasOwn(relations ?? {}, symbol.name) && hasOwnShape(symbol);
          properties.set(symbol.name, property);
        }
        return {
          properties,
          target: target && carryTarget(target, properties, isStored, carrier),
        };
      },
    };
  };
}

function withParts(schemas: readonly object[]): Set<object> {
  const all = new Set(schemas.map((schema) => optionsOf(schema) as object));
  for (const options of all)
    for (const part of Object.values(
      (options as { embeddeds?: Record<string, { schema?: object }> })
        .embeddeds ?? {},
    ))
      if (part?.schema) all.add(optionsOf(part.schema) as object);
  return all;
}
