//! A commitment as it is stored: without its id, which is its key, and without what follows from
//! the other fields. Version 1 stored the whole `Commitment`.

use common::{packed, packed_record};
use soroban_sdk::{Address, Env, String, Vec};

use crate::terms;
use crate::types::{Allocation, Commitment, CommitmentRules, status};

pub struct Entry {
    owner: Address,
    rules: CommitmentRules,
    amount: i128,
    asset_address: Address,
    created_at: u64,
    yield_fee_bps: u32,
    idle: i128,
    allocations: Vec<Allocation>,
    closed_at: Option<u64>,
    applied_penalty: u8,
    released: i128,
    paid_out: i128,
    pub has_receipt: bool,
}

packed!(struct CommitmentRules {
    duration_days, max_loss_percent, commitment_type, early_exit_penalty, min_fee_threshold,
});
packed!(struct Allocation { target_pool, shares, amount });
packed!(struct Entry {
    owner, rules, amount, asset_address, created_at, yield_fee_bps, idle, allocations, closed_at,
    applied_penalty, released, paid_out, has_receipt,
});
packed_record!(Entry, |_, whole: Commitment| Entry::new(whole, false));

impl Entry {
    pub fn new(whole: Commitment, has_receipt: bool) -> Self {
        Self {
            owner: whole.owner,
            rules: whole.rules,
            amount: whole.amount,
            asset_address: whole.asset_address,
            created_at: whole.created_at,
            yield_fee_bps: whole.yield_fee_bps,
            idle: whole.idle,
            allocations: whole.allocations,
            closed_at: whole.closed_at,
            // A percentage.
            applied_penalty: whole.applied_penalty as u8,
            released: whole.released,
            paid_out: whole.paid_out,
            has_receipt,
        }
    }

    pub fn into_commitment(self, env: &Env, commitment_id: String) -> Commitment {
        let expires_at = terms::expires_at(&self.rules, self.created_at);
        let status = match self.closed_at {
            None => status::ACTIVE,
            Some(closed_at) if closed_at < expires_at => status::EARLY_EXIT,
            Some(_) => status::SETTLED,
        };
        let mut whole = Commitment {
            commitment_id,
            expires_at,
            status: String::from_str(env, status),
            current_value: 0,
            owner: self.owner,
            rules: self.rules,
            amount: self.amount,
            asset_address: self.asset_address,
            created_at: self.created_at,
            yield_fee_bps: self.yield_fee_bps,
            idle: self.idle,
            allocations: self.allocations,
            closed_at: self.closed_at,
            applied_penalty: self.applied_penalty.into(),
            released: self.released,
            paid_out: self.paid_out,
        };
        whole.current_value = whole.book_value();
        whole
    }
}
