//! What reads return. None of these is stored.

use soroban_sdk::{Address, Env, String, Vec, contracttype};

use crate::creators;
use crate::errors::Error;
use crate::storage::Creator;
use crate::types::{Config, Profile, Terms, Totals};

#[contracttype]
pub struct CreatorView {
    pub creator: Address,
    pub handle: String,
    pub profile: Profile,
    pub terms: Terms,
    pub supply: u32,
    pub holder_count: u32,
    pub reserve: i128,
    pub fee_recipient: Address,
    pub unpaid_fees: i128,
    pub earned_fees: i128,
    pub volume: i128,
    pub registered_at: u64,
    /// 0 before the first trade.
    pub last_trade_at: u64,
}

impl CreatorView {
    pub fn load(env: &Env, config: &Config, creator: Address) -> Result<Self, Error> {
        let record = Creator::load(env, config, &creator)?;
        Ok(Self {
            profile: creators::profile(env, &creator),
            creator,
            handle: record.handle,
            terms: record.terms,
            supply: record.supply,
            holder_count: record.holder_count,
            reserve: record.reserve,
            fee_recipient: record.fee_recipient,
            unpaid_fees: record.unpaid_fees,
            earned_fees: record.earned_fees,
            volume: record.volume,
            registered_at: record.registered_at,
            last_trade_at: record.last_trade_at,
        })
    }
}

#[contracttype]
pub struct CreatorPage {
    pub items: Vec<CreatorView>,
    pub next_cursor: u32,
    pub total_count: u32,
}

#[contracttype]
pub struct HoldingView {
    pub creator: CreatorView,
    pub key_count: u32,
    /// Paid for the keys still held, fees included, at average cost.
    pub cost: i128,
}

#[contracttype]
pub struct HoldingPage {
    pub items: Vec<HoldingView>,
    pub next_cursor: u32,
    pub total_count: u32,
}

#[contracttype]
pub struct Portfolio {
    pub token: Address,
    /// The wallet's own record, if it has launched keys.
    pub own: Option<CreatorView>,
    /// The first page.
    pub holdings: HoldingPage,
}

#[contracttype]
pub struct Overview {
    pub config: Config,
    pub totals: Totals,
    pub creator_count: u32,
    pub paused: bool,
}

#[contracttype]
pub struct CreatorProfile {
    pub creator: Address,
    pub handle: String,
    pub supply: u32,
    pub holder_count: u32,
    pub fee_recipient: Address,
}

#[contracttype]
pub struct CreatorDetailsView {
    pub creator: Address,
    pub handle: String,
    pub supply: u32,
    pub is_registered: bool,
}

#[contracttype]
pub struct HolderKeyCountView {
    pub creator: Address,
    pub holder: Address,
    pub key_count: u32,
    pub creator_exists: bool,
}

#[contracttype]
pub struct ProtocolFeeView {
    pub creator_bps: u32,
    pub protocol_bps: u32,
    pub is_configured: bool,
}

#[contracttype]
pub struct CreatorFeeView {
    pub creator_bps: u32,
    pub protocol_bps: u32,
    pub is_registered: bool,
    pub is_configured: bool,
}
