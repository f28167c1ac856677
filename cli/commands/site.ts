import path from 'node:path';
import { Command } from 'commander';
import type { Config } from '#client/config.ts';
import { readConfigFile } from '../options.ts';
import { baseOption } from '../site/base.ts';
import { buildSite } from '../site/build-site.ts';
import { checkConfig } from '../site/check-config.ts';
import { originOption } from '../site/origin.ts';
import { writeSite } from '../site/write-site.ts';

async function run(
  folder: string,
  { base, origin }: { base?: string; origin?: string },
): Promise<void> {
  const json = await readConfigFile(path.join(folder, 'config.json'));
  for (const warning of checkConfig(json)) console.log(`Warning: ${warning}`);
  await buildSite(() => console.log('Building the site…'));
  writeSite(folder, json as Config, base, origin);
  console.log(`The site in ${folder} is now this release's, with a policy that fits its config.`);
}

export function siteCommand(): Command {
  return new Command('site')
    .description('Rewrite a site around its config.json, after a new release or an edit.')
    .argument('[folder]', 'holds the config.json', 'site')
    .addOption(baseOption())
    .addOption(originOption())
    .action(run);
}
