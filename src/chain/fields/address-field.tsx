import { useState, type ReactNode } from 'react';
import { isLink } from '#client/input/address-link.ts';
import {
  containsSecretKey,
  parseAddress,
  SECRET_KEY_WARNING,
  type AddressRules,
} from '#client/input/address.ts';
import { shortAddress } from '../views/address-label.tsx';
import { TypedField, type TypedFieldProps } from './typed-field.tsx';
import { useTypedInput, type Drafted, type TypedInput } from './typed-input.ts';

export function useAddressInput({
  initial,
  draft,
  ...rules
}: Drafted & AddressRules & { initial?: string } = {}): TypedInput<string> {
  return useTypedInput('address', (text) => parseAddress(text, rules), initial, draft);
}

/** A secret key is dropped as it arrives: it never reaches the form's state. */
export function AddressField({
  input,
  error,
  hint,
  ...field
}: TypedFieldProps<TypedInput<string>>): ReactNode {
  const [wasSecret, setWasSecret] = useState(false);
  const setText = (text: string): void => {
    const isSecret = containsSecretKey(text);
    setWasSecret(isSecret);
    input.setText(isSecret ? '' : text);
  };
  const linked = isLink(input.text.trim()) && input.value;
  return (
    <TypedField
      placeholder="G… or C…"
      {...field}
      hint={linked ? `Only the address in this link is used: ${shortAddress(linked)}.` : hint}
      input={{ ...input, setText }}
      error={wasSecret ? SECRET_KEY_WARNING : error}
    />
  );
}
