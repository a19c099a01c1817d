// Opens the built site in headless Chromium, and notes everything that goes wrong there.
import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { inCheckout } from "../../tools/site/book/places.ts";
import { serve } from "../../tools/site/book/server.ts";

export const wide: BrowserContextOptions = { viewport: { width: 1440, height: 1000 } };
export const narrow: BrowserContextOptions = {
  viewport: { width: 375, height: 800 },
  hasTouch: true,
};

export interface Tab {
  page: Page;
  /** Errors, failed requests, and requests for anything outside the site. */
  problems: string[];
  /** Goes to an address within the site, and waits until the page is drawn. */
  visit(address: string): Promise<void>;
}

export interface Site {
  url: string;
  newTab(options: BrowserContextOptions): Promise<Tab>;
  close(): Promise<void>;
}

function findChromium(): string {
  const name = process.env.FF_CHROMIUM || "chromium";
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = folders.map((folder) => resolve(folder, name)).find((path) => existsSync(path));
  if (!found) throw new Error(`${name} is not on PATH: install it, or set FF_CHROMIUM`);
  return found;
}

async function untilDrawn(page: Page, problems: string[]): Promise<void> {
  await page.waitForFunction(() => "__vue_app__" in (document.querySelector("#app") ?? {}));
  // A diagram that Mermaid refuses is an error, after which there is no use in waiting.
  const undrawn = page.locator("main .diagram > pre");
  while (problems.length === 0 && (await undrawn.count()) > 0) await page.waitForTimeout(50);
  await page.evaluate(async () => {
    for (const image of document.images) image.loading = "eager";
    await Promise.all([...document.images].map((image) => image.decode()));
  });
}

export async function openSite(prefix: string): Promise<Site> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      // Whatever a page asks for, nothing leaves this machine.
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
  const { server, url } = await serve(inCheckout("build/site"), 0, prefix);

  const newTab = async (options: BrowserContextOptions): Promise<Tab> => {
    const context = await browser.newContext(options);
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    const problems: string[] = [];
    page.on("request", (request) => {
      if (!request.url().startsWith(url)) problems.push(`outside request: ${request.url()}`);
    });
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error") problems.push(`${message.text()} ${message.location().url}`);
    });
    const visit = async (address: string): Promise<void> => {
      await page.goto(url + address);
      await untilDrawn(page, problems);
    };
    return { page, problems, visit };
  };

  const close = async (): Promise<void> => {
    await browser.close();
    server.close();
  };
  return { url, newTab, close };
}
