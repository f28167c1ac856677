import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import { ownContracts, readInstalledCode } from '#client/access/contracts.ts';
import { readGovernance } from '#client/access/governance.ts';
import {
  applyUpgradeIntent,
  cancelUpgradeIntent,
  proposeUpgradeIntent,
} from '#client/access/upgrades.ts';
import { createChain } from '#client/chain.ts';
import { contractAddress, createContractCall } from '#client/deploy/creation.ts';
import { accessSpec } from '#client/generated/access.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { startWorld } from '#testing/world.ts';

const DELAY = 48 * 3600;
const startedAt = Date.now();
const world = await startWorld({ now: () => startedAt });
afterAll(() => world.stop());
const { chain } = world;
const { admin, user1 } = world.accounts;

const refusal = (variant: string) => ({ contract: 'access', variant });

describe.each(ownContracts(world.config))('an upgrade of $name', (contract) => {
  // Which code is proposed makes no difference to the notice, so the installed code serves.
  const propose = () =>
    world.send(
      admin,
      proposeUpgradeIntent(chain, admin.address, contract, contract.build.wasmHash),
    );
  const install = () => world.send(user1, applyUpgradeIntent(contract));

  test('is refused before its delay, open to anyone after it, and refused a second time', async () => {
    await expect(install()).rejects.toMatchObject(refusal('NoPendingUpgrade'));
    await propose();
    await world.skip(DELAY - 1);
    await expect(install()).rejects.toMatchObject(refusal('UpgradeTooEarly'));
    await world.skip(1);
    const names = (await install()).events.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(['UpgradeTakenEvent', 'UpgradedEvent']));
    await expect(install()).rejects.toMatchObject(refusal('NoPendingUpgrade'));
  });

  test('is refused after cancellation', async () => {
    await propose();
    await world.skip(DELAY);
    await world.send(admin, cancelUpgradeIntent(chain, admin.address, contract));
    await expect(install()).rejects.toMatchObject(refusal('NoPendingUpgrade'));
  });
});

describe('proposals', () => {
  const keys = { name: 'keys', address: chain.keys.address };
  const propose = (address: string, digit = '1') =>
    world.send(
      admin,
      proposeUpgradeIntent(chain, admin.address, { name: 'any', address }, digit.repeat(64)),
    );

  test('other code starts the notice afresh', async () => {
    await propose(keys.address);
    await world.skip(DELAY);
    const { time } = await propose(keys.address, '2');
    expect((await readGovernance(chain)).pendingUpgrades).toEqual([
      { ...keys, wasmHash: '2'.repeat(64), readyAt: time + DELAY },
    ]);
  });

  test('the banners learn of them with no request of their own', async () => {
    const proxy = await startFaultProxy(world.config.rpcUrl);
    onTestFinished(() => proxy.stop());
    const watched = createChain({ ...world.config, rpcUrl: proxy.url });
    const [governance] = await Promise.all([readGovernance(watched), readInstalledCode(watched)]);
    expect(governance.pendingUpgrades).toMatchObject([keys]);
    // Every client first asks which network its server is on.
    const methods = proxy.requests.map(({ method }) => method);
    expect(methods.toSorted()).toEqual(['getLedgerEntries', 'getNetwork']);
  });

  test('nobody but the contract can use its proposal up', async () => {
    await world.skip(DELAY);
    await expect(
      world.send(user1, chain.access.take_upgrade({ contract: keys.address })),
    ).rejects.toThrow();
    expect(
      await world.read(chain.access.get_pending_upgrade({ contract: keys.address })),
    ).toBeDefined();
  });

  test('at most 16 wait at once', async () => {
    const other = (index: number) =>
      contractAddress(chain.passphrase, { deployer: admin.address, label: `other ${index}` });
    for (let index = 1; index < 16; index++) await propose(other(index));
    await expect(propose(other(16))).rejects.toMatchObject(refusal('TooManyUpgrades'));
    await propose(other(15), '2');
  });

  test('a delay of more than a year is refused at construction', async () => {
    const create = (upgrade_delay: bigint) => {
      const args = accessSpec.functions.__constructor.encodeArgs({
        admin: admin.address,
        upgrade_delay,
      });
      return world.send(
        admin,
        createContractCall({ deployer: admin.address, label: 'slow' }, readWasm('access'), args),
      );
    };
    const year = 365n * 24n * 3600n;
    await expect(create(year + 1n)).rejects.toMatchObject({
      details: expect.stringContaining('constructor invocation has failed'),
    });
    await create(year);
  });
});
