//! The loop from `certify` to `check --profile` and back.

mod common;

use common::{Folder, edited_reference};
use serde_json::Value;
use std::collections::BTreeMap;

const HARDENED: &str = "mcspec reference --reading hardened";
/// Little of the suite, and all the probes.
const BRIEFLY: &str = "--tags @random --cases 1 --jobs 2";
/// One instance, with the events of most findings.
const TWO_GROUPS: &str = "--preset single --groups 2 --events mobility,release,move,reorder";

fn report(folder: &Folder, out: &str) -> Value {
    serde_json::from_str(&folder.read(&format!("{out}/report.json"))).unwrap()
}

/// Certifies a system into the folder named as its role, and returns what its profile says of each name.
fn profile(folder: &Folder, role: &str, driver: &str) -> BTreeMap<String, String> {
    folder.run(&format!("mcspec certify --role {role} {BRIEFLY} --out {role} -- {driver}")).ends(0);
    let profile = &report(folder, role)["profiles"][0];
    let entries =
        ["repairs", "variations"].into_iter().flat_map(|key| profile[key].as_array().unwrap());
    entries
        .map(|it| ["name", "seen"].map(|key| it[key].as_str().unwrap().to_owned()).into())
        .collect()
}

/// The verdict of each scenario in `checked/replays`, by its name.
fn confirm(folder: &Folder, role: &str, driver: &str) -> Vec<String> {
    let run = folder
        .run(&format!("mcspec certify --features checked/replays --role {role} -- {driver}"))
        .ends(0);
    assert!(!run.stderr.contains("warning"), "{}", run.stderr);
    let cases = folder.report()["cases"].as_array().unwrap().clone();
    let told = |it: &Value| {
        format!(
            "{}: {}",
            it["name"].as_str().unwrap().split(", at").next().unwrap(),
            it["verdict"].as_str().unwrap()
        )
    };
    cases.iter().map(told).collect()
}

#[test]
fn the_probes_tell_the_variations_apart() {
    let folder = Folder::new();
    // Between them they have every variation that shows beside the others of its line.
    let systems = [
        (
            "participating",
            "wait-for-taken,other-subchannel,restart-by-unicast,plain-comparison,drop-old-packet,unmap-for-others,keep-t16,wait-after-last-unmap,obey-while-unmapping,keep-counting,switch-within-bearer,drop-unjudged,drop-wrong-way,own-ssrc,obey-defective",
        ),
        (
            "participating",
            "wait-for-listener,return-after-move,halfway-is-higher,multi-talker-on-subchannel,keep-t15,stay-on-subchannel,single-unmap-at-move,no-unmap-at-switch,switch-keeps-t16,relay-after-release,unmap-on-media-port,forget-at-switch,drop-compound,drop-other-payload",
        ),
        (
            "participating",
            "start-unheard,release-unheard,revive,wait-after-last-unmap,extra-unmap,switch-restarts-t15,unjudged-on-subchannel,act-on-unjudged,bare-message-type,no-unmap-at-release",
        ),
        ("participating", "other-general-purpose,extra-map,overlap-at-switch"),
        (
            "client",
            "remember-map,keep-evicted,unmap-anywhere,obey-unannounced,obey-defective,suppress-duplicate,one-layout-only,drop-other-payload",
        ),
        (
            "client",
            "remember-map,miss-unmap,keep-evicted,only-evicted,unmap-anywhere,unmap-only-newest,obey-other-edition,obey-misplaced,lose-long-ids,report-unasked,drop-compound,drop-ack-request",
        ),
    ];
    for (role, variations) in systems {
        let seen = profile(&folder, role, &format!("{HARDENED} --variation {variations}"));
        let profile = &report(&folder, role)["profiles"][0];
        for name in
            profile["variations"].as_array().unwrap().iter().map(|it| it["name"].as_str().unwrap())
        {
            let is_taken = variations.split(',').any(|it| it == name)
                || name == "play-old"
                || (name == "unmap-again-at-release"
                    && !variations.contains("no-unmap-at-release"));
            let allowed: &[_] = if is_taken { &["always"] } else { &["never", "not-seen"] };
            assert!(allowed.contains(&&*seen[name]), "{name} is {} with {variations}", seen[name]);
        }
    }
}

