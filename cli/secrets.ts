// Secrets never come from flags, which show in the process list and the shell's history.
// No refusal repeats any of one.
import { readFileSync } from 'node:fs';
import { isSecret } from '#client/deploy/secrets.ts';
import { decodeText } from '#client/saved-text.ts';
import { keypairSigner, type Signer } from '#client/transactions/signer.ts';

const SECRET_LENGTH = 56;

interface Secret {
  value: string;
  /** Where it was found, as the start of a sentence. */
  source: string;
}

function readFrom(variable: string): Secret | undefined {
  const fileVariable = `${variable}_FILE`;
  const value = process.env[variable]?.trim();
  const file = process.env[fileVariable];
  if (value && file) throw new Error(`Set ${variable} or ${fileVariable}, not both.`);
  if (!file) return value ? { value, source: variable } : undefined;
  const source = `The file that ${fileVariable} names`;
  try {
    return { value: decodeText(readFileSync(file)).trim(), source };
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new Error(`${source} cannot be read (${code}).`, { cause });
  }
}

/** From `variable`, or from the file that `<variable>_FILE` names. */
export function secretFromEnvironment(variable: string): Secret | undefined {
  const secret = readFrom(variable);
  if (secret?.value === '') throw new Error(`${secret.source} is empty.`);
  if (secret && /^["'‘“]/.test(secret.value)) {
    throw new Error(`${secret.source} has quotes around its value. Remove them.`);
  }
  return secret;
}

function whyNoSecretKey(text: string): string {
  if (/^G[A-Z2-7]{55}$/.test(text)) return 'it holds a public key (G…)';
  if (/^[CM][A-Z2-7]{55,}$/.test(text)) return `it holds an address (${text[0]}…)`;
  if (/^([a-z]+\s+){11,}[a-z]+$/i.test(text)) return 'it holds a recovery phrase';
  if (text.includes('=')) return 'it must hold the key alone, with no name before it';
  if (/\s/.test(text)) return 'it has a space or a line break inside';
  if (isSecret(text.toUpperCase())) return 'it must be in capitals';
  if (text.length !== SECRET_LENGTH)
    return `it has ${text.length} characters, not ${SECRET_LENGTH}`;
  return 'a character is mistyped';
}

export function signerFromEnvironment(variable: string): Signer {
  const secret = secretFromEnvironment(variable);
  if (!secret) {
    throw new Error(
      `Set ${variable} to the secret key (S…) of the account that signs, or ${variable}_FILE to a file that holds it.`,
    );
  }
  const { value, source } = secret;
  if (isSecret(value)) return keypairSigner(value);
  throw new Error(`${source} is not a valid secret key (S…): ${whyNoSecretKey(value)}.`);
}
