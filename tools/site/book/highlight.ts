// Turns code into lines of HTML, coloured and with its Vulkan names linked. Prism does the reading
// rather than VitePress's Shiki, which is too slow for a whole file at every step.
import { posix } from "node:path";
import Prism from "prismjs";
import loadLanguages from "prismjs/components/index.js";
import { escapeHtml } from "./pages.ts";
import { referencePage } from "./vulkan-names.ts";

loadLanguages(["cpp", "glsl", "cmake", "bash", "batch", "powershell", "python", "json", "yaml"]);

/** The class in code.css for each kind of Prism's tokens. Short, since pages hold thousands. */
const classes: Record<string, string> = {
  comment: "c",
  keyword: "k",
  directive: "k",
  "directive-hash": "k",
  string: "s",
  "raw-string": "s",
  char: "s",
  number: "n",
  boolean: "n",
  variable: "n",
  function: "f",
};

export function languageOf(file: string): string {
  const suffix = posix.extname(file).slice(1);
  if (file.endsWith("CMakeLists.txt")) return "cmake";
  if (["h", "hpp"].includes(suffix)) return "cpp";
  return ["vert", "frag", "comp"].includes(suffix) ? "glsl" : suffix;
}

function withLinks(text: string): string {
  return escapeHtml(text).replace(/(?<!VUID-[\w-]*)\b(?:PFN_vk|vk|Vk|VK_)\w+/g, (name) => {
    const page = referencePage(name);
    // Out of the tab order, where a page's hundreds would bury its other links.
    return page ? `<a href="${page}" target="_blank" tabindex="-1">${name}</a>` : name;
  });
}

function paint(stream: Prism.TokenStream, kind?: string): string {
  if (Array.isArray(stream)) return stream.map((part) => paint(part, kind)).join("");
  if (typeof stream !== "string" && stream.content === "module") return "module"; // A member, here.
  if (typeof stream !== "string") return paint(stream.content, classes[stream.type] ?? kind);
  if (!kind) return withLinks(stream);
  return stream.replace(/.+/g, (text) => `<span class="${kind}">${withLinks(text)}</span>`);
}

/** One string for each line of the code. No tag spans two. */
export function highlight(code: string, language: string): string[] {
  const text = code.replace(/\n$/, "");
  const grammar = Prism.languages[language];
  return paint(grammar ? Prism.tokenize(text, grammar) : text).split("\n");
}

/** The line's end goes inside it, so that the copy button can leave out a line whole. */
export function line(html: string, kind = "", id = ""): string {
  return `<span class="${`line ${kind}`.trim()}"${id && ` id="${id}"`}>${html}\n</span>`;
}

/** A block in the form that VitePress's styles and copy button expect. */
export function codeBlock(lines: string[], language: string, kind = ""): string {
  const name = escapeHtml(language);
  return (
    `<div class="${`language-${name} ${kind}`.trim()}">` +
    `<button title="Copy" class="copy"></button><span class="lang">${name}</span>` +
    `<pre tabindex="0"><code>${lines.join("")}</code></pre></div>\n`
  );
}
