import { buildSite } from '#cli/site/build-site.ts';

/** The site is built only when its sources have changed. */
export default async function buildWhatTestsRun(): Promise<void> {
  await buildSite();
}
