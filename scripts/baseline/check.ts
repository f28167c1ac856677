// Fails when the built site, libraries included, uses what a browser of the baseline lacks.
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSite, siteFolder } from '#cli/site/build-site.ts';
import { runScript } from '../run.ts';
import { isAllowed } from './allowed.ts';
import { scriptFeatures } from './script-features.ts';
import { styleFeatures } from './style-features.ts';
import { lacking } from './support.ts';

function problemsIn(file: string): string[] {
  const text = readFileSync(path.join(siteFolder, file), 'utf8');
  const uses = file.endsWith('.css') ? styleFeatures(text) : scriptFeatures(text);
  return uses
    .filter(({ feature }) => !isAllowed(feature) && lacking(feature).length > 0)
    .map(({ feature, at }) => {
      const around = text.slice(Math.max(0, at - 60), at + 80).replaceAll(/\s+/g, ' ');
      return `${file}: ${feature} is not in ${lacking(feature).join(', ')}\n  …${around}…`;
    });
}

await runScript(async () => {
  await buildSite();
  const files = globSync('**/*.{js,css}', { cwd: siteFolder });
  const problems = files.flatMap(problemsIn);
  if (problems.length === 0)
    return console.log(`${files.length} built files keep to the baseline.`);
  console.error(problems.join('\n'));
  throw new Error(
    'Do without these, put CSS inside @supports, or say in scripts/baseline/allowed.ts why it is safe.',
  );
});
