import type { Call, Expression, Parameter, RawCode } from "./expressions";

/** What the model has no form for, such as a loop or an `await`, is a `template`. */
export type Statement =
  | {
      readonly kind: "const";
      readonly local: Parameter;
      readonly value: Expression;
    }
  | { readonly kind: "return" | "throw" | "void"; readonly value: Expression }
  | { readonly kind: "run"; readonly value: Call | RawCode };
