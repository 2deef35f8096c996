import {
  deprecationOf,
  typeText,
  valueText,
  type Annotated,
  type DirectiveUse,
  type Field,
} from "@schemawright/schema";
import type { Reference } from "../reference/reference";
import { isRequired } from "../reference/shownModel";
import { breakable, joined, tag, type Content, type Html } from "./html";
import type { Descriptions } from "./markdown";
import { hrefOf } from "./page";

function useText({ name, args }: DirectiveUse): string {
  const pairs = Object.entries(args).map(
    ([key, value]) => `${key}: ${valueText(value)}`,
  );
  return pairs.length > 0 ? `@${name}(${pairs.join(", ")})` : `@${name}`;
}

export const badge = (text: string, kind = "plain"): Html =>
  tag` <span class="badge ${kind}">${text}</span>`;

/** The parts that the pages of the reference share, with links from one page. */
export class PageWriter {
  constructor(
    readonly reference: Reference,
    readonly descriptions: Descriptions,
    readonly path: string,
  ) {}

  href(path: string): string {
    return hrefOf(this.path, path);
  }

  link(path: string | undefined, text: string): Content {
    return path === undefined
      ? breakable(text)
      : tag`<a href="${this.href(path)}">${breakable(text)}</a>`;
  }

  typeLink(name: string): Content {
    return this.link(this.reference.places.pathOf(name), name);
  }

  type(field: Field): Content {
    const [before, after] = typeText({ ...field, type: "T" }).split("T");
    return tag`<span class="type">${before}${this.typeLink(field.type)}${after}</span>`;
  }

  /** Other directives stay out: they are no part of the API, and their arguments may be private. */
  about(id: string, owner: Annotated): Content {
    const { guards, checks } = this.reference;
    const reason = deprecationOf(owner);
    const note = (label: string, items: readonly string[] = []) =>
      items.length > 0 &&
      tag`<p class="note">${label} ${joined(
        items.map((item) => tag`<code>${item}</code>`),
        " ",
      )}</p>`;
    return [
      this.descriptions.html(owner.description),
      reason !== undefined &&
        tag`<div class="deprecation"><strong>Deprecated</strong>${this.descriptions.html(reason)}</div>`,
      note("Validation", checks.get(id)?.map(useText)),
      note(
        "Guarded by",
        guards.get(id)?.map((name) => `@${name}`),
      ),
    ];
  }

  /** `anchor` comes before the members' own, where they belong to another member. */
  members(
    owner: string,
    members: [string, Field | Annotated][],
    { areInputs = false, anchor = "" } = {},
  ): Content {
    const items = members.map(([name, member]) => {
      const [id, own] = [`${owner}.${name}`, anchor + name];
      const field = "isNullable" in member ? member : undefined;
      const { defaultValue, args = {} } = field ?? {};
      const head = [
        field && [": ", this.type(field)],
        defaultValue !== undefined && ` = ${valueText(defaultValue)}`,
      ];
      return tag`<dt id="${own}"${deprecationOf(member) !== undefined && tag` class="deprecated"`}><code><a class="name" href="#${own}">${breakable(name)}</a>${head}</code>${areInputs && isRequired(field!) && badge("required")}</dt><dd>${this.about(id, member)}${this.members(id, Object.entries(args), { areInputs: true, anchor: `${own}.` })}</dd>\n`;
    });
    return (
      items.length > 0 &&
      tag`<dl class="${anchor ? "arguments" : "members"}">\n${items}</dl>`
    );
  }
}
