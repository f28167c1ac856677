// Commitments and vaults for tests.
import { randomUUID } from 'node:crypto';
import { readWasm } from '#cli/package-files.ts';
import { Role } from '#client/access/roles.ts';
import { readWasmCode } from '#client/access/upgrades.ts';
import { bind, type Call } from '#client/calls/contract.ts';
import { createContractCall, uploadCall, wasmHashOf } from '#client/deploy/creation.ts';
import type { Commitment, CommitmentRules, Health } from '#client/generated/commitments.ts';
import { vaultSpec } from '#client/sandbox/generated/vault.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import type { Confirmed } from '#client/transactions/execute.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { type Fault, faultyVaultSpec } from './generated/faulty-vault.ts';
import type { World } from './world.ts';

/** With these rules and `AMOUNT`, the floor is 900,000 and 100,000 can be allocated. */
export const RULES: CommitmentRules = {
  commitment_type: 'safe',
  duration_days: 30,
  max_loss_percent: 10,
  early_exit_penalty: 5,
  min_fee_threshold: 100n,
};
export const AMOUNT = 1_000_000n;

interface Draft extends Partial<CommitmentRules> {
  token?: string;
  amount?: bigint;
}

/** Each verb sends a bare call, so a refusal is the contract's own. */
export class CommitmentsRig {
  readonly #world: World;
  readonly contract: World['chain']['commitments'];

  constructor(world: World) {
    this.#world = world;
    this.contract = world.chain.commitments;
  }

  createCall(owner: Signer, { token, amount = AMOUNT, ...rules }: Draft = {}): Call<string> {
    return this.contract.create_commitment({
      owner: owner.address,
      amount,
      asset_address: token ?? this.#world.tokens.XLM,
      rules: { ...RULES, ...rules },
    });
  }

  async commit(owner: Signer, draft?: Draft): Promise<string> {
    return (await this.#world.send(owner, this.createCall(owner, draft))).result;
  }

  /** As stored, so it can be read whatever its vaults do. */
  async stored(id: string): Promise<Commitment> {
    const [commitment] = await this.#world.read(
      this.contract.get_commitments({ commitment_ids: [id] }),
    );
    if (!commitment) throw new Error(`There is no commitment ${id}.`);
    return commitment;
  }

  async liveValue(commitment_id: string): Promise<bigint> {
    return (await this.#world.read(this.contract.get_commitment({ commitment_id }))).current_value;
  }

  async skipToUnlock(id: string): Promise<void> {
    await this.#world.skipTo((await this.stored(id)).expires_at);
  }

  allocate(
    commitment_id: string,
    target_pool: string,
    amount: bigint,
    by = this.#world.accounts.allocator,
  ): Promise<Confirmed<undefined>> {
    return this.#world.send(
      by,
      this.contract.allocate({ caller: by.address, commitment_id, target_pool, amount }),
    );
  }

