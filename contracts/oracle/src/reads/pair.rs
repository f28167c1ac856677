//! The pair, and its prices by number.

use common::access;
use soroban_sdk::{Address, Env, contractimpl};

use crate::errors::Error;
use crate::storage::Pair;
use crate::types::{EpochData, PairInfo};
use crate::{Oracle, OracleArgs, OracleClient, history, posting};

const INTERVALS_UNTIL_STALE: u64 = 2;

#[contractimpl]
impl Oracle {
    pub fn get_timestamp(env: &Env) -> u64 {
        env.ledger().timestamp()
    }

    pub fn get_contract_owner(env: &Env) -> Address {
        access::client(env).get_admin()
    }

    pub fn get_relayer(env: &Env) -> Address {
        Pair::load(env).relayer
    }

    pub fn get_pair_info(env: &Env) -> PairInfo {
        let pair = Pair::load(env);
        let (last_epoch, last_value, last_time) =
            history::latest(env).map_or((0, 0, 0), |epoch| (epoch.id, epoch.value, epoch.time));
        PairInfo {
            next_post_at: posting::next_post_at(env, &pair),
            pair_name: pair.name,
            relayer: pair.relayer,
            epoch_interval: pair.epoch_interval,
            create_time: pair.create_time,
            last_epoch,
            last_value,
            last_time,
            asset: pair.asset,
            base: pair.base,
            decimals: pair.decimals,
        }
    }

    pub fn get_last_data_epoch(env: &Env) -> Result<EpochData, Error> {
        history::latest(env).ok_or(Error::InexistentEpoch)
    }

    pub fn get_pair_data_at_epoch(env: &Env, epoch_nr: u32) -> Result<EpochData, Error> {
        history::by_id(env, epoch_nr).ok_or(Error::InexistentEpoch)
    }

    /// Refused once the latest price is more than two intervals old.
    pub fn get_price(env: &Env) -> Result<i128, Error> {
        let max_age = INTERVALS_UNTIL_STALE * Pair::load(env).interval();
        history::latest(env)
            .filter(|epoch| env.ledger().timestamp() <= epoch.time + max_age)
            .map(|epoch| epoch.value)
            .ok_or(Error::StalePrice)
    }
}
