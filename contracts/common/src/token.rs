//! Moving SEP-41 tokens. A listed token is trusted to move exactly the amount asked: no fee on
//! transfer and no rebasing. When it refuses, its own error stays in the diagnostic events.
//!
//! A zero amount is transferred like any other. Skipping it would make a transaction's footprint
//! depend on an amount that may change between simulation and ledger.

use soroban_sdk::{Address, Env, token::TokenClient};

/// Refuses while this contract holds less than it owes, as it does after a clawback: a deposit
/// would then pay older debts, and a fee would come out of users' money. No way out may call this.
/// A token that does not answer is left to refuse the transfer.
pub fn require_covered<E>(env: &Env, token: &Address, owed: i128, shortfall: E) -> Result<(), E> {
    match balance(env, token, &env.current_contract_address()) {
        Some(held) if held < owed => Err(shortfall),
        _ => Ok(()),
    }
}

/// Takes `amount` from `from`, who must authorise exactly that transfer.
pub fn receive<E>(
    env: &Env,
    token: &Address,
    from: &Address,
    amount: i128,
    failed: E,
) -> Result<(), E> {
    transfer(env, token, from, &env.current_contract_address(), amount).ok_or(failed)
}

/// As `receive`, but tells a wallet that holds too little from any other refusal. Its balance is
/// read only to explain a failure, which keeps that off the price of a success.
pub fn receive_or_explain<E>(
    env: &Env,
    token: &Address,
    from: &Address,
    amount: i128,
    too_little: E,
    failed: E,
) -> Result<(), E> {
    receive(env, token, from, amount, ()).map_err(|()| match balance(env, token, from) {
        Some(balance) if balance < amount => too_little,
        _ => failed,
    })
}

pub fn pay<E>(env: &Env, token: &Address, to: &Address, amount: i128, failed: E) -> Result<(), E> {
    transfer(env, token, &env.current_contract_address(), to, amount).ok_or(failed)
}

/// `None` when the token refuses, as an issued asset does for an account without a trustline.
pub fn balance(env: &Env, token: &Address, holder: &Address) -> Option<i128> {
    TokenClient::new(env, token).try_balance(holder).ok()?.ok()
}

fn transfer(env: &Env, token: &Address, from: &Address, to: &Address, amount: i128) -> Option<()> {
    TokenClient::new(env, token)
        .try_transfer(from, to, &amount)
        .ok()?
        .ok()
}
