import type { ReactNode } from 'react';
import { SelectField } from '#ui/fields/select-field.tsx';
import { useChain } from '../context.ts';
import { useKnownTokens, useListedTokens } from '../queries/listed-tokens.ts';
import { tokenLabel } from '../views/token-mark.tsx';

interface TokenFieldProps {
  value: string;
  onChange: (token: string) => void;
  /** Also offers tokens that are no longer listed, for money that is already in. */
  withDelisted?: boolean;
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
