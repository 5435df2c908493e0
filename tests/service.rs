//! Sizes, bursts and departures, as a user of `mcspec certify` meets them.

mod common;

use common::{FEATURE, Folder, edited_reference};

fn told(folder: &Folder, key: &str) -> String {
    folder.report()[key].to_string()
}

#[test]
fn only_a_driver_that_declares_more_gets_more_than_16_clients() {
    let folder = Folder::new();
    let shift = "mcspec certify --role participating --name 'a shift in service'";
    folder.run(&format!("{shift} -- mcspec reference")).ends(0);
    assert!(told(&folder, "facts").contains("200 clients, 200 listeners of one conversation"));
    assert!(!told(&folder, "not_tested").contains("max_clients"));
    folder.write("driver", "tee requests | mcspec reference | sed -u '1s/,\"max_clients\":200//'");
    folder.run(&format!("{shift} -- sh driver")).ends(0).says("A group of 200 listeners");
    assert!(told(&folder, "facts").contains("16 clients, 16 listeners"));
    let requests = folder.read("requests");
    assert!(requests.contains("sip:client16@") && !requests.contains("sip:client17@"));
    folder.write("my.feature", FEATURE.replace("Alice joins", "Alice and clients 1 to 16 join"));
    folder.run("mcspec certify --features my.feature -- mcspec reference").ends(0);
    folder
        .run("mcspec certify --features my.feature -- sh driver")
        .ends(2)
        .says("max_clients of 17");
    folder.write("driver", edited_reference("", "s/\"max_clients\":200/\"max_clients\":3/", ""));
    folder
        .run("mcspec certify --features my.feature -- sh driver")
        .ends(2)
        .says("max_clients is at least 16");
}

#[test]
fn a_departure_passes_and_is_listed() {
    let folder = Folder::new();
    let run = |variations: &str| {
        let endings = "--name Endings/ --name 'asks for an ack'";
        folder.run(&format!("mcspec certify --role participating --strict {endings} -- mcspec reference {variations}")).ends(0);
        told(&folder, "warnings")
    };
    assert_eq!(run(""), "[]");
    let departures = [
        ("no-unmap-at-release", "10.2.3.11"),
        ("bare-message-type", "8.2.13"),
        ("relay-after-release", "10.2.1"),
    ];
    for (variation, clause) in departures {
        let warnings = run(&format!("--variation {variation}"));
        assert!(warnings.contains(&format!("Departs from {clause} ")), "{warnings}");
        assert_eq!(warnings.matches("Departs").count(), 1, "{warnings}");
    }
}

#[test]
fn a_failing_service_scenario_comes_with_a_feature_that_replays_it() {
    let folder = Folder::new();
    folder.write("driver", "mcspec reference | sed -u '/\"ssrc\":4294967295/d'");
    folder.run("mcspec certify --role client --name 'every size and form of RTP, 2' --seed 3 -- sh driver").ends(1);
    assert_eq!(folder.findings(), ["fail 10.3.3 hand-on"]);
    let report = folder.report();
    let replay = report["cases"][0]["replay"].as_str().unwrap();
    assert!(replay.contains("replays/client-") && report["seed"] == 3, "{replay}");
    folder.run(replay).ends(1);
    folder.run(&replay.replace("sh driver", "mcspec reference")).ends(0);
}

#[test]
fn a_driver_is_announced_only_ports_that_it_has_declared_or_was_promised() {
    let folder = Folder::new();
    let declare =
        |range: &str| format!("tee requests | mcspec reference | sed -u '1s/\"clock\"/{range}&/'");
    let run = "mcspec certify --role client --name 'every limit at once, 1' -- sh driver";
    folder.write("driver", declare("")).run(run).ends(0);
    assert!(!folder.read("requests").contains("127.0.0.1:6"));
    folder.write("driver", declare("\"ports\":[9000,65535],")).run(run).ends(0);
    assert!(folder.read("requests").contains("127.0.0.1:6"));
    folder.write("driver", declare("\"ports\":[9000,9999],")).run(run).ends(0);
    assert_eq!(
        folder.read("requests").matches("127.0.0.1:9").count(),
        folder.read("requests").matches("127.0.0.1:").count()
    );
    folder
        .write("driver", declare("\"ports\":[9000,9011],"))
        .run(run)
        .ends(2)
        .says("needs more ports");
}

#[test]
fn the_verdicts_do_not_depend_on_the_jobs() {
    let folder = Folder::new();
    folder.write("driver", "mcspec reference | sed -u '/\"ssrc\":4294967295/d'");
    let verdicts = [1, 3].map(|jobs| {
        let names =
            "--name 'every size and form' --name 'changes one thing' --name 'Large and long/'";
        folder
            .run(&format!("mcspec certify --role client --jobs {jobs} {names} -- sh driver"))
            .ends(1);
        let cases = folder.report()["cases"].as_array().unwrap().clone();
        cases.iter().map(|it| format!("{} {}", it["name"], it["verdict"])).collect::<Vec<_>>()
    });
    assert!(verdicts[0].len() > 10 && verdicts[0] == verdicts[1], "{verdicts:#?}");
}

#[test]
fn scenarios_on_timers_do_not_pass_where_timers_are_fixed() {
    let folder = Folder::new();
    let timers = r#""timers":{"t15_ms":1000,"t16_ms":400,"t17_ms":250,"c17":3},"#;
    folder.write("driver", format!("mcspec reference | sed -u '1s/\"clock\"/{timers}&/'"));
    let run = "mcspec certify --role participating --name 'timers of any length' -- sh driver";
    folder.run(run).ends(2).says("36 scenarios: the scenario sets timers");
}

/// A loaded host may leave these inconclusive. It must never fail them.
#[test]
fn bursts_and_paced_speech_never_fail_the_reference_on_the_real_clock() {
    let folder = Folder::new();
    for role in ["participating", "client"] {
        let names = "--name 'Large and long/' --name 'In service/bursts, 2' --name 'every limit at once, 2'";
        let code = folder
            .run(&format!(
                "mcspec certify --role {role} --jobs 4 {names} -- mcspec reference --clock real"
            ))
            .code;
        assert!(matches!(code, 0 | 3), "{:?}", folder.findings());
    }
}
