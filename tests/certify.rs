//! `mcspec certify` against the reference, as it is and behind drivers that misbehave.

mod common;

use common::{FEATURE, Folder, edited_reference};

const ONE: &str = "mcspec certify --features my.feature";

fn with_feature() -> Folder {
    let folder = Folder::new();
    folder.write("my.feature", FEATURE);
    folder
}

/// The reference's T16 is a third too long.
fn with_slow_t16(flags: &str) -> Folder {
    let folder = Folder::new();
    let longer = r#"s/"t16_ms":400/"t16_ms":530/; s/"t16_ms":800/"t16_ms":1060/; s/"t16_ms":1200/"t16_ms":1590/"#;
    let repeat = "  Scenario: repeat\n".to_owned()
        + FEATURE.split_once("once\n").unwrap().1
        + "    When T16 expires\n    Then Map is sent\n";
    folder
        .write("my.feature", format!("{FEATURE}{repeat}"))
        .write("driver", edited_reference(longer, "", flags));
    folder
}

#[test]
fn each_job_gets_the_ports_that_its_own_driver_declares() {
    let folder = Folder::new();
    let driver = "low=$((10000 + $$ % 200 * 100))\n".to_owned()
        + &edited_reference("", "s/\"clock\"/\"ports\":['$low','$((low + 99))'],&/", "");
    folder.write("driver.sh", format!("tee requests-$$ | {{ {driver} }}"));
    folder.run("mcspec certify --role client --jobs 3 --name Traffic/ -- sh driver.sh").ends(0);
    let mut checked = 0;
    for name in folder.run("ls requests-*").stdout.lines() {
        let low = 10_000 + name["requests-".len()..].parse::<u32>().unwrap() % 200 * 100;
        for rest in folder.read(name).split("\"general_purpose\":\"127.0.0.1:").skip(1) {
            assert!((low..low + 100).contains(&rest[..5].parse().unwrap()), "{low}: {rest}");
            checked += 1;
        }
    }
    assert!(checked > 3);
}

#[test]
fn the_reference_passes_every_rule_in_both_editions() {
    let folder = Folder::new();
    folder.run("mcspec certify --reference --strict").ends(0).says("PASS mcspec reference");
    let report = folder.report();
    assert!(report["rules"].as_array().unwrap().iter().all(|rule| rule["verdict"] == "pass"));
    assert!(report["counts"]["pass"].as_u64() > Some(1200));
    for role in ["participating", "client"] {
        folder
            .run(&format!(
                "mcspec certify --role {role} --strict --jobs 2 -- mcspec reference --edition mccp"
            ))
            .ends(0)
            .says("does not declare");
    }
}

#[test]
fn the_text_as_written_shows_each_hazard_and_fails_only_under_strict() {
    let folder = Folder::new();
    let cases = [
        (
            "participating",
            "stay-on-subchannel,keep-t15,keep-t16,plain-comparison",
            "10.2.3.3 floor-survives-wrap, 10.2.3.6 no-media-after-unmap, 10.2.3.7 no-map-after-unmap",
        ),
        (
            "client",
            "keep-evicted,unmap-anywhere,lose-long-ids,remember-map",
            "10.3.2 no-cross-talk, 10.3.4 make-before-break, 8.1.3 long-field-ids",
        ),
    ];
    for (role, variations, hazards) in cases {
        let driver = format!("--role {role} --jobs 2 -- mcspec reference --variation {variations}");
        folder.run(&format!("mcspec certify {driver}")).ends(0).says("HAZARD mcspec reference");
        assert_eq!(folder.findings().join(", ").replace("hazard ", ""), hazards);
        folder
            .run(&format!("mcspec certify --strict --fail-fast {driver}"))
            .ends(1)
            .says("stopped at the first failure");
    }
}

#[test]
fn a_system_that_never_uses_the_bearer_is_inconclusive() {
    with_feature()
        .run(&format!("{ONE} -- mcspec reference --variation decline"))
        .ends(3)
        .says("free subchannel unused");
}

#[test]
fn a_legal_variation_fails_only_a_requirement() {
    let folder = Folder::new();
    let text = format!(
        "{FEATURE}    When the call is released\n    Then Unmap is sent on the floor port of the subchannel\n"
    );
    let line = format!("{ONE} -- mcspec reference --variation unmap-on-media-port");
    folder.write("my.feature", &text).run(&line).ends(3).says("not met: Unmap is sent");
    folder.write("my.feature", format!("@requirement\n{text}")).run(&line).ends(1);
}

