//! A price feed for one pair: a relayer posts at most one value in each period. It holds no money,
//! so it has no pause.
#![no_std]

mod errors;
mod events;
mod history;
mod pair;
mod posting;
mod sep40;
mod views;

use common::{access, sep40::Asset, upgrade};
use soroban_sdk::{Address, Env, String, contract, contractimpl};

use crate::{
    errors::Error,
    events::{InitEvent, RelayerUpdatedEvent},
    history::EpochData,
    pair::Pair,
    views::PairInfo,
};

const INTERVALS_UNTIL_STALE: u64 = 2;

#[contract]
pub struct Oracle;

#[contractimpl]
impl Oracle {
    #[allow(clippy::too_many_arguments)]
    pub fn __constructor(
        env: Env,
        access: Address,
        relayer: Address,
        pair_name: String,
        asset: Asset,
        base: Asset,
        decimals: u32,
        epoch_interval: u32,
    ) -> Result<(), Error> {
        access::set_address(&env, &access);
        Pair {
            name: pair_name.clone(),
            asset: asset.clone(),
            base: base.clone(),
            decimals,
            relayer: relayer.clone(),
            epoch_interval,
            create_time: env.ledger().timestamp(),
            open_from: 0,
        }
        .save(&env)?;
        InitEvent {
            access,
            relayer,
            pair_name,
            asset,
            base,
            decimals,
            epoch_interval,
        }
        .publish(&env);
        Ok(())
    }

    pub fn set_epoch_data(env: Env, caller: Address, value: i128) -> Result<EpochData, Error> {
        caller.require_auth();
        posting::post(&env, &caller, value)
    }

    pub fn update_pair_epoch_interval(
        env: Env,
        caller: Address,
        epoch_interval: u32,
    ) -> Result<PairInfo, Error> {
        access::require_admin(&env, &caller, Error::Unauthorized)?;
        posting::change_interval(&env, caller, epoch_interval)?;
        Ok(views::pair_info(&env))
    }

    pub fn update_relayer_address(
        env: Env,
        caller: Address,
        new_relayer_address: Address,
    ) -> Result<PairInfo, Error> {
        access::require_admin(&env, &caller, Error::Unauthorized)?;
        let mut pair = Pair::load(&env);
        pair.relayer = new_relayer_address;
        pair.save(&env)?;
        RelayerUpdatedEvent {
            admin: caller,
            relayer: pair.relayer,
        }
        .publish(&env);
        Ok(views::pair_info(&env))
    }

    pub fn get_timestamp(env: Env) -> u64 {
        env.ledger().timestamp()
    }

    pub fn get_contract_owner(env: Env) -> Address {
        access::client(&env).get_admin()
    }

    pub fn get_relayer(env: Env) -> Address {
        Pair::load(&env).relayer
    }

    pub fn get_pair_info(env: Env) -> PairInfo {
        views::pair_info(&env)
    }

    pub fn get_last_data_epoch(env: Env) -> Result<EpochData, Error> {
        history::latest(&env).ok_or(Error::InexistentEpoch)
    }

    pub fn get_pair_data_at_epoch(env: Env, epoch_nr: u32) -> Result<EpochData, Error> {
        history::by_id(&env, epoch_nr).ok_or(Error::InexistentEpoch)
    }

    /// Refused once the latest price is more than two intervals old.
    pub fn get_price(env: Env) -> Result<i128, Error> {
        let max_age = INTERVALS_UNTIL_STALE * Pair::load(&env).interval();
        history::latest(&env)
            .filter(|epoch| env.ledger().timestamp() <= epoch.time + max_age)
            .map(|epoch| epoch.value)
            .ok_or(Error::StalePrice)
    }

    pub fn upgrade(env: Env) {
        upgrade::upgrade(&env);
    }

    pub fn version() -> u32 {
        upgrade::VERSION
    }
}
