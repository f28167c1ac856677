// Programs that were written against a release, run on today's library and contracts.
import path from 'node:path';
import { Keypair } from '@stellar/stellar-sdk/base';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startStack } from '#cli/stack.ts';
import { runProgram } from '#testing/run-cli.ts';
import { World } from '#testing/world.ts';
import { recordedNetwork, upgrade } from '../deployment.ts';
import { releases } from '../release.ts';

/** Results that a release had wrong, by its number. Correcting one breaks no promise. */
const corrections = {
  // Sent after its time bound, it reached no ledger and cost nothing: that is what `expired` means.
  1: (found) => ({ ...found, failures: { ...found.failures, transaction: 'expired' } }),
};

async function startUpgraded(release, stage) {
  const stack = await startStack({ ...recordedNetwork(release, stage), indexer: true });
  onTestFinished(() => stack.stop());
  await upgrade(new World(stack.config));
  return stack.url;
}

describe.for(releases)('release $number', (release) => {
  test('a program that uses each of its exports finds what it found then', async () => {
    const { run } = await import(path.join(release.folder, 'program.ts'));
    const site = await startUpgraded(release, 'used');
    const then = release.json('program.json');
    const expected = corrections[release.number]?.(then) ?? then;
    expect(await run(site, Keypair.random().secret())).toEqual(expected);
  });

  test('its examples print what they printed then', async () => {
    const site = await startUpgraded(release, 'deployed');
    const preload = ['--import', path.join(release.folder, '../resolve-library.ts')];
    for (const [name, output] of Object.entries(release.json('examples.json'))) {
      const example = path.join(release.folder, 'examples', name);
      const env = { LC_ALL: 'en_US.UTF-8' };
      const { ended } = runProgram(process.execPath, [...preload, example, site], { env });
      expect(await ended, name).toEqual({ code: 0, output });
    }
  });
});