#[test]
fn the_hardened_reference_has_every_repair_and_checks_clean() {
    let folder = Folder::new();
    for role in ["participating", "client"] {
        let run = folder.run(&format!(
            "mcspec certify --role {role} --strict --jobs 2 --out {role} -- {HARDENED}"
        ));
        assert!(!run.ends(0).stdout.contains("harmful"));
        let profile = &report(&folder, role)["profiles"][0];
        assert!(
            profile["repairs"].as_array().unwrap().iter().all(|it| it["seen"] == "always"),
            "{profile}"
        );
        assert!(
            profile["variations"]
                .as_array()
                .unwrap()
                .iter()
                .all(|it| it["seen"] != "not-seen" && it["seen"] != "sometimes"
                    || it["name"] == "skip-evicted"
                    || it["name"] == "only-evicted"),
            "{profile}"
        );
    }
    assert!(folder.read("participating/index.html").contains("from 200 ms to 200 ms"));
    let check = "mcspec check --profile participating/report.json --profile client";
    folder
        .run(&format!("{check} --t15 30s --t16 500ms --t17 200ms"))
        .ends(0)
        .says("15 pass")
        .says("why the search speaks");
    // Its rest is too short for a slower bearer.
    folder
        .run(&format!("{check} {TWO_GROUPS} --bearer-delay 250ms --property no-cross-talk"))
        .ends(1)
        .says("it rests for 200 to 200 ms");
    folder
        .run(&format!("{check} {TWO_GROUPS} --c17 2 --property no-cross-talk"))
        .ends(1)
        .says("Smallest repair: a C17 of 3");
    folder
        .run(&format!("{check} --preset single --numbering per-participant"))
        .ends(1)
        .says("floor-survives-wrap (controlling function)");
}

#[test]
fn each_cause_is_named_and_confirmed_on_the_system_that_has_it() {
    let folder = Folder::new();
    let (server, client) = (
        "mcspec reference --variation single-unmap-at-move",
        "mcspec reference --variation remember-map",
    );
    assert_eq!(profile(&folder, "participating", server)["repeat-unmap-after-move"], "never");
    assert_eq!(profile(&folder, "client", client)["forget-out-of-coverage"], "never");
    let warnings = report(&folder, "participating")["warnings"].to_string();
    assert!(warnings.contains("single-unmap-at-move and 2 more. See how: mcspec check --profile participating/report.json"), "{warnings}");
    let run = folder
        .run(&format!(
            "mcspec check --profile participating --profile client {TWO_GROUPS} --out checked"
        ))
        .ends(1);
    run.says("the participating function takes single-unmap-at-move")
        .says("Smallest repair: forget-at-release, at the client.")
        .says("With all of these, every property holds");
    let verdicts =
        |names: [(&str, &str); 5]| names.map(|(name, verdict)| format!("{name}: {verdict}"));
    let expected = |server, client| {
        verdicts([
            ("no-cross-talk, no forget-out-of-coverage", client),
            ("no-cross-talk, no rest-subchannel", server),
            ("no-cross-talk, remember-map", client),
            ("no-cross-talk, single-unmap-at-move", server),
            ("no-silent-listener, no rest-subchannel", server),
        ])
    };
    assert_eq!(confirm(&folder, "participating", server), expected("hazard", "pass"));
    assert_eq!(confirm(&folder, "client", client), expected("pass", "hazard"));
    for role in ["participating", "client"] {
        assert_eq!(confirm(&folder, role, HARDENED), expected("pass", "pass"));
    }
    for case in report(&folder, "checked")["cases"].as_array().unwrap() {
        case["replay"].as_str().into_iter().for_each(|it| _ = folder.run(it).ends(1));
    }
}

#[test]
fn what_was_not_seen_stays_open() {
    let folder = Folder::new();
    folder.write("driver.sh", edited_reference("", "s/,\"coverage\":true//", "--reading hardened"));
    assert_eq!(profile(&folder, "client", "sh driver.sh")["forget-out-of-coverage"], "not-seen");
    let check = format!("mcspec check --profile client {TWO_GROUPS} --property no-cross-talk");
    folder.run(&check).ends(1).says("lacks forget-out-of-coverage (not seen by certify");
    folder.run(&format!("{check} --with forget-out-of-coverage")).ends(0);
}

