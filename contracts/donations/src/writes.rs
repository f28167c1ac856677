//! What donors and recipients do.

use soroban_sdk::{Address, Env, contractimpl};

use crate::errors::Error;
use crate::{DonationsContract, DonationsContractArgs, DonationsContractClient, tips};

#[contractimpl]
impl DonationsContract {
    pub fn donate(
        env: &Env,
        donor: Address,
        recipient: Address,
        token: Address,
        amount: i128,
    ) -> Result<(), Error> {
        donor.require_auth();
        tips::donate(env, donor, recipient, token, amount)
    }

    /// Pays the recipient all that is available, in a delisted token too.
    pub fn withdraw(env: &Env, recipient: Address, token: Address) -> Result<i128, Error> {
        recipient.require_auth();
        tips::withdraw(env, recipient, token)
    }
}
