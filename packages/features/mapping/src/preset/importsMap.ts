import {
  signed,
  type Args,
  type DecoratorContext,
  type ImportsMap,
} from "@schemawright/classes";
import { optionsOrNothing, thunk, type Expression } from "@schemawright/emit";
import { TYPEORM_SIGNATURES } from "../directives/signatures";

/** Gives the decorator's arguments; those that are undefined are left out, as the overloads allow. */
type Arrange = (args: Args, context: DecoratorContext) => Expression[];

const column: Arrange = ({ defaultSql, ...options }) => [
  optionsOrNothing(
    defaultSql === undefined
      ? options
      : { ...options, default: thunk(defaultSql) },
  ),
];

const relation: Arrange = (
  { inverseSide, ...options },
  { fieldClass, reject },
) => [
  thunk(fieldClass ?? reject("belongs on a field whose type is an object")),
  inverseSide,
  optionsOrNothing(options),
];

const constraint: Arrange = (
  { name, fields, columns, ...options },
  context,
) => {
  const list = fields ?? columns;
  if (list === undefined && !context.field)
    context.reject('needs the argument "fields" on a type');
  return [name, list, optionsOrNothing(options)];
};

const ARRANGEMENTS: Partial<Record<keyof typeof TYPEORM_SIGNATURES, Arrange>> =
  {
    Tree: ({ type }, { reject }) => [
      type ?? reject('needs the argument "type"'),
    ],
    Check: ({ name, expression }) => [name, expression],
    Exclusion: ({ name, expression }) => [name, expression],
    Index: constraint,
    Unique: (args, context) =>
      constraint(
        context.field && !args.fields && !args.columns
          ? { ...args, fields: [context.fieldName!] }
          : args,
        context,
      ),
    Column: column,
    PrimaryColumn: column,
    CreateDateColumn: column,
    UpdateDateColumn: column,
    DeleteDateColumn: column,
    VersionColumn: column,
    PrimaryGeneratedColumn: ({ strategy, ...options }) => [
      strategy,
      optionsOrNothing(options),
    ],
    Generated: ({ strategy }) => [strategy],
    OneToOne: relation,
    ManyToOne: relation,
    ManyToMany: relation,
    OneToMany: (args, context) =>
      args.inverseSide
        ? relation(args, context)
        : context.reject('needs the argument "inverseSide"'),
    RelationId: ({ relation: name }) => [name],
  };

export const typeorm: ImportsMap = {
  BaseEntity: "typeorm",
  ...Object.fromEntries(
    Object.entries(TYPEORM_SIGNATURES).map(([name, signature]) => {
      const arrange =
        ARRANGEMENTS[name as keyof typeof ARRANGEMENTS] ??
        ((args): Expression[] => [optionsOrNothing(args)]);
      const entry = signed(signature, (args, context) => ({
        name,
        importPath: "typeorm",
        args: arrange(args, context).filter(
          (argument) => argument !== undefined,
        ),
      }));
      return [name, entry];
    }),
  ),
};
