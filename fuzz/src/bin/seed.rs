//! Writes each target's first corpus, from the model, to `fuzz/corpus/`.

// It is built with the targets' coverage hooks, which this crate defines.
use libfuzzer_sys as _;
use mcspec::gherkin::Source;
use mcspec_codec::{Edition, Kind, Message};
use mcspec_fuzz::{capture, harness};
use std::collections::BTreeSet;
use std::path::Path;
use std::{fs, io};

fn write(target: &str, seeds: impl IntoIterator<Item = Vec<u8>>) -> io::Result<()> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(target);
    fs::create_dir_all(&folder)?;
    let distinct: BTreeSet<_> = seeds.into_iter().collect();
    println!("{target}: {} seeds", distinct.len());
    distinct
        .iter()
        .enumerate()
        .try_for_each(|(n, seed)| fs::write(folder.join(format!("seed-{n}")), seed))
}

/// The model's packets as a bearer would carry them, in each file format.
fn captures(runs: &[Vec<Vec<u8>>]) -> impl Iterator<Item = Vec<u8>> {
    let of_model = runs.iter().step_by(40).map(|run| {
        let ports = [capture::GENERAL, capture::MEDIA, capture::FLOOR].into_iter().cycle();
        (0..20)
            .zip(ports)
            .zip(run)
            .map(|((n, port), bytes)| (n * 100, port, bytes.clone()))
            .collect()
    });
    let whole = capture::conversation(capture::FIRE, 0)
        .into_iter()
        .filter(|it| it.1 != capture::MEDIA || it.0 < 100);
    of_model.chain([whole.collect()]).flat_map(|packets: Vec<_>| {
        let frames = capture::on_ethernet(&packets);
        let raw = capture::frames(&packets, |_, segment| vec![capture::ipv6(17, segment)]);
        [capture::pcap(1, &frames), capture::pcap(101, &raw), capture::pcapng(&frames, true, 2)]
    })
}

/// Some scenarios of each built-in file, each under that file's heading.
fn features() -> impl Iterator<Item = Vec<u8>> {
    Source::built_in(None).into_iter().flat_map(|source| {
        let text = String::from_utf8_lossy(&source.bytes);
        let mut parts = text.split("Scenario");
        let heading = parts.next().unwrap_or_default();
        parts
            .step_by(7)
            .take(6)
            .map(|it| {
                format!("{heading}Scenario{}", it.split("\n\n  @").next().unwrap_or(it))
                    .into_bytes()
            })
            .collect::<Vec<_>>()
    })
}

fn main() -> io::Result<()> {
    let runs: Vec<_> = harness::scripts().map(|script| harness::datagrams(&script)).collect();
    write("decode", runs.concat())?;
    write("round_trip", runs.concat())?;
    write("capture", captures(&runs))?;
    write("scenario", features())?;
    let manual = include_str!("../../../docs/driver-protocol.md").split(['\n', '`']);
    write("driver_line", manual.filter(|it| it.starts_with('{')).map(Vec::from))?;
    // These read their input as steps of the model, so any octets are a run.
    let walks = || {
        (1..64u32).map(|seed| {
            (0..400u32)
                .map(|n| {
                    ((n + 1).pow(2).wrapping_mul(seed.wrapping_mul(2_654_435_761)) >> 24) as u8
                })
                .collect()
        })
    };
    write("machines", walks())?;
    let with_message = |(walk, kind): (Vec<u8>, &Kind)| {
        let message = Message::new(*kind, Edition::Mcmc, 7).encode().unwrap_or_default();
        [&walk[..=3 * usize::from(walk[0] >> 2)], &message].concat()
    };
    write("engine", walks().zip(Kind::ALL.iter().cycle()).map(with_message))?;
    write("oracle", walks())
}
