//! The entry points that are the same in every contract. They are macros because the SDK builds a
//! contract's interface from the functions that stand in its own crate.

/// Adds `pause`, `unpause` and `is_paused`. `Error::Unauthorized` must be in scope.
#[macro_export]
macro_rules! pause_functions {
    ($contract:ident) => {
        #[soroban_sdk::contractimpl]
        impl $contract {
            /// Stops money coming in. Every way out stays open.
            pub fn pause(env: &Env, admin: Address) -> Result<(), Error> {
                $crate::pause::pause(env, admin, Error::Unauthorized)
            }

            pub fn unpause(env: &Env, admin: Address) -> Result<(), Error> {
                $crate::pause::unpause(env, admin, Error::Unauthorized)
            }

            pub fn is_paused(env: &Env) -> bool {
                $crate::pause::is_paused(env)
            }
        }
    };
}

/// Adds `upgrade` and `version`.
#[macro_export]
macro_rules! upgrade_functions {
    ($contract:ident) => {
        #[soroban_sdk::contractimpl]
        impl $contract {
            /// Open to anyone: installs the code that the admin proposed, once its notice has ended.
            pub fn upgrade(env: &Env) {
                $crate::upgrade::upgrade(env);
            }

            pub fn version() -> u32 {
                $crate::upgrade::VERSION
            }
        }
    };
}
