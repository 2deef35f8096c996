export const byId = <Found extends HTMLElement>(id: string) =>
  document.getElementById(id) as Found;

/** Strings become text nodes, so what users write is never read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (text: string, onclick: () => unknown) =>
  element("button", { type: "button", onclick }, text);

export const actions = (...buttons: HTMLElement[]) =>
  element("div", { className: "actions" }, ...buttons);

/** The same text is left alone, since a screen reader would announce it again. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

export const notify = (text: string) => setText(byId("notice"), text);

export interface View<Item> {
  node: HTMLElement;
  draw?(item: Item): void;
}

/**
 * Gives a function that shows items in `parent`. An item keeps its element, and with it the focus and any typed text.
 * If the focused item goes, a neighbour takes the focus, or else `fallback` does.
 */
export function keyedList<Item>(
  parent: HTMLElement,
  fallback: HTMLElement,
  keyOf: (item: Item) => unknown,
  create: (item: Item) => View<Item>,
): (items: Item[]) => void {
  const views = new Map<unknown, View<Item> & { drawn?: string }>();
  return (items) => {
    const keys = new Set(items.map(keyOf));
    for (const [key, { node }] of views) {
      if (keys.has(key)) continue;
      const heir = node.nextSibling ?? node.previousSibling ?? fallback;
      // The item takes the focus and not its button, or a held key would remove one after another.
      if (node.contains(document.activeElement)) (heir as HTMLElement).focus();
      node.remove();
      views.delete(key);
    }
    let next = parent.firstChild;
    for (const item of items) {
      const [key, drawn] = [keyOf(item), JSON.stringify(item)];
      if (!views.has(key)) views.set(key, create(item));
      const view = views.get(key)!;
      if (view.drawn !== drawn) view.draw?.(item);
      view.drawn = drawn;
      if (view.node === next) next = next.nextSibling;
      else parent.insertBefore(view.node, next);
    }
  };
}
