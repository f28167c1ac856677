//! The constructor, and what only the admin may do.

use common::access;
use common::sep40::Asset;
use soroban_sdk::{Address, Env, String, contractimpl};

use crate::errors::Error;
use crate::events::{InitEvent, RelayerUpdatedEvent};
use crate::storage::Pair;
use crate::types::PairInfo;
use crate::{Oracle, OracleArgs, OracleClient, posting};

#[contractimpl]
impl Oracle {
    #[allow(clippy::too_many_arguments)]
    pub fn __constructor(
        env: &Env,
        access: Address,
        relayer: Address,
        pair_name: String,
        asset: Asset,
        base: Asset,
        decimals: u32,
        epoch_interval: u32,
    ) -> Result<(), Error> {
        access::set_address(env, &access);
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
        .save(env)?;
        InitEvent {
            access,
            relayer,
            pair_name,
            asset,
            base,
            decimals,
            epoch_interval,
        }
        .publish(env);
        Ok(())
    }

    pub fn update_pair_epoch_interval(
        env: &Env,
        caller: Address,
        epoch_interval: u32,
    ) -> Result<PairInfo, Error> {
        access::require_admin(env, &caller, Error::Unauthorized)?;
        posting::change_interval(env, caller, epoch_interval)?;
        Ok(Self::get_pair_info(env))
    }

    pub fn update_relayer_address(
        env: &Env,
        caller: Address,
        new_relayer_address: Address,
    ) -> Result<PairInfo, Error> {
        access::require_admin(env, &caller, Error::Unauthorized)?;
        let mut pair = Pair::load(env);
        pair.relayer = new_relayer_address;
        pair.save(env)?;
        RelayerUpdatedEvent {
            admin: caller,
            relayer: pair.relayer,
        }
        .publish(env);
        Ok(Self::get_pair_info(env))
    }
}

common::upgrade_functions!(Oracle);
