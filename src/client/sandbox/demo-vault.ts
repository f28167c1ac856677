import { bind } from '../calls/contract.ts';
import { formatTokenAmount } from '../tokens/amounts.ts';
import { type Token, tokenAt } from '../tokens/tokens.ts';
import type { Intent } from '../transactions/intent.ts';
import { vaultSpec } from './generated/vault.ts';

interface DemoVaultMove {
  vault: string;
  token: Token;
  /** Pays a gain, or receives a loss. */
  account: string;
  /** Negative for a loss, which the vault allows in the sandbox only. */
  gain: bigint;
}

export function moveDemoVaultIntent({
  vault,
  token,
  account,
  gain,
}: DemoVaultMove): Intent<undefined> {
  return gain < 0n
    ? {
        title: `Make the demo vault lose ${formatTokenAmount(-gain, token)}`,
        call: bind(vaultSpec, vault).simulate_loss({ to: account, amount: -gain }),
      }
    : {
        title: `Make the demo vault gain ${formatTokenAmount(gain, token)}`,
        call: tokenAt(token.address).transfer({ from: account, to: vault, amount: gain }),
      };
}
