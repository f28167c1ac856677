// The operations that put code and contracts on a network, and the addresses that they will have.
import { Address, Asset, hash } from '@stellar/stellar-sdk/base';
import {
  ContractExecutable,
  ContractIdPreimage,
  ContractIdPreimageFromAddress,
  CreateContractArgs,
  CreateContractArgsV2,
  encodeBytes,
  HostFunction,
  type ScVal,
} from '@stellar/stellar-sdk/xdr';
import * as codec from '../calls/codec.ts';
import { hostCall, type Call } from '../calls/contract.ts';
import { contractAddressOf } from '../ledger/ledger-keys.ts';

/** What decides a contract's address. The network refuses to create a second contract there. */
export interface Origin {
  deployer: string;
  label: string;
}

export const wasmHashOf = (wasm: Uint8Array): string => encodeBytes(hash(wasm), 'hex');

function preimageOf({ deployer, label }: Origin): ContractIdPreimage {
  const address = Address.fromString(deployer).toScAddress();
  return ContractIdPreimage.contractIdPreimageFromAddress(
    new ContractIdPreimageFromAddress({ address, salt: hash(new TextEncoder().encode(label)) }),
  );
}

export function contractAddress(passphrase: string, origin: Origin): string {
  return contractAddressOf(passphrase, preimageOf(origin));
}

export function uploadCall(wasm: Uint8Array): Call<Uint8Array> {
  return hostCall(HostFunction.hostFunctionTypeUploadContractWasm(wasm), (value) =>
    codec.bytes.decode(value),
  );
}

export function createContractCall(
  origin: Origin,
  wasm: Uint8Array,
  constructorArgs: ScVal[],
): Call<string> {
  const args = new CreateContractArgsV2({
    contractIdPreimage: preimageOf(origin),
    executable: ContractExecutable.contractExecutableWasm(hash(wasm)),
    constructorArgs,
  });
  return hostCall(HostFunction.hostFunctionTypeCreateContractV2(args), (value) =>
    codec.address.decode(value),
  );
}

/** Without an issuer, the asset is XLM. */
export function assetAddress(passphrase: string, code: string, issuer?: string): string {
  return new Asset(code, issuer).contractId(passphrase);
}

/** Creates the Stellar Asset Contract of a classic asset, which anyone may do once. */
export function createAssetCall(code: string, issuer?: string): Call<string> {
  const args = new CreateContractArgs({
    contractIdPreimage: ContractIdPreimage.contractIdPreimageFromAsset(
      new Asset(code, issuer).toXdrObject(),
    ),
    executable: ContractExecutable.contractExecutableStellarAsset(),
  });
  return hostCall(HostFunction.hostFunctionTypeCreateContract(args), (value) =>
    codec.address.decode(value),
  );
}
