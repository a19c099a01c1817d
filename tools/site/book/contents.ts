// Finds the book's pages and their order, from the folders and the pages' own links.
import type { DefaultTheme } from "vitepress";
import { escapeHtml, type Page, readPage } from "./pages.ts";
import { address, exists, filesIn, isPage } from "./places.ts";

export interface Chapter {
  folder: string;
  first: Page;
  /** The rest of the main path, which Next links lead along. */
  further: Page[];
  /** The tour, and the folder's other pages. */
  beside: Page[];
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
  const tour = `${folder}/everywhere.md`;
  const beside = [...(unread.delete(tour) ? [tour] : []), ...unread];
  return { folder, first, further, beside: beside.map(readPage) };
}

export function readContents(): Contents {
  const readme = readPage("README.md");
  const chapters = filesIn("chapters")
    .filter((folder) => exists(`${folder}/README.md`))
    .map(readChapter);
  const pages = [readme];
  for (const { first, further, beside } of chapters) pages.push(first, ...further, ...beside);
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

export function mainPath({ chapters }: Contents): Page[] {
  return chapters.flatMap(({ first, further }) => [first, ...further]);
}

/** A chapter's page's buttons. VitePress's own would follow the sidebar, into the tours. */
export function neighbours(contents: Contents, file: string): object {
  const button = (page: Page | undefined): object | false =>
    page ? { text: escapeHtml(page.title), link: `/${address(page.file)}` } : false;
  const path = [contents.readme, ...mainPath(contents)];
  const at = path.findIndex((page) => page.file === file);
  if (at > 0) return { prev: button(path[at - 1]), next: button(path[at + 1]) };
  const chapter = contents.chapters.find(({ beside }) => beside.some((page) => page.file === file));
  return chapter ? { prev: button(chapter.first), next: false } : {};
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
  });
  return [
    { items: [{ ...item(readme), text: "About this book" }] },
    {
      text: "Chapters",
      items: chapters.map(({ first, further, beside }) => {
        const items = further.map(inner);
        if (beside.length) items.push({ text: "Beside the path", items: beside.map(inner) });
        return items.length ? { ...item(first), collapsed: true, items } : item(first);
      }),
    },
    { text: "Look it up", items: reference.map(item) },
  ];
}
