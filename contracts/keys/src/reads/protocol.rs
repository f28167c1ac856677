//! Reads about the contract as a whole.

use common::{access, pause};
use soroban_sdk::{Address, Env, contractimpl};

use super::views::{Overview, ProtocolFeeView};
use crate::config::TOKEN_DECIMALS;
use crate::errors::Error;
use crate::types::{Config, FeeConfig, Totals};
use crate::{Keys, KeysArgs, KeysClient, creators};

/// The shape of what reads return. `version()` is that of the code.
const STATE_VERSION: u32 = 1;

#[contractimpl]
impl Keys {
    pub fn get_overview(env: &Env) -> Overview {
        Overview {
            config: Config::load(env),
            totals: Totals::load(env),
            creator_count: creators::count(env),
            paused: pause::is_paused(env),
        }
    }

    /// Reserves plus unpaid fees.
    pub fn get_owed(env: &Env, token: Address) -> i128 {
        if token == Config::load(env).token {
            Totals::load(env).owed()
        } else {
            0
        }
    }

    pub fn is_protocol_config_initialized(env: &Env) -> bool {
        Config::load(env).fee_config.is_some()
    }

    pub fn get_fee_config(env: &Env) -> Option<FeeConfig> {
        Config::load(env).fee_config
    }

    pub fn get_protocol_fee_view(env: &Env) -> ProtocolFeeView {
        let split = Config::load(env).fee_config;
        ProtocolFeeView {
            creator_bps: split.map_or(0, |split| split.creator_bps),
            protocol_bps: split.map_or(0, |split| split.protocol_bps),
            is_configured: split.is_some(),
        }
    }

    pub fn get_protocol_treasury_share_bps(env: &Env) -> Result<u32, Error> {
        Ok(Config::load(env).require_fee_config()?.protocol_bps)
    }

    pub fn get_treasury_address(env: &Env) -> Option<Address> {
        Config::load(env).treasury
    }

    pub fn get_protocol_fee_recipient(env: &Env) -> Option<Address> {
        Config::load(env).protocol_fee_recipient
    }

    pub fn get_protocol_admin(env: &Env) -> Option<Address> {
        access::client(env).try_get_admin().ok()?.ok()
    }

    pub fn get_protocol_state_version() -> u32 {
        STATE_VERSION
    }

    pub fn get_key_decimals() -> u32 {
        TOKEN_DECIMALS
    }
}
