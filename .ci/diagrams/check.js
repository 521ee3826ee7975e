// Draws each diagram in a folder with Mermaid or Graphviz, and leaves the picture beside it.
// Where `NAME.txt` exists, each of its lines must show in the picture as it is.
//
//     node .ci/diagrams/check.js FOLDER

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";

import puppeteer from "puppeteer-core";

const folder = process.argv[2];
const files = readdirSync(folder).filter((file) => /\.(mmd|dot)$/.test(file));
if (files.length === 0) throw new Error(`no diagrams in ${folder}`);

const browser = await puppeteer.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim(),
  // Chromium refuses to start as root with its sandbox.
  args: ["--disable-gpu", "--no-first-run", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
});
const page = await browser.newPage();
await page.setContent("<div id='picture' style='display: inline-block'></div>");
await page.addScriptTag({
  path: fileURLToPath(new URL("node_modules/mermaid/dist/mermaid.min.js", import.meta.url)),
});

function draw(path) {
  if (path.endsWith(".dot")) return execFileSync("dot", ["-Tsvg", path]).toString();
  const render = async (source) => {
    mermaid.initialize({ startOnLoad: false, state: { useMaxWidth: false } });
    return (await mermaid.render("diagram", source)).svg;
  };
  return page.evaluate(render, readFileSync(path, "utf8"));
}

const squeeze = (text) => text.replace(/\s+/g, "");
for (const file of files) {
  const path = join(folder, file);
  try {
    const picture = await page.$("#picture");
    await picture.evaluate((element) => element.replaceChildren());
    await picture.evaluate((element, svg) => (element.innerHTML = svg), await draw(path));
    await picture.screenshot({ path: `${path}.png` });

    const shown = squeeze(await picture.evaluate((element) => element.textContent));
    const list = join(folder, `${parse(file).name}.txt`);
    const wanted = existsSync(list) ? readFileSync(list, "utf8").split("\n") : [];
    const lost = wanted.filter((text) => !shown.includes(squeeze(text)));
    if (lost.length > 0) throw new Error(`the picture lacks:\n${lost.join("\n")}`);
    console.log(`ok ${file}`);
  } catch (error) {
    console.error(`FAILED ${file}: ${error.message}`);
    process.exitCode = 1;
  }
}
await browser.close();
