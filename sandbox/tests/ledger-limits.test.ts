import { randomBytes } from 'node:crypto';
import { Operation, SorobanDataBuilder, StrKey } from '@stellar/stellar-sdk';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { balanceKey, signed, startFixture, xlm } from './fixture.ts';

let net, accounts;
beforeAll(async () => {
  net = await startFixture({ now: () => 1_800_000_000_000 });
  accounts = await Promise.all(Array.from({ length: 6 }, () => net.newAccount()));
});
afterAll(() => net.stop());

const newKey = () => balanceKey(xlm, StrKey.encodeContract(randomBytes(32)));

/** Sends at once transactions that do nothing but declare, and gives how many ledgers each waited. */
async function compete(declarations) {
  const transactions = declarations.map(async (declared, index) => {
    const {
      bid = 100,
      instructions = 0,
      readBytes = 0,
      writeBytes = 0,
      writes = [],
      code,
    } = declared;
    const sorobanData = new SorobanDataBuilder()
      .setResources(instructions, readBytes, writeBytes)
      .setReadWrite(writes)
      .setResourceFee(10_000_000)
      .build();
    const operation = code
      ? Operation.uploadContractWasm({ wasm: code })
      : Operation.restoreFootprint({});
    const account = accounts[index];
    return signed(await net.build(account, operation, { fee: String(bid), sorobanData }), account);
  });
  const { latestLedger } = await net.server.getHealth();
  const applied = await net.applyTogether(await Promise.all(transactions));
  return { applied, waits: applied.map(({ ledger }) => ledger - latestLedger - 1) };
}

function inclusionFee({ resultXdr, resultMetaXdr }) {
  const fees = resultMetaXdr.value.sorobanMeta.ext.value;
  return (
    resultXdr.feeCharged -
    fees.totalNonRefundableResourceFeeCharged -
    fees.totalRefundableResourceFeeCharged
  );
}

test('the highest bids get in and pay the lowest of them; a small one fills the gap', async () => {
  const large = [300, 900, 500].map((bid) => ({ bid, writeBytes: 130_000 }));
  const { applied, waits } = await compete([...large, { bid: 200, writeBytes: 100 }]);
  expect(waits).toEqual([1, 0, 0, 0]);
  expect(applied.map(inclusionFee)).toEqual([100n, 200n, 200n, 200n]);
  expect((await net.server.getFeeStats()).sorobanInclusionFee.max).toBe('200');
});

const entries = (count) => ({ writes: Array.from({ length: count }, newKey) });
test.each([
  ['write bytes', [132_096, 132_096, 22_528, 1].map((writeBytes) => ({ writeBytes }))],
  ['disk read bytes', [200_000, 200_000, 1].map((readBytes) => ({ readBytes }))],
  ['written entries', [200, 200, 200, 200, 200, 1].map(entries)],
  ['transaction bytes', [130_000, 130_000, 6000].map((size) => ({ code: Buffer.alloc(size) }))],
  ['instructions', [400e6, 400e6, 180e6, 180e6, 1].map((instructions) => ({ instructions }))],
])('a ledger is filled with %s, and the next transaction waits', async (_, declarations) => {
  const { waits } = await compete(declarations);
  expect(waits).toEqual([...Array(declarations.length - 1).fill(0), 1]);
});

test('transactions that write one entry share a lane', async () => {
  const writes = [newKey()];
  const { waits } = await compete(
    [400e6, 200e6, 180e6].map((instructions) => ({ instructions, writes })),
  );
  expect(waits).toEqual([0, 1, 0]);
});
