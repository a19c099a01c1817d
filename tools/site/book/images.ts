// Shows an image of the checkout's.
import { readFileSync } from "node:fs";
import { escapeHtml } from "./pages.ts";
import { address, base, inCheckout } from "./places.ts";

/** Known in advance, a size keeps the text from moving as images arrive. */
function sizeOf(file: string): (number | string | undefined)[] {
  const bytes = readFileSync(inCheckout(file));
  if (file.endsWith(".png") && bytes.length >= 24) {
    return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  }
  return /<svg[^>]*viewBox="\S+ \S+ ([\d.]+) ([\d.]+)"/.exec(bytes.toString())?.slice(1) ?? [];
}

export function imageTag(file: string, alt: string): string {
  const [width, height] = sizeOf(file);
  const size = width ? ` width="${width}" height="${height}"` : "";
  return `<img src="${base}${address(file)}" alt="${escapeHtml(alt)}"${size} loading="lazy">`;
}
