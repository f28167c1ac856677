//! What a pool's creator fixes for good, and the limits on it.

use common::time::{DAY, HOUR};
use soroban_sdk::{String, Vec};

use crate::errors::Error;
use crate::types::{MarketParams, PriceRule, Resolver};

pub const YEAR: u64 = 365 * DAY;
pub const MAX_TAGS: u32 = 5;
pub const MAX_LABEL_BYTES: u32 = 32;
const MAX_DESCRIPTION_BYTES: u32 = 256;
const MAX_URL_BYTES: u32 = 512;
const MAX_OUTCOMES: u32 = 16;
const MAX_OUTCOME_BYTES: u32 = 64;

impl MarketParams {
    pub fn price_rule(&self) -> Option<&PriceRule> {
        match &self.resolver {
            Resolver::Operator => None,
            Resolver::Price(rule) => Some(rule),
        }
    }

    /// Everything that can be checked without calling another contract.
    pub fn validate(&self, now: u64) -> Result<(), Error> {
        if self.end_time <= now || self.end_time > now + 2 * YEAR {
            return Err(Error::InvalidTimestamp);
        }
        let is_valid = self.description.len() <= MAX_DESCRIPTION_BYTES
            && self.metadata_url.len() <= MAX_URL_BYTES
            && self.category.len() <= MAX_LABEL_BYTES
            && self.outcomes.len() >= 2
            && are_labels(&self.outcomes, MAX_OUTCOMES, MAX_OUTCOME_BYTES)
            && are_distinct(&self.outcomes)
            && are_labels(&self.tags, MAX_TAGS, MAX_LABEL_BYTES)
            && self.min_stake >= 0
            && (self.dispute_window == 0 || (HOUR..=7 * DAY).contains(&self.dispute_window))
            && self
                .price_rule()
                .is_none_or(|rule| rule.threshold > 0 && self.outcomes.len() == 2);
        is_valid.then_some(()).ok_or(Error::InvalidData)
    }
}

pub fn are_labels(labels: &Vec<String>, max_count: u32, max_bytes: u32) -> bool {
    labels.len() <= max_count
        && labels
            .iter()
            .all(|label| (1..=max_bytes).contains(&label.len()))
}

fn are_distinct(labels: &Vec<String>) -> bool {
    (0..labels.len()).all(|index| labels.first_index_of(labels.get_unchecked(index)) == Some(index))
}
