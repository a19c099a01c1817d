// The awkward cases that the real book may not hold today, in a tiny one. These need no browser.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { createMarkdownRenderer } from "vitepress";
import { neighbours, readContents } from "../../tools/site/book/contents.ts";
import { highlight, languageOf } from "../../tools/site/book/highlight.ts";
import { resolveLink } from "../../tools/site/book/places.ts";
import { referencePage } from "../../tools/site/book/vulkan-names.ts";

const checkout = mkdtempSync(join(tmpdir(), "first-frame-site-"));
after(() => rmSync(checkout, { recursive: true }));
process.env.FF_CHECKOUT = checkout;
for (const [file, text] of Object.entries({
  "README.md": "# Tiny",
  "docs/notes.md": "# Notes\n\n[More](../extra)",
  "extra/README.md": "# Extra",
  "chapters/01_one/README.md": "# One\n\n[Next: Z](z.md)",
  "chapters/01_one/z.md": "# Z\n\nNext: [B](b.md)",
  "chapters/01_one/b.md": "# B\n\n[Next: Z, in a circle](z.md)",
  "chapters/01_one/a.md": "# Never linked",
  "chapters/02_not_yet_written/main.cpp": "",
})) {
  mkdirSync(dirname(join(checkout, file)), { recursive: true });
  writeFileSync(join(checkout, file), text);
}

const { default: config } = await import("../../tools/site/config.ts");
const renderer = await createMarkdownRenderer(checkout, config.markdown);

function render(text: string): string {
  return renderer.render(`---\n{ file: README.md, folds: [] }\n---\n${text}`, {});
}

test("pages follow their Next links, and none is lost", () => {
  const titles = readContents().pages.map((page) => page.title);
  assert.deepEqual(titles, ["Tiny", "One", "Z", "B", "Never linked", "Notes", "Extra"]);
});

test("the buttons keep to the main path", () => {
  const titles = (title: string): unknown[] => {
    const file = `${readContents().pages.find((page) => page.title === title)?.file}`;
    return Object.values(neighbours(readContents(), file)).map((button) => button.text);
  };
  assert.deepEqual(titles("Z"), ["One", "B"]);
  assert.deepEqual(titles("B"), ["Z", undefined]);
  assert.deepEqual(titles("Never linked"), ["One", undefined]);
});

test("a move unfolds both files, and a deleted file what it held", () => {
  const folds = [
    { line: 1, file: "b.hpp", deleted: false, address: "b" },
    { line: 1, file: "a.cpp", deleted: false, address: "a" },
    { line: 3, file: "a.cpp", deleted: true, address: "gone" },
  ];
  const html = renderer.render(
    `---\n${JSON.stringify({ file: "README.md", folds })}\n---\n` +
      "**From `a.cpp`, move the function `f` to the end of `b.hpp`.**\n\n" +
      "**Delete the file `a.cpp`.**",
    {},
  );
  assert.equal(html.match(/caption step/g)?.length, 2);
  assert.match(html, /whole <code>b.hpp.*whole <code>a.cpp.*Delete.*as it last stood/s);
  const files = ["a.hpp", "a.comp", "a.glsl"];
  assert.deepEqual(files.map(languageOf), ["cpp", "glsl", "glsl"]);
});

test("a link to nothing, or out of the checkout, is an error that names the page", () => {
  for (const link of ["gone.md", "../.."]) {
    assert.throws(() => resolveLink("docs/notes.md", link), /docs\/notes\.md: broken link/);
  }
});

test("anchors are GitHub's", () => {
  const html = render("# 1. It's `VK_TRUE`?\n## C++ & GLSL\n## Vulkan 1.3\n## Again\n## Again");
  assert.deepEqual(
    [...html.matchAll(/ id="(.*?)"/g)].map((match) => match[1]),
    ["1-its-vk_true", "c--glsl", "vulkan-13", "again", "again-1"],
  );
});

test("a last line goes only if it is nothing but navigation", () => {
  assert.doesNotMatch(render("Text.\n\n---\n\n[Back](docs) · [Next: Notes](docs)"), /Next|<hr/);
  assert.match(render("Take a rest. [Next: Notes](docs)"), /Take a rest/);
});

test("code stays text, and a comment of two lines is two whole lines", () => {
  assert.deepEqual(highlight("/* <b>\n&lt; */\n", "cpp"), [
    '<span class="c">/* &lt;b&gt;</span>',
    '<span class="c">&amp;lt; */</span>',
  ]);
});

test("a Vulkan name links to the page that describes it", () => {
  for (const [name, page] of Object.entries({
    vkCmdDraw: "vkCmdDraw",
    VkFence: "VkFence",
    VK_NULL_HANDLE: "VK_NULL_HANDLE",
    VK_FORMAT_B8G8R8A8_SRGB: "VkFormat",
    VK_ACCESS_2_SHADER_READ_BIT: "VkAccessFlagBits2",
    VK_KHR_SWAPCHAIN_EXTENSION_NAME: "VK_KHR_swapchain",
    PFN_vkCreateDebugUtilsMessengerEXT: "vkCreateDebugUtilsMessengerEXT",
  })) {
    const link = new RegExp(`href="https://docs.vulkan.org/[^"]+/${page}.html"[^>]*>${name}</a>`);
    assert.match(render(`\`\`\`cpp\nf(${name});\n\`\`\``), link);
  }
  assert.equal(referencePage("vkCreateTeapot"), undefined);
});
