// Renders assets/icon.svg at the sizes that the manifest names: node scripts/icons.js
const fs = require("node:fs");
const path = require("node:path");
const { launchBrowser } = require("./browser");

const SIZES = [16, 32, 64, 80, 128];
const ASSETS = path.resolve(__dirname, "../assets");

async function main() {
  const svg = fs.readFileSync(path.join(ASSETS, "icon.svg"), "utf8");
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
    for (const size of SIZES) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: path.join(ASSETS, `icon-${size}.png`), omitBackground: true });
    }
  } finally {
    await browser.close();
  }
}

main();
