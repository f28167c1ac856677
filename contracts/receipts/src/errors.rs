use soroban_sdk::contracterror;

// Those from 200 up are OpenZeppelin's.
#[contracterror]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// This receipt's commitment has been closed, so the receipt can no longer be transferred.
    CommitmentClosed = 1,
    /// This address could never use the receipt: it is the commitments contract, the receipts contract or the token itself.
    InvalidHolder = 2,
    /// The commitments contract refused the change of holder, so the receipt did not move.
    HandOverFailed = 3,
}
