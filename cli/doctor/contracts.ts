import { type OwnContract, ownContracts } from '#client/access/contracts.ts';
import { readListedTokens } from '#client/access/roles.ts';
import { moneyHolders, readSolvency, type Solvency } from '#client/access/solvency.ts';
import { isEarlierRelease } from '#client/access/versions.ts';
import type { Chain } from '#client/chain.ts';
import { readInstance } from '#client/ledger/instances.ts';
import { LEDGERS_PER_DAY, namedContracts, readLifetime } from '#client/ledger/lifetimes.ts';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import { readToken, type Token } from '#client/tokens/tokens.ts';
import { examine, fail, type Finding, formatDays, ok, type Verdict, warn } from './finding.ts';
import { judgeReceipts } from './receipts.ts';

/** Time enough to notice that no keeper is extending it. */
const FEW_DAYS_LEFT = 14;

const missing = fail(
  'There is no contract at its address.',
  'Correct config.json, or deploy again if the network was reset.',
);

async function judgeCode(chain: Chain, { address, build }: OwnContract): Promise<Verdict> {
  const instance = await readInstance(chain, address);
  if (!instance) return missing;
  const { wasmHash } = instance;
  if (wasmHash === build.wasmHash) return ok('This release’s.');
  if (isEarlierRelease(wasmHash)) {
    return warn('An earlier release’s, which works.', 'Run conviction upgrade propose.');
  }
  return fail(
    `Not the ${build.name} code of any release known here (${wasmHash?.slice(0, 8) ?? 'a Stellar asset'}).`,
    'Check its address in config.json, and who upgraded it; or use the release that it runs.',
  );
}

async function judgeLifetime(chain: Chain, name: string, address: string): Promise<Verdict> {
  const { state, ledgersLeft } = await readLifetime(chain, { name, address });
  if (state === 'missing') return missing;
  if (state === 'archived') {
    return fail(
      'Archived: the next user pays to restore it.',
      'Restore it on the Health tab of /admin, and run the keeper.',
    );
  }
  const daysLeft = ledgersLeft / LEDGERS_PER_DAY;
  const detail = `${formatDays(daysLeft * 86_400)} left.`;
  if (daysLeft >= FEW_DAYS_LEFT) return ok(detail);
  return warn(detail, 'Run the keeper, or extend it on the Health tab of /admin.');
}

interface Books {
  token: Token;
  rows: Solvency[];
}

/** The config's tokens, since a delisted one may still be owed, and any listed since. */
async function readBooks(chain: Chain): Promise<Books[]> {
  const listed = await readListedTokens(chain);
  const tokens = new Set([chain.nativeToken, ...Object.values(chain.config.tokens), ...listed]);
  return Promise.all(
    [...tokens].map(async (address) => {
      const rows = await readSolvency(chain, address);
      // One that cannot be read has no figures to show, and must not hide the others'.
      const unknown = { address, symbol: address, decimals: 0 };
      const isReadable = rows.some(({ held }) => held !== undefined);
      return { rows, token: isReadable ? await readToken(chain, address) : unknown };
    }),
  );
}

function judgeSolvency(name: string, books: Books[]): Verdict {
  const [short, unreadable, covered]: [string[], string[], string[]] = [[], [], []];
  for (const { token, rows } of books) {
    const { held, owed } = rows.find(({ contract }) => contract === name) ?? {};
    if (held === undefined || owed === undefined) unreadable.push(token.symbol);
    else if (held < owed) short.push(formatTokenAmount(owed - held, token));
    else if (owed > 0n) covered.push(formatTokenAmount(owed, token));
  }
  if (short.length > 0) {
    const remedy = 'Find the cause, then transfer the difference straight to the contract.';
    return fail(`Short by ${short.join(' and ')}.`, remedy);
  }
  if (unreadable.length > 0) {
    const remedy = 'Check the addresses of the contract and the token in config.json.';
    return fail(`Its figures in ${unreadable.join(' and ')} cannot be read.`, remedy);
  }
  return ok(
    covered.length > 0 ? `Holds the ${covered.join(' and ')} that it owes.` : 'Owes nothing.',
  );
}

export function checkContracts(chain: Chain): Promise<Finding[]> {
  const own = ownContracts(chain.config);
  const books = readBooks(chain);
  return Promise.all(
    namedContracts(chain.config).flatMap(([name, address]) => [
      ...own
        .filter((contract) => contract.address === address && name.startsWith(contract.name))
        .map((contract) => examine(name, 'code', () => judgeCode(chain, contract))),
      examine(name, 'lifetime', () => judgeLifetime(chain, name, address)),
      ...(name === 'commitments' ? [examine(name, 'receipts', () => judgeReceipts(chain))] : []),
      ...moneyHolders
        .filter((holder) => holder === name)
        .map(() => examine(name, 'solvency', async () => judgeSolvency(name, await books))),
    ]),
  );
}
