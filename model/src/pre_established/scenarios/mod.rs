//! The stimuli of the generated suite. `graph` has each role's inputs and states, `function` and
//! `client` the `data` at its boundaries, and `service` what is drawn at each run.

pub mod steps;

mod client;
mod function;
mod graph;
mod service;
