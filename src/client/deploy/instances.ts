import type { ScVal } from '@stellar/stellar-sdk/xdr';
import type { FunctionSpec } from '../calls/spec.ts';
import type { Chain } from '../chain.ts';
import { accessSpec } from '../generated/access.ts';
import { commitmentsSpec } from '../generated/commitments.ts';
import { donationsSpec } from '../generated/donations.ts';
import { keysSpec } from '../generated/keys.ts';
import { marketsSpec } from '../generated/markets.ts';
import { oracleSpec } from '../generated/oracle.ts';
import { tokenSpec } from '../sandbox/generated/token.ts';
import { vaultSpec } from '../sandbox/generated/vault.ts';
import { initialTerms, type DeploySettings } from './settings.ts';

export interface NewInstance {
  /** Its name within the deployment, from which its address is derived. */
  part: string;
  wasmName: string;
  constructorArgs: ScVal[];
}

interface Constructible<Args> {
  name: string;
  functions: { __constructor: FunctionSpec<Args, undefined> };
}

function instance<Args>(
  spec: Constructible<Args>,
  args: NoInfer<Args>,
  part = spec.name,
): NewInstance {
  return {
    part,
    wasmName: spec.name,
    constructorArgs: spec.functions.__constructor.encodeArgs(args),
  };
}

function oracle(access: string, relayer: string, pair: string): NewInstance {
  const [asset = '', base = ''] = pair.split('_');
  return instance(
    oracleSpec,
    {
      access,
      relayer,
      pair_name: pair,
      asset: { tag: 'Other', values: [asset] },
      base: { tag: 'Other', values: [base] },
      decimals: 8,
      epoch_interval: initialTerms.oraclePeriodSeconds,
    },
    pair,
  );
}

/** Every contract of ours that a deployment has, each after those that it depends on. */
export function newInstances(
  { config, nativeToken }: Chain,
  settings: DeploySettings,
): NewInstance[] {
  const { admin, treasury, relayer, withTestContracts } = settings;
  const { access, keys } = config.contracts;
  return [
    instance(accessSpec, { admin, upgrade_delay: settings.upgradeDelaySeconds }),
    instance(keysSpec, { access, token: nativeToken, trade_fee_bps: initialTerms.tradeFeeBps }),
    instance(marketsSpec, {
      access_control: access,
      treasury,
      fee_bps: initialTerms.poolFeeBps,
      base_token: nativeToken,
      keys,
    }),
    instance(commitmentsSpec, { access, treasury, yield_fee_bps: initialTerms.yieldFeeBps }),
    instance(donationsSpec, { access }),
    ...(relayer ? Object.keys(config.oracles).map((pair) => oracle(access, relayer, pair)) : []),
    ...(withTestContracts
      ? [instance(tokenSpec, { admin }), instance(vaultSpec, { asset: nativeToken })]
      : []),
  ];
}
