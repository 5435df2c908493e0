//! The commands, for pre-established sessions.

mod common;

use common::capture::{Frame, ethernet, pcap};
use common::{Folder, ROOT, edited_reference};
use mcspec_codec::{Edition, FieldName, Kind, Message};

const FUNCTION: &str = "mcspec certify --role pre-established-function";
const CHECK: &str = "mcspec check --protocol pre-established";

fn blocks(language: &str) -> Vec<String> {
    common::blocks(&format!("{ROOT}/docs/pre-established.md"), language)
}

#[test]
fn the_manuals_scenario_passes_lint_and_runs() {
    let folder = Folder::new();
    folder.write("my.feature", &blocks("gherkin")[0]);
    folder.run("mcspec lint my.feature").ends(0).says("0 warnings");
    folder.run(&format!("{FUNCTION} --features my.feature -- mcspec reference")).ends(0);
    folder.run("mcspec certify --role client --features my.feature -- mcspec reference").ends(2);
}

#[test]
fn lint_names_the_place_and_the_cause() {
    let start = "Feature: F\n  Scenario: S\n    Given a pre-established function\n";
    let made = format!("{start}    And the session is made\n");
    for (text, code, line, cause) in [
        (format!("{start}    When the client sends Acknowledge\n"), 1, 4, "makes session 1"),
        (format!("{made}    When the client is invted to call a\n"), 1, 5, "the nearest is"),
        (
            format!("{made}    When the client starts call {}\n", "a".repeat(300)),
            1,
            5,
            "at most 254 octets",
        ),
        (
            format!("{made}    Then the system does not report connected\n"),
            1,
            5,
            "ignores the event",
        ),
        (format!("{made}    And C55 is 0\n"), 1, 5, "C55 runs from 1 to 100"),
        (format!("{made}    Then the system reports ringing\n"), 1, 5, "no event called"),
        (
            format!("{made}    When the client starts call a\n    Then Connect is sent\n"),
            1,
            6,
            "no conforming implementation",
        ),
        (
            format!(
                "{made}    When the client is invited to call a\n    Then the system does not report answered\n"
            ),
            0,
            6,
            "answer-early",
        ),
    ] {
        let run = Folder::new().write("my.feature", text).run("mcspec lint my.feature");
        run.ends(code).says(&format!("my.feature:{line}:")).says(cause);
    }
}

#[test]
fn the_references_of_both_readings_pass() {
    for (role, flags) in [
        ("function", "--reading hardened"),
        ("function", "--reading as-written --variation answer-early,withhold,ignore-stray-ack"),
        ("client", "--variation ack-unasked,wait-for-connect,refuse-own-call,keep-call"),
    ] {
        let line = format!(
            "mcspec certify --role pre-established-{role} --strict -- mcspec reference {flags}"
        );
        Folder::new().run(&line).ends(0);
    }
}

fn with_slow_t56(flags: &str) -> Folder {
    let folder = Folder::new();
    let longer = r#"s/"t56_ms":280/"t56_ms":380/; s/"t56_ms":560/"t56_ms":760/; s/"t56_ms":840/"t56_ms":1140/"#;
    folder.write("driver", edited_reference(longer, "", flags));
    folder
}

#[test]
fn a_fault_is_named_and_replays_and_can_be_a_known_failure() {
    let folder = with_slow_t56("");
    let certify = |flags: &str| {
        folder.run(&format!("{FUNCTION} --tags 'not @generated' --cases 2 {flags} -- sh driver"))
    };
    certify("").ends(1);
    assert_eq!(folder.findings(), ["fail 9.3.2.5.3 t56-expiry"]);
    let example = folder.report()["findings"][0]["symptoms"][0]["example"].clone();
    let capture = example["capture"].as_str().unwrap();
    folder.run(&format!("mcspec decode mcspec-report/{capture}")).ends(0).says("Disconnect");
    folder.run(example["replay"].as_str().unwrap()).ends(1);
    certify("--fail-fast").ends(1);
    folder.write("known", "clause 9.3.2.5.3 # T56 is slow\n");
    certify("--known-failures known --fail-fast").ends(0);
}

#[test]
fn the_real_clock_passes_the_reference_and_fails_a_slow_timer() {
    let feature = "Feature: F\n  Scenario: S\n    Given a pre-established function\n    And the session is made\n    And the client starts call a\n    When the controlling function releases call a\n    And the timers run out\n    Then Disconnect is sent 4 times\n";
    let folder = with_slow_t56("--clock real");
    folder.write("my.feature", feature);
    // A host that stalls makes either inconclusive.
    let code = |driver| folder.run(&format!("{FUNCTION} --features my.feature -- {driver}")).code;
    assert!([0, 3].contains(&code("mcspec reference --clock real")));
    assert!([1, 3].contains(&code("sh driver")));
}

