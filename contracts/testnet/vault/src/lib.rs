//! A SEP-56 vault with no strategy. It gains when someone sends it the asset, and in the sandbox
//! it can be made to lose.
#![no_std]

use soroban_sdk::{
    Address, Bytes, Env, MuxedAddress, String, contract, contracterror, contractimpl,
    token::TokenClient,
};
use stellar_tokens::{
    fungible::{
        Base, Compose, FungibleToken,
        total_supply::{FungibleTotalSupply, TotalSupply},
    },
    vault::{FungibleVault, Vault},
};

const DECIMALS_OFFSET: u32 = 6;
const SANDBOX_PASSPHRASE: &[u8] = b"Standalone Network ; February 2017";

#[contracterror]
#[derive(Clone, Copy)]
pub enum Error {
    /// A loss can be simulated only in the sandbox.
    NotSandbox = 1,
}

#[contract]
pub struct DemoVault;

#[contractimpl]
impl DemoVault {
    pub fn __constructor(env: &Env, asset: Address) {
        Vault::set_asset(env, asset);
        Vault::set_decimals_offset(env, DECIMALS_OFFSET);
        let name = String::from_str(env, "Demo vault");
        Base::set_metadata(
            env,
            Vault::decimals(env),
            name,
            String::from_str(env, "SHARE"),
        );
    }

    /// Sends assets away without burning shares. Sandbox only.
    // The vault has no admin, so on a shared network this would let anyone empty it.
    pub fn simulate_loss(env: &Env, to: Address, amount: i128) -> Result<(), Error> {
        let sandbox = env
            .crypto()
            .sha256(&Bytes::from_slice(env, SANDBOX_PASSPHRASE));
        if env.ledger().network_id() != sandbox.to_bytes() {
            return Err(Error::NotSandbox);
        }
        let asset = TokenClient::new(env, &Vault::query_asset(env));
        asset.transfer(&env.current_contract_address(), &to, &amount);
        Ok(())
    }
}

#[contractimpl(contracttrait)]
impl FungibleToken for DemoVault {
    type ContractType = Compose<(Vault, TotalSupply)>;
}

#[contractimpl(contracttrait)]
impl FungibleTotalSupply for DemoVault {}

#[contractimpl(contracttrait)]
impl FungibleVault for DemoVault {}
