// Finds the book's pages and their order, from the folders and the pages' own links.
import type { DefaultTheme } from "vitepress";
import { escapeHtml, type Page, readPage } from "./pages.ts";
import { address, exists, filesIn, isPage } from "./places.ts";

export interface Chapter {
  folder: string;
  first: Page;
  further: Page[];
}

export interface Contents {
  readme: Page;
  chapters: Chapter[];
  /** The pages of docs/, and any others that a link leads to. */
  reference: Page[];
  /** All of those. */
  pages: Page[];
}

function readChapter(folder: string): Chapter {
  const first = readPage(`${folder}/README.md`);
  const unread = new Set(filesIn(folder).filter((file) => isPage(file) && file !== first.file));
  const further: Page[] = [];
  let page = first;
  while (page.next && unread.delete(page.next)) {
    page = readPage(page.next);
    further.push(page);
  }
  return { folder, first, further: [...further, ...[...unread].map(readPage)] };
}

export function readContents(): Contents {
  const readme = readPage("README.md");
  const chapters = filesIn("chapters")
    .filter((folder) => exists(`${folder}/README.md`))
    .map(readChapter);
  const pages = [readme, ...chapters.flatMap((chapter) => [chapter.first, ...chapter.further])];
  const firstReference = pages.length;
  const add = (file: string): void => {
    if (isPage(file) && !pages.some((page) => page.file === file)) pages.push(readPage(file));
  };

  // The README's table of pages comes at its end, so the last mention of each gives their order.
  const mentioned = readme.targets.map((target) => target.file);
  mentioned.filter((file, index) => mentioned.lastIndexOf(file) === index).forEach(add);
  filesIn("docs").forEach(add);
  for (const page of pages) {
    for (const target of page.targets) add(target.file);
  }
  return { readme, chapters, reference: pages.slice(firstReference), pages };
}

export function sidebar({ readme, chapters, reference }: Contents): DefaultTheme.SidebarItem[] {
  const item = (page: Page): DefaultTheme.SidebarItem => ({
    text: escapeHtml(page.title),
    link: `/${address(page.file)}`,
  });
  // Under its chapter, a page need not repeat the chapter's number.
  const inner = (page: Page): DefaultTheme.SidebarItem => ({
    ...item(page),
    text: escapeHtml(page.title.replace(/^\d+\. /, "")),
    docFooterText: escapeHtml(page.title),
  });
  return [
    { items: [{ ...item(readme), text: "About this book" }] },
    {
      text: "Chapters",
      items: chapters.map(({ first, further }) =>
        further.length
          ? { ...item(first), collapsed: true, items: further.map(inner) }
          : item(first),
      ),
    },
    { text: "Look it up", items: reference.map(item) },
  ];
}
