//! The constructor, and what only the admin may do.

use common::access;
use soroban_sdk::{Address, Env, contractimpl};

use crate::errors::Error;
use crate::events::InitEvent;
use crate::{DonationsContract, DonationsContractArgs, DonationsContractClient};

#[contractimpl]
impl DonationsContract {
    pub fn __constructor(env: &Env, access: Address) {
        access::set_address(env, &access);
        InitEvent { access }.publish(env);
    }
}

common::pause_functions!(DonationsContract);
common::upgrade_functions!(DonationsContract);
