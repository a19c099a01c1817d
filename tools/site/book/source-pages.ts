// A page for each source file or folder that the book links to.
import { posix } from "node:path";
import { codeBlock, highlight, languageOf, line } from "./highlight.ts";
import { escapeHtml } from "./pages.ts";
import { address, base, exists, filesIn, isFolder, read } from "./places.ts";

function heading(file: string): string {
  const folder = posix.dirname(file);
  const above = folder === "." ? "" : `<p class="folder">${escapeHtml(folder)}/</p>`;
  return `${above}<h1>${escapeHtml(posix.basename(file))}</h1>`;
}

/** `anchors` are those that links use, such as L10-L20. Each gets a place for the browser to find. */
export function sourcePage(file: string, anchors: Set<string>): string {
  const language = languageOf(file) || "text";
  const lines = highlight(read(file), language).map((html, index) => {
    const id = `L${index + 1}`;
    const ranges = [...anchors].filter((anchor) => anchor.startsWith(`${id}-`));
    const places = ranges.map((range) => `<span id="${escapeHtml(range)}"></span>`);
    return line(places.join("") + html, "", id);
  });
  return heading(file) + codeBlock(lines, language, "numbered");
}

/** What a folder's page lists. The caller must see that each has a page too. */
export function entriesOf(folder: string): string[] {
  return filesIn(folder).filter((file) => !(isFolder(file) && exists(`${file}/CMakeCache.txt`)));
}

export function folderPage(folder: string): string {
  const items = entriesOf(folder).map((file) => {
    const name = posix.basename(file) + (isFolder(file) ? "/" : "");
    return `<li><a href="${base}${address(file)}">${escapeHtml(name)}</a></li>`;
  });
  return `${heading(folder)}<ul>${items.join("")}</ul>`;
}
