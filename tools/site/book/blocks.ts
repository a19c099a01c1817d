// Draws each kind of fenced block.
import { codeBlock, highlight, languageOf, line } from "./highlight.ts";
import { escapeHtml } from "./pages.ts";

function linesOf(code: string): string[] {
  return code.replace(/\n$/, "").split("\n");
}

function diffLines(code: string): string[] {
  let language = "cpp";
  return linesOf(code).map((text) => {
    if (text.startsWith("--- ")) language = languageOf(text.slice(4));
    if (/^(--- |\+\+\+ |@@)/.test(text)) return line(escapeHtml(text), "place");
    const sign = text.slice(0, 1);
    const html = escapeHtml(sign) + highlight(text.slice(1), language).join("");
    return line(html, { "+": "added", "-": "removed" }[sign]);
  });
}

/** The copy button takes the commands, and leaves their prompts and output. */
function consoleLines(code: string): string[] {
  const output = /^\$ /m.test(code) ? "output vp-copy-ignore" : "output";
  let continued = false;
  return linesOf(code).map((text) => {
    if (!continued && !text.startsWith("$ ")) return line(escapeHtml(text), output);
    continued = text.endsWith("\\");
    const html = escapeHtml(text).replace(/^\$ /, '<span class="c vp-copy-ignore">$&</span>');
    return line(html, "command");
  });
}

export function fencedBlock(code: string, language: string): string {
  switch (language) {
    case "mermaid": // theme/diagrams.ts draws it.
      return `<figure class="diagram"><pre>${escapeHtml(code)}</pre></figure>\n`;
    case "diff":
      return codeBlock(diffLines(code), language);
    case "console":
      return codeBlock(consoleLines(code), language);
    default:
      return codeBlock(
        highlight(code, language).map((html) => line(html)),
        language,
      );
  }
}
