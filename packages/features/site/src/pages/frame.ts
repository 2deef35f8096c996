// What every page has around its content. Nothing here grows with the schema.
import { REFERENCE } from "../reference/places";
import { breakable, tag, textOf } from "./html";
import { HOME, hrefOf, type Link, type Page } from "./page";

export function framed(page: Page, site: string, top: readonly Link[]): string {
  const href = (path: string) => hrefOf(page.path, path);
  const link = ({ title, path }: Link) =>
    tag`<li><a href="${href(path)}"${path === page.path && tag` aria-current="page"`}>${breakable(title)}</a></li>`;
  return textOf(tag`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title === site ? site : `${page.title} · ${site}`}</title>
${page.summary && tag`<meta name="description" content="${page.summary}">\n`}<link rel="icon" href="data:,">
<link rel="stylesheet" href="${href(`${REFERENCE}site.css`)}">
<script src="${href(`${REFERENCE}site.js`)}" data-page="${page.path}"></script>
<script src="${href(`${REFERENCE}navigation.js`)}" defer></script>
</head>
<body>
<header>
<a class="skip" href="#site--content">Skip to the content</a>
<a class="site" href="${href(HOME)}">${site}</a>
<div class="search" role="search"><input type="search" role="combobox" aria-label="Search" placeholder="Search" aria-keyshortcuts="/" aria-autocomplete="list" aria-expanded="false" aria-controls="site--results" autocomplete="off" spellcheck="false"><kbd aria-hidden="true">/</kbd><div class="results" hidden><ul id="site--results" role="listbox" aria-label="Results"></ul><p role="status"></p></div></div>
<button class="theme" type="button" aria-label="Dark theme"><svg viewBox="0 0 16 16" aria-hidden="true"><circle cx="8" cy="8" r="6.5"/><path d="M8 1.5a6.5 6.5 0 0 1 0 13z"/></svg></button>
<a class="menu" href="#site--tree">Menu</a>
</header>
<main id="site--content">
${page.trail.length > 0 && tag`<nav aria-label="Breadcrumb"><ol class="trail">${page.trail.map(link)}</ol></nav>\n`}${page.body}
</main>
<nav id="site--tree" class="tree" aria-label="Site"><ul>${top.map(link)}</ul></nav>
</body>
</html>
`);
}
