//! The smaller commands, and the pages and files that they write.

mod common;

use common::{Folder, ROOT};
use std::io::{BufRead, BufReader, Read, Write};

const UNMAP: &str = "81cc0005112233444d434d4302077369703a674078000000";

#[test]
fn decode_explains_pasted_hex() {
    let folder = Folder::new();
    folder
        .run("mcspec decode 0x81CC0005 11:22:33:44 4d434d43 02077369 703a6740 78000000")
        .ends(0)
        .says("MCPTT Group ID: sip:g@x");
    folder.run(&format!("echo {UNMAP} | mcspec decode -")).ends(0).says("The datagram conforms.");
    folder
        .run(&format!("mcspec decode {}", UNMAP.replace("0005", "0018")))
        .ends(1)
        .says("offset 2")
        .says("(8.1.2)")
        .says("length in octets");
    folder.run("mcspec decode '0000   85 cc 00 03 00 00 00 07 4d 43 50 54 08 02 00 01   ........MCPT....'").ends(0).says("Floor Idle 1");
    folder
        .run("mcspec decode '00000000: 85cc 0003 0000 0007 4d43 5054 0802 0001  ........MCPT....'")
        .ends(0)
        .says("Floor Idle 1");
    folder.run("mcspec decode 81 zz").ends(2).says("'z' at character 4");
    let json: serde_json::Value = serde_json::from_str(
        &folder.run(&format!("mcspec decode --json {UNMAP}{UNMAP}")).ends(0).stdout,
    )
    .unwrap();
    assert_eq!(
        (&json["conforming"], &json["packets"][1]["values"]["group"]),
        (&true.into(), &"sip:g@x".into())
    );
}

#[test]
fn check_fails_as_written_and_passes_hardened() {
    let folder = Folder::new();
    let check = |flags: &str| folder.run(&format!("mcspec check --preset smoke {flags}"));
    check("--reading as-written --property no-media-after-unmap")
        .ends(1)
        .says("!! speech in fire, on subchannel 1");
    let json: serde_json::Value =
        serde_json::from_str(&check("--reading hardened --json").ends(0).stdout).unwrap();
    assert!(
        json["cases"]
            .as_array()
            .unwrap()
            .iter()
            .all(|it| it["search"]["outcome"] == "holds" && it["search"]["exhaustive"] == true)
    );
    check("--reading hardened --without stop-t16 --out mcspec-report").ends(1);
    assert_eq!(
        folder.findings(),
        ["fail 10.2.3.7 no-map-after-unmap", "fail 10.3.2 no-cross-talk"]
    );
    folder.run(folder.report()["cases"][1]["replay"].as_str().unwrap()).ends(1);
    check("--reading hardened --max-states 10").ends(3).says("cut off");
    check("--reading hardened --groups 1 --property no-cross-talk").ends(2).says("vacuous");
    check("--groups 9").ends(2).says("groups can be from 1 to 3");
    check("--property nothing").ends(2);
}

#[test]
fn every_outcome_of_the_quick_preset_is_the_documented_one() {
    Folder::new()
        .run("mcspec check")
        .ends(0)
        .says("Every outcome is the documented one.")
        .says("40 of 40 transitions");
}

#[test]
fn counterexamples_run_against_a_real_system() {
    let folder = Folder::new();
    folder
        .run("mcspec check --preset smoke --reading as-written --gherkin > found.feature")
        .ends(1);
    let cases = [
        ("participating", "stay-on-subchannel,keep-t16,plain-comparison", 3),
        ("client", "unmap-anywhere", 1),
    ];
    for (role, variations, hazards) in cases {
        let line = format!(
            "mcspec certify --features found.feature --role {role} --strict -- mcspec reference"
        );
        folder.run(&line).ends(0);
        folder.run(&format!("{line} --variation {variations}")).ends(1);
        assert_eq!(
            folder.findings().iter().filter(|it| it.starts_with("hazard")).count(),
            hazards,
            "{:?}",
            folder.findings()
        );
    }
}

