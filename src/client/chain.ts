import { StrKey } from '@stellar/stellar-sdk/base';
import { bind, type Contract } from './calls/contract.ts';
import type { ContractSpec } from './calls/spec.ts';
import { type Config, ConfigError } from './config.ts';
import { accessSpec } from './generated/access.ts';
import { commitmentsSpec } from './generated/commitments.ts';
import { donationsSpec } from './generated/donations.ts';
import { keysSpec } from './generated/keys.ts';
import { marketsSpec } from './generated/markets.ts';
import { oracleSpec } from './generated/oracle.ts';
import { receiptsSpec } from './generated/receipts.ts';
import { createNetwork, type Network } from './rpc/network.ts';
import type { TransportOptions } from './rpc/transport.ts';
import { tokenSpec } from './tokens/token-spec.ts';

/** A network and one deployment of the contracts on it. */
export interface Chain extends Network {
  config: Config;
  access: Contract<typeof accessSpec>;
  keys: Contract<typeof keysSpec>;
  markets: Contract<typeof marketsSpec>;
  commitments: Contract<typeof commitmentsSpec>;
  donations: Contract<typeof donationsSpec>;
  receipts?: Contract<typeof receiptsSpec>;
}

function requireValidAddresses({ contracts, oracles, tokens, vaults }: Config): void {
  const problems = Object.entries({ contracts, oracles, tokens, vaults }).flatMap(
    ([group, addresses]) =>
      Object.entries(addresses)
        .filter(([, address]) => !StrKey.isValidContract(address))
        .map(([name]) => `${group}.${name} has a checksum that does not match`),
  );
  if (problems.length > 0) throw new ConfigError(problems);
}

export function createChain(config: Config, options: TransportOptions = {}): Chain {
  requireValidAddresses(config);
  const {
    rpcUrl,
    fallbackRpcUrls,
    networkPassphrase: passphrase,
    ledgerCloseMs,
    contracts,
  } = config;
  const network = createNetwork({ ...options, rpcUrl, fallbackRpcUrls, passphrase, ledgerCloseMs });
  const attach = <Spec extends ContractSpec>(spec: Spec, address: string): Contract<Spec> => {
    network.specs.set(address, spec);
    return bind(spec, address);
  };
  for (const address of Object.values(config.tokens)) network.specs.set(address, tokenSpec);
  for (const address of Object.values(config.oracles)) network.specs.set(address, oracleSpec);
  return {
    ...network,
    config,
    access: attach(accessSpec, contracts.access),
    keys: attach(keysSpec, contracts.keys),
    markets: attach(marketsSpec, contracts.markets),
    commitments: attach(commitmentsSpec, contracts.commitments),
    donations: attach(donationsSpec, contracts.donations),
    receipts: contracts.receipts ? attach(receiptsSpec, contracts.receipts) : undefined,
  };
}
