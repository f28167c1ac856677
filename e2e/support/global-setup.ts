import { buildSite } from '#cli/site/build-site.ts';
import { ensureExecutor } from '#sandbox/executor/build.ts';

/** Both are built only when their sources have changed. */
export default async function buildWhatTestsRun(): Promise<void> {
  await Promise.all([buildSite(), ensureExecutor()]);
}
