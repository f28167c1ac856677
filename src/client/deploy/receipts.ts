// `commitments` creates `receipts` itself, and only from the code that it was built with.
import { type Chain, createChain } from '../chain.ts';
import { commitmentsSpec } from '../generated/commitments.ts';
import { readInstance } from '../ledger/instances.ts';
import { contractAddress } from './creation.ts';

/** Adds its address, unless `commitments` runs another release's code and has created none. */
export async function withReceipts(chain: Chain): Promise<Chain> {
  const { config, commitments, passphrase } = chain;
  const receipts = contractAddress(passphrase, {
    deployer: commitments.address,
    label: 'receipts',
  });
  const [creator, created] = await Promise.all([
    readInstance(chain, commitments.address),
    readInstance(chain, receipts),
  ]);
  if (!created && creator && creator.wasmHash !== commitmentsSpec.wasmHash) return chain;
  return createChain({ ...config, contracts: { ...config.contracts, receipts } });
}
