//! Packets from other people's software, kept outside the project. `MCSPEC_VECTORS` names the file.

use mcspec_codec::{Value, decode, parse_hex};
use serde_json::json;

#[test]
#[ignore = "needs MCSPEC_VECTORS"]
fn every_vector_gets_its_verdict_and_values() {
    let file = std::fs::read_to_string(std::env::var("MCSPEC_VECTORS").unwrap()).unwrap();
    assert!(file.lines().count() > 0);
    for line in file.lines() {
        let vector: serde_json::Value = serde_json::from_str(line).unwrap();
        let name = &vector["name"];
        let datagram = decode(&parse_hex(vector["hex"].as_str().unwrap()).unwrap());
        assert_eq!(json!(datagram.conforms()), vector["conforming"], "{name}: {datagram:?}");
        let all = |key: &str| -> Vec<_> {
            let entries = datagram.parts.iter().flat_map(|part| part.entries());
            let values = entries.filter(|entry| entry.key == key).map(|entry| match entry.value {
                Value::Number(number) => json!(number),
                Value::Flag(flag) => json!(flag),
                Value::Text(text) => json!(text),
            });
            values.collect()
        };
        for (key, wanted) in vector["values"].as_object().into_iter().flatten() {
            let found = match wanted.is_array() {
                true => json!(all(key.trim_end_matches('s'))),
                false => json!(all(key).first()),
            };
            assert_eq!(&found, wanted, "{name}: {key}");
        }
    }
}
