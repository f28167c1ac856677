import { readAccount } from '#client/ledger/accounts.ts';
import { formatXlm } from '#client/tokens/amounts.ts';
import type { Duty, DutyContext } from '../duty.ts';

const LOW_BALANCE_STROOPS = 100n * 10_000_000n;
const RECHECK_SECONDS = 600n;

/** Warns before the account runs dry, since a missed period costs its pools their result. */
export function fundsDuty({ chain, account: address }: DutyContext): Duty {
  return {
    name: 'funds',
    async run({ time }) {
      const { account } = await readAccount(chain, address);
      if (!account) throw new Error(`The keeper's account, ${address}, has never been funded.`);
      const warning = `The keeper's account has less than ${formatXlm(LOW_BALANCE_STROOPS)} to spend.`;
      return {
        nextAt: time + RECHECK_SECONDS,
        warnings: account.spendable < LOW_BALANCE_STROOPS ? [warning] : [],
        figures: { spendable_stroops: Number(account.spendable) },
      };
    },
  };
}
