// Teaches VitePress's Markdown renderer the book's conventions.

import type Token from "markdown-it/lib/token.mjs";
import type { MarkdownRenderer } from "vitepress";
import { fencedBlock } from "./blocks.ts";
import { imageTag } from "./images.ts";
import { htmlLink, linkTarget, plainText } from "./pages.ts";
import { address, base, isCopied, resolveLink, type Target } from "./places.ts";
import { emptyFold, type Fold } from "./steps.ts";

/** stage.ts notes in each page's front matter which file it came from, and its steps. */
interface Environment {
  frontmatter: { file: string; folds: Fold[] };
}

function url(target: Target): string {
  return base + address(target.file) + (target.anchor && `#${target.anchor}`);
}

/** The site has buttons for previous and next, so a last line that offers only those can go. */
function dropNavigation(tokens: Token[]): void {
  const last = tokens.at(-2);
  if (tokens.at(-1)?.type !== "paragraph_close" || !/Next:|Previous:/.test(plainText(last))) return;
  const unlinked = last?.content.replace(/\[[^\]]*\]\([^)]*\)|Next:|Previous:/g, "") ?? "";
  if (!/\w/.test(unlinked)) tokens.length -= tokens.at(-4)?.type === "hr" ? 4 : 3;
}

const blocklessStep =
  /^\*\*(In `.*`,\s+delete|From `.*`,\s+move|Delete the file|Copy \[).*\.\*\*$/s;

/** Above a block, a lone link says where it comes from, and a step's bold line where it goes. */
function markCaptions(tokens: Token[]): void {
  tokens.forEach((token, index) => {
    if (token.type !== "paragraph_open") return;
    const text = tokens[index + 1]?.content ?? "";
    if (blocklessStep.test(text)) token.attrSet("class", "caption step");
    if (tokens[index + 3]?.type !== "fence") return;
    if (/^\[[^\]]+\]\(\S+ "[\w-]+"\)$/.test(text)) token.attrSet("class", "caption listing");
    if (/^\*\*(In|Create) `.*:\*\*$/s.test(text)) token.attrSet("class", "caption step");
  });
}

/** Tells each cell its column, and each table whether it holds sentences, for a phone's sake. */
function labelTables(tokens: Token[]): void {
  let table: Token | undefined;
  let headings: string[] = [];
  let column = 0;
  tokens.forEach((token, index) => {
    const text = plainText(tokens[index + 1]);
    if (token.type === "table_open") [table, headings] = [token, []];
    if (token.type === "tr_open") column = 0;
    if (token.type === "th_open") headings.push(text);
    if (token.type !== "td_open") return;
    const heading = headings[column++];
    if (heading) token.attrSet("data-column", heading);
    if (text.length > (headings.length > 3 ? 20 : 45)) table?.attrSet("class", "wordy");
  });
}

/** The folds of the step, if any, that starts where this block does. */
function foldAfter(block: Token | undefined, { frontmatter }: Environment): string {
  const folds = frontmatter.folds.filter(({ line }) => line - 1 === block?.map?.[0]);
  return folds.map(emptyFold).join("");
}

export function useBookConventions(md: MarkdownRenderer): void {
  const rules = md.renderer.rules;

  rules.fence = (tokens, index, _options, env: Environment): string => {
    const { content, info } = tokens[index] as Token;
    return (
      fencedBlock(content, info.trim().split(" ")[0] || "text") + foldAfter(tokens[index], env)
    );
  };

  // A step that only deletes or moves has no block.
  rules.paragraph_close = (tokens, index, options, env: Environment, renderer): string =>
    renderer.renderToken(tokens, index, options) + foldAfter(tokens[index - 2], env);

  rules.table_open = (tokens, index, _options, _env, renderer): string =>
    `<table tabindex="0"${renderer.renderAttrs(tokens[index] as Token)}>`;

  // Browsers would break an option such as --frames after its hyphens.
  rules.code_inline = (tokens, index): string => {
    const { content } = tokens[index] as Token;
    const kind = /^\S{1,24}$/.test(content) ? ' class="word"' : "";
    return `<code${kind}>${md.utils.escapeHtml(content)}</code>`;
  };

  rules.link_open = (tokens, index, options, env: Environment, renderer): string => {
    const link = tokens[index] as Token;
    if (!link.attrGet("href")?.startsWith("#")) {
      const target = linkTarget(env.frontmatter.file, link);
      if (target) link.attrSet("href", url(target));
      if (!target || isCopied(target.file)) link.attrSet("target", "_blank");
    }
    return renderer.renderToken(tokens, index, options);
  };

  rules.image = (tokens, index, _options, env: Environment): string => {
    const image = tokens[index] as Token;
    const target = resolveLink(env.frontmatter.file, image.attrGet("src") ?? "");
    // The site loads nothing from elsewhere.
    if (!target) return md.utils.escapeHtml(plainText(image));
    const tag = imageTag(target.file, plainText(image));
    if (tokens[index - 1]?.type === "link_open") return tag;
    return `<a class="figure" href="${url(target)}" target="_blank">${tag}</a>`;
  };

  rules.html_block = rules.html_inline = (tokens, index, _options, env: Environment): string =>
    (tokens[index] as Token).content.replace(htmlLink, (whole, name: string, href: string) => {
      const target = resolveLink(env.frontmatter.file, href);
      return target ? `${name}="${url(target)}"` : whole;
    });

  // A made page's placeholder comes this way too, and must stay Vue's.
  const render = md.renderer.render.bind(md.renderer);
  md.renderer.render = (tokens, options, env): string => {
    dropNavigation(tokens);
    markCaptions(tokens);
    labelTables(tokens);
    const html = render(tokens, options, env);
    // Without v-pre, Vue would take C++'s double braces for its own.
    return env.frontmatter?.file ? `<div v-pre>\n${html}</div>` : html;
  };
}
