//! Findings name the real fault, and the table of rules says what else is known.

mod common;

use common::Folder;
use serde_json::{Value, json};

const CATALOGUE: &str = "python3 -B $ROOT/tests/catalogue/system.py";

/// The reference client, reporting each Floor Idle as Floor Taken.
fn with_confused_client() -> Folder {
    let folder = Folder::new();
    folder.write(
        "driver",
        "mcspec reference | sed -u 's/\"message\":\"idle\"/\"message\":\"taken\"/'",
    );
    folder
}

fn verdict_of<'a>(report: &'a Value, rule: &str) -> &'a Value {
    &report["rules"].as_array().unwrap().iter().find(|it| it["rule"] == rule).unwrap()["verdict"]
}

fn first_symptom(folder: &Folder) -> Value {
    folder.report()["findings"][0]["symptoms"][0].clone()
}

#[test]
fn a_failing_random_sequence_shrinks_to_a_feature_that_replays_it() {
    let folder = with_confused_client();
    folder.run("mcspec certify --role client --tags random --seed 5 -- sh driver").ends(1);
    let example = &first_symptom(&folder)["example"];
    let lines = example["gherkin"].as_array().unwrap().iter();
    let steps = lines.filter(|line| line.as_str().unwrap().contains(" arrives "));
    assert_eq!(steps.count(), 2, "{example:#}");
    let replay = example["replay"].as_str().unwrap();
    folder.run(replay).ends(1);
    folder.run(&replay.replace("sh driver", "mcspec reference")).ends(0);
}

#[test]
fn one_fault_fails_one_rule_and_blocks_those_whose_scenarios_it_spoils() {
    let folder = with_confused_client();
    folder
        .run("mcspec certify --role client --tags 'not @service' -- sh driver")
        .ends(1)
        .says("another type or number, with a Floor Idle; it passes with RTP in its place")
        .says("blocked by 10.3.3 hand-on");
    assert_eq!(folder.findings(), ["fail 10.3.3 hand-on"]);
    let report = folder.report();
    let verdicts = ["hand-on", "associate", "tmgi-field"].map(|it| verdict_of(&report, it));
    assert_eq!(verdicts, ["fail", "inconclusive", "pass"]);
    let blocked = json!({"clause": "10.3.2", "rule": "associate", "role": "client", "blocked_by": ["10.3.3 hand-on"]});
    assert!(report["blocked_rules"].as_array().unwrap().contains(&blocked));
    assert!(
        folder.read("mcspec-report/junit.xml").contains("\nfinding: 10.3.3 hand-on (client): ")
    );
    let page = folder.read("mcspec-report/index.html");
    assert!(page.find("<h2 id=\"findings\"").unwrap() < page.find("<dl>").unwrap());
}

#[test]
fn a_seed_gives_the_same_findings_with_any_number_of_jobs() {
    let folder = with_confused_client();
    let told = |jobs: u8| {
        folder
            .run(&format!(
                "mcspec certify --role client --tags 'not @generated' --jobs {jobs} -- sh driver"
            ))
            .ends(1);
        let report = folder.report();
        let symptoms = report["findings"][0]["symptoms"].as_array().unwrap().iter();
        let each = symptoms.map(|it| json!([it["cause"], it["cases"], it["example"]["gherkin"]]));
        json!([each.collect::<Vec<_>>(), report["rules"], report["facts"]])
    };
    assert_eq!(told(1), told(3));
}

#[test]
fn a_hazard_gets_its_smallest_scenario_too() {
    let folder = Folder::new();
    let driver = "mcspec reference --variation plain-comparison";
    folder
        .run(&format!(
            "mcspec certify --role participating --strict --name 'Sequence numbers' -- {driver}"
        ))
        .ends(1);
    let example = &first_symptom(&folder)["example"];
    assert_eq!(example["gherkin"].to_string().matches(" sends ").count(), 2, "{example:#}");
    folder.run(example["replay"].as_str().unwrap()).ends(1).says("floor-survives-wrap");
}

#[test]
fn each_of_two_hazards_in_a_scenario_is_cut_down() {
    let folder = Folder::new();
    let steps = "    When T15 expires\n    And T16 expires\n    And the controlling function sends RTP packet 2 to Alice\n    Then the system does only what the specification allows\n";
    folder.write("my.feature", format!("{}{steps}", common::FEATURE));
    folder.run("mcspec certify --features my.feature -- mcspec reference --variation stay-on-subchannel,keep-t16").ends(0);
    let report = folder.report();
    let each = report["findings"].as_array().unwrap().iter();
    let mut sends: Vec<_> = each
        .map(|it| it["symptoms"][0]["example"]["gherkin"].to_string().matches(" sends ").count())
        .collect();
    sends.sort();
    assert_eq!(sends, [1, 2], "{report:#}");
}

