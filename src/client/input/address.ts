import { StrKey } from '@stellar/stellar-sdk/base';
import { addressInLink, isLink } from './address-link.ts';
import { accept, refuse, tidy, type Parsed } from './parsed.ts';

const ADDRESS_LENGTH = 56;
const MAX_CHARACTERS = 200;

export const SECRET_KEY_WARNING =
  'That was a secret key, so it has been cleared and was not kept. Anyone who has it can take your funds: never paste it into a site. An address starts with G or C.';

/** A line break can also fall inside an address that was copied from a narrow column. */
function compact(text: string): string {
  return text.replace(/[\s\p{Cf}]/gu, '').toUpperCase();
}

/** True also for a mistyped or cut-off key, or one amid other text: it gives away just as much. */
export function containsSecretKey(text: string): boolean {
  const secret = /(?<![A-Z0-9])S[A-D][A-Z2-7]{38}/i;
  const joined = compact(text);
  // A key pasted straight after an address that was already in the field has no gap before it.
  return (
    secret.test(text) ||
    /^S[A-D][A-Z2-7]{38}\w{0,20}$/.test(joined) ||
    StrKey.isValidEd25519SecretSeed(joined.slice(-ADDRESS_LENGTH))
  );
}

export interface AddressRules {
  /** Accepts only accounts (G…) or only contracts (C…). */
  only?: 'account' | 'contract';
}

/** An address, or a link that names one. */
export function parseAddress(text: string, rules: AddressRules = {}): Parsed<string> {
  if (containsSecretKey(text)) return refuse(SECRET_KEY_WARNING);
  const written = isLink(tidy(text)) ? addressInLink(tidy(text)) : accept(text);
  return written.ok ? parseBareAddress(written.value, rules) : written;
}

function parseBareAddress(text: string, { only }: AddressRules): Parsed<string> {
  if (text.length > MAX_CHARACTERS)
    return refuse(`An address has only ${ADDRESS_LENGTH} characters.`);
  const address = compact(text);
  if (address === '') return refuse('Enter an address.');
  if (/^[^*]+\*[^*]+\./.test(address)) {
    return refuse(
      'Federation addresses (name*domain) are not supported. Ask for the address that starts with G, and whether it needs a memo: none can be sent from here.',
    );
  }
  if (StrKey.isValidMed25519PublicKey(address)) {
    return refuse('A muxed address (M…) cannot be used here. Use the account’s own address (G…).');
  }
  if (!/^[GC]/.test(address)) return refuse('A Stellar address starts with G or C.');
  if (address.length !== ADDRESS_LENGTH) {
    return refuse(`An address has ${ADDRESS_LENGTH} characters, and this has ${address.length}.`);
  }
  const isAccount = StrKey.isValidEd25519PublicKey(address);
  if (!isAccount && !StrKey.isValidContract(address)) {
    return refuse('The checksum does not match, so a character is wrong. Copy the address again.');
  }
  if (only === 'account' && !isAccount) return refuse('This is a contract. Use an account (G…).');
  if (only === 'contract' && isAccount) return refuse('This is an account. Use a contract (C…).');
  return accept(address);
}
