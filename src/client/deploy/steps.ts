// A deployment as a list of transactions, each of which can tell from the ledger whether it has
// happened. No progress is kept anywhere else, so there is nothing to lose in an interruption.
import { Role, roleNames, isListing } from '../access/roles.ts';
import type { Call } from '../calls/contract.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { Config as KeysConfig } from '../generated/keys.ts';
import { readInstance } from '../ledger/instances.ts';
import { codeKey } from '../ledger/ledger-keys.ts';
import type { Network } from '../rpc/network.ts';
import { addressOfPart, isIssuer, originOf } from './addresses.ts';
import {
  assetAddress,
  createAssetCall,
  createContractCall,
  uploadCall,
  wasmHashOf,
} from './creation.ts';
import { newInstances } from './instances.ts';
import { initialTerms, type DeploySettings } from './settings.ts';

/** Gives the built Wasm of a contract by name, such as `keys`. */
export type WasmSource = (name: string) => Uint8Array;

export interface Step {
  kind: 'upload' | 'create' | 'grant' | 'configure';
  title: string;
  call: Call<unknown>;
  /** Of a grant: the contract of the config that it lists. */
  listed?: string;
  isDone(): Promise<boolean>;
}

export async function exists(network: Network, address: string): Promise<boolean> {
  return (await readInstance(network, address)) !== undefined;
}

export async function isUploaded(network: Network, wasmHash: string): Promise<boolean> {
  return (await network.readEntry(codeKey(wasmHash))).data !== undefined;
}

function assetSteps(chain: Chain, { tokens }: DeploySettings): Step[] {
  const issued = Object.entries(tokens).filter(([, source]) => isIssuer(source));
  return [['XLM', undefined] as const, ...issued].map(([code, issuer]) => ({
    kind: 'create',
    title: `Create the asset contract of ${code}`,
    call: createAssetCall(code, issuer),
    isDone: () => exists(chain, assetAddress(chain.passphrase, code, issuer)),
  }));
}

function contractSteps(chain: Chain, settings: DeploySettings, wasmOf: WasmSource): Step[] {
  const byWasm = Map.groupBy(newInstances(chain, settings), ({ wasmName }) => wasmName);
  return [...byWasm].flatMap(([name, instances]): Step[] => {
    const wasm = wasmOf(name);
    const creations = instances.map(({ part, constructorArgs }): Step => {
      return {
        kind: 'create',
        title: part === name ? `Create ${name}` : `Create ${name} ${part}`,
        call: createContractCall(originOf(settings, part), wasm, constructorArgs),
        isDone: () => exists(chain, addressOfPart(chain.config, part)),
      };
    });
    const upload: Step = {
      kind: 'upload',
      title: `Upload ${name}.wasm`,
      call: uploadCall(wasm),
      // Contracts that exist keep their code, whatever its version: changing it is an upgrade.
      isDone: async () =>
        (await isUploaded(chain, wasmHashOf(wasm))) ||
        (await Promise.all(creations.map((step) => step.isDone()))).every(Boolean),
    };
    return [upload, ...creations];
  });
}

function receiptsSteps(chain: Chain, wasmOf: WasmSource): Step[] {
  const { receipts, commitments } = chain;
  if (!receipts) return [];
  const wasm = wasmOf('receipts');
  const isCreated = (): Promise<boolean> => exists(chain, receipts.address);
  return [
    {
      kind: 'upload',
      title: 'Upload receipts.wasm',
      call: uploadCall(wasm),
      isDone: async () => (await isUploaded(chain, wasmHashOf(wasm))) || isCreated(),
    },
    {
      kind: 'create',
      title: 'Create receipts',
      call: commitments.create_receipts(),
      isDone: isCreated,
    },
  ];
}

function grantSteps(chain: Chain, settings: DeploySettings): Step[] {
  const { access, config } = chain;
  const grants = (role: Role, holders: Record<string, string> | string[]): Step[] =>
    Object.entries(holders).map(([name, user]) => {
      const label = Array.isArray(holders) ? user : name;
      return {
        kind: 'grant',
        title: `${isListing(role) ? 'List' : 'Appoint'} ${roleNames[role]} ${label}`,
        call: access.assign_role({ admin: settings.admin, user, role }),
        listed: Array.isArray(holders) ? undefined : user,
        isDone: async () =>
          (await exists(chain, access.address)) && read(chain, access.has_role({ user, role })),
      };
    });
  return [
    ...grants(Role.Operator, settings.operators),
    ...grants(Role.Allocator, settings.allocators),
    ...grants(Role.Token, config.tokens),
    ...grants(Role.Vault, config.vaults),
    ...grants(Role.Feed, config.oracles),
    ...grants(Role.Feed, settings.feeds),
  ];
}

async function keysConfigShows(
  chain: Chain,
  test: (config: KeysConfig) => boolean,
): Promise<boolean> {
  if (!(await exists(chain, chain.keys.address))) return false;
  return test((await read(chain, chain.keys.get_overview())).config);
}

/** The key price is set last and can never be unset, so it marks a deployment as finished. */
export function isFinished(chain: Chain): Promise<boolean> {
  return keysConfigShows(chain, (config) => config.key_price !== undefined);
}

function keysSteps(chain: Chain, { admin, treasury }: DeploySettings): Step[] {
  const { keys } = chain;
  const step = (
    title: string,
    call: Call<unknown>,
    isSet: (config: KeysConfig) => boolean,
  ): Step => ({
    kind: 'configure',
    title,
    call,
    isDone: () =>
      keysConfigShows(chain, (config) => config.key_price !== undefined || isSet(config)),
  });
  const { feeSplit, curveSlopeStroops: slope, keyPriceStroops: price } = initialTerms;
  return [
    step(
      'Set the treasury of keys',
      keys.set_treasury_address({ admin, treasury }),
      (config) => config.treasury !== undefined,
    ),
    step(
      'Set the fee split of keys',
      keys.set_fee_config({ admin, ...feeSplit }),
      (config) => config.fee_config !== undefined,
    ),
    step(
      'Set the slope of keys',
      keys.set_curve_slope({ admin, slope }),
      (config) => config.curve_slope === slope,
    ),
    step('Set the price of keys', keys.set_key_price({ admin, price }), () => false),
  ];
}

export function deploymentSteps(
  chain: Chain,
  settings: DeploySettings,
  wasmOf: WasmSource,
): Step[] {
  return [
    ...assetSteps(chain, settings),
    ...contractSteps(chain, settings, wasmOf),
    ...receiptsSteps(chain, wasmOf),
    ...grantSteps(chain, settings),
    ...keysSteps(chain, settings),
  ];
}
