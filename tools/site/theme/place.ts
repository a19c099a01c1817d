// Diagrams and fonts arrive after VitePress has scrolled, and move the text. This scrolls again.
import { getScrollOffset } from "vitepress";

/** Where the reader had been, if they came by the browser's Back button. */
let savedPosition: number | undefined;
let readerMoved = false;

export function watchReader(): void {
  window.addEventListener("popstate", ({ state }) => {
    savedPosition = state?.scrollPosition;
  });
  for (const input of ["wheel", "pointerdown", "keydown"]) {
    window.addEventListener(input, () => {
      readerMoved = true;
    });
  }
}

export async function keepPlace(drawing: Promise<void>): Promise<void> {
  const saved = savedPosition;
  savedPosition = undefined;
  readerMoved = false;
  await Promise.all([drawing, document.fonts.ready]);
  if (readerMoved) return;

  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (saved) {
    scrollTo(0, saved);
  } else if (target) {
    const padding = Number.parseFloat(getComputedStyle(target).paddingTop);
    scrollBy(0, target.getBoundingClientRect().top + padding - getScrollOffset());
  }
}
