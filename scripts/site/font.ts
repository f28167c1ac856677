// Cuts Inter down to what src/ui/styles/font.css says: a third of its Latin file.
import { readFileSync, writeFileSync } from 'node:fs';
import subsetFont from 'subset-font';

const read = (specifier: string): Buffer => readFileSync(new URL(import.meta.resolve(specifier)));
const face = read('#ui/styles/font.css').toString();

const [, min, max] = /font-weight: (\d+) (\d+)/.exec(face) ?? [];
let characters = '';
for (const [, first = '', last = first] of face.matchAll(/U\+(\w+)(?:-(\w+))?/g)) {
  for (let code = parseInt(first, 16); code <= parseInt(last, 16); code++) {
    characters += String.fromCodePoint(code);
  }
}

const whole = read('@fontsource-variable/inter/files/inter-latin-opsz-normal.woff2');
const subset = await subsetFont(whole, characters, {
  targetFormat: 'woff2',
  variationAxes: { wght: { min: Number(min), max: Number(max) } },
  keepFeatures: ['kern', 'tnum'],
  noHinting: true,
  // The licence, which must go with every copy.
  preserveNameIds: [13, 14],
});
writeFileSync(new URL(import.meta.resolve('#ui/styles/inter-basic.woff2')), subset);
