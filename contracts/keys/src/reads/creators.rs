//! Single facts about one creator, for integrators.

use soroban_sdk::{Address, Env, String, contractimpl};

use super::views::{CreatorDetailsView, CreatorFeeView, CreatorProfile, HolderKeyCountView};
use crate::errors::Error;
use crate::storage::Creator;
use crate::trading::Trade;
use crate::types::{Config, QuoteResponse};
use crate::{Keys, KeysArgs, KeysClient, creators, holdings};

fn load(env: &Env, creator: &Address) -> Result<Creator, Error> {
    Creator::load(env, &Config::load(env), creator)
}

#[contractimpl]
impl Keys {
    pub fn get_buy_quote(env: &Env, creator: Address) -> Result<QuoteResponse, Error> {
        Self::get_buy_quote_for(env, creator, 1)
    }

    pub fn get_buy_quote_for(
        env: &Env,
        creator: Address,
        quantity: u32,
    ) -> Result<QuoteResponse, Error> {
        Ok(Trade::price(env, creator, None, quantity)?.quote)
    }

    pub fn get_sell_quote(
        env: &Env,
        creator: Address,
        holder: Address,
    ) -> Result<QuoteResponse, Error> {
        Self::get_sell_quote_for(env, creator, holder, 1)
    }

    pub fn get_sell_quote_for(
        env: &Env,
        creator: Address,
        holder: Address,
        quantity: u32,
    ) -> Result<QuoteResponse, Error> {
        Ok(Trade::price(env, creator, Some(&holder), quantity)?.quote)
    }

    pub fn is_creator_registered(env: &Env, creator: Address) -> bool {
        creators::is_registered(env, &creator)
    }

    pub fn get_creator(env: &Env, creator: Address) -> Result<CreatorProfile, Error> {
        let record = load(env, &creator)?;
        Ok(CreatorProfile {
            creator,
            handle: record.handle,
            supply: record.supply,
            holder_count: record.holder_count,
            fee_recipient: record.fee_recipient,
        })
    }

    pub fn get_creator_details(env: &Env, creator: Address) -> CreatorDetailsView {
        let record = load(env, &creator).ok();
        CreatorDetailsView {
            creator,
            is_registered: record.is_some(),
            supply: record.as_ref().map_or(0, |record| record.supply),
            handle: record.map_or_else(|| String::from_str(env, ""), |record| record.handle),
        }
    }

    pub fn get_key_name(env: &Env, creator: Address) -> Result<String, Error> {
        Ok(load(env, &creator)?.handle)
    }

    pub fn get_key_symbol(env: &Env, creator: Address) -> Result<String, Error> {
        Self::get_key_name(env, creator)
    }

    pub fn get_creator_supply(env: &Env, creator: Address) -> Result<u32, Error> {
        Ok(load(env, &creator)?.supply)
    }

    pub fn get_total_key_supply(env: &Env, creator: Address) -> u32 {
        Self::get_creator_supply(env, creator).unwrap_or(0)
    }

    pub fn get_creator_holder_count(env: &Env, creator: Address) -> u32 {
        load(env, &creator).map_or(0, |record| record.holder_count)
    }

    pub fn get_key_balance(env: &Env, creator: Address, wallet: Address) -> u32 {
        holdings::balance(env, &creator, &wallet)
    }

    pub fn get_holder_key_count(
        env: &Env,
        creator: Address,
        holder: Address,
    ) -> HolderKeyCountView {
        HolderKeyCountView {
            key_count: holdings::balance(env, &creator, &holder),
            creator_exists: creators::is_registered(env, &creator),
            creator,
            holder,
        }
    }

    pub fn get_creator_fee_config(env: &Env, creator: Address) -> CreatorFeeView {
        let is_registered = creators::is_registered(env, &creator);
        let split = Config::load(env).fee_config.filter(|_| is_registered);
        CreatorFeeView {
            creator_bps: split.map_or(0, |split| split.creator_bps),
            protocol_bps: split.map_or(0, |split| split.protocol_bps),
            is_registered,
            is_configured: split.is_some(),
        }
    }

    pub fn get_creator_fee_bps(env: &Env, creator: Address) -> Result<u32, Error> {
        if !creators::is_registered(env, &creator) {
            return Err(Error::NotRegistered);
        }
        Ok(Config::load(env).require_fee_config()?.creator_bps)
    }

    pub fn get_creator_treasury_share(env: &Env, creator: Address) -> Result<u32, Error> {
        Self::get_creator_fee_bps(env, creator)
    }

    pub fn get_creator_fee_recipient(env: &Env, creator: Address) -> Result<Address, Error> {
        Ok(load(env, &creator)?.fee_recipient)
    }
}
