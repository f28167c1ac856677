//! What `rand_core` needs of getrandom 0.2 in order to compile. Asking for entropy fails.

use std::fmt;
use std::num::NonZeroU32;

#[derive(Debug)]
pub struct Error(NonZeroU32);

impl Error {
    pub fn code(&self) -> NonZeroU32 {
        self.0
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("the executor has no source of entropy")
    }
}

impl std::error::Error for Error {}

pub fn getrandom(_: &mut [u8]) -> Result<(), Error> {
    Err(Error(NonZeroU32::MAX))
}
