const assert = require("node:assert/strict");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");
const [executablePath, screenshots, clutch, odd] = process.argv.slice(2);

// The elements of MathML Core that take a fixed number of children.
const arities = { mfrac: 2, mroot: 2, msub: 2, msup: 2, mover: 2, msubsup: 3 };

(async () => {
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ viewport: { width: 900, height: 1400 }, offline: true });
  const fetched = [];
  page.on("request", (request) => request.url().startsWith("data:") || fetched.push(request.url()));
  for (const file of [odd, clutch]) {
    await page.goto(pathToFileURL(file).href);
    assert.deepEqual(fetched.splice(0), [page.url()]);
    assert.equal(await page.evaluate(async () => (await document.fonts.load('1em "Note Math"')).length), 1);
    const faults = await page.evaluate((arities) => [
      ...[...document.querySelectorAll("math *")].filter((e) => e.localName in arities && e.children.length !== arities[e.localName]),
      ...[...document.querySelectorAll(".formula > div")].filter((e) => e.scrollWidth > e.clientWidth),
      ...[...document.images].filter((e) => !e.naturalWidth),
    ].map((e) => e.outerHTML), arities);
    assert.deepEqual(faults, []);
    await page.evaluate(() => document.getElementById("section-1").scrollIntoView());
    await page.screenshot({ path: `${screenshots}/html-${file === odd ? "odd" : "clutch"}.png` });
  }
  // In P = M / (μ·i·R), M is the friction torque of formula 1.1, and μ is given in the legend.
  await page.locator("#formula-1-5 a", { hasText: "M" }).click();
  assert.match(await page.locator(":target").textContent(), /\(1\.1\)$/);
  await page.locator("#formula-1-5 a", { hasText: "μ" }).click();
  assert.match(await page.locator("p:has(:target)").textContent(), /коефіцієнт тертя/);
  await browser.close();
})().catch((error) => {
  console.error(error);
  process.exit(1);
});
