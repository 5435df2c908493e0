//! Decoding accounts for every octet, and describing the result never panics.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    mcspec_fuzz::harness::assert_decodes(data);
    for as_json in [false, true] {
        _ = mcspec::decode::run(
            &[format!("0x{}", hex::encode(data))],
            as_json,
            &mut std::io::sink(),
        );
    }
    _ = mcspec_codec::parse_hex(&String::from_utf8_lossy(data));
});
