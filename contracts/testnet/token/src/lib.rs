//! A worthless stand-in for Bitcoin: a SEP-41 token of 8 decimals that is not a Stellar asset.
#![no_std]

use common::storage;
use soroban_sdk::{
    Address, Env, MuxedAddress, String, Symbol, contract, contractimpl, symbol_short,
};
use stellar_tokens::fungible::{
    Base, Compose, FungibleToken,
    burnable::FungibleBurnable,
    total_supply::{FungibleTotalSupply, TotalSupply},
};

const ADMIN: Symbol = symbol_short!("admin");
const DECIMALS: u32 = 8;

#[contract]
pub struct Token;

#[contractimpl]
impl Token {
    pub fn __constructor(env: &Env, admin: Address) {
        storage::instance::write(env, &ADMIN, &admin);
        let name = String::from_str(env, "Test Bitcoin");
        Base::set_metadata(env, DECIMALS, name, String::from_str(env, "BTC"));
    }

    /// The admin must authorise.
    pub fn mint(env: &Env, to: Address, amount: i128) {
        storage::instance::require::<Address>(env, &ADMIN).require_auth();
        TotalSupply::mint(env, &to, amount);
    }
}

#[contractimpl(contracttrait)]
impl FungibleToken for Token {
    type ContractType = Compose<(TotalSupply,)>;
}

#[contractimpl(contracttrait)]
impl FungibleTotalSupply for Token {}

#[contractimpl(contracttrait)]
impl FungibleBurnable for Token {}
