/**
 * The oldest browsers that the site works in, by MDN's names. index.html and
 * public/browser-check.js tell older ones so.
 */
export const BASELINE = {
  chrome: '111',
  chrome_android: '111',
  edge: '111',
  firefox: '115',
  safari: '16.4',
  safari_ios: '16.4',
} as const;

/** The same, as the bundler names them. */
export const BUILD_TARGETS = Object.entries(BASELINE)
  .filter(([browser]) => browser !== 'chrome_android')
  .map(([browser, version]) => browser.replace('safari_', '') + version);
