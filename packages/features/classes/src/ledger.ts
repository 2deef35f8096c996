import type { Reporter, ObjectPath } from "@schemawright/diagnostics";
import type { Call, Declaration } from "@schemawright/emit";
import {
  locate,
  type Arguments,
  type DirectiveUse,
  type Model,
} from "@schemawright/schema";
import { writtenArguments } from "./definedUses";

/** A use of a directive, by the object that holds its arguments or by a decorator that was made from it. */
export type Use = Arguments | Call;

export interface Excuse {
  /** What follows the directive's name in a sentence, such as "has no effect on an input". */
  reason: string;
  fix?: () => string | undefined;
  /** No imports map or preset knows the name, so one warning stands for all its uses. */
  isUnknown?: boolean;
  /** Under `validate`, it is an error. */
  isStrict?: boolean;
}

interface Entry {
  isUsed?: boolean;
  /** The arguments that took no effect, each with why. */
  ignored?: Readonly<Record<string, string>>;
  /** The same for those that no decorator was given, wherever it stands. */
  passedOver?: Readonly<Record<string, string>>;
  excuse?: Excuse;
  isGuard?: boolean;
}

/** How many uses get a warning of their own when they all have the same problem. */
const SHOWN = 10;

/** Accounts for every use of a directive: either something turns it into output that takes effect, or it is reported. */
export class Ledger {
  readonly #entries = new Map<Arguments, Entry>();
  readonly #sources = new Map<Use, DirectiveUse>();
  readonly #due: { use: DirectiveUse; path: ObjectPath; excuse: Excuse }[] = [];

  #entryOf(use: Use): Entry {
    const args = writtenArguments(
      this.#sources.get(use)?.args ?? (use as Arguments),
    );
    return this.#entries.get(args) ?? this.#entries.set(args, {}).get(args)!;
  }

  /** Enters a use that must be accounted for. `excuse` is what to say if nothing says more. */
  expect(use: DirectiveUse, path: ObjectPath, excuse: Excuse): void {
    this.#due.push({ use, path, excuse });
  }

  /** These take effect if they are in the output at the end. */
  noteDecorators(use: DirectiveUse, calls: readonly Call[]): void {
    for (const call of calls) this.#sources.set(call, use);
  }

  /** The directive that a decorator was made from. */
  useOf(call: Call): DirectiveUse | undefined {
    return this.#sources.get(call);
  }

  noteGuard(use: Use): void {
    this.#entryOf(use).isGuard = true;
  }

  /** An argument counts as ignored only if every marking of the use says so. */
  markUsed(use: Use, ignored: Readonly<Record<string, string>> = {}): void {
    const entry = this.#entryOf(use);
    entry.ignored = Object.fromEntries(
      Object.entries(ignored).filter(
        ([name]) => !entry.isUsed || Object.hasOwn(entry.ignored!, name),
      ),
    );
    entry.isUsed = true;
  }

  passOver(use: Use, ignored: Readonly<Record<string, string>>): void {
    this.#entryOf(use).passedOver = ignored;
  }

  explain(use: Use, excuse: Excuse): void {
    this.#entryOf(use).excuse = excuse;
  }

  /** Marks the uses whose decorators are in a type's finished code. */
  markDecorators(declarations: readonly Declaration[]): void {
    for (const node of this.#sources.size > 0 ? declarations : []) {
      if (node.kind !== "class") continue;
      const parameters = node.members.flatMap((member) =>
        member.kind === "method" ? member.parameters : [],
      );
      for (const { decorators } of [node, ...node.members, ...parameters])
        for (const call of decorators)
          if (this.#sources.has(call)) this.markUsed(call);
    }
  }

  report(model: Model, validate: boolean | undefined, report: Reporter): void {
    const groups = new Map<string, { excuse: Excuse; paths: ObjectPath[] }>();
    const add = (subject: string, excuse: Excuse, path: ObjectPath): void => {
      const message = `${subject} ${excuse.reason}`;
      if (!groups.has(message)) groups.set(message, { excuse, paths: [] });
      groups.get(message)!.paths.push(path);
    };
    for (const {
      use: { name, args },
      path: owner,
      excuse: usual,
    } of this.#due) {
      const {
        isUsed,
        ignored,
        passedOver,
        excuse = usual,
        isGuard,
      } = this.#entryOf(args);
      const path = [...owner, "directives", name];
      if (isGuard && !isUsed)
        report.error(
          "unplaced-guard",
          `@${name} ${excuse.reason}, so it would guard nothing.`,
          {
            location: locate(model, path),
            fix:
              excuse.fix?.() ??
              "Put it on an object type, an interface, or a field of one.",
          },
        );
      else if (!isUsed) add(`@${name}`, excuse, path);
      for (const [argument, reason] of Object.entries({
        ...passedOver,
        ...ignored,
      }))
        if (Object.hasOwn(args, argument))
          add(`"${argument}" of @${name}`, { reason }, path);
    }

    for (const [message, { excuse, paths }] of groups) {
      const shown = paths.slice(0, excuse.isUnknown ? 1 : SHOWN);
      const more = paths.length - shown.length;
      const code = excuse.isStrict ? "unknown-directive" : "ignored-option";
      for (const path of shown) {
        const others =
          more > 0 && path === shown.at(-1)
            ? `The same goes for ${more} more ${more === 1 ? "use" : "uses"}.`
            : undefined;
        const fix =
          [others, excuse.fix?.()].filter(Boolean).join(" ") || undefined;
        const details = { location: locate(model, path), fix };
        if (validate && excuse.isStrict)
          report.error(code, `${message}.`, details);
        else report.warning(code, `${message}, and is left out.`, details);
      }
    }
  }
}
