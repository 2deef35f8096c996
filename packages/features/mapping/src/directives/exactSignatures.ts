// The arguments that the preset takes beyond those of the imports map, so that a schema can match any database.

import type {
  Parameters,
  ParameterType,
  Signature,
} from "@schemawright/classes";
import { TYPEORM_SIGNATURES as USUAL } from "./signatures";

const more = ({ on, parameters }: Signature, added: Parameters): Signature => ({
  on,
  parameters: { ...parameters, ...added },
});

const choices = (type: ParameterType | undefined, added: string): string[] => [
  ...(type as string[]),
  added,
];

const ACTIONS = choices(USUAL.ManyToOne.parameters.onDelete, "SET DEFAULT");
const actions = { onDelete: ACTIONS, onUpdate: ACTIONS };
const toOne = { ...actions, keepsTypes: "Boolean" };

const generated = {
  strategy: choices(USUAL.Generated.parameters.strategy, "identity"),
  generatedIdentity: ["ALWAYS", "BY DEFAULT"],
};

const column = { exactSql: "String", width: "Int", zerofill: "Boolean" };

const joinColumn = { ...USUAL.JoinColumn.parameters, unnamed: "Boolean" };
const ofJoinTable = { ...joinColumn, indexName: "String" };

export const EXACT_SIGNATURES = {
  Entity: more(USUAL.Entity, { comment: "String", engine: "String" }),
  ViewEntity: more(USUAL.ViewEntity, { dependsOn: "[String!]" }),
  Index: more(USUAL.Index, {
    type: ["brin", "btree", "gin", "gist", "hash", "spgist"],
    synchronize: "Boolean",
  }),
  Column: more(USUAL.Column, column),
  PrimaryColumn: more(USUAL.PrimaryColumn, column),
  PrimaryGeneratedColumn: more(USUAL.PrimaryGeneratedColumn, generated),
  Generated: more(USUAL.Generated, generated),
  OneToOne: more(USUAL.OneToOne, toOne),
  ManyToOne: more(USUAL.ManyToOne, toOne),
  ManyToMany: more(USUAL.ManyToMany, actions),
  JoinColumn: more(USUAL.JoinColumn, joinColumn),
  JoinTable: more(USUAL.JoinTable, {
    primaryKeyConstraintName: "String",
    joinColumn: { fields: ofJoinTable },
    inverseJoinColumn: { fields: ofJoinTable },
    joinColumns: { fields: ofJoinTable, isList: true },
    inverseJoinColumns: { fields: ofJoinTable, isList: true },
  }),
} satisfies Record<string, Signature>;

export const FOREIGN_KEY: Signature = {
  on: "type",
  parameters: {
    target: "String!",
    fields: "[String!]!",
    references: "[String!]!",
    name: "String",
    unnamed: "Boolean",
    ...actions,
    deferrable: USUAL.ManyToOne.parameters.deferrable!,
  },
};
