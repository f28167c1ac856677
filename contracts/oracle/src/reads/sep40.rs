//! The SEP-40 interface. Any asset but the pair's own has no price.

use common::sep40::{Asset, PriceData};
use soroban_sdk::{Env, Vec, contractimpl, vec};

use crate::storage::Pair;
use crate::{Oracle, OracleArgs, OracleClient, history};

#[contractimpl]
impl Oracle {
    pub fn base(env: &Env) -> Asset {
        Pair::load(env).base
    }

    pub fn assets(env: &Env) -> Vec<Asset> {
        vec![env, Pair::load(env).asset]
    }

    pub fn decimals(env: &Env) -> u32 {
        Pair::load(env).decimals
    }

    pub fn resolution(env: &Env) -> u32 {
        Pair::load(env).epoch_interval
    }

    pub fn price(env: &Env, asset: Asset, timestamp: u64) -> Option<PriceData> {
        let pair = pair_of(env, &asset)?;
        history::at(env, &pair, timestamp).map(PriceData::from)
    }

    /// Newest first, at most 50.
    pub fn prices(env: &Env, asset: Asset, records: u32) -> Option<Vec<PriceData>> {
        pair_of(env, &asset)?;
        Some(history::recent(env, records)).filter(|prices| !prices.is_empty())
    }

    /// However old: check its timestamp.
    pub fn lastprice(env: &Env, asset: Asset) -> Option<PriceData> {
        pair_of(env, &asset)?;
        history::latest(env).map(PriceData::from)
    }
}

fn pair_of(env: &Env, asset: &Asset) -> Option<Pair> {
    Some(Pair::load(env)).filter(|pair| pair.asset == *asset)
}
