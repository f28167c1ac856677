// Draws the PNG files in public/ from icon.svg, for the phones and link previews that take no SVG.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { packageRoot } from '#cli/package-files.ts';
import { findOrInstallBrowser } from '../browser.ts';

const read = (file: string): Buffer => readFileSync(path.join(packageRoot, file));
const icon = read('public/icon.svg').toString();
const font = read('src/ui/styles/inter-basic.woff2').toString('base64');

const STYLES = `${read('src/ui/styles/tokens.css').toString()}
  @font-face { font-family: 'Inter Basic'; font-weight: 400 700; src: url(data:font/woff2;base64,${font}) }
  * { margin: 0; box-sizing: border-box }
  svg { display: block }
  .full { height: 100vh; padding: 10vh; background: var(--accent) }
  .preview { display: grid; align-content: space-between; height: 100vh; padding: 72px 80px;
    background: var(--page); color: var(--text); font: 34px var(--font) }
  .preview b { display: flex; align-items: center; gap: 20px; font-size: 44px }
  .preview svg { width: 72px }
  .preview h1 { font-size: 108px; line-height: 1.05; letter-spacing: -0.03em }
  .preview em { display: block; color: var(--accent); font-style: normal }
  .preview p { color: var(--muted) }`;

const PREVIEW = `<div class="preview">
  <b>${icon} Conviction</b>
  <h1>Put money behind <em>what you believe.</em></h1>
  <p>Prediction pools, creator keys and commitments on Stellar</p>
</div>`;

const PICTURES: [name: string, width: number, height: number, body: string][] = [
  ['icon-192', 192, 192, icon],
  ['icon-512', 512, 512, icon],
  // A phone cuts its own shape out of this one, and may keep only the middle four fifths.
  ['icon-full', 512, 512, `<div class="full">${icon}</div>`],
  ['preview', 1200, 630, PREVIEW],
];

await using browser = await chromium.launch({ executablePath: findOrInstallBrowser() });
const page = await browser.newPage();
for (const [name, width, height, body] of PICTURES) {
  await page.setViewportSize({ width, height });
  await page.setContent(`<style>${STYLES}</style>${body}`);
  const file = path.join(packageRoot, `public/${name}.png`);
  await page.screenshot({ path: file, omitBackground: true });
}
