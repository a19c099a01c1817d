// Lays out a folder for VitePress to build: the book's pages as they are, and the made ones.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Contents, neighbours } from "./contents.ts";
import { coverOf, frontPage } from "./front-page.ts";
import { inCheckout, isCopied, isFolder, isPage, read, stagedName } from "./places.ts";
import { entriesOf, folderPage, sourcePage } from "./source-pages.ts";
import { foldOf, type Step, wholeFile } from "./steps.ts";

export const stageFolder = "pages";

function write(name: string, text: string): void {
  const path = join(stageFolder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function writePage(name: string, frontMatter: object, text: string): void {
  write(name, `---\n${JSON.stringify(frontMatter)}\n---\n${text}`);
}

/** As data, the HTML escapes Vue's compiler, which would take most of the build's time over it. */
function writeMadePage(name: string, frontMatter: object, html: string): void {
  writePage(name, { ...frontMatter, html, search: false }, "<MadePage />\n");
}

/** Each file that a link leads to, with the anchors that are used in it. */
function linkedFiles({ pages, chapters }: Contents): Map<string, Set<string>> {
  const linked = new Map<string, Set<string>>();
  const add = (file: string, anchor = ""): void => {
    linked.set(file, (linked.get(file) ?? new Set<string>()).add(anchor));
    if (isFolder(file)) for (const entry of entriesOf(file)) add(entry);
  };
  for (const { file, anchor } of pages.flatMap((page) => page.targets)) add(file, anchor);
  for (const cover of chapters.map(coverOf)) if (cover) add(cover);
  for (const page of pages) add(page.file);
  return linked;
}

export function stage(contents: Contents, steps: Step[]): void {
  rmSync(stageFolder, { recursive: true, force: true });
  write(".vitepress/config.ts", 'export { default } from "../../tools/site/config.ts";');
  write(".vitepress/theme/index.ts", 'export { default } from "../../../tools/site/theme";');
  writeMadePage("index.md", { layout: "page", sidebar: false }, frontPage(contents));

  for (const [file, anchors] of linkedFiles(contents)) {
    if (isCopied(file)) {
      cpSync(inCheckout(file), join(stageFolder, "public", file));
    } else if (isPage(file)) {
      const folds = steps.filter((step) => step.page === file).map(foldOf);
      writePage(stagedName(file), { file, folds, ...neighbours(contents, file) }, read(file));
    } else {
      const html = isFolder(file) ? folderPage(file) : sourcePage(file, anchors);
      const settings = { title: file, pageClass: "source", aside: false, prev: false, next: false };
      writeMadePage(stagedName(file), settings, html);
    }
  }

  for (const step of steps) write(`public/${foldOf(step).address}`, wholeFile(step));
  cpSync("tools/site/theme/logo.svg", join(stageFolder, "public/logo.svg"));
  // Mermaid comes ready bundled, and bundling it again would double the build's time.
  for (const name of ["mermaid.esm.min.mjs", "chunks/mermaid.esm.min"]) {
    cpSync(join("node_modules/mermaid/dist", name), join(stageFolder, "public/mermaid", name), {
      recursive: true,
      filter: (path) => !path.endsWith(".map"),
    });
  }
}
