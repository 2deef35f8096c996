import type { ObjectLiteral } from "typeorm";
import type { RuleArgs } from "../rest/context";
import { ownDeclarations, type RuleDeclaration } from "./declarations";
import type { MemberDecorator } from "./decorators";

type Verdict = boolean | null | undefined;

/** Gives `true` to allow something. */
export type AccessRule<Row = ObjectLiteral> = (
  args: RuleArgs<Row>,
) => Verdict | Promise<Verdict>;

/** A misspelt option, or a function that a cycle of imports has left undefined, must not leave the member open. */
function declaring(
  decorator: string,
  functions: object,
  names: readonly string[],
  rule: Omit<RuleDeclaration, "member">,
): MemberDecorator {
  return (prototype, name) => {
    const member = String(name);
    const given = Object.entries(functions);
    const isUsable = ([key, value]: [string, unknown]) =>
      names.includes(key) && typeof value === "function";
    if (given.length === 0 || !given.every(isUsable))
      throw new Error(
        `${prototype.constructor.name}.${member}: @${decorator} takes a function as ${names.join(" or ")}.`,
      );
    ownDeclarations(prototype.constructor).rules.push({ ...rule, member });
  };
}

/** Says who may read a member, and who may write it. Where a function is left out, everyone may. */
export function Access<Row = ObjectLiteral>(options: {
  read?: AccessRule<Row>;
  write?: AccessRule<Row>;
}): MemberDecorator {
  return declaring("Access", options, ["read", "write"], options);
}

/** Has the server fill in a column, or a relation that holds a foreign key. By default it does so on a create. */
export function SetByServer<Row = ObjectLiteral>({
  on = ["create"],
  ...functions
}: {
  value: (args: RuleArgs<Row>) => unknown;
  on?: readonly ("create" | "update")[];
}): MemberDecorator {
  if (on.length === 0 || on.some((each) => !/^(create|update)$/.test(each)))
    throw new Error('@SetByServer takes "create", "update" or both as on.');
  return declaring("SetByServer", functions, ["value"], {
    set: { value: functions.value, on },
  });
}
