import type { Scope } from "../scope";
import type { Style } from "./style";

export interface PrintContext {
  readonly scope: Scope;
  readonly style: Style;
}
