import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BASELINE } from './browsers.ts';
import { scriptFeatures } from './script-features.ts';
import { styleFeatures } from './style-features.ts';
import { lacking, type Use } from './support.ts';

const tooNew = (uses: Use[]) =>
  uses.map(({ feature }) => feature).filter((feature) => lacking(feature).length > 0);

test.each([
  ['URL.canParse(a)', 'api.URL.canParse_static'],
  ['globalThis.AbortSignal.any([a])', 'api.AbortSignal.any_static'],
  ['Promise.withResolvers()', 'javascript.builtins.Promise.withResolvers'],
  ['new Intl.Segmenter()', 'javascript.builtins.Intl.Segmenter'],
  ['requestIdleCallback(a)', 'api.Window.requestIdleCallback'],
  ['navigator.share(a)', 'api.Navigator.share'],
  ['a.union(b)', 'javascript.builtins.Set.union'],
  ['a?.togglePopover()', 'api.HTMLElement.togglePopover'],
  ['a.values().map(b)', 'javascript.builtins.Iterator.map'],
  ['RegExp(`[a--b]`,`v`)', 'javascript.builtins.RegExp.unicodeSets'],
  ['{ using a = b }', 'javascript.statements.using'],
  ['a.jsx(`div`,{popover:`auto`})', 'html.global_attributes.popover'],
])('%s is found in a script', (code, feature) => {
  expect(tooNew(scriptFeatures(code))).toEqual([feature]);
});

test.each([
  ['a:has(b){color:red}', 'css.selectors.has'],
  ['a{& b{color:red}}', 'css.selectors.nesting'],
  ['a{field-sizing:content}', 'css.properties.field-sizing'],
  ['a{grid-template-rows:subgrid}', 'css.properties.grid-template-rows.subgrid'],
  ['@media (width>1px){a{height:1lh}}', 'css.types.length.lh'],
  ['a{color:light-dark(red,tan)}', 'css.types.color.light-dark'],
  ['a{content:"x" / ""}', 'css.properties.content.alt_text'],
  ['@starting-style{a{color:red}}', 'css.at-rules.starting-style'],
])('%s is found in a style sheet', (css, feature) => {
  expect(tooNew(styleFeatures(css))).toContain(feature);
});

test('what the baseline has passes, and so does what is asked for first', () => {
  const code = 'Object.values(a).map(b).toSorted().at(-1); new URL(a); AbortSignal.timeout(1)';
  const css = 'a:is(b){width:1rem}@supports selector(:has(*)){a:has(b){color:red}}';
  expect(tooNew([...scriptFeatures(code), ...styleFeatures(css)])).toEqual([]);
});

test('an older browser is told the versions that are checked', () => {
  const { safari, firefox, chrome } = BASELINE;
  expect(readFileSync('index.html', 'utf8').replaceAll(/\s+/g, ' ')).toContain(
    `Safari or iOS ${safari}, Firefox ${firefox}, or Chrome or Edge ${chrome}`,
  );
});
