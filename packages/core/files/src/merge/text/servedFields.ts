// Which class serves each field of a GraphQL API, as the decorators of TypeGraphQL and Nest say it.

import { ts } from "ts-morph";
import { checksum } from "../../checksum/checksum";
import { bindingsOf, importsOf } from "./importBindings";
import { parseTypeScript } from "./outline";

/** A decorator, the middleware of a Nest field, or the base class of a resolver, which may bring decorators of its own. */
export interface Wrapper {
  /** As a message calls it. A decorator has the name that its module exports. */
  label: string;
  module?: string;
  sum: string;
  position: number;
}

export interface ApiClass {
  name: string;
  kind: "object" | "interface" | "resolver";
  /** The package that its decorator comes from. */
  framework?: string;
  /** The words of that decorator, among which are the interfaces that it implements. */
  mentions: string[];
  wrappers: Wrapper[];
  members: ApiMember[];
}

export interface ApiMember {
  owner: ApiClass;
  name: string;
  /** The class of its type, or `Query`, `Mutation` or `Subscription`. */
  type: string;
  /** Such as `Book.title`. */
  field: string;
  /** Such as `title`. */
  fieldName: string;
  /** False for a property that only holds the value, and for a helper. */
  serves: boolean;
  wrappers: Wrapper[];
  position: number;
}

const KINDS = new Map<string, ApiClass["kind"]>([
  ["@ObjectType", "object"],
  ["@InterfaceType", "interface"],
  ["@Resolver", "resolver"],
]);
const ROOT_FIELD = /^@(Query|Mutation|Subscription)$/;
const FIELD = /^@(Field|FieldResolver|ResolveField)$/;

export type ApiReader = (text: string) => ApiClass[];

/** The reader parses each text once, since most files are the same before and after a run. */
export function apiReader(): ApiReader {
  const known = new Map<string, ApiClass[]>();
  return (text) =>
    known.get(text) ?? known.set(text, apiClassesIn(text)).get(text)!;
}

/** The wrappers leave out the decorators that only say what is served. */
function apiClassesIn(text: string): ApiClass[] {
  const file = parseTypeScript(text);
  const bindings = importsOf(file).flatMap(bindingsOf);
  const exported = (local = ""): { name: string; module?: string } =>
    bindings.find((each) => each.local === local) ?? { name: local };
  const decoratorsOf = (node: ts.Node): (Wrapper & { code: string })[] =>
    ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).map(
      (each) => {
        const code = each.getText();
        const { name, module } = exported(/[\w$]+/.exec(code)?.[0]);
        const position = each.getStart();
        return {
          label: `@${name}`,
          module,
          sum: checksum(code),
          position,
          code,
        };
      },
    );

  return file.statements.filter(ts.isClassDeclaration).flatMap((node) => {
    const decorators = decoratorsOf(node);
    const main = decorators.find(({ label }) => KINDS.has(label));
    if (!main || !node.name) return [];
    const isResolver = main.label === "@Resolver";
    const owner: ApiClass = {
      name: node.name.text,
      kind: KINDS.get(main.label)!,
      framework: main.module,
      mentions: main.code.match(/[\w$]+/g)!,
      wrappers: decorators.filter((each) => each !== main),
      members: [],
    };
    const base = node.heritageClauses?.find(
      ({ token }) => isResolver && token === ts.SyntaxKind.ExtendsKeyword,
    );
    if (base)
      owner.wrappers.push({
        label: "base class",
        sum: checksum(base.getText()),
        position: base.getStart(),
      });
    const parent = isResolver
      ? exported(/=>\s*([\w$]+)/.exec(main.code)?.[1]).name
      : owner.name;
    owner.members = node.members.flatMap((member) => {
      if (!member.name) return [];
      const own = decoratorsOf(member);
      const root = own.find(({ label }) => ROOT_FIELD.test(label));
      const serving = root ?? own.find(({ label }) => FIELD.test(label));
      const name = member.name.getText();
      const type = root?.label.slice(1) ?? parent;
      const [, given = name] =
        /(?:^@\w+\(|[{,]\s*name:)\s*["'](\w+)["']/.exec(serving?.code ?? "") ??
        [];
      return {
        owner,
        name,
        type,
        field: `${type}.${given}`,
        fieldName: given,
        serves: serving !== undefined,
        wrappers: own.flatMap((each) =>
          each === serving ? middlewareOf(each) : each,
        ),
        position: member.getStart(),
      };
    });
    return owner;
  });
}

/** Nest guards a property through an option of its `@Field`. */
function middlewareOf({
  code,
  position,
}: Wrapper & { code: string }): Wrapper[] {
  const option = /\bmiddleware:\s*(\[[^\]]*\]|[\w$.]+)/.exec(code);
  return option
    ? [
        {
          label: "middleware",
          sum: checksum(option[0]),
          position: position + option.index,
        },
      ]
    : [];
}
