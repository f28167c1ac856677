import { SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import { expect, onTestFinished, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import { readGovernance } from '#client/access/governance.ts';
import { applyUpgradeIntent, proposeUpgradeIntent } from '#client/access/upgrades.ts';
import { simulate } from '#client/calls/read.ts';
import { isPenaltyWaived } from '#client/commitments/waiver.ts';
import { deploy, planDeployment } from '#client/deploy/deploy.ts';
import { defaultSettings } from '#client/deploy/settings.ts';
import { readLifetime } from '#client/ledger/lifetimes.ts';
import { AMOUNT, CommitmentsRig } from '#testing/commitments.ts';
import { skipNotice, startReleaseWorld, upgrade } from '#testing/releases/deployment.ts';
import { release1 } from '#testing/releases/release.ts';
import { World } from '#testing/world.ts';
import { expectRefusal, startCommitments } from '../commitments/setup.ts';

const { world, rig, contract } = await startCommitments();
const { chain } = world;
const { receipts } = rig;
const { admin, user1: maker, user2: holder } = world.accounts;

async function held(draft = {}) {
  const id = await rig.commit(maker, draft);
  const token_id = await rig.mint(id, maker);
  await rig.transfer(token_id, maker, holder.address);
  return { id, token_id };
}

test('the admin can neither name the receipts contract, nor act in its place', async () => {
  const { id: commitment_id, token_id } = await held();
  expect((await world.send(admin, contract.create_receipts())).result).toBe(receipts.address);
  const taking = { from: holder.address, to: admin.address };
  for (const call of [
    contract.hand_over({ commitment_id, ...taking }),
    receipts.transfer({ token_id, ...taking }),
    receipts.mint({ to: admin.address, commitment_id }),
  ]) {
    expect(await world.lacksSignature(admin, call)).toBe(true);
  }
  expect((await rig.stored(commitment_id)).owner).toBe(holder.address);
  expect(await world.read(receipts.balance({ account: admin.address }))).toBe(0);
});

test('an exit declares the same entries with a receipt as without', async () => {
  const commitment_id = await rig.commit(maker);
  const footprint = async () => {
    const call = contract.early_exit({ commitment_id, caller: maker.address });
    const { transactionData } = await simulate(chain, call, maker.address);
    return SorobanTransactionData.fromXdr(transactionData, 'base64').resources.footprint.toXdr(
      'hex',
    );
  };
  const before = await footprint();
  await rig.mint(commitment_id, maker);
  expect(await footprint()).toBe(before);
});

test('a pause stops minting, but no transfer or exit', async () => {
  const [plain, { id, token_id }] = [await rig.commit(maker), await held()];
  await world.send(admin, contract.pause({ admin: admin.address }));
  await expectRefusal(rig.mint(plain, maker), 'Paused');
  await rig.transfer(token_id, holder, maker.address);
  expect((await rig.exit(id, maker)).result).toBe(950_000n);
  await world.send(admin, contract.unpause({ admin: admin.address }));
});

test('a receipt comes back after archival, and an exit does not need it', async () => {
  const [left, kept] = [await held(), await held({ duration_days: 400 })];
  await world.skip(200 * 86_400);
  const state = async () => (await readLifetime(chain, { name: '', ...receipts })).state;
  expect((await rig.settle(left.id)).result).toBe(AMOUNT);
  expect(await state()).toBe('archived');

  await rig.transfer(kept.token_id, holder, maker.address);
  expect(await state()).toBe('live');
  await expectRefusal(rig.exit(kept.id, holder), 'Unauthorized');
  expect((await rig.exit(kept.id, maker)).result).toBe(950_000n);
});

test('notice of new code for receipts frees those who minted, and broken code traps nobody', async () => {
  const [leaving, staying] = [await held(), await held()];
  const [plain, unminted] = [await rig.commit(maker), await rig.commit(maker)];
  const target = { name: 'receipts', address: receipts.address };
  const { wasmHash } = chain.donations.version().target.spec;
  await world.send(admin, proposeUpgradeIntent(chain, admin.address, target, wasmHash));
  const { pendingUpgrades } = await readGovernance(chain);
  expect([true, false].map((has) => isPenaltyWaived(pendingUpgrades, has))).toEqual([true, false]);
  expect((await rig.exit(leaving.id, holder)).result).toBe(AMOUNT);
  await expectRefusal(rig.mint(plain, maker), 'ReceiptsChanging');
  expect((await rig.exit(plain, maker)).result).toBe(950_000n);

  await skipNotice(world);
  await world.send(admin, applyUpgradeIntent(target));
  await expect(rig.transfer(staying.token_id, holder, maker.address)).rejects.toThrow();
  await expectRefusal(rig.mint(unminted, maker), 'ReceiptsUnavailable');
  expect((await rig.exit(staying.id, holder)).result).toBe(950_000n);
});

test('deploy adds receipts to release 1 once it is upgraded, and its commitments can mint', async () => {
  const old = await startReleaseWorld(release1);
  onTestFinished(() => old.stop());
  const { admin: deployer, user1, user2 } = old.accounts;
  const id = await new CommitmentsRig(old).commit(user1);
  const settings = defaultSettings(old.chain.passphrase, deployer.address);
  const plan = () =>
    planDeployment({ rpcUrl: old.config.rpcUrl, ledgerCloseMs: 0 }, settings, readWasm);
  const tooEarly = await plan();
  expect([tooEarly.steps, tooEarly.chain.receipts]).toEqual([[], undefined]);

  await upgrade(old, ['commitments']);
  await expectRefusal(new CommitmentsRig(old).mint(id, user1), 'ReceiptsUnavailable');
  const planned = await plan();
  expect(planned.steps.map(({ title }) => title)).toEqual([
    'Upload receipts.wasm',
    'Create receipts',
  ]);
  const { contracts } = await deploy(planned, deployer);
  expect((await plan()).steps).toEqual([]);

  const upgraded = new CommitmentsRig(new World({ ...old.config, contracts }));
  await upgraded.transfer(await upgraded.mint(id, user1), user1, user2.address);
  await expectRefusal(upgraded.exit(id, user1), 'Unauthorized');
  expect((await upgraded.exit(id, user2)).result).toBe(950_000n);
});
