import type { PresetContext } from "../preset";
import {
  fixedCode,
  generatedSymbol,
  type CodeSymbol,
  type Unit,
} from "@schemawright/emit";

/** The pieces of fixed code that one preset's output turns out to need, each in a file of its own. */
export class Helpers {
  readonly units: Unit[] = [];
  readonly #symbols = new Map<string, CodeSymbol>();

  constructor(readonly context: PresetContext) {}

  symbolOf(
    wanted: string,
    code: string,
    imports?: readonly CodeSymbol[],
  ): CodeSymbol {
    if (!this.#symbols.has(wanted)) {
      const name = this.context.claimName(wanted);
      this.units.push({
        name,
        kind: "scalar",
        declarations: [fixedCode(name, code, imports)],
      });
      this.#symbols.set(wanted, generatedSymbol(name));
    }
    return this.#symbols.get(wanted)!;
  }
}
