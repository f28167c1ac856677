// Minting a commitment's receipt, and passing it on.
import { address as addressCodec, u32 } from '../calls/codec.ts';
import { argumentsOf, type Call, type Contract } from '../calls/contract.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { ClientError } from '../errors/errors.ts';
import type { Commitment, MintedReceipt } from '../generated/commitments.ts';
import type { receiptsSpec } from '../generated/receipts.ts';
import { readAccount } from '../ledger/accounts.ts';
import { readInstance } from '../ledger/instances.ts';
import { formatTokenAmount } from '../tokens/amounts.ts';
import { readBalance } from '../tokens/balances.ts';
import { readToken } from '../tokens/tokens.ts';
import type { Intent } from '../transactions/intent.ts';
import { checkPayee } from '../transactions/payee.ts';
import { floorOf } from './formulas.ts';
import { readListedVaults } from './reads.ts';
import { shortCommitmentId } from './rules.ts';

function receiptsOf({ receipts }: Chain): Contract<typeof receiptsSpec> {
  if (receipts) return receipts;
  throw new ClientError('This deployment has no receipts contract.');
}

/** Null when none was minted. */
export async function readReceipt(chain: Chain, id: string): Promise<MintedReceipt | null> {
  if (!chain.receipts) return null;
  return (await read(chain, chain.commitments.get_receipt({ commitment_id: id }))) ?? null;
}

export function mintReceiptIntent(
  chain: Chain,
  { commitment_id, owner }: Pick<Commitment, 'commitment_id' | 'owner'>,
): Intent<number> {
  return {
    title: `Mint the receipt of commitment ${shortCommitmentId(commitment_id)}`,
    call: chain.commitments.mint_receipt({ commitment_id, caller: owner }),
    notes: [
      'From now on whoever holds the receipt owns the commitment. This cannot be undone.',
      'Sending the receipt from any wallet gives the commitment away, and anyone whom you approve for your receipts can take it.',
      'The terms and the unlock date stay as they are.',
    ],
  };
}

/** Throws if `to` could never be paid. Otherwise gives a reason to think again, if any. */
async function checkRecipient(
  chain: Chain,
  { owner, asset_address }: Commitment,
  to: string,
): Promise<string | undefined> {
  if (to === owner) throw new ClientError('That address holds this receipt already.');
  if (!to.startsWith('G')) {
    const isVault = (await readListedVaults(chain)).some(({ address }) => address === to);
    if (isVault) throw new ClientError('That address is a vault, which could never use a receipt.');
    const warning = await checkPayee(chain, to);
    if (await readInstance(chain, to)) return warning;
    throw new ClientError(
      'There is no contract at that address on this network. Check the address, or create the smart wallet first.',
    );
  }
  if (!(await readAccount(chain, to)).account) {
    throw new ClientError(
      'That account does not exist on this network, so nobody may hold its key. Check the address, or have it funded first.',
    );
  }
  const { token, problem } = await readBalance(chain, asset_address, to);
  if (to === token.asset?.issuer) {
    return `That account issues ${token.symbol}, so what it is paid is burned.`;
  }
  if (!problem) return undefined;
  throw new ClientError(
    problem === 'frozen'
      ? `The issuer does not let that account hold ${token.symbol}, so it could not be paid.`
      : `That account has no trustline for ${token.symbol}, so it could not be paid. It must add one first.`,
  );
}

/** The same check for a call that was built elsewhere, if it passes a receipt on. */
export async function checkRecipientOf(
  chain: Chain,
  call: Call<unknown>,
): Promise<string | undefined> {
  const { address, method = '' } = call.target ?? {};
  const isTransfer = address === chain.receipts?.address && method.startsWith('transfer');
  // `transfer` and `transfer_from` end with the same two arguments.
  const [to, tokenId] = argumentsOf(call).slice(-2);
  if (!isTransfer || !to || !tokenId) return undefined;
  const receipt = receiptsOf(chain).get_receipt({ token_id: u32.decode(tokenId) });
  const { commitment_id } = await read(chain, receipt);
  const commitment = await read(chain, chain.commitments.get_commitment({ commitment_id }));
  return checkRecipient(chain, commitment, addressCodec.decode(to));
}

export interface ReceiptTransfer {
  commitment: Commitment;
  tokenId: number;
  to: string;
  /** The unlock date in the reader's zone, where the caller knows it. */
  unlockDate?: string;
}

/** Refuses a recipient that could never use the receipt. */
export async function transferReceiptIntent(
  chain: Chain,
  { commitment, tokenId, to, unlockDate }: ReceiptTransfer,
): Promise<Intent<undefined>> {
  const receipts = receiptsOf(chain);
  const [token, warning] = await Promise.all([
    readToken(chain, commitment.asset_address),
    checkRecipient(chain, commitment, to),
  ]);
  const amount = (value: bigint): string => formatTokenAmount(value, token);
  const unlocks = unlockDate === undefined ? '' : `, unlocking on ${unlockDate}`;
  return {
    title: `Give away commitment ${shortCommitmentId(commitment.commitment_id)}, worth ${amount(commitment.current_value)}`,
    call: receipts.transfer({ from: commitment.owner, to, token_id: tokenId }),
    givesAway: 'The whole commitment',
    warning,
    notes: [
      `You give away all of it: a principal of ${amount(commitment.amount)} with a floor of ${amount(floorOf(commitment))}${unlocks}, and any yield.`,
      `From then on only ${to} can close it early or be paid from it.`,
      'This pays you nothing, and only the recipient can give it back.',
    ],
  };
}
