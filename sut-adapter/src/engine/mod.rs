//! The adapter of every protocol that is built on the model's engine. It names none.
//!
//! A `driver` is started once. For each scenario a `test_system` opens its `sockets` and runs the
//! steps on one of the two `clocks`, with the oracle watching. `reference` is the driver's side.

mod clocks;
mod driver;
mod reference;
mod sockets;
mod test_system;
mod trace;

pub use driver::{Driver, Greeting, Plan};
pub use reference::serve;
pub use test_system::run;
pub use trace::{Ending, Happening, Moment, Outcome};

use mcspec_model::engine::Protocol;

/// The JSON Schemas of a protocol's ops and events.
pub(crate) fn schemas<P: Protocol>(
    generator: &mut schemars::SchemaGenerator,
) -> [serde_json::Value; 3] {
    generator.subschema_for::<Greeting>();
    [
        generator.subschema_for::<driver::Opening>().to_value(),
        generator.subschema_for::<P::Op>().to_value(),
        generator.subschema_for::<P::Event>().to_value(),
    ]
}
