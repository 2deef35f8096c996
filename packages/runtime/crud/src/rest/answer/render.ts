import type { ObjectLiteral } from "typeorm";
import { inherited } from "../../declare/declarations";
import {
  keyIn,
  linkedValue,
  setValueAt,
  valueAt,
} from "../../engine/model/entities";
import { showsKey, showsOnlyKey, type View } from "../../engine/model/exposure";
import {
  copyJson,
  jsonTypeOf,
  membersOf,
  type Copying,
} from "../../engine/model/jsonTypes";
import { jsonValue } from "../../engine/model/values";
import { idOf, iriOf } from "../ids";
import type { WriterOptions } from "../options";

/** The subresources that an object of this view links to. The link holds the key, so that must be shown. */
export function linkedSubresources(
  view: View,
  options: WriterOptions,
): string[] {
  if (
    !options.useIris ||
    !options.shouldSetSubresourcesIriOnItem ||
    !showsKey(view)
  )
    return [];
  return [
    ...inherited(
      view.table.metadata.target,
      (each) => each.subresources,
    ).keys(),
  ].filter(
    (name) =>
      !view.links.has(name) && view.computed.every(({ key }) => key !== name),
  );
}

export const isFlattened = (view: View, options: WriterOptions): boolean =>
  Boolean(options.shouldEntityWithOnlyIdBeFlattened) && showsOnlyKey(view);

const SHOWN_MEMBERS: Copying = {
  keeps: (holder, name) => !membersOf(holder)[name]!.isHidden,
  plain: jsonValue,
};

/** Copies what a view shows out of entities. Whatever else they hold stays behind. */
export class Renderer {
  readonly #options: WriterOptions;
  readonly #subresources = new Map<View, string[]>();
  readonly #computations: (() => Promise<void>)[] = [];

  constructor(options: WriterOptions) {
    this.#options = options;
  }

  item(view: View, entity: ObjectLiteral): unknown {
    const key = isFlattened(view, this.#options) && keyIn(view.table, entity);
    if (!key) return this.object(view, entity);
    return this.#options.useIris
      ? iriOf(view.table, key)
      : idOf(view.table, key);
  }

  object(view: View, entity: ObjectLiteral): ObjectLiteral {
    const shown: ObjectLiteral = {};
    for (const field of view.fields.values()) {
      const value = valueAt(entity, field.path);
      if (value === undefined) continue;
      const type = jsonTypeOf(field);
      setValueAt(
        shown,
        field.path,
        type ? copyJson(type, value, SHOWN_MEMBERS) : jsonValue(value),
      );
    }
    for (const [name, next] of view.links) {
      const value = linkedValue(entity, next.link) as
        ObjectLiteral | null | undefined;
      if (Array.isArray(value))
        shown[name] = value.map((each) => this.item(next.view, each));
      else if (value !== undefined)
        shown[name] = value && this.item(next.view, value);
    }
    for (const { key, member, isMethod } of view.computed) {
      // The key takes its place now, so that the order does not depend on timing.
      shown[key] = undefined;
      this.#computations.push(async () => {
        shown[key] = jsonValue(
          await (isMethod ? entity[member]?.() : entity[member]),
        );
      });
    }
    if (!this.#subresources.has(view))
      this.#subresources.set(view, linkedSubresources(view, this.#options));
    for (const name of this.#subresources.get(view)!) {
      const key = keyIn(view.table, entity);
      if (key) shown[name] = `${iriOf(view.table, key)}/${name}`;
    }
    return shown;
  }

  /** Fills in the computed properties of all that has been rendered. */
  async compute(): Promise<void> {
    await Promise.all(this.#computations.map((compute) => compute()));
  }
}
