//! What the fuzz targets borrow from the tests.

#[path = "../../tests/common/capture.rs"]
pub mod capture;
#[path = "../../model/tests/harness/engine.rs"]
pub mod engine;
#[path = "../../model/tests/harness/mod.rs"]
pub mod harness;
