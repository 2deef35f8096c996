import { type ClassDraft, type PresetContext } from "@schemawright/classes";
import {
  optionsOrNothing,
  thunk,
  type Call,
  type Expression,
} from "@schemawright/emit";
import { isGuarded } from "../expansion/guardUses";
import {
  canLink,
  OPERATIONS,
  type ApiColumn,
  type ApiRelation,
  type ApiTable,
  type CrudOperation,
  type CrudPlan,
} from "../expansion/plan";
import { CRUD_PACKAGE, crudCall } from "./importsMap";
import { importedFunction } from "./ruleDecorators";

/** What the schema has written itself replaces ours of the same name. */
function addTo(target: { decorators: Call[] }, calls: readonly Call[]): void {
  const written = target.decorators
    .filter(({ callee }) => callee.module === CRUD_PACKAGE)
    .map(({ callee }) => callee.name);
  target.decorators = [
    ...target.decorators,
    ...calls.filter(({ callee }) => !written.includes(callee.name)),
  ];
}

function groups(isRead: boolean, isWritten: boolean): Call[] {
  if (isRead && isWritten) return [crudCall("Groups", "basic")];
  return isRead || isWritten
    ? [crudCall("Groups", isRead ? ["list", "details"] : ["create", "update"])]
    : [];
}

export const servesOverRest = (
  { operations, isGuarded }: ApiTable,
  { guardedOperations }: CrudPlan,
  operation: CrudOperation,
): boolean =>
  !isGuarded && operations.has(operation) && !guardedOperations.has(operation);

/** Whether the schema's own `@Groups` leaves out an operation. */
const hasNarrowGroups = ({ decorators }: { decorators: Call[] }): boolean =>
  decorators.some(
    ({ callee, args: [operations] }) =>
      callee.module === CRUD_PACKAGE &&
      callee.name === "Groups" &&
      Array.isArray(operations) &&
      ["create", "list", "details", "update"].some(
        (each) => !operations.includes(each),
      ),
  );

/** The same API as REST routes. No GraphQL guard runs there, so whatever has one is left out. */
export class RestDecorators {
  constructor(
    readonly context: PresetContext,
    readonly plan: CrudPlan,
  ) {}

  apply(table: ApiTable, { declaration, properties }: ClassDraft): void {
    const operations = this.#operations(table);
    const hasOwnRoute = declaration.decorators.some(
      ({ callee }) =>
        callee.module === CRUD_PACKAGE && callee.name === "EntityRoute",
    );
    if (hasOwnRoute && table.scope)
      this.context.error(
        "invalid-directive",
        [table.name],
        `${table.name} has an @EntityRoute of its own, which is then the place for its scope.`,
      );
    const options = {
      scope: this.#scope(table),
      allowSoftDelete:
        (table.isSoftDeleting && operations.includes("delete")) || undefined,
    };
    const listing = table.isGuarded
      ? []
      : ["Search", "Pagination"].map((name) => crudCall(name, { all: true }));
    addTo(declaration, [
      crudCall(
        "EntityRoute",
        { path: `/${table.plural}`, operations },
        optionsOrNothing(options),
      ),
      ...listing,
    ]);
    for (const { property } of table.isGuarded ? [] : properties) {
      const column = table.columns.find(({ name }) => name === property.name);
      const relation = table.relations.find(
        ({ name }) => name === property.name,
      );
      const isUnruled =
        (column?.canCreate || relation) &&
        !this.plan.rules.has(`${table.name}.${property.name}`);
      if (isUnruled && table.operations.size > 0 && hasNarrowGroups(property))
        this.context.warn(
          "ignored-option",
          [table.name, "fields", property.name, "directives", "Groups"],
          `@Groups limits ${table.name}.${property.name} in REST only, and GraphQL can still read and write it.`,
          "For a rule that holds in both, use @access, @set or @hidden.",
        );
      if (column) addTo(property, this.#ofColumn(table, column));
      if (relation) addTo(property, this.#ofRelation(table, relation));
    }
  }

  #operations(table: ApiTable): CrudOperation[] {
    return OPERATIONS.filter((each) => servesOverRest(table, this.plan, each));
  }

  #isWritten(table: ApiTable): boolean {
    return this.#operations(table).some(
      (each) => each === "create" || each === "update",
    );
  }

  #scope({ name, scope }: ApiTable): Expression {
    const { context } = this;
    const symbol = importedFunction(context, scope, "@crud names the scope", [
      name,
    ]);
    return symbol && crudCall("scopeOf", thunk(context.symbolOf(name)), symbol);
  }

  #ofColumn(table: ApiTable, column: ApiColumn): Call[] {
    const leadsToGuard = table.relations.some(
      ({ foreignKey, isGuarded, inverse, target }) =>
        foreignKey.includes(column) &&
        (isGuarded || inverse?.isGuarded || target.isGuarded),
    );
    const { model, options } = this.context;
    const holdsGuarded =
      this.plan.typesInJson.has(column.field.type) &&
      isGuarded(model, options, column.field.type);
    return column.isGuarded || holdsGuarded
      ? []
      : groups(true, this.#isWritten(table) && !leadsToGuard);
  }

  /** A row shows the IRI of one row, and a link to the list of many. */
  #ofRelation(table: ApiTable, relation: ApiRelation): Call[] {
    const { field, target, isGuarded, isResolved, hasInverse } = relation;
    if (isGuarded || target.isGuarded || !isResolved) return [];
    // To write one side is to write the other.
    const isOpen = !relation.inverse?.isGuarded;
    const isWritten =
      isOpen &&
      this.#isWritten(table) &&
      canLink(relation) &&
      (relation.isOwner || this.#operations(target).includes("update"));
    const isSubresource = field.isList && hasInverse;
    const exposing = groups(!isSubresource, isWritten);
    const depth = exposing.length > 0 ? [crudCall("MaxDepth", 1)] : [];
    if (!isSubresource || !this.#operations(table).includes("details"))
      return [...exposing, ...depth];
    const [own, far] = [this.#operations(table), this.#operations(target)];
    const mayChange =
      isOpen &&
      canLink(relation) &&
      (relation.isOwner ? own : far).includes("update");
    const operations = [
      ...(isOpen && far.includes("create") && (!relation.isOwner || mayChange)
        ? ["create"]
        : []),
      "list",
      ...(mayChange && target.key.length > 0 ? ["delete"] : []),
    ];
    return [
      ...exposing,
      ...depth,
      crudCall("Subresource", thunk(this.context.symbolOf(target.name)), {
        operations,
        maxDepth: 1,
      }),
    ];
  }
}
