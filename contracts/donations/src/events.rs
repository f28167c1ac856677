use soroban_sdk::{Address, contractevent};

#[contractevent]
pub struct InitEvent {
    pub access: Address,
}

#[contractevent]
pub struct DonatedEvent {
    #[topic]
    pub recipient: Address,
    #[topic]
    pub donor: Address,
    pub token: Address,
    pub amount: i128,
}

#[contractevent]
pub struct WithdrawnEvent {
    #[topic]
    pub recipient: Address,
    pub token: Address,
    pub amount: i128,
}
