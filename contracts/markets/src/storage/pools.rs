//! The records of one pool.

use common::storage::Plain;
use common::{packed, packed_record};
use soroban_sdk::{Address, Vec, contracttype};

use crate::types::{Dispute, MarketParams, Phase, PoolNotes, PoolRules, Proposal};

#[contracttype]
pub struct Terms {
    pub params: MarketParams,
    pub creator: Option<Address>,
    pub created_at: u64,
    pub fee_bps: u32,
}

#[contracttype]
pub struct State {
    pub phase: Phase,
    pub stakes: Vec<i128>,
    pub pot: i128,
    pub users: u32,
    pub positions: u32,
    pub proposal: Option<Proposal>,
    pub dispute: Option<Dispute>,
    // Means something only once resolved.
    pub outcome: u32,
    pub price: Option<i128>,
    pub fee: i128,
    // The part of the pot not yet paid out or taken as fee.
    pub locked: i128,
    // The winning stake that has not claimed. When it reaches zero, what is still locked is dust.
    pub unclaimed: i128,
    // All that the treasury has had: the fee, the dust and a forfeited bond.
    pub collected: i128,
    pub archived: Option<u64>,
}

impl Plain for Terms {}
impl Plain for PoolRules {}
impl Plain for PoolNotes {}

packed!(
    enum Phase {
        Open = 0,
        Proposed = 1,
        Disputed = 2,
        Resolved = 3,
        Cancelled = 4,
    }
);
packed!(struct Proposal { operator, outcome, final_at });
packed!(struct Dispute { user, bond, disputed_at, forfeited });
packed!(struct State {
    phase, stakes, pot, users, positions, proposal, dispute, outcome, price, fee, locked, unclaimed,
    collected, archived,
});
packed_record!(State);
