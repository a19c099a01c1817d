// Writes build/site. A build that fails leaves the last one in place.
import { renameSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "vitepress";
import { readContents } from "./book/contents.ts";
import { inCheckout, SiteError } from "./book/places.ts";
import { relocate } from "./book/relocate.ts";
import { stage, stageFolder } from "./book/stage.ts";
import { readSteps } from "./book/steps.ts";

try {
  const unfinished = resolve("unfinished");
  const site = inCheckout("build/site");
  rmSync(unfinished, { recursive: true, force: true });
  stage(readContents(), readSteps());
  await build(stageFolder, { outDir: unfinished });
  relocate(unfinished);
  rmSync(site, { recursive: true, force: true });
  renameSync(unfinished, site);
  console.log(`The site is in ${site}`);
} catch (error) {
  if (!(error instanceof SiteError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
