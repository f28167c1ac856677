//! What wallets show. It is a `data:` URI, so no server has to stay up, or be believed.

use soroban_sdk::{Bytes, Env, String};
use stellar_tokens::non_fungible::Base;

/// As in the app.
const SHORT_ID_LENGTH: u32 = 8;

pub fn initialize(env: &Env) {
    let text = |text| String::from_str(env, text);
    Base::set_metadata(env, text(""), text("Conviction commitment"), text("COMMIT"));
}

/// SEP-50's JSON, percent-encoded. An id and a status hold nothing that needs escaping.
pub fn uri(env: &Env, commitment_id: &String, status: &String) -> String {
    let (id, status) = (commitment_id.to_bytes(), status.to_bytes());
    let short_id = id.slice(..SHORT_ID_LENGTH);
    let mut uri = Bytes::from_slice(env, b"data:application/json,");
    for (before, value) in [
        ("%7B%22name%22:%22Commitment%20", &short_id),
        ("%20(", &status),
        (")%22,%22description%22:%22Receipt%20for%20", &id),
        (
            "%22,%22attributes%22:%5B%7B%22trait_type%22:%22status%22,%22value%22:%22",
            &status,
        ),
    ] {
        uri.extend_from_slice(before.as_bytes());
        uri.append(value);
    }
    uri.extend_from_slice(b"%22%7D%5D%7D");
    uri.to_string()
}
