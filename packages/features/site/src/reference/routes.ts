// Read from the decorators of the classes that `generate` would write, so that handwritten directives count too.
import { CRUD_PACKAGE, planOf } from "@schemawright/api";
import { classUnits, type ClassOptions } from "@schemawright/classes";
import { reporting } from "@schemawright/diagnostics";
import type { Call, ClassDeclaration } from "@schemawright/emit";
import {
  fieldEntries,
  typeNamed,
  typesOf,
  type Field,
  type Model,
} from "@schemawright/schema";

export interface Route {
  verb: string;
  path: string;
  does: string;
}

interface Arguments {
  path?: string;
  operations?: string[];
  allowSoftDelete?: boolean;
  canPurge?: boolean;
}

type Shapes = Record<string, [verb: string, suffix: string, does: string][]>;

const OWN: Shapes = {
  list: [["GET", "", "Lists rows"]],
  create: [["POST", "", "Creates a row"]],
  details: [["GET", "/{id}", "Reads a row"]],
  update: [
    ["PATCH", "/{id}", "Changes the fields that are sent"],
    ["PUT", "/{id}", "Changes the fields that are sent"],
  ],
  delete: [["DELETE", "/{id}", "Deletes a row"]],
  restore: [["PUT", "/{id}/restore", "Brings back a hidden row"]],
  purge: [["DELETE", "/{id}/purge", "Destroys a row, hidden or not"]],
};
const TO_MANY: Shapes = {
  list: [["GET", "", "Lists the linked rows"]],
  create: [["POST", "", "Creates a row and links it"]],
  delete: [["DELETE", "/{otherId}", "Unlinks a row"]],
};
const TO_ONE: Shapes = {
  details: [["GET", "", "Reads the linked row"]],
  create: TO_MANY.create!,
  delete: [["DELETE", "", "Unlinks it"]],
};

const OPERATION_OF: Record<string, string> = {
  findRow: "details",
  listRows: "list",
  createRow: "create",
  updateRow: "update",
  deleteRow: "delete",
  restoreRow: "restore",
  purgeRow: "purge",
};

const argumentsOf = (decorators: readonly Call[], name: string) =>
  decorators.find(
    ({ callee }) => callee.module === CRUD_PACKAGE && callee.name === name,
  )?.args as (Arguments | undefined)[] | undefined;

const segment = (path: string): string => `/${path.replace(/^\/|\/$/g, "")}`;

const routesAt = (base: string, shapes: Shapes, operations: string[]) =>
  Object.entries(shapes)
    .filter(([operation]) => operations.includes(operation))
    .flatMap(([, each]) => each)
    .map(([verb, suffix, does]) => ({ verb, path: base + suffix, does }));

function routesOfClass(
  { name, decorators, members }: ClassDeclaration,
  fields: ReadonlyMap<string, Field>,
  excluded: readonly string[],
  mount: string,
): Route[] {
  const given = argumentsOf(decorators, "EntityRoute");
  if (!given) return [];
  const [{ path, operations = [] } = {}, { allowSoftDelete } = {}] = given;
  const base = mount + segment(path || name.toLowerCase());
  const [{ canPurge } = {}] = argumentsOf(decorators, "Crud") ?? [];
  const canRestore =
    allowSoftDelete &&
    operations.includes("delete") &&
    !excluded.includes("delete");
  const own = [
    ...operations,
    ...(canRestore ? ["restore"] : []),
    ...(canPurge ? ["purge"] : []),
  ].filter((each) => !excluded.includes(each));
  return [
    ...routesAt(base, OWN, own),
    ...members.flatMap((member) => {
      const [target, options = {}] =
        argumentsOf(member.decorators, "Subresource") ?? [];
      const field = fields.get(member.name);
      return target && field
        ? routesAt(
            `${base}/{id}${segment(options.path ?? member.name)}`,
            field.isList ? TO_MANY : TO_ONE,
            options.operations ?? Object.keys(OWN),
          )
        : [];
    }),
  ];
}

/** The REST routes of each type that is shown. A route goes with its root field, if that is excluded. */
export function routesOf(
  whole: Model,
  shown: Model,
  options: ClassOptions,
  mount = "",
): Map<string, Route[]> {
  // The warnings are for `generate` to give.
  const { units } = reporting({}, (report) =>
    classUnits(whole, { ...options, allowUndeclared: true }, report),
  );
  const classes = new Map(
    units
      .flatMap(({ declarations = [] }) => declarations)
      .filter((each) => each.kind === "class")
      .map((each) => [each.name, each]),
  );
  const lacking = [...(planOf(whole)?.rootFields ?? [])].filter(([id]) => {
    const [root, field] = id.split(".");
    const type = typeNamed(shown, root!);
    return type?.type !== "Object" || !Object.hasOwn(type.fields, field!);
  });
  return new Map(
    typesOf(shown).map(([name, type]) => {
      const declaration = classes.get(name) ?? classes.get(`${name}_`);
      const excluded = lacking
        .filter(([, { table }]) => table.name === name)
        .map(([, { resolver }]) => OPERATION_OF[resolver]!);
      const fields = new Map(fieldEntries(type));
      return [
        name,
        declaration ? routesOfClass(declaration, fields, excluded, mount) : [],
      ];
    }),
  );
}
