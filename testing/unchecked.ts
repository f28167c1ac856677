// Builds a transaction with none of the client's checks, so that a contract test sees the
// contract's own answer and not a guard in front of it.
import { SorobanAuthorizationEntry, SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import type { Call } from '#client/calls/contract.ts';
import { simulate } from '#client/calls/read.ts';
import { readAccount } from '#client/ledger/accounts.ts';
import type { Network } from '#client/rpc/network.ts';
import { buildEnvelope, MIN_BID } from '#client/transactions/envelope.ts';
import { padResources } from '#client/transactions/fees.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import { quorumOf } from '#client/transactions/quorum.ts';

/** Authorises whatever `source` is asked for. Other accounts' authorisations are left out. */
export async function prepareUnchecked<Result>(
  network: Network,
  source: string,
  call: Call<Result>,
  pad: typeof padResources = padResources,
): Promise<Prepared<Result>> {
  const [{ account, latestLedger }, simulation] = await Promise.all([
    readAccount(network, source),
    simulate(network, call, source),
  ]);
  if (!account) throw new Error(`${source} is not funded.`);
  const auth = simulation.auth
    .map((entry) => SorobanAuthorizationEntry.fromXdr(entry, 'base64'))
    .filter(({ credentials }) => credentials.type === 'sorobanCredentialsSourceAccount');
  const measured = SorobanTransactionData.fromXdr(simulation.transactionData, 'base64');
  const { data, likelyResourceFee } = pad(measured, call.target?.method);
  const sequence = account.sequence + 1n;
  return {
    intent: { title: call.target?.method ?? 'operation', call },
    account: source,
    envelope: buildEnvelope({ source, operation: call.operation, sequence, data, auth }).toXdr(
      'base64',
    ),
    sequence,
    builtAt: { ledger: latestLedger, time: 0 },
    validUntil: Infinity,
    review: {
      leaves: [],
      returns: [],
      paysOthers: [],
      isComplete: false,
      likelyFee: likelyResourceFee + MIN_BID,
      maxFee: data.resourceFee + MIN_BID,
      bid: MIN_BID,
      restoredEntries: 0,
    },
    quorum: quorumOf(source, account, call.operation),
    expected: simulation.result,
    instructions: measured.resources.instructions,
  };
}
