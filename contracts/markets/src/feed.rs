//! Price pools' use of a SEP-40 feed. The listing is checked at creation only: were it checked
//! later, the admin could turn any result into refunds by delisting the feed.

use common::access::{self, role};
use common::sep40::PriceFeedClient;
use soroban_sdk::Env;

use crate::errors::Error;
use crate::terms::YEAR;
use crate::types::PriceRule;

pub fn validate(env: &Env, rule: &PriceRule, end_time: u64) -> Result<(), Error> {
    if !access::has_role(env, &rule.feed, role::FEED) {
        return Err(Error::InvalidAddressOrToken);
    }
    let feed = PriceFeedClient::new(env, &rule.feed);
    let (Ok(Ok(assets)), Ok(Ok(resolution))) = (feed.try_assets(), feed.try_resolution()) else {
        return Err(Error::OracleError);
    };
    if !assets.contains(&rule.asset) {
        return Err(Error::InvalidAddressOrToken);
    }
    let is_valid = (end_time + 1..=end_time + YEAR).contains(&rule.observe_at)
        && rule.observe_at.checked_rem(resolution.into()) == Some(0);
    is_valid.then_some(()).ok_or(Error::InvalidTimestamp)
}

/// `None` also when the feed fails, or answers with a record that stakers could have seen.
pub fn observed_price(env: &Env, rule: &PriceRule, end_time: u64) -> Option<i128> {
    let record = PriceFeedClient::new(env, &rule.feed)
        .try_price(&rule.asset, &rule.observe_at)
        .ok()?
        .ok()??;
    (record.timestamp > end_time).then_some(record.price)
}
