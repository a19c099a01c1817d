// Draws the page's Mermaid diagrams. Only a page that has one fetches Mermaid.
import type { Mermaid } from "mermaid";
import { withBase } from "vitepress";

/** Below this a diagram's words are too small to read, so it scrolls instead. */
const smallestScale = 0.65;
let drawings = 0;

export async function drawDiagrams(dark: boolean): Promise<void> {
  const figures = document.querySelectorAll<HTMLElement>("main figure.diagram");
  if (figures.length === 0) return;
  // On the front page a diagram is a thumbnail, among figures that are always light.
  const thumbnails = document.querySelector(".front-page") !== null;
  const script = withBase("/mermaid/mermaid.esm.min.mjs");
  const mermaid: Mermaid = (await import(/* @vite-ignore */ script)).default;
  await document.fonts.ready; // Mermaid measures the labels.
  mermaid.initialize({
    startOnLoad: false,
    suppressErrorRendering: true,
    theme: dark && !thumbnails ? "dark" : "neutral",
    gantt: { useWidth: 860 }, // It would squeeze into a phone's width, and its labels collide.
    fontFamily: getComputedStyle(document.body).fontFamily,
  });

  await Promise.all(
    [...figures].map(async (figure) => {
      figure.dataset.source ??= figure.textContent ?? "";
      figure.innerHTML = (await mermaid.render(`diagram-${drawings++}`, figure.dataset.source)).svg;
      if (thumbnails) return;
      const svg = figure.querySelector("svg");
      svg?.style.setProperty("min-width", `${svg.viewBox.baseVal.width * smallestScale}px`);
    }),
  );
}
