use soroban_sdk::{Address, String, contractevent};

use crate::types::{Curve, Side};

#[contractevent]
pub struct InitEvent {
    pub access: Address,
    pub token: Address,
    pub trade_fee_bps: u32,
}

#[contractevent]
pub struct CreatorRegisteredEvent {
    #[topic]
    pub creator: Address,
    pub handle: String,
    pub curve: Curve,
}

#[contractevent]
pub struct ProfileSetEvent {
    #[topic]
    pub creator: Address,
    pub name: String,
    pub bio: String,
    pub link: String,
}

#[contractevent]
pub struct CreatorRecipientSetEvent {
    #[topic]
    pub creator: Address,
    pub recipient: Address,
}

/// `supply`, `holder_count`, `balance` and `next_price` are as the trade left them.
#[contractevent]
pub struct KeysTradedEvent {
    #[topic]
    pub creator: Address,
    #[topic]
    pub trader: Address,
    pub handle: String,
    pub side: Side,
    pub quantity: u32,
    pub token: Address,
    pub price: i128,
    pub creator_fee: i128,
    pub protocol_fee: i128,
    pub total_amount: i128,
    pub supply: u32,
    pub holder_count: u32,
    pub balance: u32,
    pub next_price: i128,
}

#[contractevent]
pub struct CreatorFeesWithdrawnEvent {
    #[topic]
    pub creator: Address,
    pub recipient: Address,
    pub token: Address,
    pub amount: i128,
}

#[contractevent]
pub struct ProtocolFeesWithdrawnEvent {
    pub recipient: Address,
    pub token: Address,
    pub amount: i128,
}

#[contractevent]
pub struct KeyPriceSetEvent {
    pub price: i128,
}

#[contractevent]
pub struct CurveSlopeSetEvent {
    pub slope: i128,
}

#[contractevent]
pub struct TradeFeeSetEvent {
    pub trade_fee_bps: u32,
}

#[contractevent]
pub struct FeeSplitSetEvent {
    pub creator_bps: u32,
    pub protocol_bps: u32,
}

#[contractevent]
pub struct TreasurySetEvent {
    pub treasury: Address,
}

#[contractevent]
pub struct ProtocolRecipientSetEvent {
    pub recipient: Address,
}
