// Fetches the reader's whole file when a step's fold is opened, and shows the step's lines.
import { withBase } from "vitepress";

export async function loadWholeFile({ target: fold }: Event): Promise<void> {
  if (!(fold instanceof HTMLDetailsElement) || !fold.open || !fold.dataset.file) return;
  const holder = fold.querySelector(":scope > div");
  if (!holder || holder.querySelector("pre")) return;

  holder.textContent = "Loading…";
  const response = await fetch(withBase(fold.dataset.file)).catch(() => undefined);
  if (!response?.ok) {
    holder.textContent = "The file could not be loaded. Close this and open it to try again.";
    return;
  }
  holder.innerHTML = await response.text();
  const firstNew = holder.querySelector<HTMLElement>(".added");
  holder.querySelector("pre")?.scrollTo(0, (firstNew?.offsetTop ?? 0) - 100);
}