/// A loaded host may leave this inconclusive, but never for the number of readings.
#[test]
fn on_the_real_clock_delays_are_measured_and_silence_does_not_swamp_the_oracle() {
    let folder = Folder::new();
    let names = "--name 'hundreds of announcements' --name 'Traffic/a talk spurt'";
    let run = folder.run(&format!(
        "mcspec certify --role client --jobs 2 {names} -- mcspec reference --clock real"
    ));
    assert!(matches!(run.code, 0 | 3) && !run.stdout.contains("too many readings"), "{run:?}");
    assert!(
        run.stdout.contains("Delay of speech (client): median ")
            || run.stdout.contains("Not in the delays"),
        "{run:?}"
    );
}

#[test]
#[ignore = "needs Python"]
fn a_fault_that_comes_and_goes_is_not_blamed_on_a_chance_difference() {
    let folder = Folder::new();
    folder
        .run(&format!("mcspec certify --role client --tags 'not @service' -- {CATALOGUE} client-loses-some-speech"))
        .ends(1)
        .says("now and then: the same scenario passes at other times");
    // A lost packet can also look like a hazard.
    let failed: Vec<_> =
        folder.findings().into_iter().filter(|it| it.starts_with("fail")).collect();
    assert_eq!(failed, ["fail 10.3.3 hand-on"]);
}

#[test]
#[ignore = "needs Python"]
fn a_fault_is_found_behind_a_malformed_map_and_is_not_excused_with_it() {
    let folder = Folder::new();
    let run = |known: &str| {
        let flags = "--role participating --name Endings/ --known-failures known";
        folder.write("known", known).run(&format!(
            "mcspec certify {flags} -- {CATALOGUE} tmgi-with-header+release-without-unmap"
        ))
    };
    run("clause 8.4.3.4 # PF-1\n").ends(1).says("past its first failure");
    assert_eq!(folder.findings(), ["fail 10.2.3.11 call-release", "fail 8.4.3.4 tmgi-field"]);
    let replay = folder.report()["cases"].as_array().unwrap().last().unwrap()["replay"].clone();
    folder.run(replay.as_str().unwrap()).ends(1).says("FAIL 10.2.3.11");
    run("clause 8.4.3.4 # PF-1\nclause 10.2.3.11 # PF-2\n").ends(0);
    run("participating/Endings/* # PF-3\n").ends(0);
}

#[test]
fn coverage_is_that_of_the_run() {
    let folder = Folder::new();
    let run = |flags: &str, edition: &str| {
        let flags =
            format!("--role participating --jobs 2 --tags '@generated and not @service' {flags}");
        folder
            .run(&format!("mcspec certify {flags} -- mcspec reference --edition {edition}"))
            .ends(0)
    };
    run("", "mcmc").says("This run passed all 344 transitions");
    run("", "mccp").says("of the graph's 344 transitions; ").says(" did not apply.");
    run("--name Timers/", "mcmc").says("passed 0 of the graph's 344 transitions; 344 did not run");
}

#[test]
#[ignore = "needs Python"]
fn a_fault_of_coding_is_named_by_its_difference_and_not_blamed_on_the_association() {
    let folder = Folder::new();
    let driver = format!("{CATALOGUE} client-refuses-unknown-field");
    folder
        .run(&format!("mcspec certify --role client --tags 'not @service' -- {driver}"))
        .ends(1)
        .says("a Map with an unknown field is ignored; the same Map without it is obeyed");
    assert_eq!(folder.findings(), ["fail 8.4.4 tolerant-receiver"]);
    assert_eq!(verdict_of(&folder.report(), "associate"), "inconclusive");
}

#[test]
#[ignore = "needs Python"]
fn known_failures_follow_the_blame_and_do_not_cut_a_run_short() {
    let folder = Folder::new();
    let run = |entries: &str, faults: &str| {
        let flags = "--role client --tags 'not @service' --fail-fast --known-failures known";
        folder
            .write("known", entries)
            .run(&format!("mcspec certify {flags} -- {CATALOGUE} {faults}"))
    };
    let whole = run("clause 8.1.2 # C-1\n", "client-refuses-bundle").ends(0);
    assert!(!whole.stdout.contains("stopped at the first failure"), "{whole:?}");
    run("clause 8.4.3.4 # C-2\n", "client-needs-plmn+client-ignores-paging").ends(1);
    // A list from before blame was placed by experiment.
    run("clause 10.3.2 # C-2\n", "client-needs-plmn")
        .ends(0)
        .says("fault is under 8.4.3.4; list that instead");
}
