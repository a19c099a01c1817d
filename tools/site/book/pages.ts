// Reads what a page says of itself: its title, links, pictures and listings.
import MarkdownIt from "markdown-it";
import type Token from "markdown-it/lib/token.mjs";
import { read, resolveLink, SiteError, type Target } from "./places.ts";

export const markdown: MarkdownIt = new MarkdownIt({ html: true });
export const escapeHtml: (text: string) => string = markdown.utils.escapeHtml;
export const htmlLink: RegExp = /\b(href|src)="([^"]+)"/g;

export interface Page {
  file: string;
  title: string;
  tokens: Token[];
  /** Everything in the checkout that the page links to or shows, in order. */
  targets: Target[];
  /** The file that its "Next:" link names. */
  next?: string;
}

export function plainText(inline: Token | undefined): string {
  return (inline?.children ?? [])
    .map((token) => {
      if (token.type === "softbreak") return " ";
      return token.type === "text" || token.type === "code_inline" ? token.content : "";
    })
    .join("");
}

/** Where a link leads. A listing's link has a region as its title, and leads to those lines. */
export function linkTarget(page: string, link: Token): Target | undefined {
  const target = resolveLink(page, link.attrGet("href") ?? "");
  const region = link.attrGet("title");
  if (!target || !region || !/\.([ch]pp|h|vert|frag|comp|glsl)$/.test(target.file)) return target;

  const lines = read(target.file)
    .split("\n")
    .map((line) => line.trim());
  let first = lines.indexOf(`// [${region}]`) + 1;
  if (first === 0) return target;
  let end = lines.findIndex((line, index) => index >= first && /^\/\/ \[[\w-]+\]$/.test(line));
  if (end < 0) end = lines.length;
  while (first < end && !lines[first]) first++;
  while (first < end && !lines[end - 1]) end--;
  return { file: target.file, anchor: `L${first + 1}-L${end}` };
}

function targetsOf(page: string, token: Token): (Target | undefined)[] {
  if (token.type === "link_open") return [linkTarget(page, token)];
  if (token.type === "image") return [resolveLink(page, token.attrGet("src") ?? "")];
  if (!token.type.startsWith("html_")) return [];
  return [...token.content.matchAll(htmlLink)].map((match) => resolveLink(page, match[2] ?? ""));
}

export function readPage(file: string): Page {
  const tokens = markdown.parse(read(file), {});
  const heading = tokens.findIndex((token) => token.tag === "h1");
  if (heading < 0) throw new SiteError(`${file}: the page needs a title: a line that starts "# "`);

  const flat = tokens.flatMap((token) => token.children ?? [token]);
  // The word may be inside the link or just before it.
  const next = flat.filter(
    (token, index) =>
      token.type === "link_open" &&
      (flat[index + 1]?.content.startsWith("Next:") || flat[index - 1]?.content.endsWith("Next: ")),
  );
  return {
    file,
    title: plainText(tokens[heading + 1]),
    tokens,
    targets: flat.flatMap((token) => targetsOf(file, token)).filter((target) => !!target),
    next: next.map((link) => linkTarget(file, link)?.file).at(-1),
  };
}
