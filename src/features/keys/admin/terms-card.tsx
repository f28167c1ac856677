import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AmountField, useAmountInput } from '#chain/fields/amount-field.tsx';
import { PercentField, usePercentInput } from '#chain/fields/percent-field.tsx';
import type { TypedInput } from '#chain/fields/typed-input.ts';
import { Role } from '#client/access/roles.ts';
import type { Config } from '#client/generated/keys.ts';
import {
  setFeeSplitIntent,
  setKeyPriceIntent,
  setSlopeIntent,
  setTradeFeeIntent,
} from '#client/keys/admin-intents.ts';
import { MAX_PROTOCOL_BPS, MAX_TRADE_FEE_BPS } from '#client/keys/limits.ts';
import type { Token } from '#client/tokens/tokens.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { useNeedsRole } from '#staff/use-needs-role.ts';
import { Card, Inset } from '#ui/layout/card.tsx';
import { Form, Grid } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { TermsPreview } from './terms-preview.tsx';

interface SettingProps<Value> {
  /** As it would follow "Set". */
  name: string;
  input: TypedInput<Value>;
  current: Value | undefined;
  intent: (admin: string, value: Value) => Intent<unknown>;
  /** The field. */
  children: ReactNode;
}

/** Each setting is a call of its own, so each has its own form. */
function Setting<Value>(props: SettingProps<Value>): ReactNode {
  const { name, input, current, intent, children } = props;
  const needsAdmin = useNeedsRole(Role.Admin);
  const { value } = input;
  const isUnchanged = value === current;
  return (
    <Form label={`Set ${name}`}>
      {children}
      <TransactionButton
        variant="secondary"
        draft={input.draft}
        blockedBy={needsAdmin ?? input.problem ?? (isUnchanged ? 'Enter a new value.' : undefined)}
        hideReason={isUnchanged}
        intent={value === undefined ? undefined : (admin) => intent(admin, value)}
      >
        Set {name}
      </TransactionButton>
    </Form>
  );
}

export function TermsCard({ config, token }: { config: Config; token: Token }): ReactNode {
  const chain = useChain();
  const protocolBps = config.fee_config?.protocol_bps;
  const price = useAmountInput(token.address, { initial: config.key_price, draft: 'key price' });
  const slope = useAmountInput(token.address, {
    initial: config.curve_slope,
    min: 0n,
    draft: 'key slope',
  });
  const fee = usePercentInput({
    initialBps: config.trade_fee_bps,
    maxBps: MAX_TRADE_FEE_BPS,
    draft: 'trade fee',
  });
  const share = usePercentInput({
    initialBps: protocolBps,
    maxBps: MAX_PROTOCOL_BPS,
    draft: 'protocol share',
  });
  const draft: Config = {
    ...config,
    key_price: price.value ?? config.key_price,
    curve_slope: slope.value ?? config.curve_slope,
    trade_fee_bps: fee.value ?? config.trade_fee_bps,
    fee_config:
      share.value === undefined
        ? config.fee_config
        : { protocol_bps: share.value, creator_bps: 10_000 - share.value },
  };
  return (
    <Card
      title="Price and fees"
      description="A creator with keys out keeps the price, slope and fee that they began with. The protocol’s share changes for everyone."
    >
      <Grid min={13} gap={5} stretch>
        <Setting
          name="price"
          input={price}
          current={config.key_price}
          intent={(admin, amount) => setKeyPriceIntent(chain, { admin, amount, token })}
        >
          <AmountField label="First key’s price" input={price} hint="On every curve." />
        </Setting>
        <Setting
          name="slope"
          input={slope}
          current={config.curve_slope}
          intent={(admin, amount) => setSlopeIntent(chain, { admin, amount, token })}
        >
          <AmountField label="Slope" input={slope} hint="How fast prices rise." />
        </Setting>
        <Setting
          name="fee"
          input={fee}
          current={config.trade_fee_bps}
          intent={(admin, bps) => setTradeFeeIntent(chain, { admin, bps })}
        >
          <PercentField label="Trade fee" input={fee} hint="On each buy and sale." />
        </Setting>
        <Setting
          name="share"
          input={share}
          current={protocolBps}
          intent={(admin, bps) => setFeeSplitIntent(chain, { admin, bps })}
        >
          <PercentField label="Protocol’s share" input={share} hint="Of the fee; half at most." />
        </Setting>
      </Grid>
      <Inset>
        <TermsPreview current={config} draft={draft} symbol={token.symbol} />
      </Inset>
    </Card>
  );
}
