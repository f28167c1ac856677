import type { Call } from '../calls/contract.ts';
import type { DecodedEvent } from '../events/decode.ts';
import { type Token, tokenAt } from '../tokens/tokens.ts';
import type { LiveFigure } from './figure.ts';

export interface Spend {
  token: string;
  maxAmount: bigint;
}

/** Something that may be a mistake, shown at the top of the review. */
export interface Caution {
  title: string;
  text?: string;
  /** It is put to the user again, alone, before the wallet is asked. */
  asksTwice?: boolean;
}

/** What a confirmed transaction did, as one person would tell another. */
export interface Story {
  /** Such as "You won 31.5 XLM". */
  headline: string;
  lines?: string[];
  /** What goes on moving afterwards. */
  figure?: LiveFigure;
  /** Words to pass on, and the route of the app that they lead to. */
  share?: { text: string; path: string };
  /** What one transaction had no room for. */
  next?: { label: string; intent: () => Promise<Intent<unknown>> };
}

/** What the user asked for. A transaction that needs to authorise anything more is refused. */
export interface Intent<Result> {
  /** In the user's words, such as "Buy 3 keys of @ada". Shown in the review and kept in the record. */
  title: string;
  call: Call<Result>;
  /**
   * The most that may leave the signer's wallet. When absent, the called contract may take nothing,
   * but a call made directly to a token may move what its own arguments say.
   */
  spends?: Spend[];
  /** In stroops. The most that the network may be allowed to charge, for a call that nobody reviews. */
  maxFee?: bigint;
  /** Whom the contract will pay, and in what. Only used to explain a refusal. */
  payouts?: { token: string; to: string }[];
  /** What leaves the wallet that is no amount of a token, such as a receipt. */
  givesAway?: string;
  /** Why an address in the call may be a mistake. */
  warning?: string;
  /** What else the user should know before signing, a sentence each. */
  notes?: string[];
  cautions?: Caution[];
  /** The app's review follows it, and reads it once more just before the wallet is asked. */
  figure?: LiveFigure;
  /** For the app's receipt. */
  tell?(done: { result: Result; events: DecodedEvent[] }): Story;
}

export function addTrustlineIntent(
  token: Pick<Token, 'address' | 'symbol'>,
  account: string,
): Intent<undefined> {
  return {
    title: `Add a trustline for ${token.symbol}`,
    call: tokenAt(token.address).trust({ addr: account }),
    notes: [
      `A trustline lets your account hold ${token.symbol}. It sets 0.5 XLM aside as reserve until you remove it.`,
    ],
  };
}
