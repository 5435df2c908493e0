//! The layers of the source: who may name whom.

use regex::Regex;
use std::path::{Path, PathBuf};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Words that belong to one protocol, with the folder of its model.
const PROTOCOLS: [(&str, &str); 3] = [
    (
        "floor",
        r"(?i)floor.?(control|request|granted)|floor::|revoke|pre-?empt|participant|\bT(10[0-9]|132|20)\b|Kind::(Request|Granted|Taken|Idle)",
    ),
    ("mbms", r"(?i)mbms|subchannel|bearer|unmap|\bT1[567]\b|Kind::Map"),
    (
        "pre_established",
        r"(?i)pre.?established|disconnect|acknowledge\b|\b[TC]5[56]\b|Kind::Connect",
    ),
];

const ENGINE: [&str; 7] = [
    "model/src/engine",
    "sut-adapter/src/engine",
    "src/audit/engine.rs",
    "src/certify/engine",
    "src/check/engine",
    "src/gherkin/engine",
    "src/lint/engine.rs",
];

fn files(path: &Path) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|it| files(&it.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

fn mentions(place: &str, words: &str) -> Vec<String> {
    let words = Regex::new(words).unwrap();
    let each = files(&Path::new(ROOT).join(place)).into_iter().flat_map(|file| {
        let text = std::fs::read_to_string(&file).unwrap();
        let lines = text.lines().filter(|it| words.is_match(it));
        lines.map(|it| format!("{}: {it}", file.display())).collect::<Vec<_>>()
    });
    each.collect()
}

#[test]
fn the_engine_names_no_protocol() {
    for (folder, words) in PROTOCOLS {
        assert!(!mentions(&format!("model/src/{folder}"), words).is_empty());
        assert_eq!(ENGINE.map(|it| mentions(it, words)).concat(), [""; 0]);
    }
}

#[test]
fn no_protocol_uses_another() {
    for (own, _) in PROTOCOLS {
        for (other, _) in PROTOCOLS.iter().filter(|it| it.0 != own) {
            assert_eq!(mentions(&format!("model/src/{own}"), &format!("{other}::")), [""; 0]);
        }
    }
}
