// Uses the built site as a reader does, under a base path that needs escaping.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import type { Locator } from "playwright-core";
import { mainPath, readContents } from "../../tools/site/book/contents.ts";
import { address, read } from "../../tools/site/book/places.ts";
import { narrow, openSite, wide } from "./browser.ts";

const site = await openSite("/~reader/my%20books/");
const { page, visit, problems } = await site.newTab({
  ...wide,
  permissions: ["clipboard-read", "clipboard-write"],
});
after(site.close);
afterEach(() => assert.deepEqual(problems.splice(0), []));

const contents = readContents();
const { chapters, pages } = contents;
const lessons = mainPath(contents);

async function visitLessonWith(pattern: RegExp): Promise<void> {
  const lesson = [...lessons, ...chapters.flatMap(({ beside }) => beside)].find(({ file }) =>
    pattern.test(read(file)),
  );
  assert.ok(lesson, `no lesson matches ${pattern}`);
  await visit(address(lesson.file));
}

async function copyFrom(block: Locator): Promise<string> {
  await block.hover();
  await block.locator("button.copy").click();
  await block.locator("button.copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The results' addresses within the site, best first. */
async function searchFor(query: string): Promise<string[]> {
  await visit("about.html");
  await page.evaluate(() => sessionStorage.clear()); // It holds the last query.
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill(query);
  await page.locator(".result mark, .no-results").first().waitFor({ state: "attached" });
  const results = page.locator("a.result");
  const links = await results.evaluateAll((all: HTMLAnchorElement[]) => all.map((a) => a.href));
  return links.map((link) => link.slice(site.url.length));
}

function markdownAt(link: string | undefined): string {
  const found = pages.find(({ file }) => address(file) === link?.split("#")[0]);
  return found ? read(found.file) : "";
}

test("the front page shows every chapter, and Next leads through the whole book", async () => {
  await visit("");
  const cards = page.locator(".front-page li");
  const titles = chapters.map(({ first }) => first.title);
  assert.deepEqual(await cards.locator("h2").allTextContents(), titles);
  assert.equal(await cards.locator(".cover > *").count(), chapters.length);

  await page.getByText("Start reading").click();
  for (const lesson of lessons) {
    await page.waitForFunction((title) => document.title.startsWith(title), lesson.title);
    assert.equal(page.url(), site.url + address(lesson.file));
    if (lesson !== lessons.at(-1)) await page.locator(".pager-link.next").dispatchEvent("click");
  }
});

test("a tour is beside the path in the sidebar, and leads back to its chapter", async () => {
  const { first, beside } = chapters[0] ?? assert.fail("there is no chapter");
  await visit(address(first.file));
  const group = page.locator(".VPSidebarItem.level-2", { hasText: "Beside the path" }).first();
  await group.locator("a").first().click();
  await page.waitForFunction((title) => document.title.startsWith(title), `${beside[0]?.title}`);
  assert.match(page.url(), /everywhere/);
  assert.equal(await page.locator(".pager-link.next").count(), 0);
  await page.locator(".pager-link.prev").dispatchEvent("click");
  await page.waitForURL(site.url + address(first.file));
});

test("the sidebar still leads right after a move to a page at another depth", async () => {
  await visit("about.html");
  for (const [title, path] of [
    ["Troubleshooting", "docs/troubleshooting.html"],
    ["About this book", "about.html"],
  ]) {
    await page.locator(".VPSidebar").getByText(`${title}`).click();
    await page.locator(".VPSidebar .is-active").getByText(`${title}`).waitFor();
    assert.equal(page.url(), site.url + path);
  }
});

test("a phone reaches the contents through the menu", async () => {
  const phone = await site.newTab(narrow);
  await phone.visit("about.html");
  await phone.page.getByRole("button", { name: "Contents" }).tap();
  await phone.page.locator(".VPSidebar").getByText("Glossary").tap();
  await phone.page.locator("h1#glossary").waitFor();
  assert.deepEqual(phone.problems, []);
});

test("a listing's link opens its file with those lines marked and in view", async () => {
  await visitLessonWith(/\.cpp "[\w-]+"\)/);
  const count = await page.locator(".listing + div").last().locator(".line").count();
  await page.locator(".listing a").last().click();
  await page.waitForFunction(() => {
    const top = document.querySelector(".marked")?.getBoundingClientRect().top ?? -1;
    return top > 0 && top < innerHeight;
  });
  assert.equal(await page.locator(".marked").count(), count);
});

test("a step's fold opens at its new lines", async () => {
  await visitLessonWith(/^\*\*In `main.cpp`/m);
  const fold = page.locator(".language-cpp + .whole-file:visible").last();
  await fold.locator("summary").click();
  const depth = await fold.locator("pre").evaluate((pre) => {
    const line = pre.querySelector(".added")?.getBoundingClientRect().top ?? Number.NaN;
    return (line - pre.getBoundingClientRect().top) / pre.clientHeight;
  });
  assert.ok(depth >= 0 && depth < 1, "the first new line is out of sight");
});

test("an anchor below a diagram, and the Back button, lead to the right place", async () => {
  await visitLessonWith(/^```mermaid.*^## .*^## /ms);
  const id = await page.locator(".diagram ~ h2").first().getAttribute("id");
  const here = `${page.url().slice(site.url.length)}#${id}`;
  const untilInPlace = (): Promise<unknown> =>
    page.waitForFunction((heading) => {
      const top = document.getElementById(`${heading}`)?.getBoundingClientRect().top ?? 0;
      return !document.querySelector(".diagram > pre") && top > 64 && top < 150;
    }, id);

  await visit("about.html");
  await visit(here);
  await untilInPlace();
  await page.locator(".VPSidebar").getByText("Glossary").click();
  await page.locator("h1#glossary").waitFor();
  await page.goBack();
  await untilInPlace();
});

test("a listing is copied exactly, and a console block without its output", async () => {
  await visitLessonWith(/^```cpp/m);
  const code = await copyFrom(page.locator(".language-cpp").first());
  assert.ok(
    markdownAt(page.url().slice(site.url.length)).includes(`\`\`\`cpp\n${code}\`\`\``),
    code,
  );

  await visitLessonWith(/^```console\n\$ .*\n[^$`]/m);
  const block = page.locator(".language-console:visible:has(.command):has(.output)").first();
  const commands = await block.locator(".command").allTextContents();
  assert.equal(await copyFrom(block), commands.join("").replace(/^\$ /gm, ""));
});

