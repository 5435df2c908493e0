//! Decode, encode, decode is stable.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| mcspec_fuzz::harness::assert_stable(data));
