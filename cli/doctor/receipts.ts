import { readVersion } from '#client/access/versions.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { fail, ok, type Verdict, warn } from './finding.ts';

/** Only the contract that `commitments` created can move a commitment, whatever code another runs. */
export async function judgeReceipts(chain: Chain): Promise<Verdict> {
  const canHaveOne = (await readVersion(chain, 'commitments')) >= 2;
  const created = canHaveOne
    ? await read(chain, chain.commitments.get_receipts_contract())
    : undefined;
  const named = chain.receipts?.address;
  if (named === created) return ok(named ? 'The one in config.json.' : 'None has been created.');
  const remedy = 'Run conviction deploy again, which corrects config.json.';
  return named
    ? fail('config.json names a contract that commitments did not create.', remedy)
    : warn(
        'config.json does not name it, so the site shows neither receipts nor their upgrades.',
        remedy,
      );
}
