// The front page: the README's opening words, and a card for each chapter.
import { fencedBlock } from "./blocks.ts";
import type { Chapter, Contents } from "./contents.ts";
import { imageTag } from "./images.ts";
import { escapeHtml, type Page, plainText } from "./pages.ts";
import { address, base, exists, isImage, read } from "./places.ts";

export function openingWords(page: Page): string {
  const paragraphs = page.tokens.filter(
    (_, index) => page.tokens[index - 1]?.type === "paragraph_open",
  );
  return paragraphs.map(plainText).find((text) => text.trim()) ?? "";
}

/** The chapter's frame, or failing that its first figure. */
export function coverOf({ folder, first, further }: Chapter): string | undefined {
  if (exists(`${folder}/picture.png`)) return `${folder}/picture.png`;
  return [first, ...further].flatMap((page) => page.targets.map(({ file }) => file)).find(isImage);
}

function picture(chapter: Chapter): string {
  const cover = coverOf(chapter);
  if (cover) return imageTag(cover, "");
  const tokens = [chapter.first, ...chapter.further].flatMap((page) => page.tokens);
  const diagram = tokens.find((token) => token.info === "mermaid");
  if (!diagram) return `<img src="${base}logo.svg" alt="">`;
  // A long row of boxes would be a thread across the card.
  return fencedBlock(diagram.content.replace("flowchart LR", "flowchart TB"), "mermaid");
}

/** The cells that follow the chapter's link in the README's table, or else its first sentence. */
function summary(readme: Page, chapter: Chapter): string[] {
  const link = readme.tokens.findIndex(
    (token, index) =>
      readme.tokens[index - 1]?.type === "td_open" &&
      token.content.includes(`](${chapter.first.file})`),
  );
  if (link < 0) return openingWords(chapter.first).split(/(?<=[.?!]) /, 1);
  const rest = readme.tokens.slice(link + 1);
  const row = rest.slice(
    0,
    rest.findIndex((token) => token.type === "tr_close"),
  );
  return row.map(plainText).filter((text) => text.trim());
}

function card(readme: Page, chapter: Chapter): string {
  const lines = summary(readme, chapter).map((text) => `<p>${escapeHtml(text)}</p>`);
  return `<li><a href="${base}${address(chapter.first.file)}">
    <div class="cover" aria-hidden="true">${picture(chapter)}</div>
    <h2>${escapeHtml(chapter.first.title)}</h2>${lines.join("")}</a></li>`;
}

export function frontPage({ readme, chapters }: Contents): string {
  const start = chapters[0]?.first ?? readme;
  const cover = read(readme.file).match(/<img src="([^"]+)"/)?.[1];
  return `<main class="front-page">
    <header>
      <div>
        <h1>${escapeHtml(readme.title)}</h1>
        <p>${escapeHtml(openingWords(readme))}</p>
        <a class="start" href="${base}${address(start.file)}">Start reading</a>
        <a href="${base}${address(readme.file)}">About this book</a>
      </div>
      ${cover ? imageTag(cover, "") : ""}
    </header>
    <ol>${chapters.map((chapter) => card(readme, chapter)).join("")}</ol>
  </main>`;
}
