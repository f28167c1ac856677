//! A vault that misbehaves on request, to show what `commitments` withstands. Anyone can empty it.
//! Only tests deploy it.
#![no_std]

use common::storage::{self, Plain};
use soroban_sdk::{
    Address, Bytes, Env, Symbol, contract, contractimpl, contracttype, symbol_short,
    token::TokenClient,
};
use stellar_tokens::{fungible::Base, vault::Vault};

const FAULT: Symbol = symbol_short!("fault");

#[contracttype]
#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    Honest,
    /// Moves the right amounts, but claims that every one is the largest there is.
    Misreport,
    /// Every call fails, in a way that a caller can catch.
    Trap,
    /// Every call uses up the transaction's budget, which no caller can catch.
    BurnBudget,
    /// Takes a deposit twice, and redeems all of a holder's shares whatever was asked.
    Overreach,
    /// Redeems at most half of a holder's shares at a time.
    Illiquid,
    /// Answers that it has redeemed, but moves nothing.
    Feign,
}

impl Plain for Fault {}

#[contract]
pub struct FaultyVault;

#[contractimpl]
impl FaultyVault {
    pub fn __constructor(env: &Env, asset: Address, decimals_offset: u32) {
        Vault::set_asset(env, asset);
        Vault::set_decimals_offset(env, decimals_offset);
    }

    pub fn set_fault(env: &Env, fault: Fault) {
        storage::instance::write(env, &FAULT, &fault);
    }

    pub fn simulate_loss(env: &Env, to: Address, amount: i128) {
        asset(env).transfer(&env.current_contract_address(), &to, &amount);
    }

    pub fn query_asset(env: &Env) -> Address {
        enter(env);
        Vault::query_asset(env)
    }

    pub fn balance(env: &Env, account: Address) -> i128 {
        enter(env);
        Base::balance(env, &account)
    }

    pub fn preview_deposit(env: &Env, assets: i128) -> i128 {
        report(enter(env), Vault::preview_deposit(env, assets))
    }

    pub fn preview_redeem(env: &Env, shares: i128) -> i128 {
        report(enter(env), Vault::preview_redeem(env, shares))
    }

    pub fn max_redeem(env: &Env, owner: Address) -> i128 {
        match enter(env) {
            Fault::Illiquid => Base::balance(env, &owner) / 2,
            fault => report(fault, Vault::max_redeem(env, owner)),
        }
    }

    pub fn deposit(
        env: &Env,
        assets: i128,
        receiver: Address,
        from: Address,
        operator: Address,
    ) -> i128 {
        let fault = enter(env);
        let shares = Vault::deposit(env, assets, receiver, from.clone(), operator);
        if fault == Fault::Overreach {
            asset(env).transfer(&from, env.current_contract_address(), &assets);
        }
        report(fault, shares)
    }

    pub fn redeem(
        env: &Env,
        shares: i128,
        receiver: Address,
        owner: Address,
        operator: Address,
    ) -> i128 {
        let fault = enter(env);
        if fault == Fault::Feign {
            return Vault::preview_redeem(env, shares);
        }
        let held = Base::balance(env, &owner);
        assert!(fault != Fault::Illiquid || shares <= held / 2);
        let shares = if fault == Fault::Overreach {
            held
        } else {
            shares
        };
        report(fault, Vault::redeem(env, shares, receiver, owner, operator))
    }
}

/// Raises the faults that stop a call, and returns any other.
fn enter(env: &Env) -> Fault {
    match storage::instance::read(env, &FAULT).unwrap_or(Fault::Honest) {
        Fault::Trap => panic!(),
        Fault::BurnBudget => burn_budget(env),
        fault => fault,
    }
}

// Memory runs out in milliseconds of real time; instructions would take a hundred times longer.
fn burn_budget(env: &Env) -> ! {
    let mut ballast = Bytes::from_array(env, &[0; 64]);
    loop {
        ballast.append(&ballast.clone());
    }
}

fn report(fault: Fault, amount: i128) -> i128 {
    if fault == Fault::Misreport {
        i128::MAX
    } else {
        amount
    }
}

fn asset(env: &Env) -> TokenClient<'_> {
    TokenClient::new(env, &Vault::query_asset(env))
}
