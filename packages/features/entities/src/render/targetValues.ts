import type { Property } from "@schemawright/emit";
import type { AnyNode, ClassExpression, FunctionExpression } from "acorn";
import { expressionIn, tryParse } from "../functionSource";
import type { EntityContext } from "./context";

type AnyClass = { name: string; prototype: object };

/** The target and its ancestors, short of those that the generated class extends. */
export function classesOfTarget({
  entity,
  entitySet,
}: EntityContext): AnyClass[] {
  const classes: AnyClass[] = [];
  const stop = entitySet.parentOf(entity)?.targetClass;
  for (
    let own = entity.targetClass;
    typeof own === "function" && own.prototype && own !== stop;
    own = Object.getPrototypeOf(own)
  )
    if (!(own.name === "BaseEntity" && "useDataSource" in own))
      classes.push(own);
  return classes;
}

interface Construction {
  /** Each property that it sets, and whether only to a literal. */
  isLiteral: Map<string, boolean>;
  /** It takes parameters, or does more than set properties. */
  hasOtherCode: boolean;
}

/** What a class does to a new instance, as far as its JavaScript shows. */
export function constructionOf(own: AnyClass): Construction {
  const isLiteral = new Map<string, boolean>();
  const program = tryParse(`(${Function.prototype.toString.call(own)})`);
  if (!program) return { isLiteral, hasOtherCode: true };
  const set = (key: AnyNode, value: AnyNode | null | undefined): void => {
    const { name } = key as { name: string };
    const operand = value?.type === "UnaryExpression" ? value.argument : value;
    if (operand)
      isLiteral.set(
        name,
        operand.type === "Literal" && isLiteral.get(name) !== false,
      );
  };
  const node = expressionIn(program) as ClassExpression | FunctionExpression;
  let constructor = node.type === "FunctionExpression" ? node : undefined;
  for (const member of node.type === "ClassExpression" ? node.body.body : []) {
    if (member.type === "PropertyDefinition" && !member.static)
      set(member.key, member.value);
    if (member.type === "MethodDefinition" && member.kind === "constructor")
      constructor = member.value;
  }
  let hasOtherCode =
    constructor?.params.some(({ type }) => type !== "RestElement") ?? false;
  for (const statement of constructor?.body.body ?? []) {
    const action =
      statement.type === "ExpressionStatement"
        ? statement.expression
        : undefined;
    const left =
      action?.type === "AssignmentExpression" && action.operator === "="
        ? action.left
        : undefined;
    if (
      left?.type === "MemberExpression" &&
      left.object.type === "ThisExpression" &&
      !left.computed
    )
      set(left.property, (action as { right: AnyNode }).right);
    else if (
      action?.type !== "CallExpression" ||
      action.callee.type !== "Super"
    )
      hasOtherCode = true;
  }
  return { isLiteral, hasOtherCode };
}

/** For a target whose TypeScript is not at hand: copies the literals that each new instance starts with, and names the rest. */
export function copyInitialValues(
  members: Map<string, Property>,
  context: EntityContext,
): void {
  const { entity, problems } = context;
  const constructions = classesOfTarget(context).map(constructionOf);
  let instance: Record<string, unknown> = {};
  try {
    instance = { ...new (entity.targetClass as new () => object)() };
  } catch {
    // A constructor that needs arguments is reported with the methods.
  }
  const lost = Object.keys(instance).filter((name) => {
    const [value, property] = [instance[name], members.get(name)];
    const known = constructions.flatMap(
      ({ isLiteral }) => isLiteral.get(name) ?? [],
    );
    // What no class of these sets, the generated parent does.
    if (
      value === undefined ||
      (known.length === 0 &&
        !constructions.some(({ hasOtherCode }) => hasOtherCode))
    )
      return false;
    const isPlain =
      known.length > 0 &&
      !known.includes(false) &&
      property &&
      fitsKeyword(value, property);
    if (isPlain)
      Object.assign(property, { initializer: value, isDeclared: false });
    return !isPlain;
  });
  if (lost.length > 0)
    problems.warning(
      "inexpressible",
      [...entity.path, "target"],
      `The initial values of ${entity.targetName} are not copied: ${lost.join(", ")}.`,
      "Add them to the generated class.",
    );
}

function fitsKeyword(value: unknown, { type }: Property): boolean {
  const members =
    typeof type === "object" && type.kind === "union" ? type.members : [type];
  return members.some(
    (member) =>
      member === (value === null ? "null" : typeof value) &&
      member !== "object",
  );
}
