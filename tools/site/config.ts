// VitePress's settings.
import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import { readContents, sidebar } from "./book/contents.ts";
import { openingWords } from "./book/front-page.ts";
import { base } from "./book/places.ts";
import { useBookConventions } from "./book/rendering.ts";
import { search } from "./book/search.ts";

const contents = readContents();

export default defineConfig({
  base,
  lang: "en-GB",
  title: contents.readme.title,
  description: openingWords(contents.readme),
  head: [["link", { rel: "icon", href: `${base}logo.svg` }]],
  metaChunk: true, // One copy of the sidebar's data, and not one in every page.
  router: { prefetchLinks: false },
  markdown: {
    anchor: { slugify: (heading: string): string => slug(heading) },
    attrs: { disable: true }, // GitHub gives no meaning to braces.
    highlight: (): string => "", // Keeps Shiki from loading: see book/highlight.ts.
    config: useBookConventions,
  },
  vue: { template: { transformAssetUrls: false } }, // Images keep their places and names.
  vite: { build: { chunkSizeWarningLimit: 4000 } }, // The search index, which loads on demand.
  themeConfig: {
    logo: "/logo.svg",
    sidebar: sidebar(contents),
    outline: [2, 3],
    search: { provider: "local", options: search },
    docFooter: { prev: "Previous", next: "Next" },
    sidebarMenuLabel: "Contents",
  },
});
