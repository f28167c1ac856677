import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from './index.ts';

const released = `
  ClientError ConfigError ContractError FundsError HostError IndexerError LedgerWatcher
  MismatchError Role RpcError SignInError TransactionError addTrustlineIntent advanceTime createChain
  createSignInGate execute
  formatAmount formatTokenAmount fundWithFriendbot keypairSigner limitWithSlippage loadConfig
  marketParams oracleAt parseAmount parseConfig payoutIf prepare quoteTrade read readBalance
  readIndexer readToken tokenAt withStake
`
  .trim()
  .split(/\s+/);

test('the library exports what was released, and nothing by accident', () => {
  expect(Object.keys(library).toSorted()).toEqual(released);
});

test('the manual names every export', () => {
  const manual = readFileSync(new URL('../../docs/client.md', import.meta.url), 'utf8');
  expect(released.filter((name) => !new RegExp(`\`${name}\\b`).test(manual))).toEqual([]);
});
