// Photographs pages wide and narrow, light and dark, for a person to look at. Each page gives one
// picture for each width: the light theme above the dark, and its first few screens side by side.
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { readContents } from "../../tools/site/book/contents.ts";
import { address, inCheckout } from "../../tools/site/book/places.ts";
import { narrow, openSite, wide } from "./browser.ts";

const sizes = [
  { name: "wide", options: wide, screens: 2 },
  { name: "narrow", options: narrow, screens: 6 },
];

function chosenAddresses(words: string[]): string[] {
  const { pages, chapters } = readContents();
  if (words.length === 0) return ["", ...chapters.map(({ first }) => address(first.file))];
  const chosen = pages.filter(({ file }) => words.some((word) => file.includes(word)));
  if (chosen.length === 0) {
    console.error(`error: no page's path holds ${words.join(" or ")}: try a folder's name`);
    process.exit(2);
  }
  return chosen.map(({ file }) => address(file));
}

/** A row of images: the top of the page, then screens spaced evenly down it. */
async function photograph(page: Page, screens: number): Promise<string> {
  let row = "";
  for (let screen = 0; screen < screens; screen++) {
    await page.evaluate((part) => scrollTo(0, part * document.body.scrollHeight), screen / screens);
    const png = await page.screenshot({ animations: "disabled" });
    row += `<img src="data:image/png;base64,${png.toString("base64")}">`;
  }
  return `<div style="display: flex; gap: 8px; margin: 8px">${row}</div>`;
}

const addresses = chosenAddresses(process.argv.slice(2));
const folder = inCheckout("build/site-screenshots");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

const site = await openSite("/");
try {
  const { page: sheet } = await site.newTab(wide);
  for (const { name, options, screens } of sizes) {
    const light = await site.newTab({ ...options, colorScheme: "light" });
    const dark = await site.newTab({ ...options, colorScheme: "dark" });
    for (const page of addresses) {
      let rows = "";
      for (const tab of [light, dark]) {
        await tab.visit(page);
        rows += await photograph(tab.page, screens);
        for (const problem of tab.problems.splice(0)) console.error(`${page}: ${problem}`);
      }
      await sheet.setContent(`<body style="background: grey; width: max-content">${rows}</body>`);
      const stem = page.replace(/^chapters\/|\/$|\.html$/g, "").replaceAll("/", "-") || "front";
      await sheet.screenshot({ path: join(folder, `${stem}-${name}.png`), fullPage: true });
    }
  }
} finally {
  await site.close();
}
console.log(`The screenshots are in ${folder}`);
