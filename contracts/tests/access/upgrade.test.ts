// Every contract, full of money, is upgraded from release 1, and its records become version 2.
import { scValToNative } from '@stellar/stellar-sdk/base';
import { type LedgerKey, type ScVal, SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import { afterAll, expect, test } from 'vitest';
import { ownContracts } from '#client/access/contracts.ts';
import { readGovernance } from '#client/access/governance.ts';
import { Role } from '#client/access/roles.ts';
import { readSolvency } from '#client/access/solvency.ts';
import { proposeUpgradeIntent } from '#client/access/upgrades.ts';
import { bind, type Call } from '#client/calls/contract.ts';
import { simulate } from '#client/calls/read.ts';
import { uploadCall, wasmHashOf } from '#client/deploy/creation.ts';
import { accessSpec } from '#client/generated/access.ts';
import { oracleAt } from '#client/prices/pairs.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { fillContracts, XLM } from '#testing/fill-contracts.ts';
import { laterRelease } from '#testing/later-release.ts';
import {
  installUpgrade,
  proposeUpgrades,
  startReleaseWorld,
} from '#testing/releases/deployment.ts';
import { release1 } from '#testing/releases/release.ts';

const world = await startReleaseWorld(release1);
afterAll(() => world.stop());
const { chain } = world;
const { access, keys, markets, commitments, donations } = chain;
const { admin, relayer, treasury, user1, user2 } = world.accounts;
const token = world.tokens.XLM;
const user = user1.address;
const contracts = ownContracts(world.config);
const oracles = Object.values(world.config.oracles).map(oracleAt);

const { creator, poolId: pool_id, commitmentId: commitment_id } = await fillContracts(world, user1);
const post = (oracle: (typeof oracles)[number], value: bigint) =>
  oracle.set_epoch_data({ caller: relayer.address, value });
for (const oracle of oracles) await world.send(relayer, post(oracle, 123n));

const page = { cursor: 0, limit: 50 };
const reads: Call<unknown>[] = [
  access.get_admin(),
  access.get_role_members({ role: Role.Token, ...page }),
  access.get_role_since({ user: token, role: Role.Token }),
  keys.get_overview(),
  keys.get_creators(page),
  keys.get_holdings({ wallet: user, ...page }),
  keys.find_creator_by_handle({ handle: 'lighthouse' }),
  markets.get_config(),
  markets.get_pools(page),
  markets.get_user_pools({ user, ...page }),
  markets.get_dashboard_statistics(),
  commitments.get_config(),
  commitments.get_owner_commitments({ owner: user, ...page }),
  commitments.get_allocations({ commitment_id }),
  donations.get_recipient_donations({ recipient: creator, ...page }),
  ...oracles.flatMap((oracle) => [
    oracle.get_pair_info(),
    oracle.get_last_data_epoch(),
    oracle.get_pair_data_at_epoch({ epoch_nr: 1 }),
  ]),
];
const readEverything = () =>
  Promise.all([...reads.map((call) => world.read(call)), readSolvency(chain, token)]);
const versions = () =>
  Promise.all(contracts.map(({ address }) => world.read(bind(accessSpec, address).version())));

/** The version that a record of ours has on the ledger. */
function shapeOf(stored: ScVal): string[] {
  const [version] = [scValToNative(stored)].flat();
  return /^V\d$/.test(version) ? [version] : [];
}

async function shapesAt(entries: readonly LedgerKey[]): Promise<string[]> {
  const found = await Promise.all(entries.map((key) => chain.readEntry(key)));
  const values = found.flatMap(({ data }) =>
    data?.type === 'contractData' && data.contractData.val.type === 'scvVec'
      ? [data.contractData.val]
      : [],
  );
  return [...new Set(values.flatMap(shapeOf))];
}

test('records written before the upgrade read whole after it', async () => {
  await proposeUpgrades(world);
  const before = await readEverything();
  expect(await versions()).toEqual(Array(7).fill(1));

  for (const { name } of contracts) await installUpgrade(world, name);
  expect(await versions()).toEqual(Array(7).fill(2));
  expect(await readEverything()).toEqual(before);
});

test('governance reads alike from storage and from a release that this client does not know', async () => {
  await world.send(admin, access.propose_admin({ admin: admin.address, new_admin: user }));
  const governance = {
    admin: admin.address,
    pendingAdmin: user,
    upgradeDelaySeconds: 48 * 3600,
    pendingUpgrades: [],
  };
  expect(await readGovernance(chain)).toEqual(governance);

  const wasm = laterRelease('access');
  const target = { name: 'access', address: access.address };
  await world.send(admin, uploadCall(wasm));
  await world.send(admin, proposeUpgradeIntent(chain, admin.address, target, wasmHashOf(wasm)));
  await world.skip(48 * 3600);
  await installUpgrade(world, 'access');
  expect(await readGovernance(chain)).toEqual(governance);
});

const uses: [string, Signer, Call<unknown>, string[]][] = [
  ['a sale', user1, keys.sell_keys({ creator, seller: user, quantity: 1, min_total: 0n }), ['V2']],
  ['a claim', user1, markets.claim_winnings({ user, pool_id }), ['V2']],
  ['a settlement', user1, commitments.settle({ commitment_id }), ['V2']],
  // What is owed is a lone number, and stays version 1.
  ['a withdrawal of tips', user2, donations.withdraw({ recipient: creator, token }), ['V2', 'V1']],
];

test.each(uses)('%s rewrites each record that it changes', async (_, signer, call, shapes) => {
  const { transactionData } = await simulate(chain, call, signer.address);
  const { readWrite } = SorobanTransactionData.fromXdr(transactionData, 'base64').resources
    .footprint;
  expect(await shapesAt(readWrite)).toEqual(['V1']);
  await world.send(signer, call);
  expect(await shapesAt(readWrite)).toEqual(shapes);
});

test('a feed goes on from the prices that it had', async () => {
  const oracle = oracles[0]!;
  await world.send(relayer, post(oracle, 124n));
  const history = [1, 2].map((epoch_nr) => world.read(oracle.get_pair_data_at_epoch({ epoch_nr })));
  expect(await Promise.all(history)).toMatchObject([{ value: 123n }, { value: 124n }]);
});

test('all the money comes out, to those that it was owed to', async () => {
  const { result: sale } = await world.send(
    user1,
    keys.sell_keys({ creator, seller: user, quantity: 2, min_total: 0n }),
  );
  expect(sale.price).toBe((21n * XLM) / 10n);
  const treasuryBefore = await world.balance(token, treasury);
  await world.send(user2, keys.withdraw_creator_fees({ creator }));
  await world.send(user2, keys.withdraw_protocol_fees());
  await world.send(user2, markets.withdraw_fees({ token }));

  // 3% of the pot of 100, and a fifth of 5% of the 3.3 XLM that was traded each way.
  const fees = 3n * XLM + (66n * XLM) / 1000n;
  expect(await world.balance(token, treasury)).toBe(treasuryBefore + fees);
  expect(await readSolvency(chain, token)).toMatchObject(Array(4).fill({ held: 0n, owed: 0n }));
  expect(await world.balance(token, world.config.vaults.XLM)).toBe(0n);
});
