// The reader's file as it stands after each step, which tools/book works out. A move has two.
import { spawnSync } from "node:child_process";
import { codeBlock, highlight, languageOf, line } from "./highlight.ts";
import { escapeHtml } from "./pages.ts";
import { inCheckout, SiteError } from "./places.ts";

export interface Step {
  page: string;
  /** Where the step's block starts in the page, or its instruction if it has none. From 1. */
  line: number;
  file: string;
  text: string;
  new_lines: number[];
  /** If so, `text` is what the file last held. */
  deleted: boolean;
}

/** What a page needs to know of a step. The file's text waits at `address` until it is wanted. */
export interface Fold {
  line: number;
  file: string;
  deleted: boolean;
  address: string;
}

export function readSteps(): Step[] {
  const command = ["-B", inCheckout("tools/book"), "steps", "--json"];
  const result = spawnSync("python3", command, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (result.status !== 0) {
    const reason = result.error?.message ?? result.stdout + result.stderr;
    throw new SiteError(`python3 tools/book steps --json failed:\n${reason}`);
  }
  return JSON.parse(result.stdout);
}

export function foldOf({ page, line, file, deleted }: Step): Fold {
  return { line, file, deleted, address: `steps/${page.replace(/\.md$/, "")}-${line}-${file}.txt` };
}

export function wholeFile(step: Step): string {
  const language = languageOf(step.file);
  const lines = highlight(step.text, language).map((html, index) =>
    line(html, step.new_lines.includes(index + 1) ? "added" : ""),
  );
  return codeBlock(lines, language, "numbered");
}

/** theme/whole-file.ts fills it. */
export function emptyFold({ file, deleted, address }: Fold): string {
  const name = `<code>${escapeHtml(file)}</code>`;
  const summary = deleted ? `${name} as it last stood` : `Your whole ${name} so far`;
  return (
    `<details class="whole-file" data-file="/${escapeHtml(encodeURI(address))}">` +
    `<summary>${summary}</summary><div></div></details>\n`
  );
}
