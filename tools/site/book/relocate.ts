// VitePress fixes the base path when it builds. This takes it out again, so that one build works
// wherever it is put: pages and styles get relative addresses, and scripts ask where they are.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { type Node, parse } from "acorn";
import { simple } from "acorn-walk";
import { base } from "./places.ts";

// The sidebar and the icon stay while the reader moves to a page at another depth, where their
// relative addresses would be wrong.
const pinAddresses = `<script>
for (const link of document.querySelectorAll('a[href^="."], link[rel=icon]')) link.href += "";
</script>`;

function relocateScript(code: string, top: string): string {
  const insertions: [number, string][] = [];
  const wrap = ({ start, end }: Node): void => {
    if (code.slice(start, end).includes(base)) insertions.push([start, " relocated("], [end, ")"]);
  };
  simple(parse(code, { ecmaVersion: "latest", sourceType: "module" }), {
    Literal: wrap,
    TemplateLiteral: wrap,
  });
  let result = code;
  for (const [at, text] of insertions.sort(([a], [b]) => b - a)) {
    result = result.slice(0, at) + text + result.slice(at);
  }
  return `${result}
function relocated(text) {
  return text.split("${base}").join(decodeURI(new URL("${top}", import.meta.url).pathname));
}`;
}

export function relocate(site: string): void {
  // A host shows this at any depth, from which it could not find its styles.
  rmSync(join(site, "404.html"));
  for (const name of readdirSync(site, { recursive: true, encoding: "utf8" })) {
    if (!/\.(html|css|js)$/.test(name)) continue;
    const path = join(site, name);
    const text = readFileSync(path, "utf8");
    if (!text.includes(base)) continue;
    const top = `${relative(dirname(path), site).replaceAll("\\", "/") || "."}/`;
    writeFileSync(
      path,
      name.endsWith(".js")
        ? relocateScript(text, top)
        : text.replaceAll(base, top).replace("</body>", `${pinAddresses}</body>`),
    );
  }
}
