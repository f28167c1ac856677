// What becomes of the transactions of `conviction upgrade`: sent, or printed to be signed elsewhere.
import type { Chain } from '#client/chain.ts';
import { EXPORT_VALID_SECONDS, exportEnvelope, linkFragment } from '#client/cosigning/links.ts';
import { formatXlm } from '#client/tokens/amounts.ts';
import { execute } from '#client/transactions/execute.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { prepare } from '#client/transactions/prepare.ts';
import { whyOwnKeyFallsShort } from '#client/transactions/quorum.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { confirmOnMainnet } from '../confirm.ts';

/** Simulates them all first, so that one that would be refused stops the run before it starts. */
export async function sendAll(
  chain: Chain,
  signer: Signer,
  intents: Intent<unknown>[],
): Promise<void> {
  for (const intent of intents) {
    const { review, quorum } = await prepare(chain, signer.address, intent);
    const shortfall = whyOwnKeyFallsShort(quorum, signer.address);
    if (shortfall) {
      throw new Error(
        `${shortfall} Use --unsigned ${signer.address}, and let an account with one key pay for any upload.`,
      );
    }
    console.log(`${intent.title} (up to ${formatXlm(review.maxFee)})`);
  }
  await confirmOnMainnet(chain.passphrase);
  for (const intent of intents) {
    console.log(`${intent.title}: done in ${(await execute(chain, signer, intent)).hash}`);
  }
}

/** With `signPage`, each envelope is printed as a link too. */
export async function printUnsigned(
  chain: Chain,
  account: string,
  intents: Intent<unknown>[],
  signPage: URL | undefined,
): Promise<void> {
  const all = await Promise.all(intents.map((intent) => prepare(chain, account, intent)));
  for (const [position, prepared] of all.entries()) {
    const { envelope } = exportEnvelope(prepared, position);
    console.log(
      `\n${position + 1}. ${prepared.intent.title} (up to ${formatXlm(prepared.review.maxFee)})`,
    );
    console.log(envelope);
    if (signPage) console.log(`${signPage.href}${linkFragment(envelope)}`);
  }
  console.log(
    `\nThese have not been sent. Sign them on the site's /sign page, and send them in this order within ${EXPORT_VALID_SECONDS / 3600} hours.`,
  );
}
