//! `lint`, `certify` and `check`, for floor control.

mod common;

use common::{Folder, ROOT, edited_reference};

const SERVER: &str = "mcspec certify --role floor-server";
const PARTICIPANT: &str = "mcspec certify --role floor-participant";
const CHECK: &str = "mcspec check --protocol floor";
const WRITTEN: &str = "--tags 'not @generated and not @random'";

fn blocks(page: &str, language: &str) -> Vec<String> {
    common::blocks(&format!("{ROOT}/docs/{page}.md"), language)
}

#[test]
fn the_manuals_scenario_passes_lint_and_runs() {
    let folder = Folder::new();
    folder.write("my.feature", &blocks("floor-control", "gherkin")[0]);
    folder.run("mcspec lint my.feature").ends(0).says("0 warnings");
    folder.run(&format!("{SERVER} --features my.feature -- mcspec reference")).ends(0);
}

#[test]
fn lint_names_the_place_and_the_cause() {
    let start = "Feature: F\n  Scenario: S\n    Given a floor control server\n    And the call is made\n    And participant 1 joins\n";
    for (step, code, cause) in [
        ("When participant 2 sends Floor Request", 1, "brings in participant 2"),
        ("When participant 51 joins", 1, "from 1 to 50"),
        ("When participant 0 leaves", 1, "from 1 to 50"),
        ("When participant 2 joins with max priority 256", 1, "a number up to 255"),
        ("When participant 2 joins with queuing true", 1, "has no queuing"),
        ("When participant 1 joins", 1, "cannot"),
        ("When the user presses", 1, "cannot"),
        ("Given T101 is 1 s", 1, "has no T101"),
        ("When participant 1 sends RTP packets 1 to 201", 1, "at most 64 datagrams, or 200"),
        ("Then Floor Granted is sent", 1, "no conforming implementation"),
    ] {
        let run = Folder::new()
            .write("my.feature", format!("{start}    {step}\n"))
            .run("mcspec lint my.feature");
        run.ends(code).says("my.feature:6:").says(cause);
    }
}

#[test]
fn a_repair_that_the_text_does_not_allow_passes_only_if_it_is_declared() {
    let folder = Folder::new();
    let certify = format!("{SERVER} --name 'floor-server/Timers/counters of 1' -- sh driver");
    folder.write("driver", edited_reference("", "", "--reading hardened"));
    folder.run(&certify).ends(0);
    folder.write("driver", edited_reference("", r#"s/"revoke-at-t1",//"#, "--reading hardened"));
    folder.run(&certify).ends(1).says("Floor Revoke");
}

#[test]
fn a_literal_reading_fails() {
    for variation in ["skip-queue", "drop-repeated-grant", "leave-timers"] {
        let line = format!("{SERVER} --fail-fast -- mcspec reference --variation {variation}");
        Folder::new().run(&line).ends(1);
    }
}

#[test]
fn a_server_is_held_to_the_policy_that_it_declares() {
    let folder = Folder::new();
    let certify = |edit: &str| {
        folder.write("driver", edited_reference("", edit, ""));
        folder.run(&format!(
            "{SERVER} --name 'floor-server/The queue/priorities [1, 2, 3, 4, 5]' -- sh driver"
        ))
    };
    certify("").ends(0);
    certify(r#"s/"queue_size":3/"queue_size":4/"#).ends(1);
    assert_eq!(folder.findings(), ["fail 6.3.5.4.4 request-when-taken"]);
    certify(r#"s/"queue_size":3/"queue_size":0/"#).ends(2).says("queue size runs from 1 to 255");
    certify(r#"s/"queue_size"/"queue"/"#).ends(2).says("needs queue_size");
}

#[test]
fn the_real_clock_gives_the_access_time_and_fails_a_slow_timer() {
    let folder = Folder::new();
    let run = folder.run(&format!("{SERVER} {WRITTEN} --jobs 8 -- mcspec reference --clock real"));
    // A host that stalls makes either inconclusive.
    assert!(
        [0, 3].contains(&run.says("Floor Request to Floor Granted (floor-server): median").code)
    );
    let slower = r#"s/"t101_ms":300/"t101_ms":420/; s/"t101_ms":600/"t101_ms":840/; s/"t101_ms":900/"t101_ms":1260/"#;
    folder.write("driver", edited_reference(slower, "", "--clock real"));
    assert!([1, 3].contains(
        &folder.run(&format!("{PARTICIPANT} --name 'Nobody answers' -- sh driver")).code
    ));
}

#[test]
fn every_outcome_of_check_is_the_documented_one() {
    Folder::new().run(CHECK).ends(0).says("Every outcome is the documented one");
    let (command, chart) =
        (&blocks("floor-findings", "sh")[1], &blocks("floor-findings", "text")[1]);
    chart.lines().fold(Folder::new().run(command).ends(1), |run, line| run.says(line));
}

#[test]
fn check_refuses_times_that_it_cannot_search() {
    let folder = Folder::new();
    folder.run(&format!("{CHECK} --t1 4001ms")).ends(2).says("round them");
    folder.run(&format!("{CHECK} --t1 4s --t3 3")).ends(2).says("--t3 needs a unit");
    folder.run(&format!("{CHECK} --presses 2s")).ends(2).says("1..=5");
    folder.run(&format!("{CHECK} --reading hardened --max-states 100")).ends(3);
}

#[test]
fn a_profile_leads_to_a_counterexample_its_repair_and_a_replay() {
    let folder = Folder::new();
    let tags = "--tags 'not @service' --cases 4";
    let lacking = "mcspec reference --reading hardened --variation no-idle-to-holder";
    folder.run(&format!("{SERVER} {tags} --strict --out server -- {lacking}")).ends(0);
    folder
        .run(&format!(
            "{PARTICIPANT} {tags} --strict --out user -- mcspec reference --reading hardened"
        ))
        .ends(0);
    let check = format!("{CHECK} --preset smoke --profile server --profile user");
    let run = folder.run(&format!("{check} --out checked")).ends(1);
    run.says("the floor control server takes no-idle-to-holder")
        .says("add: --with idle-to-holder\n");
    folder.run(&format!("{check} --with idle-to-holder")).ends(0);
    folder.run(&format!("{SERVER} --features checked/replays -- {lacking}")).ends(0);
    folder.run(&format!("{check} --profile user")).ends(2).says("give one for each role");
    folder.run(&format!("{CHECK} --profile checked")).ends(2);
    folder.run("mcspec check --profile server").ends(2).says("name its protocol with --protocol");
}
