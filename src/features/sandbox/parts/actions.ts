// What the sandbox bar does. These are real transactions, signed by the demo accounts.
import type { Chain } from '#client/chain.ts';
import { randomSecret } from '#client/deploy/secrets.ts';
import { readAccount } from '#client/ledger/accounts.ts';
import { advanceTime, fundWithFriendbot } from '#client/sandbox/controls.ts';
import { skipTimeWithStops } from '#client/sandbox/skip-time.ts';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import { readBalance } from '#client/tokens/balances.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import { execute } from '#client/transactions/execute.ts';
import { keypairSigner } from '#client/transactions/signer.ts';

/** In whole tokens. */
const MINTED = { USDC: 1000n, BTC: 1n };
const XLM_TOP_UP = 5000n * 10n ** 7n;

async function giveXlm(chain: Chain, friendbotUrl: string, to: string): Promise<string> {
  if (!(await readAccount(chain, to)).account) {
    await fundWithFriendbot(friendbotUrl, to);
    return '10,000 XLM';
  }
  // Friendbot serves an account once, so a new account fetches the XLM and passes it on.
  const courier = keypairSigner(randomSecret());
  await fundWithFriendbot(friendbotUrl, courier.address);
  const call = tokenAt(chain.nativeToken).transfer({
    from: courier.address,
    to,
    amount: XLM_TOP_UP,
  });
  await execute(chain, courier, { title: 'Send XLM', call });
  return '5,000 XLM';
}

/** Gives `to` some of every token that it can hold, and says what it got. */
export async function fund(chain: Chain, to: string): Promise<string> {
  const { friendbotUrl, tokens, demoAccounts } = chain.config;
  const given = friendbotUrl ? [await giveXlm(chain, friendbotUrl, to)] : [];
  let withheld = '';
  for (const [symbol, count] of Object.entries(MINTED)) {
    const address = tokens[symbol];
    if (!address || !demoAccounts?.admin) continue;
    const { token, problem } = await readBalance(chain, address, to);
    if (problem) withheld = ` For ${symbol}, add its trustline from your wallet and fund again.`;
    if (problem || token.asset?.issuer === to) continue;
    const amount = count * 10n ** BigInt(token.decimals);
    const call = tokenAt(address).mint({ to, amount });
    await execute(chain, keypairSigner(demoAccounts.admin), { title: `Mint ${symbol}`, call });
    given.push(formatTokenAmount(amount, token));
  }
  return `Added ${new Intl.ListFormat('en').format(given)}.${withheld}`;
}

export function skipTime(chain: Chain, seconds: number): Promise<void> {
  return skipTimeWithStops(chain, seconds, (step) => advanceTime(chain, step));
}

/** Counted from the ledger's last close, so that it never falls short of `time`. */
export async function skipTimeTo(chain: Chain, time: bigint): Promise<void> {
  const seconds = Number(time) - Number((await chain.rpc.getHealth()).latestLedgerCloseTime);
  if (seconds > 0) await skipTime(chain, seconds);
}
