// Goes through the published page in Firefox, by keyboard and at 360 px. Playwright drives only its own build of Firefox.
// The variables SITE and FIREFOX name the page's folder and the browser.
import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import puppeteer from "puppeteer-core";

const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

const server = createServer(async (request, response) => {
  const path = new URL(request.url, "http://127.0.0.1").pathname.replace(/\/$/, "/index.html");
  try {
    const content = await readFile(join(process.env.SITE, path));
    response.writeHead(200, { "Content-Type": types[extname(path)] ?? "application/octet-stream" }).end(content);
  } catch {
    response.writeHead(404).end();
  }
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));

const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
const page = await browser.newPage();
const faults = [];
page.on("pageerror", (error) => faults.push(error.message));
page.setDefaultTimeout(120_000);
await page.setViewport({ width: 360, height: 740 });
await page.goto(`http://127.0.0.1:${server.address().port}/`);
await page.waitForSelector("#subject");

async function shows(selector, text) {
  await page.waitForFunction(
    (where, what) => document.querySelector(where)?.innerText.includes(what),
    {},
    selector,
    text,
  );
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  assert.equal(overflow, 0, "The page scrolls sideways.");
}

async function ask(text) {
  await page.$eval("#subject", (box) => (box.focus(), box.select()));
  await page.keyboard.type(text);
}

async function tabTo(selector) {
  for (
    let presses = 0;
    !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector));
    presses++
  ) {
    assert.ok(presses < 80, `The tab key does not reach ${selector}.`);
    await page.keyboard.press("Tab");
  }
}

const checks = {
  async "a substance, its source and its chart"() {
    await ask("KNO3");
    await shows("#properties-title", "KNO3");
    await tabTo("button.label");
    await page.keyboard.press("Enter");
    await shows(".workings", "Tabulated, ");
    await tabTo(".plot input");
    await page.keyboard.press("End");
    await shows(".readout", "liquid");
  },
  async "the history"() {
    await ask("nacl");
    await shows("#properties-title", "NaCl");
    await page.evaluate(() => history.back());
    await shows("#properties-title", "KNO3");
  },
  async "a suggestion"() {
    await ask("copper sulfate");
    await shows("#reading", "copper(II) sulfate");
    await tabTo("#reading a:nth-of-type(2)");
    await page.keyboard.press("Enter");
    await shows(".understood", "Cu+2:1");
  },
  async "a reaction"() {
    await ask("CaCO3 = CaO + CO2");
    await shows("#reaction", "changes sign at 1161 K");
    await page.waitForSelector(".curve");
  },
  async "a eutectic of three"() {
    await ask("eutectic LiF NaF KF");
    await shows("#eutectic", "KF");
    await page.waitForFunction(() => document.querySelector(".diagram")?.naturalWidth > 0);
  },
  async "a spreadsheet"() {
    const file = join(process.env.SITE, "../salts.csv");
    await writeFile(file, "formula\nKCl\nLiFePO4\n");
    await (await page.$("#file")).uploadFile(file);
    await shows("#summary", "2 of 2 answered");
  },
  "no error in a script": () => assert.deepEqual(faults, []),
};

let failed = 0;
for (const [name, check] of Object.entries(checks)) {
  try {
    await check();
    console.log(`ok: ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAILED: ${name}: ${error.message}`);
  }
}

await browser.close();
server.close();
console.log(`${Object.keys(checks).length - failed} passed, ${failed} failed`);
process.exit(failed > 0 ? 1 : 0);
