import { isRecord, own } from "@schemawright/diagnostics";

/** Warns that something, such as `The plugin "x"`, is not carried. */
export type Refuse = (what: string, fix?: string) => void;

/** By an option's name: the values of it that need nothing from us, or `true` for all. */
export type Needless = Readonly<Record<string, true | readonly unknown[]>>;

/** Options that are taken one by one, so that whatever nobody took or understood can be named at the end. */
export class Options {
  readonly #left: Map<string, unknown>;

  /** `prefix` leads to these options from those around them, as `presetConfig.` does. */
  constructor(
    values: object,
    readonly refuse: Refuse,
    readonly prefix = "",
  ) {
    this.#left = new Map(
      Object.entries(values).filter(
        ([, value]) => value !== undefined && value !== null,
      ),
    );
  }

  /** An option stays where `read` makes nothing of its value. */
  take<T>(key: string, read: (value: unknown) => T | undefined): T | undefined {
    const result = this.#left.has(key) ? read(this.#left.get(key)) : undefined;
    if (result !== undefined) this.#left.delete(key);
    return result;
  }

  any(key: string): unknown {
    return this.take(key, (value) => value);
  }

  flag(key: string): boolean | undefined {
    return this.take(key, (value) =>
      typeof value === "boolean" ? value : undefined,
    );
  }

  record(key: string): Record<string, unknown> | undefined {
    return this.take(key, (value) => (isRecord(value) ? value : undefined));
  }

  /** Gives our word for the option's. */
  choice<const T>(
    key: string,
    words: Readonly<Record<string, T>>,
  ): T | undefined {
    return this.take(key, (value) =>
      typeof value === "string" ? own(words, value) : undefined,
    );
  }

  /** The options inside an option, which need a `finish` of their own. */
  inner(key: string, values = this.record(key) ?? {}): Options {
    return new Options(values, this.refuse, `${this.prefix}${key}.`);
  }

  /** For an option that has a value for each type of the schema. */
  each<T>(
    key: string,
    read: (value: unknown, name: string) => T | undefined,
  ): Record<string, T> | undefined {
    const inner = this.inner(key);
    const entries = [...inner.#left.keys()].flatMap((name) => {
      const result = inner.take(name, (value) => read(value, name));
      return result === undefined ? [] : [[name, result] as const];
    });
    inner.finish();
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  /** Names what is left. It shows no value, since any may be a secret. */
  finish(needless: Needless = {}): void {
    for (const [key, value] of this.#left) {
      const values = own(needless, key);
      if (values !== true && !values?.includes(value))
        this.refuse(`The option "${this.prefix}${key}"`);
    }
  }
}