#[test]
fn a_failure_says_what_was_allowed_and_can_be_replayed() {
    let folder = with_slow_t16("");
    let run = folder
        .run(&format!("{ONE} -- sh driver"))
        .ends(1)
        .says("allowed: Map Group To Bearer")
        .says("T16 expected 400 ms, actual 532 ms, tolerance 0 ms");
    assert!(!run.stdout.contains('\u{1b}'));
    assert_eq!(folder.findings(), ["fail 10.2.3.7 t16-expiry"]);
    let case = &folder.report()["cases"][1];
    assert!(folder.path("mcspec-report").join(case["capture"].as_str().unwrap()).is_file());
    folder.run(case["replay"].as_str().unwrap()).ends(1).says("1 scenario: 1 fail");
    assert!(folder.read("mcspec-report/junit.xml").contains("<failure message=\"fail: 10.2.3.7"));
    assert!(folder.read("mcspec-report/index.html").contains("class=\"offending\""));
}

#[test]
fn known_failures_excuse_only_what_still_fails() {
    let folder = with_slow_t16("");
    let run = |entries: &str, flags: &str| {
        folder
            .write("known", entries)
            .run(&format!("{ONE} --known-failures known {flags} -- sh driver"))
    };
    run("# open bugs\nparticipating/Speech/rep* # PF-1\n", "")
        .ends(0)
        .says("FAIL")
        .says("1 known failure");
    assert!(
        folder.read("mcspec-report/junit.xml").contains("<skipped message=\"known failure (PF-1)")
    );
    run("clause 10.2.3.7 # PF-1\n", "").ends(0);
    run("participating/Speech/repeat # PF-1\n", "--name once").ends(0);
    run("participating/Speech/once # PF-2\nclause 10.2.3.7 # PF-1\n", "")
        .ends(1)
        .says("known:1: participating/Speech/once now passes");
    run("participating/Gone # PF-3\nclause 10.2.3.7 # PF-1\n", "")
        .ends(1)
        .says("matches no scenario");
    run("participating/Speech/repeat\n", "").ends(2).says("known:1: an entry is");
}

#[test]
fn shards_split_the_suite_without_overlap() {
    let folder = Folder::new();
    let list = |flags: &str| {
        folder
            .run(&format!("mcspec certify --role client --list {flags}"))
            .ends(0)
            .stdout
            .lines()
            .map(String::from)
            .collect::<Vec<_>>()
    };
    let (mut whole, mut parts) =
        (list(""), ["1/3", "2/3", "3/3"].map(|it| list(&format!("--shard {it}"))).concat());
    whole.sort();
    parts.sort();
    assert_eq!(whole, parts);
    assert!(
        list("--clause 4.1.3.7 --tags 'not @service'").len() < 10
            && list("--tags '@paging and not @generated'").len() == 1
    );
}

fn with_edited_answers(answers: &str) -> String {
    format!("echo it broke >&2; {}", edited_reference("", answers, ""))
}

#[test]
fn a_bad_driver_is_an_error_that_names_the_cause() {
    let hello =
        r#"read l; echo '{"ok":true,"name":"n","version":"1","edition":"mcmc","clock":"virtual"}'"#;
    let cases = [
        ("echo it broke >&2; exit 7".to_owned(), "exited (exit status: 7)"),
        ("echo it broke >&2; sleep 600".into(), "did not answer `hello`"),
        ("echo it broke >&2; echo Starting up".into(), "not JSON"),
        ("echo it broke >&2; yes | tr -d '\\n'".into(), "a line of more than"),
        ("echo it broke >&2; yes '{\"event\":\"x\"}'".into(), "floods"),
        (
            "echo it broke >&2; read l; echo '{\"ok\":true}'; sleep 600".into(),
            "missing field `name`",
        ),
        (format!("{hello}; read l; echo it broke >&2; kill -9 $$"), "signal: 9"),
        (
            format!(
                "echo it broke >&2; {hello}; read l; echo '{{\"ok\":false,\"error\":\"no licence\"}}'; read l"
            ),
            "refused `reset`: no licence",
        ),
        (with_edited_answers("s/\"sent\":[1-9]/\"sent\":0/"), "lower than the number"),
        (with_edited_answers("s/\"sent\":0/\"sent\":1/"), "higher than the number"),
        (with_edited_answers("s/\"sent\":0/\"sent\":99999/"), "floods"),
        (with_edited_answers("s/127.0.0.1:/192.0.2.9:/"), "is not a port at 127.0.0.1"),
    ];
    let folder = with_feature();
    for (script, cause) in cases {
        let timeout = if cause.contains("did not answer") { 300 } else { 10_000 };
        folder
            .write("driver", script)
            .run(&format!("{ONE} --reply-timeout-ms {timeout} -- sh driver"))
            .ends(2)
            .says(cause)
            .says("stderr:  it broke");
        assert!(folder.read("mcspec-report/junit.xml").contains("<error "), "{cause}");
    }
    folder.run(&format!("{ONE} -- ./missing")).ends(2).says("cannot start the driver");
}

