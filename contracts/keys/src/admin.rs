//! Set-up and administration. Nothing here changes the terms of keys that are already out.

use common::access;
use soroban_sdk::token::TokenClient;
use soroban_sdk::{Address, Env, contractimpl};

use crate::config::{TOKEN_DECIMALS, checked_trade_fee};
use crate::errors::Error;
use crate::events::{
    CurveSlopeSetEvent, FeeSplitSetEvent, InitEvent, KeyPriceSetEvent, ProtocolRecipientSetEvent,
    TradeFeeSetEvent, TreasurySetEvent,
};
use crate::fees::checked_recipient;
use crate::types::{Config, FeeConfig, Totals};
use crate::{Keys, KeysArgs, KeysClient};

#[contractimpl]
impl Keys {
    pub fn __constructor(
        env: &Env,
        access: Address,
        token: Address,
        trade_fee_bps: u32,
    ) -> Result<(), Error> {
        if !matches!(
            TokenClient::new(env, &token).try_decimals(),
            Ok(Ok(TOKEN_DECIMALS))
        ) {
            return Err(Error::InvalidToken);
        }
        access::set_address(env, &access);
        Config {
            token: token.clone(),
            key_price: None,
            curve_slope: 0,
            trade_fee_bps: checked_trade_fee(trade_fee_bps)?,
            fee_config: None,
            treasury: None,
            protocol_fee_recipient: None,
        }
        .save(env);
        // Written now so that the operator, not the first trader, pays its rent.
        Totals::default().save(env);
        InitEvent {
            access,
            token,
            trade_fee_bps,
        }
        .publish(env);
        Ok(())
    }

    pub fn set_key_price(env: &Env, admin: Address, price: i128) -> Result<(), Error> {
        Config::amend(env, &admin, |config| {
            if price <= 0 {
                return Err(Error::NotPositiveAmount);
            }
            config.key_price = Some(price);
            KeyPriceSetEvent { price }.publish(env);
            Ok(())
        })
    }

    pub fn set_curve_slope(env: &Env, admin: Address, slope: i128) -> Result<(), Error> {
        Config::amend(env, &admin, |config| {
            if slope < 0 {
                return Err(Error::NotPositiveAmount);
            }
            config.curve_slope = slope;
            CurveSlopeSetEvent { slope }.publish(env);
            Ok(())
        })
    }

    pub fn set_trade_fee(env: &Env, admin: Address, trade_fee_bps: u32) -> Result<(), Error> {
        Config::amend(env, &admin, |config| {
            config.trade_fee_bps = checked_trade_fee(trade_fee_bps)?;
            TradeFeeSetEvent { trade_fee_bps }.publish(env);
            Ok(())
        })
    }

    /// Splits the fee of every later trade. What traders pay and receive stays the same.
    pub fn set_fee_config(
        env: &Env,
        admin: Address,
        creator_bps: u32,
        protocol_bps: u32,
    ) -> Result<(), Error> {
        Config::amend(env, &admin, |config| {
            config.fee_config = Some(FeeConfig::new(creator_bps, protocol_bps)?);
            FeeSplitSetEvent {
                creator_bps,
                protocol_bps,
            }
            .publish(env);
            Ok(())
        })
    }

    pub fn set_treasury_address(env: &Env, admin: Address, treasury: Address) -> Result<(), Error> {
        Config::amend(env, &admin, |config| {
            config.treasury = Some(checked_recipient(env, &treasury)?);
            TreasurySetEvent { treasury }.publish(env);
            Ok(())
        })
    }

    pub fn set_protocol_fee_recipient(
        env: &Env,
        admin: Address,
        recipient: Address,
    ) -> Result<(), Error> {
        Config::amend(env, &admin, |config| {
            config.protocol_fee_recipient = Some(checked_recipient(env, &recipient)?);
            ProtocolRecipientSetEvent { recipient }.publish(env);
            Ok(())
        })
    }
}

common::pause_functions!(Keys);
common::upgrade_functions!(Keys);
