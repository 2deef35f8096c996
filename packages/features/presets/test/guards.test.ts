import { describe, expect, test } from "vitest";
import { unformatted } from "../../../dev/support/compile";
import {
  exercise,
  FRAMEWORKS,
  generated,
} from "../../../dev/support/presetProject";

const GUARDS = {
  "type-graphql": {
    directives: [
      "@Authorized",
      "@UseMiddleware(middleware: [Deny])",
      "@staffOnly",
    ],
    code: `import { UseMiddleware, type MiddlewareFn } from "type-graphql";
      export const Deny: MiddlewareFn<{ isAllowed: boolean }> = ({ context }, next) => {
        if (!context.isAllowed) throw new Error("denied");
        return next();
      };
      export const StaffOnly = () => UseMiddleware(Deny);`,
  },
  nestjs: {
    directives: [
      "@UseGuards(guards: Deny)",
      "@UseInterceptors(interceptors: Deny)",
      "@staffOnly",
    ],
    code: `import { UseGuards, type CallHandler, type ExecutionContext } from "@nestjs/common";
      export class Deny {
        canActivate = (context: ExecutionContext): boolean => context.getArgByIndex(2).isAllowed;
        intercept(context: ExecutionContext, next: CallHandler) {
          if (!this.canActivate(context)) throw new Error("denied");
          return next.handle();
        }
      }
      export const StaffOnly = () => UseGuards(Deny);`,
  },
};
const importsMap = {
  Deny: "./deny.js",
  StaffOnly: { importPath: "./deny.js", isGuard: true },
};

/** Every place where a guard can work, with `n` after each name. */
const placesOf = (guard, n) => `
  interface Paid${n} { wage: Int ${guard}, wageIn(x: Int): Int ${guard} }
  type Clerk${n} implements Paid${n} {
    open: Int, pay: Int ${guard}, payIn(x: Int): Int ${guard}, wage: Int, wageIn(x: Int): Int
  }
  interface Locked${n} ${guard} { open: Int }
  type Vault${n} implements Locked${n} { open: Int, code: Int }
  type Safe${n} ${guard} { code: Int, codeAt(x: Int): Int }
  extend type Query { clerk${n}: Clerk${n}, paid${n}: Paid${n}, safe${n}: Safe${n}, vault${n}: Vault${n}, audit${n}: Int ${guard} }
  extend type Subscription { ticks${n}: Int ${guard} }`;

const requestsOf = (n) => [
  ...["pay", "payIn", "wage", "wageIn"].map(
    (field) => `{ clerk${n} { ${field} } }`,
  ),
  ...["wage", "wageIn"].map((field) => `{ paid${n} { ${field} } }`),
  ...["code", "codeAt"].map((field) => `{ safe${n} { ${field} } }`),
  ...["open", "code"].map((field) => `{ vault${n} { ${field} } }`),
  `{ audit${n} }`,
  `subscription { ticks${n} }`,
];

const IMPLEMENT = `
  for (const resolver of classes.resolvers)
    for (const name of Object.getOwnPropertyNames(resolver.prototype)) {
      const type = { clerk: "Clerk", paid: "Clerk", safe: "Safe", vault: "Vault" }[name.slice(0, -1)];
      const value = () => type ? Object.assign(new classes[type + name.at(-1)](), { open: 7, pay: 7, wage: 7, code: 7 }) : 7;
      const isStream = preset === "nestjs" && name.startsWith("ticks");
      if (!/^(constructor|onModuleInit)/.test(name) && String(resolver.prototype[name]).includes("not implemented"))
        implement(resolver, name, isStream ? async function* () { yield { [name]: 7 }; } : async () => value());
    }`;

describe.each(FRAMEWORKS)("%s", (preset) => {
  const { directives, code } = GUARDS[preset];
  const build = (sdl, job) =>
    generated(sdl, {
      presets: [preset],
      importsMap,
      files: { "src/deny.ts": code },
      ...job,
    });

  test("a guard that refuses stops the request at every place, and one that allows lets it through", async () => {
    const { project, warnings } =
      await build(`type Query { onModuleInit: Int } type Subscription
      type Mutation ${directives[0]} { reset: Int }
      ${directives.map(placesOf).join("")}`);
    expect(warnings).toEqual([]);
    const requests = [
      ...directives.flatMap((_, n) => requestsOf(n)),
      "mutation { reset }",
    ];
    const { leaked, refused, open } = exercise(
      project,
      `const preset = "${preset}"; ${IMPLEMENT}
      const { send, listen } = await startServer(preset, classes);
      const answer = (query, isAllowed) => query.startsWith("sub") ? listen(query, isAllowed) : send(query, {}, isAllowed);
      const [leaked, refused] = [[], []];
      for (const query of ${JSON.stringify(requests)}) {
        const [denied, allowed] = [await answer(query, false), await answer(query, true)];
        if (!denied.errors || JSON.stringify(denied.data ?? null).includes(":7")) leaked.push(query);
        if (!JSON.stringify(allowed.data ?? null).includes(":7")) refused.push([query, allowed]);
      }
      return { leaked, refused, open: await send("{ clerk0 { open } }") };`,
    );
    expect({ leaked, refused, open }).toEqual({
      leaked: [],
      refused: [],
      open: { data: { clerk0: { open: 7 } } },
    });
    expect(await unformatted(project, "src")).toEqual(["deny.ts"]);
  });

  test("a guard anywhere else is an error", async () => {
    for (const guard of directives)
      for (const sdl of [
        `input I ${guard} { a: Int }`,
        `input I { a: Int ${guard} }`,
        `input I @oneOf { a: Int ${guard} }`,
        `type A { a(x: Int ${guard}): Int }`,
        `enum E ${guard} { A }`,
        `enum E { A ${guard} }`,
        `union U ${guard} = B`,
        `scalar S ${guard}`,
        `extend schema ${guard}`,
      ])
        await expect(
          build(`type Query { b: B } type B { b: Int }\n${sdl}`),
          sdl,
        ).rejects.toThrow(/s.graphql:2:\d+: error unplaced-guard/);
  });

  test("so is the other framework's, mapped or not", async () => {
    const [foreign] =
      GUARDS[FRAMEWORKS.find((other) => other !== preset)].directives;
    for (const maps of [importsMap, ["all", importsMap]])
      await expect(
        build(`type Query { a: Int ${foreign} }`, { importsMap: maps }),
      ).rejects.toThrow("unplaced-guard");
  });
});

test("Nest refuses a guarded field when it is set up to skip the guard", async () => {
  const { project } = await generated(
    "type Query { a: A } type A { pay: Int @staffOnly }",
    {
      presets: ["nestjs"],
      importsMap,
      files: { "src/deny.ts": GUARDS.nestjs.code },
    },
  );
  const { data, errors } = exercise(
    project,
    `implement(classes.QueryResolver, "a", async () => ({ pay: 7 }));
    return (await startServer("nestjs", classes, { fieldResolverEnhancers: [] })).send("{ a { pay } }");`,
  );
  expect([data, errors[0].message]).toEqual([
    { a: { pay: null } },
    "Add 'guards' to fieldResolverEnhancers.",
  ]);
});

test("a type's @Authorized does not silently replace that of an interface's field", async () => {
  const sdl =
    'type Query { a: A } interface Paid { pay: Int @Authorized(roles: ["admin"]) } type A implements Paid @Authorized { pay: Int }';
  await expect(generated(sdl, { presets: ["type-graphql"] })).rejects.toThrow(
    "different @Authorized",
  );
});
