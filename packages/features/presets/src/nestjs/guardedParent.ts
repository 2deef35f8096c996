import type { Helpers } from "@schemawright/classes";
import { call, importedSymbol, type Call } from "@schemawright/emit";

const CODE = `
/**
 * Gives the parent object, but refuses a request that passed by the field's guards or interceptors.
 * Nest skips those on a field resolver unless its fieldResolverEnhancers option lists them.
 */
export function $self(
  ...kinds: ("guards" | "interceptors")[]
): $ParameterDecorator {
  type Request = { getArgByIndex(index: number): object };
  const infoOf = (request: Request) => request.getArgByIndex(3);

  return (target, key, index) => {
    const method = $Object.getOwnPropertyDescriptor(target, key!)!;
    const passed = { guards: new $WeakSet(), interceptors: new $WeakSet() };
    $UseGuards({
      canActivate: (request) => $Boolean(passed.guards.add(infoOf(request))),
    })(target, key!, method);
    $UseInterceptors({
      intercept(request, next) {
        passed.interceptors.add(infoOf(request));
        return next.handle();
      },
    })(target, key!, method);
    $createParamDecorator((_: unknown, request: Request) => {
      const skipped = kinds.find((kind) => !passed[kind].has(infoOf(request)));
      if (!skipped) return request.getArgByIndex(0);
      throw new $Error("Add '" + skipped + "' to fieldResolverEnhancers.");
    })()(target, key, index);
  };
}`;

const IMPORTS = ["UseGuards", "UseInterceptors", "createParamDecorator"].map(
  (name) => importedSymbol("@nestjs/common", name),
);

export function guardedParent(guards: readonly Call[], helpers: Helpers): Call {
  const kinds = guards.map(({ callee }) =>
    callee.name === "UseInterceptors" ? "interceptors" : "guards",
  );
  return call(
    helpers.symbolOf("GuardedParent", CODE, IMPORTS),
    ...new Set(kinds.sort()),
  );
}
