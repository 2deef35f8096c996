const LIGHT = `color-scheme: light;
  --page: #fff; --panel: #f6f7f9; --line: #dde1e7; --text: #1b2230; --muted: #566072; --edge: #8791a3;
  --accent: #1f56c4; --tint: #e8effd; --green: #e6f5ec; --violet: #f1ebfb; --amber: #fdf3df; --warning: #7d4e00;`;

const DARK = `color-scheme: dark;
  --page: #12161d; --panel: #1a2029; --line: #2d3542; --text: #e3e8f0; --muted: #a0aabb; --edge: #6d788b;
  --accent: #8db4ff; --tint: #1d2b47; --green: #17301f; --violet: #2a2140; --amber: #33280f; --warning: #f0c36a;`;

export const STYLE: string = `:root { ${LIGHT}
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace; --bar: 3.5rem;
  scroll-padding-top: calc(var(--bar) + 1rem); -webkit-text-size-adjust: 100%; }
@media (prefers-color-scheme: dark) { :root:not([data-theme="light"]) { ${DARK} } }
:root[data-theme="dark"] { ${DARK} }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.55 system-ui, sans-serif;
  display: grid; grid-template: "bar bar" auto "tree main" 1fr / 18rem minmax(0, 1fr); min-height: 100vh; }
a { color: var(--accent); text-underline-offset: 0.18em; text-decoration-thickness: 1px; }
:is(header, nav, h2, dt, .names, .cards) a { text-decoration: none; }
:is(dt, .names, .trail) a:hover { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
button { font: inherit; color: var(--muted); background: none; border: 0; padding: 0; cursor: pointer; }
code, pre, kbd, .names { font-family: var(--mono); font-size: 0.875rem; }
:is(p, li, td) > code:not(.bare) { background: var(--panel); border-radius: 4px; padding: 0.1em 0.35em; font-size: 0.875em; }
pre { background: var(--panel); border: 1px solid var(--line); border-radius: 8px; margin: 0.75rem 0; padding: 0.8rem 1rem; overflow: auto; }
img { max-width: 100%; }
blockquote { margin: 1rem 0; padding-left: 1rem; border-left: 3px solid var(--line); color: var(--muted); }
hr { border: 0; border-top: 1px solid var(--line); }

header { grid-area: bar; position: sticky; top: 0; z-index: 2; height: var(--bar); padding: 0 1.25rem;
  display: flex; align-items: center; gap: 0.75rem; background: var(--page); border-bottom: 1px solid var(--line); }
.site { flex: 1; min-width: 0; color: var(--text); font-weight: 650; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
.skip { position: absolute; top: -5rem; padding: 0.5rem; background: var(--page); }
.skip:focus { top: 0.5rem; }
.menu, :root:not(.scripted) :is(.search, .theme) { display: none; }
.theme { flex: none; width: 2.25rem; height: 2.25rem; padding: 0.55rem; }
.theme svg { display: block; fill: currentColor; }
.theme circle { fill: none; stroke: currentColor; stroke-width: 1.4; }

.search { position: relative; flex: 0 1 24rem; min-width: 0; }
.search input { width: 100%; height: 2.25rem; padding: 0 0.75rem; font: inherit; color: inherit;
  background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
.search ::placeholder { color: var(--muted); }
.search kbd { position: absolute; right: 0.6rem; top: 0.45rem; padding: 0 0.4rem; font-size: 0.75rem; color: var(--muted);
  border: 1px solid var(--line); border-radius: 4px; }
.search input:is(:focus, :not(:placeholder-shown)) + kbd { display: none; }
.results { position: absolute; top: 2.6rem; right: 0; width: 36rem; background: var(--page);
  border: 1px solid var(--line); border-radius: 8px; box-shadow: 0 12px 32px #0003; }
.results ul { margin: 0; padding: 0.35rem; max-height: 65vh; overflow: auto; list-style: none; }
.results li { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 1rem; padding: 0.4rem 0.65rem; border-radius: 6px; cursor: pointer; }
.results li:hover { background: var(--panel); }
.results li[aria-selected="true"] { background: var(--tint); }
.results strong { font-weight: 600; overflow-wrap: anywhere; }
.results :is(small, span, p) { color: var(--muted); font-size: 0.8125rem; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
.results small { max-width: 10rem; }
.results span { grid-column: 1 / -1; }
.results p { margin: 0; padding: 0.4rem 1rem; }

.tree { grid-area: tree; position: sticky; top: var(--bar); height: calc(100vh - var(--bar)); overflow: auto;
  padding: 0 0.75rem; background: var(--panel); border-right: 1px solid var(--line); font-size: 0.9rem; }
.tree ul { margin: 1rem 0; padding: 0; list-style: none; }
.tree ul ul { grid-column: 1 / -1; margin: 0 0 0.4rem 0.6rem; padding-left: 0.4rem; border-left: 1px solid var(--line); font-size: 0.85rem; }
.tree li { display: grid; grid-template-columns: minmax(0, 1fr) auto; }
.tree a { padding: 0.3rem 0.5rem 0.3rem 1.25rem; text-indent: -0.75rem; line-height: 1.3; border-radius: 6px; color: var(--text); overflow-wrap: anywhere; }
.tree > ul > li { margin-top: 6px; }
.tree > ul > li > a { font-weight: 600; }
.tree > ul > li > :is(a, button) { position: sticky; top: 0; background: var(--panel); box-shadow: 0 -4px 0 2px var(--panel); }
.tree > ul > li:not(.generated) + .generated { margin-top: 0.75rem; padding-top: 0.75rem; border-top: 1px solid var(--line); }
.tree a:hover { color: var(--accent); }
.tree li > a[aria-current][href] { background: var(--tint); color: var(--accent); }
.tree button { width: 2rem; }
.tree button::before { content: ""; display: inline-block; width: 0.42rem; height: 0.42rem; margin-bottom: 0.1rem;
  border: solid; border-width: 0 1.5px 1.5px 0; rotate: -45deg; }
.tree button[aria-expanded="true"]::before { rotate: 45deg; }

main { grid-area: main; max-width: 62rem; padding: 1.5rem 2.5rem 4rem; overflow-wrap: anywhere; }
main:has(.entities) { max-width: none; }
.prose { max-width: 46rem; }
.trail { display: flex; flex-wrap: wrap; margin: 0; padding: 0; list-style: none; font-size: 0.875rem; }
.trail li + li::before { content: "/"; margin: 0 0.5rem; color: var(--muted); }
h1 { margin: 0.5rem 0 0.75rem; font-size: 1.9rem; line-height: 1.25; letter-spacing: -0.015em; }
h2 { margin: 2.25rem 0 0.5rem; font-size: 1.25rem; }
h2[id^="the-"] > a { color: inherit; }
h3 { margin: 1.25rem 0 0.4rem; font-size: 1rem; }
p { margin: 0.6rem 0; }
.heading { font-weight: 650; }
.note { margin: 0.3rem 0; color: var(--muted); font-size: 0.875rem; }
.note code { color: var(--text); }
.note label { margin-left: 0.5rem; white-space: nowrap; }
.badge { padding: 0.1rem 0.5rem; border-radius: 1rem; background: var(--panel); color: var(--muted);
  font: 500 0.75rem system-ui, sans-serif; letter-spacing: 0; white-space: nowrap; }
.badge.kind { margin-left: 0.3rem; background: var(--tint); color: var(--accent); vertical-align: middle; }
.badge.warning { background: var(--amber); color: var(--warning); }
.deprecation { margin: 0.5rem 0; padding: 0.4rem 0.75rem; border-radius: 6px; background: var(--amber); font-size: 0.875rem; }
.deprecation strong:first-child { float: left; margin-right: 0.5rem; color: var(--warning); }
.deprecation p { margin: 0; }
.deprecation::after { content: ""; display: block; clear: both; }

dl, dd { margin: 0; }
.members > dt, .index > dt { padding-top: 0.6rem; border-top: 1px solid var(--line); }
.members > dd, .index > dd { padding-bottom: 0.6rem; }
dd { font-size: 0.9375rem; }
dd p { margin: 0.2rem 0; }
dt code { color: var(--muted); }
dt .name { color: var(--text); font-weight: 650; }
dt .name:hover::after { content: "#"; position: absolute; margin-left: -1rem; left: 0; color: var(--muted); }
dt { position: relative; }
dt:target > code { background: var(--amber); box-shadow: 0 0 0 0.25rem var(--amber); border-radius: 2px; }
.deprecated .name { text-decoration: line-through; }
.arguments { margin: 0.5rem 0 0.2rem; padding-left: 1rem; border-left: 2px solid var(--line); }
.arguments dt { margin-top: 0.3rem; }
.arguments :is(code, dd) { font-size: 0.8125rem; }
.arguments dd, .index dd { color: var(--muted); }
.arguments dd p { margin: 0; }
.index { margin-top: 1rem; }
.names { margin: 0; padding: 0; list-style: none; columns: 22rem; }
.names li { padding: 0.15rem 0; break-inside: avoid; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(9.5rem, 1fr)); gap: 0.75rem; margin: 1rem 0; padding: 0; list-style: none; }
.cards a { display: block; padding: 0.75rem 1rem; border: 1px solid var(--line); border-radius: 8px; font-weight: 600; }
.cards a:hover { border-color: var(--accent); }
.cards span { display: block; color: var(--text); font-size: 1.5rem; font-weight: 400; }
figure { margin: 1rem 0; }
figcaption { color: var(--muted); font-size: 0.875rem; }
figure pre { margin-top: 0.25rem; }

.scroll { margin: 0.75rem 0; overflow: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; overflow-wrap: normal; }
th, td { padding: 0.4rem 1.25rem 0.4rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
th { color: var(--muted); font-size: 0.8125rem; font-weight: 600; }
td > .bare { white-space: nowrap; }
td:last-child { min-width: 12rem; }
.grid { background: linear-gradient(to left, var(--page) 40%, transparent) right / 3rem 100% no-repeat local,
  linear-gradient(to left, var(--line), transparent) right / 1rem 100% no-repeat scroll; }

.diagram { margin: 1.25rem 0; padding: 1rem; background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
.diagram svg { display: block; margin: auto; min-width: var(--least); max-width: 100%; height: auto; font: 12px var(--mono); }
.diagram path { fill: none; stroke: var(--edge); stroke-width: 1.2; }
.diagram .tip { fill: var(--edge); stroke: none; }
.diagram .dashed, .diagram .more rect { stroke-dasharray: 4 3; }
.diagram rect { fill: var(--page); stroke: var(--edge); }
.diagram text { fill: var(--text); }
.diagram .detail { fill: var(--muted); font-size: 11px; }
.diagram a:is(:hover, :focus) rect { stroke: var(--accent); stroke-width: 2; }
.neighbours text { text-anchor: middle; }
.neighbours .input rect { fill: var(--green); }
.neighbours :is(.interface, .union) rect { fill: var(--violet); }
.neighbours .enum rect { fill: var(--amber); }
.neighbours .centre rect { fill: var(--tint); stroke: var(--accent); stroke-width: 1.5; }
.entities .head { fill: var(--tint); stroke: none; }
.entities :is(.title, .primary) { font-weight: 700; }
.entities .foreign { fill: var(--accent); }
.entities .end { text-anchor: end; }
.entities marker path { fill: var(--panel); }
.entities #mark-many path { fill: none; }
.entities svg > path:hover { stroke: var(--accent); stroke-width: 3; }
main:has(.actual:checked) .entities { max-height: 80vh; }
main:has(.actual:checked) .entities svg { max-width: none; }

@media (max-width: 52rem) {
  body { grid-template: "bar" auto "main" 1fr "tree" auto / minmax(0, 1fr); }
  header { gap: 0.4rem; padding: 0 1rem; }
  main { padding: 1rem 1rem 3rem; }
  h1 { font-size: 1.5rem; }
  .menu { display: block; flex: none; padding: 0.4rem 0; font-weight: 600; }
  .search { position: static; flex: 0 1 8rem; }
  .search:focus-within { flex: 1; }
  header:has(.search:focus-within) .site { display: none; }
  .search kbd { display: none; }
  .results { top: var(--bar); left: 0.5rem; right: 0.5rem; width: auto; }
  .diagram { padding: 0.5rem; }
  main > .grid td { white-space: nowrap; }
  .tree { position: static; height: auto; border: 0; font-size: 1rem; }
  .tree a { padding-block: 0.55rem; }
  .tree button { width: 2.75rem; }
  .scripted .tree { display: none; position: fixed; inset: var(--bar) 0 0; z-index: 1; }
  .menu-open .tree { display: block; }
  .menu-open main { visibility: hidden; }
}
@media print { header, .tree { display: none; } body { display: block; } }
`;
