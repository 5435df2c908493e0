//! The suite beside a bare round trip, and the audit beside tshark and a plain read.
//! It needs Python, tshark and GNU time: `cargo bench --bench ratios [-- suite|audit]`.

#[path = "../tests/common/mod.rs"]
mod common;

use common::capture::{self, FIRE, FLOOR, GENERAL, Sent};
use common::{Folder, MCSPEC};
use mcspec::gherkin::{Source, Suite};
use std::error::Error;
use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::UdpSocket;
use std::process::{Command, Stdio};
use std::time::Instant;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The octets of a pcap file's header.
const PCAP_HEADER: usize = 24;

fn main() -> Result<()> {
    let wanted: Vec<_> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    match wanted.first().map(String::as_str) {
        Some("echo") => echo(),
        Some("suite") => suite(),
        Some("audit") => audit(),
        _ => suite().and_then(|()| audit()),
    }
}

/// The median seconds and the peak megabytes of `runs` runs.
fn measure(folder: &Folder, line: &str, code: i32, runs: usize) -> Result<(f64, f64)> {
    let mut seconds = Vec::new();
    for _ in 0..runs {
        let began = Instant::now();
        folder.run(&format!("/usr/bin/time -q -f %M -o peak {line} > /dev/null")).ends(code);
        seconds.push(began.elapsed().as_secs_f64());
    }
    seconds.sort_by(f64::total_cmp);
    Ok((seconds[runs / 2], folder.read("peak").trim().parse::<f64>()? / 1024.0))
}

/// The far end of the bare round trip.
fn echo() -> Result<()> {
    let (socket, mut buffer) = (UdpSocket::bind("127.0.0.1:0")?, [0; 64]);
    println!("{}", socket.local_addr()?);
    for line in std::io::stdin().lines() {
        let (length, from) = socket.recv_from(&mut buffer)?;
        socket.send_to(&buffer[..length], from)?;
        println!("{}", line?);
    }
    Ok(())
}

/// The seconds of a datagram and a line to another process, and back.
fn round_trip() -> Result<f64> {
    const ROUNDS: u32 = 20_000;
    let mut command = Command::new(std::env::current_exe()?);
    let mut child = command.arg("echo").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (mut input, output) = child.stdin.take().zip(child.stdout.take()).ok_or("no pipes")?;
    let mut lines = BufReader::new(output).lines();
    let socket = UdpSocket::bind("127.0.0.1:0")?;
    socket.connect(lines.next().ok_or("no address")??)?;
    let began = Instant::now();
    for _ in 0..ROUNDS {
        socket.send(&[0; 44])?;
        input.write_all(b"{\"op\":\"sync\"}\n")?;
        lines.next().ok_or("no answer")??;
        socket.recv(&mut [0; 64])?;
    }
    let each = began.elapsed().as_secs_f64() / f64::from(ROUNDS);
    drop(input);
    child.wait()?;
    Ok(each)
}

fn suite() -> Result<()> {
    let (folder, bare) = (Folder::new(), round_trip()?);
    let scenarios = Suite::load(&Source::built_in(None)).scenarios;
    let steps: usize = scenarios.iter().map(|it| it.script.steps.len()).sum();
    println!("bare round trip: {:.1} us; the suite has {steps} written steps", bare * 1e6);
    for (name, driver) in [
        ("reference", MCSPEC.to_owned() + " reference"),
        ("Python", "python3 $ROOT/examples/python/ROLE.py".into()),
    ] {
        let seconds = |selection: &str| -> Result<f64> {
            let of_role = |role| {
                let line = format!("mcspec certify --role ROLE {selection} -- {driver}");
                Ok(measure(&folder, &line.replace("ROLE", role), 0, 5)?.0)
            };
            ["participating", "client"].into_iter().map(of_role).sum()
        };
        let (alone, four) = (seconds("")?, seconds("--jobs 4")?);
        let step = seconds("--tags 'not @random and not @service'")? / steps as f64;
        println!(
            "{name}: both roles {alone:.2} s, with 4 jobs {four:.2} s; {:.0} us a step, {:.1} round trips",
            step * 1e6,
            step / bare
        );
    }
    Ok(())
}

/// Writes `packets` packets, taking them from `chunk` for one 4 s period after another.
fn write_capture(folder: &Folder, packets: usize, chunk: fn(u64) -> Vec<Sent>) -> Result<()> {
    let mut file = std::io::BufWriter::new(File::create(folder.path("big.pcap"))?);
    file.write_all(&capture::pcap(1, &[]))?;
    let mut all = (0..).flat_map(|period| chunk(period * 4000)).take(packets).peekable();
    while all.peek().is_some() {
        let batch: Vec<_> = all.by_ref().take(60_000).collect();
        file.write_all(&capture::pcap(1, &capture::on_ethernet(&batch))[PCAP_HEADER..])?;
    }
    Ok(file.flush()?)
}

fn clean(start: u64) -> Vec<Sent> {
    capture::conversation(FIRE, start)
}

/// Each packet breaks a rule: Map has no TMGI, or Floor Taken has the ack bit on the subchannel.
fn faulty(start: u64) -> Vec<Sent> {
    let bad_map = mcspec_codec::Message {
        subtype: 0,
        ..mcspec_codec::Message::unmap(mcspec_codec::Edition::Mcmc, 7, FIRE)
    };
    let map = if start == 0 { capture::map(FIRE) } else { bad_map.encode().unwrap_or_default() };
    let taken =
        |n: u64| capture::floor(mcspec_codec::Kind::Taken, (start / 20 + n) as u16 as u32, true);
    [(start, GENERAL, map)]
        .into_iter()
        .chain((1..200).map(|n| (start + 20 * n, FLOOR, taken(n))))
        .collect()
}

fn audit() -> Result<()> {
    let folder = Folder::new();
    write_capture(&folder, 1_000_000, clean)?;
    let (began, mut buffer) = (Instant::now(), vec![0; 1 << 17]);
    let mut file = File::open(folder.path("big.pcap"))?;
    while file.read(&mut buffer)? > 0 {}
    let reading = began.elapsed().as_secs_f64();
    let (ours, _) = measure(&folder, "mcspec audit big.pcap", 0, 5)?;
    let ports = "-d udp.port==5000,rtcp -d udp.port==5002,rtp -d udp.port==5003,rtcp";
    let (theirs, memory) = measure(&folder, &format!("tshark -n -r big.pcap {ports}"), 0, 1)?;
    println!(
        "1 million packets: audit {ours:.2} s, tshark {theirs:.1} s in {memory:.0} MB, reading {reading:.3} s"
    );
    println!(
        "{:.0} times as fast as tshark, {:.0} times as slow as reading",
        theirs / ours,
        ours / reading
    );
    for (name, chunk, code) in
        [("clean", clean as fn(u64) -> Vec<Sent>, 0), ("all findings", faulty, 1)]
    {
        for millions in [1, 10] {
            write_capture(&folder, millions * 1_000_000, chunk)?;
            let (seconds, memory) = measure(&folder, "mcspec audit big.pcap", code, 1)?;
            let report = folder.report();
            let symptoms = report["findings"]
                .as_array()
                .into_iter()
                .flatten()
                .filter_map(|it| it["symptoms"].as_array());
            let found: u64 = symptoms.flatten().filter_map(|it| it["occurrences"].as_u64()).sum();
            println!(
                "{millions} million, {name}: {seconds:.1} s, {memory:.1} MB, {found} occurrences"
            );
        }
    }
    Ok(())
}