test("the dark theme darkens the page and draws its diagrams again", async () => {
  await visitLessonWith(/^```mermaid/m);
  const brightness = (): Promise<number> =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  assert.ok((await brightness()) > 200, "the page is not light");
  const drawing = await page.locator(".diagram > svg").first().getAttribute("id");
  await page.getByRole("switch").first().click();
  await page.locator(`#${drawing}`).waitFor({ state: "detached" });
  assert.ok((await brightness()) < 50, "the page is not dark");
});

for (const name of ["vkCreateSwapchainKHR", "VkFenceCreateInfo", "VK_ERROR_OUT_OF_DATE_KHR"]) {
  test(`search finds ${name}`, async () => {
    assert.ok(markdownAt((await searchFor(name))[0]).includes(name), "the first result lacks it");
  });
}

test("search puts the lesson that teaches a call before those that use it", async () => {
  assert.match(`${(await searchFor("vkQueueSubmit"))[0]}`, /^chapters\/05_/);
});

test("search finds a VUID, alone or in a pasted message", async () => {
  const id = "VUID-VkDeviceCreateInfo-pProperties-04451";
  for (const query of [id, `Validation Error: [ ${id} ] Object 0: handle = 0x55d0c8a3, type =`]) {
    const results = await searchFor(query);
    assert.ok(results.length > 0, query);
    for (const result of results) assert.ok(markdownAt(result).includes(id), result);
  }
});

test("search finds an error message's remedy, and a result opens its section", async () => {
  const results = await searchFor("error: the layer VK_LAYER_KHRONOS_validation is not installed");
  const remedy = results.slice(0, 3).findIndex((link) => link.startsWith("docs/troubleshooting"));
  assert.ok(remedy >= 0, results.join("\n"));
  await page.locator("a.result").nth(remedy).click();
  await page.locator(`main [id="${results[remedy]?.split("#")[1]}"]`).waitFor();
});

test("search finds nothing for a name that the book lacks", async () => {
  assert.deepEqual(await searchFor("vkCreateTeapot"), []);
});
