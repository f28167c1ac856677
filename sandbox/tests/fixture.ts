// Drives a sandbox over HTTP with nothing but the stock SDK.
import {
  Address,
  Asset,
  Keypair,
  nativeToScVal,
  Operation,
  rpc,
  scValToNative,
  SorobanDataBuilder,
  TransactionBuilder,
  xdr,
  type Transaction,
} from '@stellar/stellar-sdk';
import { passphrase } from '../ledger/settings.ts';
import { listen } from '#services/listen.ts';
import { startSandbox, type SandboxOptions } from '../sandbox.ts';

export const xlm = Asset.native().contractId(passphrase);
export const oneXlm = 10_000_000n;
export const day = 86_400;

type BuilderOptions = Partial<ConstructorParameters<typeof TransactionBuilder>[1]>;

/** Arguments are addresses when strings, i128 when bigints and u32 when numbers. */
export function invoke(contract: string, name: string, ...values: unknown[]): xdr.Operation {
  const types: Record<string, 'address' | 'i128' | 'u32'> = {
    string: 'address',
    bigint: 'i128',
    number: 'u32',
  };
  const args = values.map((value) => nativeToScVal(value, { type: types[typeof value] }));
  return Operation.invokeContractFunction({ contract, function: name, args });
}

export function transfer(from: Keypair, to: string, amount: bigint): xdr.Operation {
  return invoke(xlm, 'transfer', from.publicKey(), to, amount);
}

export function signed(transaction: Transaction, ...signers: Keypair[]): Transaction {
  for (const signer of signers) transaction.sign(signer);
  return transaction;
}

export function sorobanData(transaction: Transaction): xdr.SorobanTransactionData {
  const envelope = transaction.toEnvelope();
  const data = envelope.type === 'envelopeTypeTx' && envelope.value.tx.ext.value;
  if (!data) throw new Error('The transaction has no Soroban data.');
  return data;
}

/** An unsigned copy of a prepared transaction that declares something else. */
export function redeclare(
  transaction: Transaction,
  change: (builder: SorobanDataBuilder, resources: xdr.SorobanResources) => SorobanDataBuilder,
): Transaction {
  const data = sorobanData(transaction);
  const changed = change(new SorobanDataBuilder(data), data.resources).build();
  return TransactionBuilder.cloneFrom(transaction, { fee: '100' }).setSorobanData(changed).build();
}

/** The operation's result code where there is one, else the transaction's. */
export function resultCode(result: xdr.TransactionResult | undefined): string | undefined {
  const outcome = result?.result;
  const operation = outcome?.type === 'txFailed' ? outcome.value[0] : undefined;
  if (!operation) return outcome?.type;
  return operation.type === 'opInner' ? operation.value.value.type : operation.type;
}

export function diagnosticText(events: xdr.DiagnosticEvent[] | undefined): string {
  return JSON.stringify(events);
}

export function balanceKey(token: string, holder: string): xdr.LedgerKey {
  return xdr.LedgerKey.contractData(
    new xdr.LedgerKeyContractData({
      contract: new Address(token).toScAddress(),
      key: xdr.ScVal.scvVec([xdr.ScVal.scvSymbol('Balance'), new Address(holder).toScVal()]),
      durability: xdr.ContractDataDurability.persistent,
    }),
  );
}

export async function startFixture(options?: SandboxOptions) {
  const sandbox = await startSandbox(options);
  const { url, close } = await listen(sandbox.fetch);
  const server = new rpc.Server(`${url}/rpc`, { allowHttp: true });

  async function call(method: string, params?: unknown, path = '/rpc') {
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
    return (await fetch(url + path, { method: 'POST', body })).json();
  }

  async function newAccount(): Promise<Keypair> {
    const keypair = Keypair.random();
    await server.requestAirdrop(keypair.publicKey());
    return keypair;
  }

  async function build(
    source: Keypair,
    operations: xdr.Operation | xdr.Operation[],
    options?: BuilderOptions,
  ) {
    const account = await server.getAccount(source.publicKey());
    const timebounds = { minTime: 0, maxTime: 0 };
    const defaults = { fee: '100', networkPassphrase: passphrase, timebounds };
    const builder = new TransactionBuilder(account, { ...defaults, ...options });
    for (const operation of [operations].flat()) builder.addOperation(operation);
    return builder.build();
  }

  async function prepare(source: Keypair, operation: xdr.Operation, options?: BuilderOptions) {
    return server.prepareTransaction(await build(source, operation, options));
  }

  /** Sends a signed transaction that is expected to enter a ledger, where it may still fail. */
  async function apply(transaction: Transaction) {
    const sent = await server.sendTransaction(transaction);
    if (sent.status !== 'PENDING') throw new Error(diagnosticText(sent.diagnosticEvents));
    const applied = await server.getTransaction(sent.hash);
    if (applied.status === rpc.Api.GetTransactionStatus.NOT_FOUND) throw new Error('Not applied.');
    return applied;
  }

  async function send(source: Keypair, operation: xdr.Operation, options?: BuilderOptions) {
    const applied = await apply(signed(await prepare(source, operation, options), source));
    if (applied.status === rpc.Api.GetTransactionStatus.SUCCESS) return applied;
    throw new Error(diagnosticText(applied.diagnosticEventsXdr));
  }

  /** Sends signed transactions while the ledger is held, and gives how each ended. */
  async function applyTogether(transactions: Transaction[]) {
    await call('sandbox_holdLedger', { hold: true });
    const hashes = [];
    for (const each of transactions) hashes.push((await server.sendTransaction(each)).hash);
    await call('sandbox_holdLedger', { hold: false });
    return Promise.all(hashes.map((hash) => server.getTransaction(hash)));
  }

  async function read(source: Keypair, operation: xdr.Operation) {
    const simulation = await server.simulateTransaction(await build(source, operation));
    if (rpc.Api.isSimulationError(simulation)) throw new Error(simulation.error);
    return simulation.result && scValToNative(simulation.result.retval);
  }

  return {
    sandbox,
    url,
    server,
    call,
    newAccount,
    build,
    prepare,
    apply,
    applyTogether,
    send,
    read,
    refusal: async (transaction: Transaction) =>
      resultCode((await server.sendTransaction(transaction)).errorResult),
    balance: async (account: Keypair) =>
      (await server.getAccountEntry(account.publicKey())).balance,
    stop: async () => {
      await close();
      await sandbox.stop();
    },
  };
}
