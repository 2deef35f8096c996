/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

/** Runs before the page is drawn, so that it never shows in the other theme first. */
export function setUpPage(setUpSearch: (top: URL) => void): void {
  const html = document.documentElement;
  const top = new URL("..", (document.currentScript as HTMLScriptElement).src);
  html.classList.add("scripted");
  const stored = (theme?: string): string | null => {
    try {
      if (theme) localStorage.setItem("schemawright-theme", theme);
      return localStorage.getItem("schemawright-theme");
    } catch {
      return null;
    }
  };
  html.dataset.theme = stored() ?? "";

  document.addEventListener("DOMContentLoaded", () => {
    const button = document.querySelector("header .theme")!;
    const isDark = () =>
      html.dataset.theme
        ? html.dataset.theme === "dark"
        : matchMedia("(prefers-color-scheme: dark)").matches;
    button.setAttribute("aria-pressed", `${isDark()}`);
    button.addEventListener("click", () => {
      stored((html.dataset.theme = isDark() ? "light" : "dark"));
      button.setAttribute("aria-pressed", `${isDark()}`);
    });

    const menu = document.querySelector("header .menu")!;
    const showMenu = (isOpen: boolean) => {
      html.classList.toggle("menu-open", isOpen);
      menu.setAttribute("aria-expanded", `${isOpen}`);
    };
    showMenu(false);
    menu.addEventListener("click", (event) => {
      event.preventDefault();
      showMenu(!html.classList.contains("menu-open"));
      document.querySelector<HTMLElement>(".tree [aria-current]")?.focus();
    });
    addEventListener(
      "keydown",
      ({ key }) => key === "Escape" && showMenu(false),
    );
    addEventListener("hashchange", () => showMenu(false));

    for (const diagram of document.querySelectorAll(".neighbours")) {
      const [all, centre] = [diagram, diagram.querySelector(".centre")!].map(
        (each) => each.getBoundingClientRect(),
      );
      diagram.scrollLeft =
        centre!.left + centre!.width / 2 - all!.left - all!.width / 2;
    }
    setUpSearch(top);
  });
}
