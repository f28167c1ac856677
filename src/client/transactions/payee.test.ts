import { Keypair, StrKey } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import { useRig } from '#testing/faulty-rig.ts';
import type { Call } from '../calls/contract.ts';
import { planDeployment } from '../deploy/deploy.ts';
import { defaultSettings } from '../deploy/settings.ts';
import { checkPayee } from './payee.ts';
import { prepare } from './prepare.ts';

const rig = useRig();

test('every call that names a payee refuses a token, and warns of an account that does not exist', async () => {
  const { chain, world } = rig;
  const { keys, markets, commitments, donations } = chain;
  const admin = world.accounts.admin.address;
  await world.send(
    world.accounts.admin,
    keys.register_creator({ creator: admin, handle: 'payee' }),
  );
  const review = async (call: Call<unknown>) =>
    (await prepare(chain, admin, { title: 'Set', call })).review;

  for (const call of [
    (treasury) => markets.set_treasury({ admin, treasury }),
    (treasury) => commitments.set_treasury({ admin, treasury }),
    (treasury) => keys.set_treasury_address({ admin, treasury }),
    (recipient) => keys.set_protocol_fee_recipient({ admin, recipient }),
    (recipient) => keys.set_creator_fee_recipient({ creator: admin, recipient }),
  ]) {
    await expect(review(call(world.tokens.USDC))).rejects.toThrow('contract of the token USDC');
    expect((await review(call(Keypair.random().publicKey()))).warning).toContain('does not exist');
    expect((await review(call(world.accounts.user1.address))).warning).toBeUndefined();
  }
  const tip = { donor: admin, recipient: keys.address, token: world.tokens.XLM, amount: 1n };
  await expect(review(donations.donate(tip))).rejects.toThrow('this site’s keys contract');
});

test('each contract of the deployment is refused, and so is one that the config leaves out', async () => {
  const { contracts, oracles, tokens, vaults } = rig.world.config;
  const unaware = rig.connect({ tokens: {}, vaults: {} });
  for (const address of Object.values({ contracts, oracles, tokens, vaults }).flatMap(
    Object.values,
  )) {
    await expect(checkPayee(rig.chain, address)).rejects.toThrow('would be lost');
    await expect(checkPayee(unaware, address)).rejects.toThrow('would be lost');
  }
  const nothing = StrKey.encodeContract(new Uint8Array(32));
  expect(await checkPayee(rig.chain, nothing)).toContain('There is no contract');
});

test('a deployment is refused such a treasury before anything is sent', async () => {
  const { config, accounts, tokens } = rig.world;
  const settings = defaultSettings(config.networkPassphrase, accounts.user1.address);
  for (const treasury of [tokens.XLM, config.contracts.markets]) {
    await expect(planDeployment(config, { ...settings, treasury }, readWasm)).rejects.toThrow(
      'would be lost',
    );
  }
});
