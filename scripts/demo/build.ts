// npm run build:demo
import { Command } from 'commander';
import { parseBase } from '#cli/site/base.ts';
import { parseOrigin } from '#cli/site/origin.ts';
import { runScript } from '../run.ts';
import { buildDemo } from './build-demo.ts';

const { out, base, origin } = new Command('npm run build:demo --')
  .description('Write the whole product as static files, to run in a browser tab.')
  .option('--base <path>', 'the site’s folder on its host', parseBase, '/')
  .option('--origin <url>', 'its host, for the picture in a link’s preview', parseOrigin)
  .option('--out <folder>', 'where to write it', 'dist-demo')
  .parse()
  .opts<{ out: string; base: string; origin?: string }>();

await runScript(async () => {
  await buildDemo(out, { base, origin, onProgress: (message) => console.log(message) });
  console.log(`The demo is in ${out}. Serve it under ${base} from any static host.`);
});
