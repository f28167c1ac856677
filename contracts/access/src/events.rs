use soroban_sdk::{Address, BytesN, contractevent};

use crate::types::Subject;

#[contractevent]
pub struct InitEvent {
    pub admin: Address,
    pub upgrade_delay: u64,
}

#[contractevent]
pub struct RoleAssignedEvent {
    #[topic]
    pub user: Address,
    pub role: u32,
}

#[contractevent]
pub struct RoleRevokedEvent {
    #[topic]
    pub user: Address,
    pub role: u32,
}

#[contractevent]
pub struct AdminProposedEvent {
    pub new_admin: Address,
}

#[contractevent]
pub struct HandoverCancelledEvent {
    pub new_admin: Address,
}

#[contractevent]
pub struct AdminChangedEvent {
    pub old_admin: Address,
    pub new_admin: Address,
}

#[contractevent]
pub struct UpgradeProposedEvent {
    #[topic]
    pub contract: Address,
    pub wasm_hash: BytesN<32>,
    pub ready_at: u64,
}

#[contractevent]
pub struct UpgradeCancelledEvent {
    #[topic]
    pub contract: Address,
}

#[contractevent]
pub struct UpgradeTakenEvent {
    #[topic]
    pub contract: Address,
    pub wasm_hash: BytesN<32>,
}

#[contractevent]
pub struct SealedEvent {
    #[topic]
    pub contract: Address,
}

#[contractevent]
pub struct HiddenSetEvent {
    pub operator: Address,
    pub subject: Subject,
    pub hidden: bool,
}
