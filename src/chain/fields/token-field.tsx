import type { ReactNode } from 'react';
import type { Config } from '#client/config.ts';
import { SelectField } from '#ui/fields/select-field.tsx';
import { useChain } from '../context.ts';
import { useKnownTokens, useListedTokens } from '../queries/listed-tokens.ts';
import { shortAddress } from '../views/address-label.tsx';

interface TokenFieldProps {
  value: string;
  onChange: (token: string) => void;
  /** Also offers tokens that are no longer listed, for money that is already in. */
  withDelisted?: boolean;
}

/** A token that the config does not name shows as its address, since any can call itself USDC. */
function tokenLabel({ tokens }: Config, address: string): string {
  return Object.keys(tokens).find((symbol) => tokens[symbol] === address) ?? shortAddress(address);
}

export function TokenField({ value, onChange, withDelisted }: TokenFieldProps): ReactNode {
  const { config } = useChain();
  const { data: listed } = useListedTokens();
  const isOffered = (token: string): boolean => withDelisted || !listed || listed.includes(token);
  const options = useKnownTokens()
    .filter((token) => token === value || isOffered(token))
    .map((token) => ({ value: token, label: tokenLabel(config, token) }));
  return (
    <SelectField
      label="Token"
      options={options}
      value={value}
      onChange={onChange}
      error={isOffered(value) ? undefined : 'This token is no longer listed. Choose another.'}
    />
  );
}
