// Draws each diagram in a folder with Graphviz or with each Mermaid of `package.json`, and leaves the
// pictures beside it.
// Where `NAME.txt` exists, each of its lines must show in one label of the picture as it is.
// No two texts may overlap, except in the files named `stress*`, which are too dense for that.
// An older Mermaid is not judged by its layout, so it only parses a diagram that has no such list.
//
//     node .ci/diagrams/check.js FOLDER

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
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
const { dependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));
const mermaids = Object.keys(dependencies).filter((name) => name.startsWith("mermaid"));

async function open(renderer) {
  const page = await browser.newPage();
  await page.setContent("<div id='picture' style='display: inline-block'></div>");
  if (renderer !== "dot") {
    const script = new URL(`node_modules/${renderer}/dist/mermaid.min.js`, import.meta.url);
    await page.addScriptTag({ path: fileURLToPath(script) });
  }
  return page;
}

function draw(page, path) {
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

async function check(page, renderer, file) {
  const [path, list] = [file, `${parse(file).name}.txt`].map((name) => join(folder, name));
  const isOlder = renderer.startsWith("mermaid-");
  try {
    if (isOlder && !existsSync(list)) {
      await page.evaluate((source) => mermaid.parse(source), readFileSync(path, "utf8"));
      return console.log(`parsed ${file} (${renderer})`);
    }
    const picture = await page.$("#picture");
    await picture.evaluate((element) => element.replaceChildren());
    const svg = await draw(page, path);
    await picture.evaluate((element, svg) => (element.innerHTML = svg), svg);
    writeFileSync(`${path}.${renderer}.html`, `<meta charset="utf-8">${svg}`);

    const labels = await picture.evaluate(labelsIn);
    const shown = labels.map((label) => squeeze(label.text));
    const wanted = existsSync(list) ? readFileSync(list, "utf8").split("\n") : [];
    const lost = wanted.filter((text) => !shown.some((label) => label.includes(squeeze(text))));
    if (lost.length > 0) throw new Error(`the picture lacks:\n${lost.join("\n")}`);
    for (const [index, label] of isOlder || file.startsWith("stress") ? [] : labels.entries()) {
      const other = labels.slice(0, index).find((other) => overlap(label, other));
      if (other) throw new Error(`"${label.text}" overlaps "${other.text}"`);
    }
    console.log(`ok ${file} (${renderer})`);
  } catch (error) {
    console.error(`FAILED ${file} (${renderer}): ${error.message}`);
    process.exitCode = 1;
  }
}

for (const renderer of ["dot", ...mermaids]) {
  const page = await open(renderer);
  const own = files.filter((file) => file.endsWith(renderer === "dot" ? ".dot" : ".mmd"));
  for (const file of own) await check(page, renderer, file);
  await page.close();
}
await browser.close();
