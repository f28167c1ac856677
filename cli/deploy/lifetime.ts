// How long a new entry lives is each network's own setting, so the ledger is asked what it gave.
import type { Chain } from '#client/chain.ts';
import { readLifetimes } from '#client/ledger/lifetimes.ts';
import { daysLeft, isRentDue, payRent } from '#client/ledger/rent.ts';
import { formatXlm } from '#client/tokens/amounts.ts';
import { execute } from '#client/transactions/execute.ts';
import type { Intent } from '#client/transactions/intent.ts';
import type { Signer } from '#client/transactions/signer.ts';

/** Without a `payer` it only tells: the plan whose cost was agreed to has no such rent in it. */
export async function seeToLifetimes(chain: Chain, payer: Signer | undefined): Promise<void> {
  if (payer) {
    const send = async (intent: Intent<undefined>): Promise<void> => {
      const { feeCharged } = await execute(chain, payer, intent);
      console.log(`${intent.title}: ${formatXlm(feeCharged)}`);
    };
    for (const lifetime of (await readLifetimes(chain)).filter(isRentDue)) {
      await payRent(chain, lifetime, send).catch((error: Error) =>
        console.log(`Warning: ${lifetime.name} was not extended. ${error.message}`),
      );
    }
  }
  const soonest = (await readLifetimes(chain)).reduce((a, b) =>
    b.ledgersLeft < a.ledgersLeft ? b : a,
  );
  const days = Math.round(daysLeft(soonest));
  console.log(
    isRentDue(soonest)
      ? `Warning: ${soonest.name} has ${days} days until it is archived. Start the keeper, or extend it on /admin.`
      : `The contracts' rent is paid for ${days} days. The keeper pays it from then on.`,
  );
}