#[test]
fn a_driver_of_another_protocol_or_with_a_bad_event_is_an_error() {
    let folder = Folder::new();
    let certify = format!("{FUNCTION} --name 'An invited client' -- sh driver");
    folder.write("driver", edited_reference("s/pre-established-function/participating/", "", ""));
    folder.run(&certify).ends(2);
    folder.write("driver", edited_reference("", r#"s/"session":1/"session":9/"#, ""));
    folder.run(&certify).ends(2).says("`session` has to be the number of one");
}

#[test]
fn every_outcome_of_check_is_the_documented_one() {
    Folder::new().run(CHECK).ends(0).says("Every outcome is the documented one");
    let [command, chart] = ["sh", "text"].map(|it| blocks(it).pop().unwrap());
    chart.lines().fold(Folder::new().run(&command).ends(1), |run, line| run.says(line));
}

#[test]
fn a_counterexample_runs_against_a_real_system_and_a_cut_search_proves_nothing() {
    let folder = Folder::new();
    let without = "--reading hardened --without disconnect-at-limit --property ends-agree";
    folder.run(&format!("{CHECK} {without} --out checked")).ends(1).says("ends-agree is broken");
    folder.run(&format!("{FUNCTION} --features checked/replays -- mcspec reference")).ends(0);
    folder.run(&format!("{CHECK} --reading hardened --max-states 100")).ends(3);
    folder.run(&format!("{CHECK} --calls 9")).ends(2).says("1..=3");
}

fn control(kind: Kind, call: &str) -> Vec<u8> {
    let identity = [&[3], format!("sip:{call}@example.org").as_bytes()].concat();
    let message = Message::new(kind, Edition::Mcmc, 7).with_ack(true);
    message.with(FieldName::SessionIdentity, identity).encode().unwrap()
}

fn accepted() -> Vec<u8> {
    let message = Message::new(Kind::Acknowledge, Edition::Mcmc, 8);
    message.with_number(FieldName::ReasonCode, 0).encode().unwrap()
}

/// Each packet has its milliseconds, and whether the function sends it.
fn audit(
    packets: impl IntoIterator<Item = (u64, bool, Vec<u8>)>,
    flags: &str,
) -> (i32, Vec<String>) {
    let each = packets.into_iter().zip(1..).map(|((ms, is_down, payload), id)| -> Frame {
        (
            ms * 1000,
            ethernet(&common::capture::between(
                id,
                [[1, 2], [2, 1]][usize::from(!is_down)],
                &payload,
            )),
        )
    });
    let folder = Folder::new();
    folder.write("call.pcap", pcap(1, &each.collect::<Vec<_>>()));
    (
        folder.run(&format!("mcspec audit call.pcap --out mcspec-report {flags}")).code,
        folder.findings(),
    )
}

/// Four calls, in each of which Connect goes so often, 500 ms apart.
fn calls(connects: u64) -> Vec<(u64, bool, Vec<u8>)> {
    let each = (0..4).flat_map(|call| {
        let at = call * 20_000;
        let connects = (0..connects)
            .map(move |n| (at + 500 * n, true, control(Kind::Connect, &call.to_string())));
        let rest = [
            (at + 9000, false, accepted()),
            (at + 10_000, true, control(Kind::Disconnect, &call.to_string())),
            (at + 10_050, false, accepted()),
        ];
        connects.chain(rest)
    });
    each.collect()
}

#[test]
fn an_audit_judges_timers_only_against_values_that_are_given() {
    let anew = || (0..9).map(|it| (2000 * it, true, control(Kind::Connect, "a")));
    assert_eq!(audit(anew(), "--t55 1000 --c55 1"), (0, vec![]));
    assert_eq!(audit(anew(), "--t55 500 --c55 3").0, 1);
    assert_eq!(audit(calls(4), ""), (0, vec![]));
    assert_eq!(audit(calls(4), "--t55 500 --c55 4"), (0, vec![]));
    assert_eq!(audit(calls(4), "--t55 400"), (1, vec!["fail 9.3.2.4.8 t55-expiry".into()]));
    assert_eq!(audit(calls(4), "--c55 3"), (1, vec!["fail 9.3.2.4.9 c55-limit".into()]));
}

#[test]
fn an_audit_fails_what_shows_again_and_again_or_in_the_packet_itself() {
    let failed = |rule: &str| (1, vec![format!("fail {rule}")]);
    let with_extra_acks = |count| {
        let extra = (0..count).map(|it| (it * 20_000 + 11_000, false, accepted()));
        let mut all: Vec<_> = calls(1)
            .into_iter()
            .chain(extra.clone())
            .chain(extra.map(|it| (it.0 + 500, it.1, it.2)))
            .collect();
        all.sort();
        all
    };
    assert_eq!(audit(with_extra_acks(4), ""), failed("9.2.2.1 discard"));
    assert_eq!(audit(with_extra_acks(1), ""), (0, vec![]));
    let bare = Message::new(Kind::Connect, Edition::Mcmc, 7).encode().unwrap();
    assert_eq!(audit([(0, true, bare)], ""), failed("8.3.3 fields"));
    let both = [(0, true, control(Kind::Connect, "a")), (9, true, accepted())];
    assert_eq!(audit(both, ""), failed("9.3.2 no-procedure"));
}
