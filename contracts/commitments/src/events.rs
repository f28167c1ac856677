//! In events about a commitment, `value` is its idle funds plus its shares at cost, afterwards.

use soroban_sdk::{Address, String, contractevent};

use crate::types::CommitmentRules;

#[contractevent(topics = ["create"])]
pub struct CreateEvent {
    #[topic]
    pub commitment_id: String,
    #[topic]
    pub owner: Address,
    pub asset_address: Address,
    pub amount: i128,
    pub rules: CommitmentRules,
    pub expires_at: u64,
    pub yield_fee_bps: u32,
}

#[contractevent(topics = ["allocate"])]
pub struct AllocateEvent {
    #[topic]
    pub commitment_id: String,
    #[topic]
    pub owner: Address,
    pub target_pool: Address,
    pub amount: i128,
    pub shares: i128,
    pub value: i128,
}

// Also raised for each vault that closing or collecting redeems.
#[contractevent(topics = ["deallocate"])]
pub struct DeallocateEvent {
    #[topic]
    pub commitment_id: String,
    #[topic]
    pub owner: Address,
    pub target_pool: Address,
    pub amount: i128,
    pub shares: i128,
    pub value: i128,
}

#[contractevent(topics = ["settle"])]
pub struct SettleEvent {
    #[topic]
    pub commitment_id: String,
    #[topic]
    pub owner: Address,
    pub asset_address: Address,
    pub payout: i128,
    pub fee: i128,
    pub value: i128,
}

#[contractevent(topics = ["earlyexit"])]
pub struct EarlyExitEvent {
    #[topic]
    pub commitment_id: String,
    #[topic]
    pub owner: Address,
    pub asset_address: Address,
    pub payout: i128,
    pub fee: i128,
    pub penalty: i128,
    pub value: i128,
}

#[contractevent(topics = ["collect"])]
pub struct CollectEvent {
    #[topic]
    pub commitment_id: String,
    #[topic]
    pub owner: Address,
    pub asset_address: Address,
    pub target_pool: Address,
    pub payout: i128,
    pub fee: i128,
    pub penalty: i128,
    pub value: i128,
}

#[contractevent(topics = ["mint_receipt"])]
pub struct MintReceiptEvent {
    #[topic]
    pub commitment_id: String,
    #[topic]
    pub owner: Address,
    pub token_id: u32,
}

#[contractevent(topics = ["hand_over"])]
pub struct HandOverEvent {
    #[topic]
    pub commitment_id: String,
    #[topic]
    pub owner: Address,
    #[topic]
    pub previous_owner: Address,
    pub asset_address: Address,
    pub amount: i128,
}

// `worth` is the `value` of `Health`: the vaults' word, and so not the `value` of other events.
#[contractevent(topics = ["attest"])]
pub struct AttestEvent {
    #[topic]
    pub commitment_id: String,
    #[topic]
    pub owner: Address,
    pub worth: i128,
    pub drawdown_bps: u32,
    pub yield_earned: i128,
    pub loss_limit_holds: bool,
    pub floor_holds: bool,
    pub silent_vaults: u32,
}

#[contractevent]
pub struct ReceiptsCreatedEvent {
    pub receipts: Address,
}

#[contractevent]
pub struct FeesWithdrawnEvent {
    #[topic]
    pub token: Address,
    pub treasury: Address,
    pub amount: i128,
}

#[contractevent]
pub struct ConfigEvent {
    pub treasury: Address,
    pub yield_fee_bps: u32,
}
