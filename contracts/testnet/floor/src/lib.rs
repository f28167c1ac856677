//! The least that any contract does to take a deposit: one authorisation, one transfer, one entry
//! and one event. The benchmark measures our calls against it. Nothing can be taken out again.
#![no_std]

use soroban_sdk::{Address, Env, contract, contractevent, contractimpl, token::TokenClient};

#[contractevent]
pub struct DepositedEvent {
    #[topic]
    pub user: Address,
    pub amount: i128,
}

#[contract]
pub struct Floor;

#[contractimpl]
impl Floor {
    /// Named as a tip is, so that the client pads it as it does the calls that it is compared with.
    pub fn donate(env: Env, user: Address, token: Address, amount: i128) {
        user.require_auth();
        TokenClient::new(&env, &token).transfer(&user, env.current_contract_address(), &amount);
        let storage = env.storage().persistent();
        let held: i128 = storage.get(&user).unwrap_or(0);
        storage.set(&user, &(held + amount));
        DepositedEvent { user, amount }.publish(&env);
    }
}
