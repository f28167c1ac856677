import { Keypair, Operation, rpc, TransactionBuilder } from '@stellar/stellar-sdk';
import type { World } from './world.ts';

export interface AccountOptions {
  /** By address. A weight of 0 removes the signer. */
  weights?: Record<string, number>;
  masterWeight?: number;
  lowThreshold?: number;
  medThreshold?: number;
  highThreshold?: number;
  /** 2 lets an issuer freeze; 10 lets it claw back too, from balances that begin afterwards. */
  setFlags?: number;
}

/** Acts for the account of `secret`. `secrets` must meet its present threshold, with none to spare. */
export async function setOptions(
  { config }: World,
  secret: string,
  { weights = {}, ...others }: AccountOptions,
  secrets: string[] = [secret],
): Promise<void> {
  const server = new rpc.Server(config.rpcUrl, { allowHttp: true });
  const account = await server.getAccount(Keypair.fromSecret(secret).publicKey());
  const builder = new TransactionBuilder(account, {
    fee: '100',
    networkPassphrase: config.networkPassphrase,
  });
  for (const [ed25519PublicKey, weight] of Object.entries(weights)) {
    builder.addOperation(Operation.setOptions({ signer: { ed25519PublicKey, weight } }));
  }
  const transaction = builder.addOperation(Operation.setOptions(others)).setTimeout(0).build();
  transaction.sign(...secrets.map((each) => Keypair.fromSecret(each)));
  const sent = await server.sendTransaction(transaction);
  if (sent.status !== 'PENDING')
    throw new Error(`The options were not set: ${JSON.stringify(sent)}`);
  const applied = await server.pollTransaction(sent.hash);
  if (applied.status !== rpc.Api.GetTransactionStatus.SUCCESS)
    throw new Error(`The options were not set: ${JSON.stringify(applied)}`);
}
