// What each account has paid and been paid, and the platform's totals.
import type { ChainEvent } from '#client/events/decode.ts';
import type { Params } from '#client/indexer/params.ts';
import {
  type Profit,
  type Reply,
  type Source,
  sources,
  type TotalName,
} from '#client/indexer/replies.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import type { Database } from '#services/sqlite/database.ts';
import { hasGap } from '../store/progress.ts';
import type { Wire } from './select.ts';

interface Flow {
  spent: bigint;
  received: bigint;
  /** Negative when an investment comes to an end. */
  invested: bigint;
}

export function addFlow(
  db: Database,
  key: [account: string, token: string, source: Source],
  { spent = 0n, received = 0n, invested = 0n }: Partial<Flow>,
): void {
  if (spent === 0n && received === 0n && invested === 0n) return;
  db.run(
    `INSERT INTO flows VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
       spent = plus(spent, ?4), received = plus(received, ?5), invested = plus(invested, ?6)`,
    [...key, spent, received, invested],
  );
}

export function addToTotal(db: Database, name: TotalName, token: string, change: bigint): void {
  if (change === 0n) return;
  db.run(
    'INSERT INTO totals VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET amount = plus(amount, ?3)',
    [name, token, change],
  );
}

export function setTotal(db: Database, name: TotalName, token: string, amount: bigint): void {
  // As with events, a total that has never moved is not listed.
  db.run("UPDATE totals SET amount = '0' WHERE name = ? AND token = ?", [name, token]);
  addToTotal(db, name, token, amount);
}

export function applyTipOrFeeEvent(db: Database, { name, data }: ChainEvent): void {
  switch (name) {
    case 'DonatedEvent':
      addToTotal(db, 'tips', data.token, data.amount);
      return addFlow(db, [data.donor, data.token, 'tips'], { spent: data.amount });
    case 'WithdrawnEvent':
      return addFlow(db, [data.recipient, data.token, 'tips'], { received: data.amount });
    case 'CreatorFeesWithdrawnEvent':
      return addFlow(db, [data.recipient, data.token, 'earnings'], { received: data.amount });
    case 'ProtocolFeesWithdrawnEvent':
      return addFlow(db, [data.recipient, data.token, 'treasury'], { received: data.amount });
    case 'FeesWithdrawnEvent':
      return addFlow(db, [data.treasury, data.token, 'treasury'], { received: data.amount });
  }
}

/** After a gap, money can be seen to leave that was not seen to come. */
function neverNegative(db: Database, column: string): string {
  return hasGap(db) ? `iif(${column} LIKE '-%', '0', ${column}) AS ${column}` : column;
}

function summarise(rows: Wire<Flow>[]): Omit<Profit, 'token' | 'sources'> {
  const sum = (part: keyof Flow): bigint => sumAmounts(rows.map((row) => BigInt(row[part])));
  const [spent, received, invested] = [sum('spent'), sum('received'), sum('invested')];
  const net = received - spent;
  return { spent, received, net, invested, realised: net + invested };
}

export function queryProfit(db: Database, { account }: Params['profit']): Profit[] {
  const rows = db.all<Wire<Flow> & { token: string; source: Source }>(
    `SELECT token, source, spent, received, ${neverNegative(db, 'invested')}
     FROM flows WHERE account = ? ORDER BY token`,
    [account],
  );
  return [...Map.groupBy(rows, ({ token }) => token)].map(([token, flows]) => ({
    token,
    ...summarise(flows),
    sources: flows
      .sort((a, b) => sources.indexOf(a.source) - sources.indexOf(b.source))
      .map((flow) => ({ source: flow.source, ...summarise([flow]) })),
  }));
}

export function queryTotals(db: Database): Wire<Reply<'totals'>> {
  return db.all(
    `SELECT name, token, ${neverNegative(db, 'amount')} FROM totals ORDER BY name, token`,
  );
}