#[test]
fn a_broken_driver_is_restarted_within_a_limit_and_leaves_nothing_running() {
    let folder = Folder::new();
    folder.write(
        "once",
        "test -e started && exec mcspec reference; touch started; head -n 1 | mcspec reference",
    );
    folder
        .run("mcspec certify --role client --name Traffic -- sh once")
        .ends(2)
        .says(": 1 error, 4");
    folder.write(
        "always",
        "echo >> starts; sleep 600 > /dev/null & echo $! > pid; head -n 1 | mcspec reference",
    );
    folder
        .run("mcspec certify --role client -- sh always")
        .ends(2)
        .says("broke too often")
        .says("3 error");
    assert_eq!(folder.read("starts").lines().count(), 3);
    assert!(!folder.is_running());
}

#[test]
fn ctrl_c_leaves_a_partial_report() {
    let folder = Folder::new();
    folder.write(
        "driver",
        "echo $$ > pid; sed -u 200q | mcspec reference; kill -INT $PPID; exec sleep 600",
    );
    folder
        .run("exec mcspec certify --role client -- sh driver")
        .ends(2)
        .says("interrupted, so this report is partial");
    let report = folder.report();
    assert!(report["interrupted"] == true && report["counts"]["pass"].as_u64() > Some(0));
    assert!(folder.read("mcspec-report/junit.xml").contains("the run was not interrupted"));
    assert!(!folder.is_running());
}

#[test]
fn nothing_applicable_is_not_a_pass() {
    let folder = Folder::new();
    folder.write("my.feature", format!("{FEATURE}    When the conversation moves to unicast\n"));
    folder
        .run(&format!("{ONE} -- mcspec reference --edition mccp"))
        .ends(2)
        .says("nothing was tested");
}

#[test]
fn the_report_folder_keeps_what_is_not_ours() {
    let folder = with_slow_t16("");
    folder
        .write("file", "")
        .run(&format!("{ONE} --out file/report -- touch started"))
        .ends(2)
        .says("cannot write to");
    assert!(!folder.path("started").exists());
    folder
        .write("mcspec-report/index.html", "mine")
        .write("mcspec-report/captures/mine.pcapng", "mine");
    folder.run(&format!("{ONE} -- sh driver")).ends(1).says("index.html.kept-1");
    folder.run(&format!("{ONE} -- mcspec reference")).ends(0);
    let listing =
        folder.run("cd mcspec-report && find . -type f ! -name '*.feature' | sort | xargs").stdout;
    assert_eq!(
        listing,
        "./captures/mine.pcapng ./index.html ./index.html.kept-1 ./junit.xml ./report.json ./summary.md\n"
    );
}

/// A loaded host may leave these inconclusive. It must never turn a pass into a failure, or the reverse.
#[test]
fn on_the_real_clock_an_exact_timer_never_fails_and_a_slow_one_never_passes() {
    let folder = with_slow_t16("--clock real");
    let exact = folder.run(&format!("{ONE} -- mcspec reference --clock real")).code;
    assert!(matches!(exact, 0 | 3), "{:?}", folder.findings());
    let slow = folder.run(&format!("{ONE} --name repeat -- sh driver")).code;
    assert!(
        slow == 3 || (slow == 1 && folder.findings() == ["fail 10.2.3.7 t16-expiry"]),
        "{:?}",
        folder.findings()
    );
}
