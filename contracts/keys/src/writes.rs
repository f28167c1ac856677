//! What creators and traders do.

use soroban_sdk::{Address, Env, String, contractimpl};

use crate::errors::Error;
use crate::types::{Curve, Profile, QuoteResponse};
use crate::{Keys, KeysArgs, KeysClient, creators, fees, trading};

#[contractimpl]
impl Keys {
    /// Registers on the linear curve.
    pub fn register_creator(env: &Env, creator: Address, handle: String) -> Result<(), Error> {
        creator.require_auth();
        creators::register(env, &creator, handle, Curve::Linear)
    }

    /// Registers and buys the first keys in one step. A quantity of 0 only registers.
    pub fn launch_creator(
        env: &Env,
        creator: Address,
        handle: String,
        curve: Curve,
        quantity: u32,
        max_total: i128,
    ) -> Result<QuoteResponse, Error> {
        creator.require_auth();
        creators::register(env, &creator, handle, curve)?;
        if quantity == 0 {
            return Ok(QuoteResponse::default());
        }
        trading::buy(env, creator.clone(), &creator, quantity, max_total)
    }

    /// Takes `max_total` from the buyer and returns what the keys did not cost.
    pub fn buy_keys(
        env: &Env,
        creator: Address,
        buyer: Address,
        quantity: u32,
        max_total: i128,
    ) -> Result<QuoteResponse, Error> {
        buyer.require_auth();
        trading::buy(env, creator, &buyer, quantity, max_total)
    }

    pub fn sell_keys(
        env: &Env,
        creator: Address,
        seller: Address,
        quantity: u32,
        min_total: i128,
    ) -> Result<QuoteResponse, Error> {
        seller.require_auth();
        trading::sell(env, creator, &seller, quantity, min_total)
    }

    pub fn set_creator_profile(
        env: &Env,
        creator: Address,
        name: String,
        bio: String,
        link: String,
    ) -> Result<(), Error> {
        creator.require_auth();
        creators::set_profile(env, creator, Profile { name, bio, link })
    }

    pub fn set_creator_fee_recipient(
        env: &Env,
        creator: Address,
        recipient: Address,
    ) -> Result<(), Error> {
        creator.require_auth();
        fees::set_creator_recipient(env, creator, recipient)
    }

    /// Signed by the creator, paid to their fee recipient.
    pub fn withdraw_creator_fees(env: &Env, creator: Address) -> Result<i128, Error> {
        creator.require_auth();
        fees::withdraw_for_creator(env, creator)
    }

    /// Open to anyone. Pays the protocol fee recipient, or else the treasury.
    pub fn withdraw_protocol_fees(env: &Env) -> Result<i128, Error> {
        fees::withdraw_for_protocol(env)
    }
}
