//! What callers pass in and get back.

use soroban_sdk::{Address, String, Vec, contracttype};

pub mod status {
    pub const ACTIVE: &str = "active";
    pub const SETTLED: &str = "settled";
    pub const EARLY_EXIT: &str = "early_exit";
}

#[contracttype]
#[derive(Clone)]
pub struct CommitmentRules {
    pub duration_days: u32,
    pub max_loss_percent: u32,
    /// "safe", "balanced" or "aggressive".
    pub commitment_type: String,
    /// Percent.
    pub early_exit_penalty: u32,
    /// Yield up to this amount is free of fees.
    pub min_fee_threshold: i128,
}

#[contracttype]
#[derive(Clone)]
pub struct Allocation {
    pub target_pool: Address,
    pub shares: i128,
    /// What the shares cost, or 0 once they were found worthless.
    pub amount: i128,
}

#[contracttype]
#[derive(Clone)]
pub struct Commitment {
    pub commitment_id: String,
    pub owner: Address,
    pub rules: CommitmentRules,
    pub amount: i128,
    pub asset_address: Address,
    pub created_at: u64,
    pub expires_at: u64,
    /// Idle plus vault shares: live from `get_commitment`, elsewhere at cost.
    pub current_value: i128,
    /// "active", "settled" or "early_exit".
    pub status: String,
    pub yield_fee_bps: u32,
    /// Held by this contract, out of every vault's reach.
    pub idle: i128,
    pub allocations: Vec<Allocation>,
    pub closed_at: Option<u64>,
    /// The penalty that closing incurred, in percent.
    pub applied_penalty: u32,
    /// Released since closing, before fee and penalty.
    pub released: i128,
    /// The owner's part of `released`.
    pub paid_out: i128,
}

#[contracttype]
pub struct CommitmentPage {
    pub items: Vec<Commitment>,
    pub next_cursor: u32,
    pub total_count: u32,
}

#[contracttype]
#[derive(Clone)]
pub struct Config {
    pub treasury: Address,
    pub yield_fee_bps: u32,
}

#[contracttype]
#[derive(Clone, Default)]
pub struct TokenTotals {
    /// Active commitments, with vault shares at cost.
    pub value_locked: i128,
    pub idle: i128,
    /// Fees and penalties not yet withdrawn.
    pub fees: i128,
}

#[contracttype]
pub struct Overview {
    pub config: Config,
    pub is_paused: bool,
    /// In the order of the tokens asked for.
    pub totals: Vec<TokenTotals>,
}

#[contracttype]
pub struct MintedReceipt {
    pub token_id: u32,
    /// Who made the commitment, and minted the receipt.
    pub first_owner: Address,
    /// The commitment's.
    pub status: String,
}

#[contracttype]
pub struct Health {
    /// Before fee and penalty, with shares at what the vaults say.
    pub value: i128,
    /// How far the value is below the principal.
    pub drawdown_bps: u32,
    /// How far the value is above the principal.
    pub yield_earned: i128,
    pub loss_limit_holds: bool,
    /// The floor is outside the vaults, and this contract holds all that it owes.
    pub floor_holds: bool,
    /// How many vaults gave no credible answer. Their shares count at cost.
    pub silent_vaults: u32,
    pub attested_at: Option<u64>,
}

impl Commitment {
    pub fn is_active(&self) -> bool {
        self.closed_at.is_none()
    }

    /// Idle funds plus shares at cost. Nothing that a vault says is ever stored, so a lying vault
    /// cannot push a running total to where it overflows for everyone.
    pub fn book_value(&self) -> i128 {
        let costs = self.allocations.iter().map(|allocation| allocation.amount);
        costs.fold(self.idle, i128::saturating_add)
    }

    pub fn allocation_in(&self, vault: &Address) -> Option<Allocation> {
        self.allocations
            .iter()
            .find(|held| held.target_pool == *vault)
    }

    /// Adds or replaces the allocation to its vault, or drops it when it has no shares left.
    pub fn set_allocation(&mut self, allocation: Allocation) {
        let index = self
            .allocations
            .iter()
            .position(|held| held.target_pool == allocation.target_pool);
        if let Some(index) = index {
            self.allocations.remove(index as u32);
        }
        if allocation.shares > 0 {
            self.allocations.push_back(allocation);
        }
    }
}
