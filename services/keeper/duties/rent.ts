import {
  extendIntent,
  LEDGERS_PER_DAY,
  type Lifetime,
  readLifetime,
  readLifetimes,
  restoreIntent,
} from '#client/ledger/lifetimes.ts';
import type { Duty, DutyContext } from '../duty.ts';
import { describeFailure } from '../status.ts';

/** So a keeper that stops leaves its operator a month to notice. */
const MIN_DAYS_LEFT = 30;
const EXTENDED_DAYS = 60;
/** Seldom, since each look downloads every contract's code. */
const RECHECK_SECONDS = 6n * 3600n;

/** Pays for every contract's code and instance, so that no user has to. */
export function rentDuty(context: DutyContext): Duty {
  const { chain, logger, signal } = context;
  const isShort = ({ ledgersLeft }: Lifetime): boolean =>
    ledgersLeft < MIN_DAYS_LEFT * LEDGERS_PER_DAY;

  async function keepAlive(contract: Lifetime): Promise<void> {
    // Read again: oracles share their code, and another keeper may have paid meanwhile.
    let lifetime = await readLifetime(chain, contract);
    if (lifetime.state === 'missing') throw new Error('There is no contract at its address.');
    if (lifetime.state === 'archived') {
      await context.send(restoreIntent(lifetime));
      logger.info({ contract: contract.name }, 'Restored from the archive');
      lifetime = await readLifetime(chain, contract);
    }
    if (isShort(lifetime)) {
      await context.send(extendIntent(lifetime, EXTENDED_DAYS));
      logger.info({ contract: contract.name, days: EXTENDED_DAYS }, 'Extended');
    }
  }

  return {
    name: 'rent',
    async run({ time }) {
      const failures: string[] = [];
      for (const lifetime of (await readLifetimes(chain)).filter(isShort)) {
        signal.throwIfAborted();
        await keepAlive(lifetime).catch((error: unknown) => {
          failures.push(`${lifetime.name}: ${describeFailure(error)}`);
        });
      }
      if (failures.length > 0) throw new Error(failures.join(' '));
      return { nextAt: time + RECHECK_SECONDS };
    },
  };
}
