use soroban_sdk::{Address, String, Vec, contractevent};

use crate::types::Resolver;

#[contractevent]
pub struct InitEvent {
    pub access_control: Address,
    pub treasury: Address,
    pub fee_bps: u32,
    pub base_token: Address,
}

#[contractevent]
pub struct FeeUpdateEvent {
    pub admin: Address,
    pub fee_bps: u32,
}

#[contractevent]
pub struct TreasuryUpdateEvent {
    pub admin: Address,
    pub treasury: Address,
}

#[contractevent]
pub struct FeesWithdrawnEvent {
    pub token: Address,
    pub treasury: Address,
    pub amount: i128,
}

#[contractevent]
pub struct PoolCreatedEvent {
    #[topic]
    pub pool_id: u64,
    pub end_time: u64,
    pub token: Address,
    pub metadata_url: String,
    pub creator: Option<Address>,
    pub description: String,
    pub outcomes: Vec<String>,
    pub category: String,
    pub tags: Vec<String>,
    pub min_stake: i128,
    pub dispute_window: u64,
    pub holders_only: bool,
    pub resolver: Resolver,
    pub fee_bps: u32,
}

#[contractevent]
pub struct PoolRulesEvent {
    #[topic]
    pub pool_id: u64,
    pub text: String,
    pub answer_by: u64,
}

#[contractevent]
pub struct PredictionPlacedEvent {
    #[topic]
    pub pool_id: u64,
    #[topic]
    pub user: Address,
    pub amount: i128,
    pub outcome: u32,
    pub token: Address,
    /// Every outcome's total, this stake included.
    pub stakes: Vec<i128>,
}

#[contractevent]
pub struct OutcomeProposedEvent {
    #[topic]
    pub pool_id: u64,
    pub operator: Address,
    pub outcome: u32,
    pub final_at: u64,
}

#[contractevent]
pub struct OutcomeDisputedEvent {
    #[topic]
    pub pool_id: u64,
    #[topic]
    pub user: Address,
    pub token: Address,
    pub bond: i128,
}

#[contractevent]
pub struct ProposalNoteEvent {
    #[topic]
    pub pool_id: u64,
    pub operator: Address,
    pub note: String,
}

#[contractevent]
pub struct DisputeNoteEvent {
    #[topic]
    pub pool_id: u64,
    pub user: Address,
    pub note: String,
}

#[contractevent]
pub struct DisputeSettledEvent {
    #[topic]
    pub pool_id: u64,
    pub outcome: u32,
    pub forfeited_bond: i128,
}

// A claim of 20 pools can emit 20 each of this event, the claim event and the token's own, and the
// network allows 16,384 bytes. They come to about 16,100: neither has room for another field.
#[contractevent]
pub struct PoolResolvedEvent {
    #[topic]
    pub pool_id: u64,
    /// Whoever decided: an operator, the admin or the feed.
    pub operator: Address,
    pub outcome: u32,
    pub fee: i128,
}

#[contractevent]
pub struct WinningsClaimedEvent {
    #[topic]
    pub pool_id: u64,
    #[topic]
    pub user: Address,
    #[topic]
    pub token: Address,
    /// All that was paid, a returned bond included.
    pub amount: i128,
    pub bond: i128,
    /// False for a refund or a loss.
    pub won: bool,
    /// What rounding left for the treasury, on the last winner's claim.
    pub dust: i128,
}

#[contractevent]
pub struct PoolCancelledEvent {
    #[topic]
    pub pool_id: u64,
    pub caller: Address,
}

#[contractevent]
pub struct PoolArchivedEvent {
    #[topic]
    pub pool_id: u64,
}
