use common::sep40::Asset;
use soroban_sdk::{Address, Env, String, contracttype};

use crate::{history, pair::Pair, posting};

#[contracttype]
pub struct PairInfo {
    pub pair_name: String,
    pub relayer: Address,
    pub epoch_interval: u32,
    pub create_time: u64,
    pub last_epoch: u32,
    /// Both are 0 until the first price.
    pub last_value: i128,
    pub last_time: u64,
    /// Not in the future while the current period awaits its price.
    pub next_post_at: u64,
    pub asset: Asset,
    pub base: Asset,
    pub decimals: u32,
}

pub fn pair_info(env: &Env) -> PairInfo {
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
