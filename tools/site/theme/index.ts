// VitePress's own theme, with the book's additions. This folder's code runs in the browser.
import { onContentUpdated, type Theme, useData } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineComponent, h, onMounted, type VNode, watch } from "vue";
import { drawDiagrams } from "./diagrams.ts";
import { markLines } from "./marked-lines.ts";
import { keepPlace, watchReader } from "./place.ts";
import { loadWholeFile } from "./whole-file.ts";
import "./page.css";
import "./code.css";
import "./front-page.css";

const MadePage = defineComponent(() => {
  const { frontmatter } = useData();
  const html: string = frontmatter.value.html;
  return (): VNode => h("div", { innerHTML: html });
});

const Layout = defineComponent(() => {
  const { isDark } = useData();
  const draw = (): Promise<void> => drawDiagrams(isDark.value);
  onContentUpdated(() => keepPlace(draw()));
  watch(isDark, draw);
  onContentUpdated(markLines);
  onMounted(() => {
    watchReader();
    window.addEventListener("hashchange", markLines);
    document.addEventListener("toggle", loadWholeFile, { capture: true });
  });
  return (): VNode => h(DefaultTheme.Layout);
});

export default {
  extends: DefaultTheme,
  Layout,
  enhanceApp({ app }): void {
    app.component("MadePage", MadePage);
  },
} satisfies Theme;
