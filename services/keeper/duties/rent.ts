import { readLifetimes } from '#client/ledger/lifetimes.ts';
import { isRentDue, payRent } from '#client/ledger/rent.ts';
import type { Intent } from '#client/transactions/intent.ts';
import type { Duty, DutyContext } from '../duty.ts';
import { describeFailure } from '../status.ts';

/** Seldom, since each look downloads every contract's code. */
const RECHECK_SECONDS = 6n * 3600n;

/** Pays for every contract's code and instance, so that no user has to. */
export function rentDuty(context: DutyContext): Duty {
  const { chain, logger, signal } = context;

  async function send(intent: Intent<undefined>): Promise<void> {
    await context.send(intent);
    logger.info({ transaction: intent.title }, 'Paid rent');
  }

  return {
    name: 'rent',
    async run({ time }) {
      const failures: string[] = [];
      for (const lifetime of (await readLifetimes(chain)).filter(isRentDue)) {
        signal.throwIfAborted();
        await payRent(chain, lifetime, send).catch((error: unknown) => {
          failures.push(`${lifetime.name}: ${describeFailure(error)}`);
        });
      }
      if (failures.length > 0) throw new Error(failures.join(' '));
      return { nextAt: time + RECHECK_SECONDS };
    },
  };
}
