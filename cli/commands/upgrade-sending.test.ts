import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readGovernance } from '#client/access/governance.ts';
import { addSignature, examine, sendGathered } from '#client/cosigning/cosigning.ts';
import { listen } from '#services/listen.ts';
import { laterRelease } from '#testing/later-release.ts';
import { setOptions } from '#testing/options.ts';
import { runCli } from '#testing/run-cli.ts';
import { startWorld } from '#testing/world.ts';

test('an admin with several signers gets envelopes and links, which go in order', async () => {
  const world = await startWorld();
  const site = await listen(() => Response.json(world.config));
  const scratch = mkdtempSync(path.join(tmpdir(), 'conviction-unsigned-'));
  onTestFinished(async () => {
    await Promise.all([world.stop(), site.close()]);
    rmSync(scratch, { recursive: true });
  });
  const { chain, config } = world;
  const { admin, user1, user2 } = world.accounts;
  const weights = { [user1.address]: 1, [user2.address]: 1 };
  await setOptions(world, config.demoAccounts.admin, {
    weights,
    medThreshold: 2,
    highThreshold: 2,
  });
  const wasm = path.join(scratch, 'oracle.wasm');
  writeFileSync(wasm, laterRelease('oracle'));
  const pairs = Object.keys(config.oracles);
  const propose = (secret: string, ...flags: string[]) =>
    runCli(
      [
        'upgrade',
        'propose',
        ...pairs,
        `--wasm=${wasm}`,
        `--config=${site.url}/config.json`,
        ...flags,
      ],
      {
        env: { CONVICTION_ADMIN_SECRET: secret },
      },
    ).ended;

  expect(await propose(config.demoAccounts.admin)).toEqual({
    code: 1,
    output: expect.stringContaining(`its own key has 1. Use --unsigned ${admin.address}`),
  });
  const { code, output } = await propose(config.demoAccounts.user3, `--unsigned=${admin.address}`);
  expect(code, output).toBe(0);
  expect((await readGovernance(chain)).pendingUpgrades).toEqual([]);

  const printed = [...output.matchAll(/^(AAAA\S+)\n(\S+)$/gm)];
  expect(printed.length).toBeGreaterThan(1);
  for (const [, envelope, link] of printed) {
    expect(link).toContain(`${site.url}/sign#xdr=`);
    let proposal = await examine(chain, link);
    expect(proposal.envelope).toBe(envelope);
    for (const signer of [user1, user2])
      proposal = await examine(chain, await addSignature(chain, proposal, signer));
    await sendGathered(chain, proposal);
  }
  const { pendingUpgrades } = await readGovernance(chain);
  expect(pendingUpgrades.map(({ name }) => name).sort()).toEqual(pairs.sort());
});
