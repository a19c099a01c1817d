// Finds each Vulkan name's reference page, from the headers.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SiteError } from "./places.ts";

function headerText(): string {
  const { FF_VULKAN_INCLUDE, VULKAN_SDK } = process.env;
  const include = [
    FF_VULKAN_INCLUDE,
    VULKAN_SDK && join(VULKAN_SDK, "include"),
    "/usr/include",
    "/usr/local/include",
    "/opt/homebrew/include",
  ].find((folder) => folder && existsSync(join(folder, "vulkan/vulkan_core.h")));
  if (!include) {
    throw new SiteError(
      "vulkan/vulkan_core.h was not found: install the Vulkan headers, or set VULKAN_SDK",
    );
  }
  return readdirSync(join(include, "vulkan"))
    .filter((name) => /^vulkan_\w+\.h$/.test(name))
    .map((name) => readFileSync(join(include, "vulkan", name), "utf8"))
    .join("\n");
}

function findPages(headers: string): Map<string, string> {
  const pages = new Map<string, string>();
  for (const [name] of headers.matchAll(/\b(?:PFN_vk|vk|Vk)[A-Z]\w+/g)) pages.set(name, name);
  for (const [, name = ""] of headers.matchAll(/#define (VK_\w+)/g)) pages.set(name, name);

  // The rest have no page of their own, and are described on another's.
  for (const [, call] of headers.matchAll(/VKAPI_CALL (vk\w+)/g))
    pages.set(`PFN_${call}`, `${call}`);
  for (const [, type = "", body = ""] of headers.matchAll(/typedef enum (\w+) \{([^}]*)\}/g)) {
    for (const [name] of body.matchAll(/\bVK_\w+(?= =)/g)) pages.set(name, type);
  }
  for (const [, type = "", name = ""] of headers.matchAll(/static const (Vk\w+) (VK_\w+)/g)) {
    pages.set(name, type);
  }
  for (const [, stem, extension = ""] of headers.matchAll(/(VK_\w+)_EXTENSION_NAME +"(\w+)"/g)) {
    pages.set(`${stem}_EXTENSION_NAME`, extension).set(`${stem}_SPEC_VERSION`, extension);
  }
  return pages;
}

let known: Map<string, string> | undefined;

export function referencePage(name: string): string | undefined {
  known ??= findPages(headerText());
  const page = known.get(name);
  return page && `https://docs.vulkan.org/refpages/latest/refpages/source/${page}.html`;
}
