//! The one list of the protocols that are built on the engine.

/// An array of what a generic function gives for each protocol: `each_protocol!(name(arguments))`.
#[doc(hidden)]
#[macro_export]
macro_rules! each_protocol {
    ($($path:ident)::+ ($($argument:expr),* $(,)?)) => {
        [
            $($path)::+::<$crate::floor::FloorControl>($($argument),*),
            $($path)::+::<$crate::pre_established::PreEstablished>($($argument),*),
        ]
    };
}
