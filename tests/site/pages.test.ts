// Loads every page of the built site on a phone's screen, and holds it against its Markdown.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { after, test } from "node:test";
import { readContents } from "../../tools/site/book/contents.ts";
import { address, exists, inCheckout } from "../../tools/site/book/places.ts";
import { readSteps } from "../../tools/site/book/steps.ts";
import { narrow, openSite } from "./browser.ts";

interface Seen {
  ids: string[];
  links: string[];
  overflow: number;
  diagrams: number;
  blocks: number;
  copyButtons: number;
  openFolds: number;
  lines: string[];
  listings: { link: string; text: string }[];
}

/** Runs in the browser. */
function look(): Seen {
  return {
    ids: [...document.querySelectorAll("[id]")].map((element) => element.id),
    links: [...document.links].map((link) => link.href),
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    diagrams: document.querySelectorAll(".diagram > svg:has(text, foreignObject)").length,
    blocks: document.querySelectorAll("main pre > code").length,
    copyButtons: document.querySelectorAll("main button.copy").length,
    openFolds: document.querySelectorAll("details[open]").length,
    lines: [...document.querySelectorAll(".numbered .line")].map((line) => `${line.textContent}`),
    listings: [...document.querySelectorAll(".listing")].map((caption) => ({
      link: `${caption.querySelector("a")?.href}`,
      text: `${caption.nextElementSibling?.querySelector("code")?.textContent}`,
    })),
  };
}

function unindented(text: string): string {
  return text.replace(/^ +/gm, "");
}

const site = await openSite("/some/base/");
const tab = await site.newTab(narrow);
after(site.close);

const { pages } = readContents();
const steps = readSteps();
const seen = new Map<string, Seen>();
const addresses = readdirSync(inCheckout("build/site"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".html"))
  .map((name) => encodeURI(name.replace(/(^|\/)index\.html$/, "$1")));

test("every page loads with no error and no outside request, and fits the screen", async () => {
  assert.ok(addresses.length > pages.length, "pages are missing");
  const problems: string[] = [];
  for (const page of addresses) {
    await tab.visit(page);
    const found = await tab.page.evaluate(look);
    seen.set(page, found);
    if (found.overflow > 0) tab.problems.push(`${found.overflow} pixels too wide`);
    problems.push(...tab.problems.splice(0).map((problem) => `${page}: ${problem}`));
  }
  assert.deepEqual(problems, []);
});

test("every diagram is drawn, every block can be copied, and folds start shut", () => {
  for (const { file, tokens } of pages) {
    const fences = tokens.filter((token) => token.type === "fence");
    const diagrams = fences.filter((token) => token.info === "mermaid").length;
    const found = seen.get(address(file));
    assert.equal(found?.diagrams, diagrams, `${file}: diagrams`);
    assert.equal(found.blocks, fences.length - diagrams, `${file}: blocks`);
    assert.equal(found.copyButtons, found.blocks, `${file}: copy buttons`);
    assert.equal(found.openFolds, 0, `${file}: open folds`);
  }
});

test("every link and anchor resolves", () => {
  const links = [...seen].flatMap(([page, found]) => found.links.map((link) => ({ page, link })));
  const inner = links.filter(({ link }) => new URL(link).origin === new URL(site.url).origin);
  assert.ok(inner.length > addresses.length, "links are missing");
  const broken = inner.filter(({ link }) => {
    const [path = "", anchor] = link.slice(site.url.length).split("#");
    if (!link.startsWith(site.url)) return true;
    if (anchor) return !seen.get(path)?.ids.includes(decodeURIComponent(anchor));
    return !exists(`build/site/${decodeURI(path)}`);
  });
  assert.deepEqual(broken, []);
});

test("every listing's link leads to the lines that it shows", () => {
  const listings = [...seen.values()].flatMap((found) => found.listings);
  assert.ok(listings.length > 0, "no listing was found");
  for (const { link, text } of listings) {
    const [, path = "", first, last] = /(.*)#L(\d+)-L(\d+)$/.exec(link) ?? [];
    const lines = seen.get(path.slice(site.url.length))?.lines ?? [];
    const there = lines.slice(Number(first) - 1, Number(last)).join("");
    assert.equal(unindented(there), unindented(text), link);
  }
});

test("every step unfolds the reader's whole file, with the new lines marked", async () => {
  assert.ok(steps.length > 0, "no step was found");
  for (const file of new Set(steps.map((step) => step.page))) {
    await tab.visit(address(file));
    const folds = tab.page.locator(".whole-file");
    const expected = steps.filter((step) => step.page === file);
    assert.equal(await folds.count(), expected.length, file);
    assert.equal(
      await folds.locator("pre").count(),
      0,
      `${file} holds files before they are asked for`,
    );

    await folds.evaluateAll((all: HTMLDetailsElement[]) => {
      document.body.style.display = "none"; // Laying out every file would take most of the time.
      for (const fold of all) fold.open = true;
    });
    await tab.page.waitForFunction(() => !document.querySelector(".whole-file:not(:has(pre))"));
    const shown = await folds.locator("pre > code").evaluateAll((all) =>
      all.map((code) => ({
        text: code.textContent,
        marked: [...code.children].flatMap((line, at) => (line.matches(".added") ? at + 1 : [])),
      })),
    );
    for (const [index, { text, new_lines, line }] of expected.entries()) {
      assert.deepEqual(shown[index], { text, marked: new_lines }, `${file}:${line}`);
    }
  }
  assert.deepEqual(tab.problems, []);
});
