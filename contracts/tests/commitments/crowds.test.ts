import { hash } from 'node:crypto';
import { ScVal } from '@stellar/stellar-sdk/xdr';
import { expect, test } from 'vitest';
import { address, u32 } from '#client/calls/codec.ts';
import { createCommitmentIntent, settleIntent } from '#client/commitments/intents.ts';
import { readCommitments, readOwnerCommitments } from '#client/commitments/reads.ts';
import { xlm } from '#client/tokens/tokens.ts';
import { AMOUNT, RULES } from '#testing/commitments.ts';
import { withoutPadding } from '../unpadded.ts';
import { expectRefusal, startCommitments } from './setup.ts';

const { world, rig, contract } = await startCommitments();
const { chain } = withoutPadding(world);
const { XLM } = world.tokens;

const locked = () => world.read(contract.get_total_value_locked({ asset_address: XLM }));

test('30 owners commit in one ledger, the first ever, and later settle in one', async () => {
  const owners = await Promise.all(Array.from({ length: 30 }, () => world.newAccount()));
  const terms = { amount: AMOUNT, rules: RULES, yield_fee_bps: 1000 };
  const allInOneLedger = async (intents) => {
    const outcomes = await world.sendTogether(
      owners.map((owner, index) => [owner, intents[index]]),
    );
    expect(outcomes.filter(({ status }) => status === 'rejected')).toEqual([]);
    expect(new Set(outcomes.map(({ value }) => value.ledger)).size).toBe(1);
    return outcomes.map(({ value }) => value.result);
  };

  const ids = await allInOneLedger(
    owners.map(({ address }) =>
      createCommitmentIntent(chain, { owner: address, token: xlm(chain), terms }),
    ),
  );
  const commitments = await readCommitments(chain, ids);
  expect(commitments.map(({ owner }) => owner)).toEqual(owners.map(({ address }) => address));
  expect(await locked()).toBe(30n * AMOUNT);

  await rig.skipToUnlock(ids[0]);
  const payouts = await allInOneLedger(commitments.map((each) => settleIntent(chain, each)));
  expect(payouts).toEqual(owners.map(() => AMOUNT));
  expect(await locked()).toBe(0n);
});

test('an owner’s commitments come in pages, newest first, and the last costs what the second did', async () => {
  const owner = await world.newAccount();
  const newestFirst = [];
  const costs = [];
  while (newestFirst.length < 52) {
    const prepared = await world.prepare(owner, rig.createCall(owner));
    costs.push(prepared.instructions);
    newestFirst.unshift((await world.submit(owner, prepared)).result);
  }
  expect(costs.at(-1)).toBeLessThan(Math.min(costs[1] * 1.01, 5_000_000));

  const preimage = ScVal.scvVec([address.encode(owner.address), u32.encode(51)]).toXdr();
  expect(newestFirst[0]).toBe(hash('sha256', preimage));

  const page = async (cursor, limit) => {
    const { items, ...rest } = await world.read(
      contract.get_owner_commitments({ owner: owner.address, cursor, limit }),
    );
    return { ids: items.map(({ commitment_id }) => commitment_id), ...rest };
  };
  expect(await page(0, 1000)).toEqual({
    ids: newestFirst.slice(0, 50),
    next_cursor: 50,
    total_count: 52,
  });
  expect(await page(50, 50)).toEqual({
    ids: newestFirst.slice(50),
    next_cursor: 52,
    total_count: 52,
  });
  expect(await page(99, 50)).toEqual({ ids: [], next_cursor: 99, total_count: 52 });

  const { items } = await readOwnerCommitments(chain, owner.address);
  expect(items.map(({ commitment_id }) => commitment_id)).toEqual(newestFirst);
  expect(await readOwnerCommitments(chain, chain.access.address)).toEqual({ items: [], total: 0 });
  await expectRefusal(readCommitments(chain, newestFirst), 'TooManyItems');
});
