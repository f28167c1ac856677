//! What keys cost. Nothing here touches storage.

use common::math::bps_floor;
use soroban_sdk::Env;

use crate::errors::Error;
use crate::types::{Curve, QuoteResponse, Side, Terms};

impl Curve {
    /// How many slopes the first `supply` keys cost together. Below 2^96, so it cannot overflow.
    fn slopes_up_to(self, supply: u32) -> i128 {
        let n = i128::from(supply);
        match self {
            Curve::Flat => 0,
            Curve::Linear => n * (n - 1) / 2,
            Curve::Quadratic => n * (n - 1) * (2 * n - 1) / 6,
        }
    }
}

impl Terms {
    /// The price of the keys between two supplies. No step of it exceeds the result, so whatever
    /// could be bought can be priced for a sale.
    fn price_between(&self, low: u32, high: u32) -> Option<i128> {
        let slopes = self.curve.slopes_up_to(high) - self.curve.slopes_up_to(low);
        let flat_part = self.base_price.checked_mul((high - low).into())?;
        flat_part.checked_add(self.slope.checked_mul(slopes)?)
    }

    /// For display: it saturates, so that a key too dear to price cannot fail a trade.
    pub fn next_price(&self, supply: u32) -> i128 {
        supply
            .checked_add(1)
            .and_then(|next| self.price_between(supply, next))
            .unwrap_or(i128::MAX)
    }

    pub fn quote(
        &self,
        env: &Env,
        side: Side,
        supply: u32,
        quantity: u32,
        protocol_bps: u32,
    ) -> Result<QuoteResponse, Error> {
        if quantity == 0 {
            return Err(Error::NotPositiveAmount);
        }
        let (low, high) = match side {
            Side::Buy => (supply, supply.checked_add(quantity).ok_or(Error::Overflow)?),
            Side::Sell => (
                supply.checked_sub(quantity).ok_or(Error::SellUnderflow)?,
                supply,
            ),
        };
        let price = self.price_between(low, high).ok_or(Error::Overflow)?;
        let fee = bps_floor(env, price, self.trade_fee_bps).ok_or(Error::Overflow)?;
        let protocol_fee = bps_floor(env, fee, protocol_bps).ok_or(Error::Overflow)?;
        let total_amount = match side {
            Side::Buy => price.checked_add(fee).ok_or(Error::Overflow)?,
            Side::Sell => price - fee,
        };
        Ok(QuoteResponse {
            price,
            creator_fee: fee - protocol_fee,
            protocol_fee,
            total_amount,
        })
    }
}
