//! Proportions of non-negative amounts. `None` means a negative input, a zero divisor, or a
//! result past `i128`.

use soroban_sdk::{Env, U256};

/// Basis points in a whole.
pub const BPS: u32 = 10_000;

/// `floor(amount * numerator / denominator)`, exact even where the product passes 128 bits.
pub fn mul_div_floor(env: &Env, amount: i128, numerator: i128, denominator: i128) -> Option<i128> {
    if amount < 0 || numerator < 0 || denominator <= 0 {
        return None;
    }
    if let Some(product) = amount.checked_mul(numerator) {
        return Some(product / denominator);
    }
    let wide = |value: i128| U256::from_u128(env, value.unsigned_abs());
    let quotient = wide(amount).mul(&wide(numerator)).div(&wide(denominator));
    quotient.to_u128()?.try_into().ok()
}

pub fn bps_floor(env: &Env, amount: i128, bps: u32) -> Option<i128> {
    mul_div_floor(env, amount, bps.into(), BPS.into())
}

pub fn percent_floor(env: &Env, amount: i128, percent: u32) -> Option<i128> {
    mul_div_floor(env, amount, percent.into(), 100)
}
