//! Turns any contract into its own next version: every record is written one version higher and
//! with one more field. The upgrade tests install these builds; no deployment does.

use soroban_sdk::{Env, Map, Symbol, TryFromVal, Val, symbol_short};

const ADDED_FIELD: Symbol = symbol_short!("added");
/// Holds a record that was not a struct before it gained the field.
const BARE_VALUE: Symbol = symbol_short!("bare");

pub(super) fn add_field(env: &Env, (version, body): (u32, Val)) -> (u32, Val) {
    let mut fields = Map::<Symbol, Val>::try_from_val(env, &body)
        .unwrap_or_else(|_| Map::from_array(env, [(BARE_VALUE, body)]));
    fields.set(ADDED_FIELD, true.into());
    (version + 1, fields.to_val())
}

pub(super) fn drop_field(
    env: &Env,
    released_version: u32,
    (version, body): (u32, Val),
) -> (u32, Val) {
    match Map::<Symbol, Val>::try_from_val(env, &body) {
        Ok(mut fields) if version == released_version + 1 => {
            fields.remove(ADDED_FIELD);
            (
                released_version,
                fields.get(BARE_VALUE).unwrap_or(fields.to_val()),
            )
        }
        _ => (version, body),
    }
}