#[test]
fn a_report_that_cannot_be_searched_is_refused_with_the_reason() {
    let folder = Folder::new();
    profile(&folder, "client", HARDENED);
    let check = |path: &str| folder.run(&format!("mcspec check --preset single --profile {path}"));
    check("client --profile client/report.json").ends(2).says("give one for each role");
    check("nowhere.json").ends(2).says("nowhere.json cannot be read");
    check("client/junit.xml").ends(2).says("is no report.json of mcspec");
    check("/dev/zero").ends(2).says("more than 256 MB");
    let edited = |edit: fn(&mut Value)| {
        let mut report = report(&folder, "client");
        edit(&mut report);
        folder.write("edited.json", report.to_string());
        check("edited.json")
    };
    edited(|it| _ = it.as_object_mut().unwrap().remove("profiles"))
        .ends(2)
        .says("Run `mcspec certify` again");
    edited(|it| it["profiles"][0]["role"] = "controlling".into()).ends(2).says("unknown role");
    edited(|it| it["profiles"][0]["variations"][0]["name"] = "new".into())
        .ends(3)
        .says("cannot search");
    edited(|it| (it["counts"]["fail"], it["exit_code"]) = (2.into(), 1.into()))
        .ends(3)
        .says("has 2 failed scenarios");
    edited(|it| it["exit_code"] = 2.into()).ends(3).says("ended in an error");
    edited(|it| it["interrupted"] = true.into()).ends(3);
    check("client").ends(0).says("is of a part of the suite");
    check("client --with confirm-listening").ends(2).says("needs --reading");
    let wild = edited(|it| it["profiles"][0]["name"] = "\u{1b}[2J".into()).ends(0);
    assert!(!wild.stdout.contains('\u{1b}'));
}

#[test]
fn the_rules_say_what_the_search_finds_of_each_variation() {
    let folder = Folder::new();
    // CI searches them all. These are one of each kind.
    let each = "mcspec check --each-variation --variation";
    folder.run(&format!("{each} play-old")).ends(2).says("always takes play-old");
    folder
        .run(&format!(
            "{each} plain-comparison,drop-old-packet,own-ssrc --groups 1 --subchannels 1"
        ))
        .ends(0)
        .says("breaks floor-survives-wrap")
        .says("the 2 harmless ones together");
    folder
        .run(&format!("{each} switch-keeps-t16 --groups 1 --subchannels 1"))
        .ends(3)
        .says("does not come up");
    folder
        .run(&format!(
            "{each} drop-old-packet --groups 2 --clients 1 --subchannels 1 --losses 3 --events none"
        ))
        .ends(1)
        .says("not as documented");
}

#[test]
fn timers_take_units_and_a_property_stops_at_its_counterexample() {
    let folder = Folder::new();
    let check = |flags: &str| {
        folder.run(&format!(
            "mcspec check --reading as-written --property no-media-after-unmap {flags}"
        ))
    };
    let report: Value = serde_json::from_str(&check("--json").ends(1).stdout).unwrap();
    assert!(report["cases"][0]["search"]["states"].as_u64().unwrap() < 100_000);
    assert_eq!(
        report["cases"][0]["replay"],
        "mcspec check --reading as-written --property no-media-after-unmap"
    );
    check("--t15 1m --t16 5 --t17 0.2s")
        .ends(1)
        .says("T15 60000 ms, T16 500 ms, T17 200 ms")
        .says("60 s  |");
    check("--t15 30000").ends(2).says("for real time give a unit");
    check("--t15 30s --t16 500").ends(2).says("for real time give a unit");
    for bad in ["--t15 2h", "--t16 0ms", "--t17 1500us", "--bearer-delay 100", "--t15 soon"] {
        check(bad).ends(2).says("from 1ms to 1h");
    }
}

#[test]
#[ignore = "needs Python"]
fn a_repair_that_is_only_partly_made_is_not_taken_for_made() {
    let folder = Folder::new();
    let changes = [
        ("drain-old-subchannel", "unmaps == self.timers.c17 - 1", "back_to_back()"),
        ("drain-old-subchannel", "unmaps and self.vacated.keys() - {on}", "unmaps = 0"),
        ("rest-subchannel", "sys._getframe(1).f_code.co_name == 'expired'", "self.rest_ms = 150"),
        ("rest-subchannel", "len(group.members) > 3", "self.rest_ms = 0"),
    ];
    for (repair, condition, change) in changes {
        let driver = format!(
            "import os, sys
sys.path.append(os.environ['ROOT'] + '/examples/python')
import participating as p
usual = p.ParticipatingFunction.vacate
def vacate(self, group, on, unmaps):
    def back_to_back():
        nonlocal unmaps
        for _ in range(unmaps):
            self.send_control(on, self.codec.encode_unmap(self.ssrc, group.uri))
        unmaps = 0
    self.rest_ms = 200
    if {condition}: {change}
    usual(self, group, on, unmaps)
p.ParticipatingFunction.vacate = vacate
p.ParticipatingDriver(p.Codec('mcmc'), 'virtual').run()"
        );
        folder.write("changed.py", driver);
        let seen = &profile(&folder, "participating", "python3 -B changed.py")[repair];
        assert!(seen == "sometimes" || seen == "never", "{condition}: {seen}");
    }
}
