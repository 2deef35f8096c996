export type Branch = [title: string, path: string, children?: Branch[]];

/** Replaces the few links that a page has by the whole tree. A branch is drawn when it is opened. */
export function drawTree(tree: Branch[]): void {
  const script =
    document.querySelector<HTMLScriptElement>("script[data-page]")!;
  const [top, here] = [new URL("..", script.src), script.dataset.page];
  const leadsHere = ([, path, children = []]: Branch): boolean =>
    path === here || children.some(leadsHere);

  function list(branches: Branch[]): HTMLElement {
    const element = document.createElement("ul");
    for (const branch of branches) {
      const [title, path, children] = branch;
      const item = element.appendChild(document.createElement("li"));
      const link = item.appendChild(document.createElement("a"));
      item.classList.toggle("generated", path.startsWith("reference/"));
      link.href = new URL(path, top).href;
      title.split(/(?<=[a-z_])(?=[A-Z])/).forEach((word, at) => {
        if (at > 0) link.append(document.createElement("wbr"));
        link.append(word);
      });
      if (path === here) link.setAttribute("aria-current", "page");
      if (!children) continue;
      const button = item.appendChild(document.createElement("button"));
      let inner: HTMLElement | undefined;
      const show = (isOpen: boolean) => {
        if (isOpen) inner ??= item.appendChild(list(children));
        if (inner) inner.hidden = !isOpen;
        button.setAttribute("aria-expanded", `${isOpen}`);
      };
      button.setAttribute("aria-label", `Pages in ${title}`);
      button.addEventListener("click", () => show(!inner || !!inner.hidden));
      show(leadsHere(branch));
    }
    return element;
  }

  const nav = document.querySelector("nav.tree")!;
  nav.replaceChildren(list(tree));
  const current = nav.querySelector<HTMLElement>("[aria-current]");
  const below =
    (current?.getBoundingClientRect().top ?? 0) -
    nav.getBoundingClientRect().top;
  if (below > nav.clientHeight * 0.8)
    nav.scrollTop = below - nav.clientHeight / 2;
}
