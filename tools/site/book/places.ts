// Where things are in the checkout, and where they go on the site. A "file" is a path from the
// checkout's top, with forward slashes.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";

/** A fault in the book or the machine, whose message is all that the user needs. */
export class SiteError extends Error {}

/** Stands for the site's base path until relocate.ts takes it out. In two parts, so that this
 * file can itself be shown on the site. */
export const base: string = ["/first-frame", "base/"].join("-");

export function inCheckout(file: string): string {
  const checkout = process.env.FF_CHECKOUT;
  if (!checkout) throw new SiteError("FF_CHECKOUT is not set: start this with ./run site");
  return join(checkout, file);
}

export function read(file: string): string {
  return readFileSync(inCheckout(file), "utf8").replaceAll("\r\n", "\n");
}

export function exists(file: string): boolean {
  return existsSync(inCheckout(file));
}

export function isFolder(file: string): boolean {
  return exists(file) && statSync(inCheckout(file)).isDirectory();
}

export function filesIn(folder: string): string[] {
  return readdirSync(inCheckout(folder))
    .filter((name) => !name.startsWith(".") && name !== "__pycache__")
    .sort()
    .map((name) => posix.join(folder, name));
}

export function isPage(file: string): boolean {
  return file.endsWith(".md");
}

export function isImage(file: string): boolean {
  return /\.(png|jpe?g|gif|svg|webp)$/.test(file);
}

/** Whether the site offers the file as it is, having no page to show it in. */
export function isCopied(file: string): boolean {
  return isImage(file) || (!isFolder(file) && readFileSync(inCheckout(file)).includes(0));
}

/** The Markdown file from which VitePress makes this file's page. */
export function stagedName(file: string): string {
  // VitePress passes over names that start with a dot.
  if (!isPage(file)) return `source/${file.replace(/(^|\/)\./g, "$1dot-")}.md`;
  return file === "README.md" ? "about.md" : file.replace(/\/README\.md$/, "/index.md");
}

/** The file's address, from the top of the site. */
export function address(file: string): string {
  if (isCopied(file)) return encodeURI(file);
  return encodeURI(
    stagedName(file)
      .replace(/\/index\.md$/, "/")
      .replace(/\.md$/, ".html"),
  );
}

export interface Target {
  file: string;
  anchor: string;
}

/** Where a link in `page` leads, as on GitHub. Nothing if that is outside the checkout. */
export function resolveLink(page: string, href: string): Target | undefined {
  if (/^([a-z][a-z0-9+.-]*:|\/\/)/i.test(href)) return undefined;
  const [path = "", anchor = ""] = href.split("#");
  const folder = path.startsWith("/") ? "." : posix.dirname(page);
  const file = path ? posix.join(folder, decodeURIComponent(path)).replace(/\/$/, "") : page;
  if (file.split("/")[0] === ".." || !exists(file)) {
    throw new SiteError(`${page}: broken link ${href}: the project has no such file`);
  }
  const readme = posix.join(file, "README.md");
  return { file: isFolder(file) && exists(readme) ? readme : file, anchor };
}
