// How many bytes a query makes of a row. An alias shows a value once more, and may itself be long.
import type { FieldNode, GraphQLResolveInfo } from "graphql";
import { remembered, type Field, type Table } from "../engine/model/tables";
import { inSteps, keyBytes, sizeOf, STEP } from "../engine/read/responseBytes";
import type { Measure } from "../engine/read/rows";
import { isWithheldFromSome } from "../engine/rules/fieldRules";
import { isGuardedField } from "./guards";
import { namedFields } from "./namedFields";

type Nodes = readonly FieldNode[];

/** What stands for a value that a resolver will give. Each such call takes far more memory than a `null` takes bytes. */
const RESOLVED = 128;

/** Measures an object in a JSON column, whose members the query picks. It stops once it is past `room`. */
function memberMeasure(
  info: GraphQLResolveInfo,
): (nodes: Nodes, value: unknown, room: number) => number {
  const membersOf = remembered((nodes: Nodes) => namedFields(info, nodes));
  return function measure(nodes, value, room): number {
    if (value == null || !nodes[0]!.selectionSet) return sizeOf(value);
    let size = 2;
    if (Array.isArray(value))
      for (const item of value) {
        size += measure(nodes, item, room - size);
        if (size > room) break;
      }
    else
      for (const [key, own] of membersOf(nodes)) {
        const member: unknown = Object(value)[own[0]!.name.value];
        size += keyBytes(key) + measure(own, member, room - size);
        if (size > room) break;
      }
    return size;
  };
}

/** How a query shows a column that is read. */
interface Shown {
  field: Field;
  /** Under how many keys it stands whole. */
  times: number;
  /** The places that pick members of it. */
  picks: Nodes[];
  mayBeWithheld: boolean;
}

export function measureOf(
  info: GraphQLResolveInfo,
  table: Table,
  read: ReadonlySet<Field>,
  named: ReadonlyMap<string, Nodes>,
): Measure {
  const fields = [...read];
  const columns = fields.map((field): Shown => ({
    field,
    times: 0,
    picks: [],
    mayBeWithheld:
      isGuardedField(table, field.name) ||
      isWithheldFromSome(table, field.name),
  }));
  const byName = new Map(columns.map((each) => [each.field.name, each]));
  let keys = 2;
  for (const [key, nodes] of named) {
    const name = nodes[0]!.name.value;
    const column = byName.get(name);
    keys += keyBytes(key);
    if (!column) keys += name === "__typename" ? sizeOf(table.name) : RESOLVED;
    if (column && nodes[0]!.selectionSet) column.picks.push(nodes);
    else if (column) column.times++;
  }
  const members = memberMeasure(info);
  return ({ entity, stored, uses }, room) => {
    const values = stored(fields);
    let [shown, held] = [keys, 0];
    for (let at = 0; at < columns.length; at++) {
      const { field, times, picks, mayBeWithheld } = columns[at]!;
      const size = sizeOf(values[at]);
      // A column that is only read takes its memory once.
      if (times === 0) held += size - (size % STEP);
      else shown += times * (mayBeWithheld ? inSteps(size) : size);
      for (const nodes of picks) {
        const part = members(nodes, entity[field.name], room - shown);
        shown += mayBeWithheld ? inSteps(part) : part;
      }
    }
    return shown * uses + held;
  };
}
