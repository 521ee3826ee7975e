// Draws each diagram in a folder with Mermaid or Graphviz, and leaves the picture beside it.
// Where `NAME.txt` exists, each of its lines must show in one label of the picture as it is.
// No two texts may overlap, except in the files named `stress*`, which are too dense for that.
//
//     node .ci/diagrams/check.js FOLDER

import { execFileSync, spawnSync } from "node:child_process";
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
  if (path.endsWith(".dot")) {
    const { error, status, stdout, stderr } = spawnSync("dot", ["-Tsvg", path], { encoding: "utf8" });
    // A warning means that something was left out.
    if (error || status !== 0 || stderr) throw error ?? new Error(stderr);
    return stdout;
  }
  const render = async (source) => {
    mermaid.initialize({ startOnLoad: false, state: { useMaxWidth: false } });
    return (await mermaid.render("diagram", source)).svg;
  };
  return page.evaluate(render, readFileSync(path, "utf8"));
}

// The text of each state, box and arrow, and the place of each row of it.
function labelsIn(picture) {
  const labels = new Map();
  const walker = document.createTreeWalker(picture, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (!node.data.trim() || node.parentElement.closest("style, title")) continue;
    const owner = node.parentElement.closest("g.node, g.edge, g.edgeLabel, g.cluster, g.cluster-label");
    if (!labels.has(owner)) labels.set(owner, { text: "", rows: [] });
    const range = document.createRange();
    range.selectNode(node);
    labels.get(owner).text += node.data;
    labels.get(owner).rows.push(...[...range.getClientRects()].map((row) => row.toJSON()));
  }
  return [...labels.values()];
}

const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const overlap = (a, b) => a.rows.some((row) => b.rows.some((other) => meet(row, other)));
const squeeze = (text) => text.replace(/\s+/g, "");
for (const file of files) {
  const path = join(folder, file);
  try {
    const picture = await page.$("#picture");
    await picture.evaluate((element) => element.replaceChildren());
    await picture.evaluate((element, svg) => (element.innerHTML = svg), await draw(path));
    await picture.screenshot({ path: `${path}.png` });

    const labels = await picture.evaluate(labelsIn);
    const shown = labels.map((label) => squeeze(label.text));
    const list = join(folder, `${parse(file).name}.txt`);
    const wanted = existsSync(list) ? readFileSync(list, "utf8").split("\n") : [];
    const lost = wanted.filter((text) => !shown.some((label) => label.includes(squeeze(text))));
    if (lost.length > 0) throw new Error(`the picture lacks:\n${lost.join("\n")}`);
    for (const [index, label] of file.startsWith("stress") ? [] : labels.entries()) {
      const other = labels.slice(0, index).find((other) => overlap(label, other));
      if (other) throw new Error(`"${label.text}" overlaps "${other.text}"`);
    }
    console.log(`ok ${file}`);
  } catch (error) {
    console.error(`FAILED ${file}: ${error.message}`);
    process.exitCode = 1;
  }
}
await browser.close();