  deallocate(
    commitment_id: string,
    target_pool: string,
    by = this.#world.accounts.allocator,
  ): Promise<Confirmed<bigint>> {
    return this.#world.send(
      by,
      this.contract.deallocate({ caller: by.address, commitment_id, target_pool }),
    );
  }

  /** Sent by a bystander, like `collect` and `withdrawFees`, so the payee pays no network fee. */
  settle(commitment_id: string): Promise<Confirmed<bigint>> {
    return this.#byBystander(this.contract.settle({ commitment_id }));
  }

  collect(commitment_id: string, target_pool: string): Promise<Confirmed<bigint>> {
    return this.#byBystander(this.contract.collect({ commitment_id, target_pool }));
  }

  async withdrawFees(token: string): Promise<bigint> {
    return (await this.#byBystander(this.contract.withdraw_fees({ token }))).result;
  }

  exit(commitment_id: string, by: Signer): Promise<Confirmed<bigint>> {
    return this.#world.send(by, this.contract.early_exit({ commitment_id, caller: by.address }));
  }

  closeWithoutVaults(commitment_id: string, by: Signer): Promise<Confirmed<bigint>> {
    return this.#world.send(
      by,
      this.contract.close_without_vaults({ commitment_id, caller: by.address }),
    );
  }

  async mint(commitment_id: string, by: Signer): Promise<number> {
    const call = this.contract.mint_receipt({ commitment_id, caller: by.address });
    return (await this.#world.send(by, call)).result;
  }

  get receipts(): NonNullable<World['chain']['receipts']> {
    const { receipts } = this.#world.chain;
    if (!receipts) throw new Error('This world has no receipts contract.');
    return receipts;
  }

  /** As any wallet would: SEP-50's own `transfer`. */
  transfer(token_id: number, from: Signer, to: string): Promise<Confirmed<undefined>> {
    return this.#world.send(from, this.receipts.transfer({ from: from.address, to, token_id }));
  }

  attest(commitment_id: string): Promise<Confirmed<Health>> {
    return this.#byBystander(this.contract.attest({ commitment_id }));
  }

  async setListed(user: string, role: Role, isListed: boolean): Promise<void> {
    const { accounts, chain } = this.#world;
    const change = isListed ? chain.access.assign_role : chain.access.revoke_role;
    await this.#world.send(accounts.admin, change({ admin: accounts.admin.address, user, role }));
  }

  /** A new, listed instance of the sandbox's vault. */
  newVault(asset = this.#world.tokens.XLM): Promise<string> {
    return this.#deployVault('vault', vaultSpec.functions.__constructor.encodeArgs({ asset }));
  }

  /** Listed, and honest until `setFault`. A `decimals_offset` of 0 leaves it open to inflation. */
  newFaultyVault(asset = this.#world.tokens.XLM, decimals_offset = 6): Promise<string> {
    const args = faultyVaultSpec.functions.__constructor.encodeArgs({ asset, decimals_offset });
    return this.#deployVault('faulty-vault', args);
  }

  async setFault(vault: string, fault: Fault): Promise<void> {
    await this.#byBystander(bind(faultyVaultSpec, vault).set_fault({ fault }));
  }

  /** Makes a vault gain or lose until it holds `assets`. user3 pays the gain or takes the loss. */
  async setVaultAssets(vault: string, token: string, assets: bigint): Promise<void> {
    const { user3 } = this.#world.accounts;
    const gain = assets - (await this.#world.balance(token, vault));
    if (gain === 0n) return;
    await this.#world.send(
      user3,
      gain > 0n
        ? tokenAt(token).transfer({ from: user3.address, to: vault, amount: gain })
        : bind(vaultSpec, vault).simulate_loss({ to: user3.address, amount: -gain }),
    );
  }

  /** Makes the shares of a vault's first and only deposit, of `cost`, worth exactly `worth`. */
  setWorth(vault: string, token: string, cost: bigint, worth: bigint): Promise<void> {
    // The vault counts one virtual asset and one virtual deposit of a unit beside the real ones.
    const assets = (worth * (cost + 1n) + cost - 1n) / cost - 1n;
    return this.setVaultAssets(vault, token, worth === 0n ? 0n : assets);
  }

  #byBystander<Result>(call: Call<Result>): Promise<Confirmed<Result>> {
    return this.#world.send(this.#world.accounts.operator, call);
  }

  async #deployVault(
    name: string,
    args: Parameters<typeof createContractCall>[2],
  ): Promise<string> {
    const { admin } = this.#world.accounts;
    const wasm = readWasm(name);
    if (!(await readWasmCode(this.#world.chain, wasmHashOf(wasm)))) {
      await this.#world.send(admin, uploadCall(wasm));
    }
    const origin = { deployer: admin.address, label: randomUUID() };
    const { result: vault } = await this.#world.send(admin, createContractCall(origin, wasm, args));
    await this.setListed(vault, Role.Vault, true);
    return vault;
  }
}
