//! What the relayer does.

use soroban_sdk::{Address, Env, contractimpl};

use crate::errors::Error;
use crate::types::EpochData;
use crate::{Oracle, OracleArgs, OracleClient, posting};

#[contractimpl]
impl Oracle {
    pub fn set_epoch_data(env: &Env, caller: Address, value: i128) -> Result<EpochData, Error> {
        caller.require_auth();
        posting::post(env, &caller, value)
    }
}
