import type { ReactNode } from 'react';
import type { CreatorView } from '#client/generated/keys.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { Card } from '#ui/layout/card.tsx';
import { BulletList } from '#ui/text/text.tsx';
import { describeCurve } from '../wording.ts';

export function KeyRules({ creator, token }: { creator: CreatorView; token: Token }): ReactNode {
  const { terms, supply } = creator;
  return (
    <Card title="How these keys work">
      <BulletList
        items={[
          describeCurve(terms, token),
          terms.curve === 'Flat' || terms.slope === 0n
            ? 'A key sells for the same price, less the fee, so it never gains in value.'
            : 'A sale walks the same prices back down, so you may get less than you paid if others sell before you.',
          'The price of each key stays in the contract as the reserve. It can leave only through a sale, so every key can be sold back.',
          `Each buy and sale pays a fee of ${formatBps(terms.trade_fee_bps)}, shared by the creator and the protocol.`,
          supply === 0
            ? 'No keys are out, so the admin can still change the price and the fee. The first buy fixes them.'
            : 'The prices and the fee are fixed for as long as any key is out, unless the contract is upgraded after public notice.',
          'Anyone can take any free handle, and nobody checks who they are. Compare the address with one that you trust.',
        ]}
      />
    </Card>
  );
}
