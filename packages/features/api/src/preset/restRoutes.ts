import { OPERATIONS, type CrudPlan } from "../expansion/plan";
import { servesOverRest } from "./restDecorators";

/** The method and the path of each operation that `@crud` gives a table over REST, such as `GET /books/:id`. */
export function restRoutes(name: string, plan: CrudPlan): string[] {
  const table = plan.tables.get(name);
  if (!table) return [];
  const path = `/${table.plural}`;
  const routes = {
    create: `POST ${path}`,
    list: `GET ${path}`,
    details: `GET ${path}/:id`,
    update: `PUT or PATCH ${path}/:id`,
    delete: `DELETE ${path}/:id`,
  };
  return OPERATIONS.filter((each) => servesOverRest(table, plan, each)).map(
    (each) => routes[each],
  );
}
