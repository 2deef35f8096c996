import type { ObjectLiteral, SelectQueryBuilder } from "typeorm";
import type { Relation } from "../engine/model/tables";

type Builder = SelectQueryBuilder<ObjectLiteral>;

/** Hands out aliases for the joins of custom filters, so that two filters can share one. */
export class AliasHandler {
  readonly aliases: Record<string, number> = {};

  getAliasKey(tableName: string, property: string): string {
    return `${tableName}.${property}`;
  }

  generate(tableName: string, property: string): string {
    const key = this.getAliasKey(tableName, property);
    this.aliases[key] = (this.aliases[key] ?? 0) + 1;
    return this.getPropertyLastAlias(tableName, property);
  }

  getPropertyLastAlias(tableName: string, property: string): string {
    const count = this.aliases[this.getAliasKey(tableName, property)];
    return [tableName, property, count].filter(Boolean).join("_");
  }

  isJoinAlreadyMade(qb: Builder, relation: Relation, from?: string): boolean {
    return joinedAlias(qb, relation, from) !== undefined;
  }

  getAliasForRelation(
    qb: Builder,
    relation: Relation,
    from?: string,
  ): { isJoinAlreadyMade: boolean; alias: string } {
    const joined = joinedAlias(qb, relation, from);
    return {
      isJoinAlreadyMade: joined !== undefined,
      alias:
        joined ??
        this.generate(relation.entityMetadata.tableName, relation.propertyName),
    };
  }
}

function joinedAlias(
  qb: Builder,
  { entityMetadata, propertyName }: Relation,
  from = entityMetadata.tableName,
): string | undefined {
  return qb.expressionMap.joinAttributes.find(
    (join) => join.entityOrProperty === `${from}.${propertyName}`,
  )?.alias.name;
}
