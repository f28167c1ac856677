import { Keypair, StrKey } from '@stellar/stellar-sdk/base';

export const randomSecret = (): string => Keypair.random().secret();

export const isSecret = (text: string): boolean => StrKey.isValidEd25519SecretSeed(text);
