// How text is split for the search index, and how a query is matched against it. VitePress sends
// these functions to the browser as text, so each must stand alone.
import type { DefaultTheme } from "vitepress";

/** A name or a VUID is indexed whole and by its parts, so `fence` finds vkCreateFence. */
function indexWords(text: string): string[] {
  const words = text.replace(/&\w+;/g, " ").match(/VUID-[\w:-]*\w|[\p{L}\p{N}_]+/gu) ?? [];
  return words.flatMap((word) => {
    const parts = word.split(/[-:_]+|(?<=[a-z])(?=[A-Z])/);
    return parts.length > 1 ? [word, ...parts] : word;
  });
}

/** A pasted message is mostly handles and small words. If it holds a VUID, that says it all. */
function queryWords(text: string): string[] {
  const words = text.match(/VUID-[\w:-]*\w|[\p{L}\p{N}_]+/giu) ?? [];
  const ids = words.filter((word) => /^VUID-/i.test(word));
  return ids.length ? ids : words;
}

/** A Vulkan name is taught where it first appears, so early lessons come before later ones. */
function favourFirstLesson(page: string, word: string): number {
  const chapter = /\/chapters\/(\d+)_[^/]*\/(?!exercises|everywhere)/.exec(page)?.[1];
  return chapter && /^vk(?!_)/.test(word) ? 1 + 10 / Number(chapter) : 1;
}

export const search: DefaultTheme.LocalSearchOptions = {
  detailedView: true,
  miniSearch: {
    options: { tokenize: indexWords },
    searchOptions: {
      tokenize: queryWords,
      boostDocument: favourFirstLesson,
      weights: { prefix: 0.1, fuzzy: 0.1 },
      bm25: { k: 1.2, b: 0.3, d: 0.5 }, // A low b, since a section is no worse for its listings.
      // A name that is one letter off is another name.
      fuzzy: (word: string): number | false => /^(?!vk)[a-z]{5,}$/.test(word) && 0.2,
      prefix: (_word: string, index: number, words: string[]): boolean =>
        index === words.length - 1,
    },
  },
};
