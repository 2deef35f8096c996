import type MiniSearch from "minisearch";

export type SearchEntry = [
  title: string,
  path: string,
  kind: string,
  text: string,
  args?: string,
];

interface Loaded {
  MiniSearch: typeof MiniSearch;
  searchEntries: SearchEntry[];
}

/** The index is loaded when the box is first used. */
export function setUpSearch(top: URL): void {
  const input = document.querySelector<HTMLInputElement>(".search input")!;
  const panel = document.querySelector<HTMLElement>(".search .results")!;
  const [list, status] = panel.children as unknown as [
    HTMLElement,
    HTMLElement,
  ];
  let finding: Promise<(query: string) => SearchEntry[]> | undefined;
  let shown: string | undefined;
  let chosen = 0;

  const whole = (text: string) => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const words = (text: string) =>
    whole(text).flatMap((word) =>
      word.split(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u),
    );

  async function load(): Promise<(query: string) => SearchEntry[]> {
    await new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = new URL("reference/search.js", top).href;
      script.addEventListener("load", resolve);
      script.addEventListener("error", reject);
      document.head.append(script);
    });
    const { MiniSearch: Index, searchEntries: entries } =
      window as unknown as Loaded;
    const index = new Index({
      fields: ["title", "text", "args"],
      tokenize: (text) => [...new Set([...whole(text), ...words(text)])],
      searchOptions: {
        tokenize: words,
        combineWith: "AND",
        prefix: true,
        fuzzy: (term) => (term.length > 4 ? 1 : 0),
        boost: { title: 4 },
      },
    });
    await index.addAllAsync(
      entries.map(([title, , , text, args], id) => ({ id, title, text, args })),
      { chunkSize: 2000 },
    );
    const bare = (text: string) => whole(text).join("").toLowerCase();
    return (query) => {
      const wanted = bare(query);
      // Whoever types a name wants that, before all that only has its words.
      const rank = ([title, , kind, , args = ""]: SearchEntry) => {
        const isMember = kind === "field" || kind === "value";
        if (title === query) return 0;
        if (bare(title) === wanted) return isMember ? 2 : 1;
        if (isMember && bare(title.split(".")[1] ?? "") === wanted) return 4;
        if (args.split(" ").some((name) => bare(name) === wanted))
          return isMember ? 5.6 : 5.5;
        if (!bare(title).startsWith(wanted)) return isMember ? 7 : 6;
        return (isMember ? 5 : 3) + title.length / 1000;
      };
      return index
        .search(query)
        .map(({ id }) => [rank(entries[id]!), entries[id]!] as const)
        .sort(([a], [b]) => a - b)
        .map(([, entry]) => entry);
    };
  }

  function choose(at: number): void {
    const items = [...list.children];
    chosen = (at + items.length) % items.length || 0;
    items.forEach((item, each) =>
      item.setAttribute("aria-selected", `${each === chosen}`),
    );
    items[chosen]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", items[chosen]?.id ?? "");
  }

  function show(isOpen: boolean): void {
    panel.hidden = !isOpen;
    input.setAttribute("aria-expanded", `${isOpen}`);
  }

  function option([title, path, kind, text]: SearchEntry, at: number) {
    const item = document.createElement("li");
    item.id = `site--result-${at}`;
    item.setAttribute("role", "option");
    for (const [name, content] of [
      ["strong", title],
      ["small", kind],
      ["span", text.slice(0, 160)],
    ] as const)
      item.appendChild(document.createElement(name)).textContent = content;
    item.addEventListener("click", () => {
      input.blur();
      location.href = new URL(path, top).href;
    });
    return item;
  }

  async function search(): Promise<void> {
    finding ??= load();
    if (input.value.trim() && shown === undefined) {
      status.textContent = "Searching…";
      show(true);
    }
    const find = await finding.catch(() => (finding = undefined));
    const query = input.value.trim();
    // The keys that were pressed while the index loaded all come to this one query.
    if (query === shown) return show(query !== "");
    shown = find && query;
    const found = find?.(query) ?? [];
    list.replaceChildren(...found.slice(0, 30).map(option));
    list.hidden = found.length === 0;
    status.textContent = !find
      ? "The index cannot be loaded."
      : found.length > 30
        ? `The first 30 of ${found.length}`
        : `${found.length || "None"} found`;
    show(query !== "" && document.activeElement === input);
    choose(0);
  }

  let searching = Promise.resolve();
  for (const name of ["focus", "input"])
    input.addEventListener(name, () => (searching = search()));
  input.addEventListener("blur", () => show(false));
  // Or the box would lose the focus, and the list close, before the click.
  panel.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) choose(chosen + step);
    else if (event.key === "Enter")
      void searching.then(() =>
        (list.children[chosen] as HTMLElement | undefined)?.click(),
      );
    else if (event.key === "Escape") input.blur();
    else return;
    event.preventDefault();
  });
  addEventListener("keydown", (event) => {
    const isShortcut =
      event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/";
    if (!isShortcut || event.target === input) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}
