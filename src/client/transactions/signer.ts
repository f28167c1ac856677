import { hash, Keypair } from '@stellar/stellar-sdk/base';
import {
  DecoratedSignature,
  encodeBytes,
  type Transaction,
  TransactionEnvelope,
  TransactionSignaturePayload,
  TransactionSignaturePayloadTaggedTransaction,
  TransactionV1Envelope,
} from '@stellar/stellar-sdk/xdr';
import { decodeEach } from '../calls/decode-each.ts';
import { MismatchError } from '../errors/errors.ts';
import { networkId } from '../ledger/ledger-keys.ts';
import { createSign, verify } from './ed25519.ts';

export interface Signer {
  address: string;
  /** Takes and returns an envelope as base64 XDR. */
  sign(envelope: string, passphrase: string): Promise<string>;
  /** Gives a SEP-53 signature, in base64. Not every signer can. */
  signMessage?: (message: string) => Promise<string>;
}

export interface Signed {
  /** In hex. */
  hash: string;
  envelope: string;
}

export function openEnvelope(envelope: string): TransactionV1Envelope {
  const decoded = TransactionEnvelope.fromXdr(envelope, 'base64');
  if (decoded.type !== 'envelopeTypeTx') throw new TypeError(`Unexpected ${decoded.type}.`);
  return decoded.v1;
}

export function closeEnvelope(tx: Transaction, signatures: DecoratedSignature[]): string {
  const v1 = new TransactionV1Envelope({ tx, signatures });
  return TransactionEnvelope.envelopeTypeTx(v1).toXdr('base64');
}

export function hashOf(tx: Transaction, passphrase: string): Uint8Array {
  const taggedTransaction = TransactionSignaturePayloadTaggedTransaction.envelopeTypeTx(tx);
  return hash(
    new TransactionSignaturePayload({
      networkId: networkId(passphrase),
      taggedTransaction,
    }).toXdr(),
  );
}

export function keypairSigner(secret: string): Required<Signer> {
  const keypair = Keypair.fromSecret(secret);
  const signHash = createSign(keypair);
  return {
    address: keypair.publicKey(),
    async sign(envelope, passphrase) {
      const { tx } = openEnvelope(envelope);
      const signature = await signHash(hashOf(tx, passphrase));
      return closeEnvelope(tx, [
        new DecoratedSignature({ hint: keypair.signatureHint(), signature }),
      ]);
    },
    signMessage: async (message) => encodeBytes(keypair.signMessage(message), 'base64'),
  };
}

/** Has `signer` sign, and trusts nothing that comes back: a wallet may sign with another account. */
export async function signChecked(
  signer: Signer,
  unsigned: string,
  passphrase: string,
): Promise<Signed> {
  const { tx } = openEnvelope(unsigned);
  const envelope = await signer.sign(unsigned, passphrase);
  const [returned] = decodeEach([envelope], openEnvelope);
  if (!returned?.tx.equals(tx)) {
    throw new MismatchError(
      'The wallet returned another transaction than the one you reviewed. Nothing was sent.',
    );
  }
  const digest = hashOf(tx, passphrase);
  const publicKey = Keypair.fromPublicKey(signer.address);
  const verdicts = await Promise.all(
    returned.signatures.map(({ signature }) => verify(publicKey, digest, signature.toBytes())),
  );
  if (!verdicts.includes(true)) {
    throw new MismatchError(
      'The wallet signed with another account, or for another network. Nothing was sent. Check which are selected in it.',
    );
  }
  return { hash: encodeBytes(digest, 'hex'), envelope };
}