#[test]
fn explore_serves_actions_and_diagrams_and_refuses_a_taken_port() {
    let folder = Folder::new();
    let mut server = folder
        .command("exec mcspec explore --port 0")
        .stdout(std::process::Stdio::piped())
        .spawn()
        .unwrap();
    let line = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let address = line.split('/').nth(2).unwrap();
    let connected = (0..100).find_map(|_| {
        std::net::TcpStream::connect(address)
            .inspect_err(|_| std::thread::sleep(std::time::Duration::from_millis(50)))
            .ok()
    });
    let mut page = String::new();
    let answered = connected.map(|mut it| {
        it.write_all(b"GET /.states/0 HTTP/1.0\r\n\r\n").and_then(|()| it.read_to_string(&mut page))
    });
    let second =
        folder.run(&format!("mcspec explore --port {}", address.split(':').nth(1).unwrap()));
    server.kill().and_then(|()| server.wait()).unwrap();
    assert!(page.contains("Floor Taken in fire") && page.contains("<svg"), "{answered:?} {page}");
    second.ends(2).says("choose another with --port");
}

#[test]
fn the_generated_suite_is_current_and_generate_touches_only_its_own() {
    let folder = Folder::new();
    folder.run("mcspec generate --check --out $ROOT/features/generated").ends(0);
    folder.run("mcspec generate --check").ends(1).says("out of date");
    folder.run("cp -r $ROOT/features . && cd features/generated/client && cp traffic.feature old.feature && echo >> traffic.feature && echo mine > mine.feature").ends(0);
    folder.run("mcspec generate").ends(0).says("2 files changed");
    assert!(
        folder.path("features/generated/client/mine.feature").exists()
            && !folder.path("features/generated/client/old.feature").exists()
    );
}

#[test]
fn the_manuals_generated_pages_are_current() {
    for (command, page) in [
        ("steps", "steps.md"),
        ("rules", "rules.md"),
        ("schema report", "report.schema.json"),
        ("schema driver", "driver.schema.json"),
    ] {
        Folder::new().run(&format!("mcspec {command} | diff - $ROOT/docs/{page}")).ends(0);
    }
}

fn blocks(page: &str, language: &str) -> Vec<String> {
    common::blocks(&format!("{ROOT}/docs/{page}"), language)
}

#[test]
fn the_tutorial_runs_as_it_says() {
    let folder = Folder::new();
    let [first, second, strict, large] = &blocks("scenarios.md", "gherkin")[..] else {
        panic!("the tutorial has four files")
    };
    for feature in [first, second, large] {
        folder
            .write("my.feature", feature)
            .run(&format!("set -e\n{}", blocks("scenarios.md", "sh")[0]))
            .ends(0)
            .says("0 warnings")
            .says("PASS");
    }
    folder
        .write("my.feature", strict)
        .run("mcspec lint my.feature")
        .ends(0)
        .says(&blocks("scenarios.md", "text")[0]);
}

#[test]
fn the_traces_in_the_findings_are_what_their_commands_print() {
    let (commands, charts) = (blocks("findings.md", "sh"), blocks("findings.md", "text"));
    assert!(commands.len() == charts.len() && !charts.is_empty());
    for (command, chart) in commands.iter().zip(charts) {
        chart.lines().fold(Folder::new().run(command).ends(1), |run, line| run.says(line));
    }
}

#[test]
fn every_command_has_an_example_and_the_shells_have_completions() {
    let folder = Folder::new();
    let help = folder.run("mcspec --help").ends(0).stdout;
    let listed =
        help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    for command in
        listed.filter_map(|line| line.split_whitespace().next()).filter(|it| *it != "help")
    {
        folder
            .run(&format!("mcspec {command} --help"))
            .ends(0)
            .says("Example")
            .says(&format!("mcspec {command}"));
    }
    folder.run("mcspec --version").ends(0).says(env!("CARGO_PKG_VERSION"));
    folder.run("mcspec completions bash").ends(0).says("--known-failures");
    folder.run("mcspec").ends(2);
}

#[test]
fn no_conforming_system_serves_a_server_that_numbers_each_participant() {
    Folder::new()
        .write("my.feature", &blocks("findings.md", "gherkin")[0])
        .run("mcspec lint my.feature")
        .ends(1)
        .says("my.feature:9:10: error: no conforming implementation can pass this step");
}
