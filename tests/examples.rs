//! The example drivers, and what other tools make of our output. These need Python with
//! `jsonschema`, a C compiler, tshark and `unshare`.

mod common;

use common::Folder;

const PYTHON: &str = "python3 $ROOT/examples/python";
const VALIDATE: &str = "import json, sys, jsonschema\nvalidator = jsonschema.Draft202012Validator(json.load(open(sys.argv[1])))\nvalidator.check_schema(validator.schema)\nfor text in sys.stdin if sys.argv[2:] else [sys.stdin.read()]:\n    validator.validate(json.loads(text))\n";

#[test]
#[ignore = "needs Python"]
fn the_python_examples_pass_in_both_editions() {
    for role in ["participating", "client"] {
        for edition in ["mcmc", "mccp"] {
            let driver = format!("{PYTHON}/{role}.py --edition {edition}");
            Folder::new()
                .run(&format!("mcspec certify --role {role} --strict -- {driver}"))
                .ends(0);
        }
    }
}

#[test]
#[ignore = "needs Python with jsonschema"]
fn the_python_examples_of_the_other_protocols_pass_and_keep_to_the_schemas() {
    let folder = Folder::new();
    folder.write("validate.py", VALIDATE);
    for role in
        ["floor-server", "floor-participant", "pre-established-function", "pre-established-client"]
    {
        let (certify, driver) = (
            format!("mcspec certify --role {role} --strict"),
            format!("{PYTHON}/{}.py", role.replace('-', "_")),
        );
        folder.run(&format!("{certify} -- {driver}")).ends(0);
        folder
            .run("python3 validate.py $ROOT/docs/report.schema.json < mcspec-report/report.json")
            .ends(0);
        let logged = format!("sh -c \"tee -a lines | {driver} | tee -a lines\"");
        folder.run(&format!("mcspec certify --role {role} --jobs 1 --tags 'not @generated' --cases 4 -- {logged}")).ends(0);
    }
    folder.run("sort -u lines | python3 validate.py $ROOT/docs/driver.schema.json lines").ends(0);
}

/// Certifies a copy of the Python example that goes on using the subchannel after its last Unmap.
fn faulty_copy() -> Folder {
    let folder = Folder::new();
    folder.run("cp $ROOT/examples/python/*.py .").ends(0);
    let edits = [
        (
            "conversation.group.conversation = None",
            "conversation.group.conversation, conversation.group.last = None, conversation",
        ),
        (
            "        else:\n            self.relay_rtp(member.group, member.client.media, packet)",
            "        elif member.listening and not member.group.conversation and hasattr(member.group, 'last'):\n            self.send_media(member.group.last.subchannel, packet)\n        else:\n            self.relay_rtp(member.group, member.client.media, packet)",
        ),
    ];
    let source = edits
        .iter()
        .fold(folder.read("participating.py"), |text, (old, new)| text.replace(old, new));
    folder.write("participating.py", source);
    folder
        .run("mcspec certify --role participating -- python3 participating.py")
        .ends(1)
        .says("FAIL 10.2.");
    folder
}

#[test]
#[ignore = "needs Python and tshark"]
fn media_after_the_last_unmap_fails_and_wireshark_opens_the_evidence() {
    let folder = faulty_copy();
    let report = folder.report();
    assert_eq!(folder.findings(), ["fail 10.2.3.9 unmap-limit"]);
    let example = &report["findings"][0]["symptoms"][0]["example"];
    let capture = example["capture"].as_str().unwrap();
    let read = format!(
        "tshark -r mcspec-report/{capture} -o ip.check_checksum:TRUE -o udp.check_checksum:TRUE -T fields"
    );
    folder.run(&format!("{read} -e frame.comment")).ends(0).says("<<<").says("Unmap");
    let checksums =
        folder.run(&format!("{read} -e ip.checksum.status -e udp.checksum.status")).ends(0);
    assert!(checksums.stdout.lines().all(|line| line == "1\t1"), "{checksums:?}");
    folder.run(example["replay"].as_str().unwrap()).ends(1);
}

#[test]
#[ignore = "needs Python with jsonschema"]
fn reports_and_driver_lines_match_their_schemas() {
    let folder = faulty_copy();
    folder.write("validate.py", VALIDATE);
    folder.run("mcspec check --preset smoke --reading as-written --out checked").ends(1);
    folder.run("mcspec audit --out audited $(ls mcspec-report/captures/* | head -n 1)");
    let validate = "python3 validate.py $ROOT/docs/report.schema.json";
    for out in ["mcspec-report", "checked", "audited"] {
        folder.run(&format!("{validate} < {out}/report.json")).ends(0);
    }
    folder.run(&format!("echo '{{}}' | {validate}")).ends(1);
    for role in ["participating", "client"] {
        let driver = format!("tee -a lines | {PYTHON}/{role}.py | tee -a lines");
        folder
            .run(&format!(
                "mcspec certify --role {role} --tags 'not @generated' -- sh -c \"{driver}\""
            ))
            .ends(0);
    }
    let validate = "python3 validate.py $ROOT/docs/driver.schema.json lines";
    folder.run(&format!("sort -u lines | {validate}")).ends(0);
    folder.run(&format!("echo '{{\"op\":\"advance\"}}' | {validate}")).ends(1);
}

#[test]
#[ignore = "needs a C compiler"]
fn the_c_example_passes_on_the_real_clock() {
    let folder = Folder::new();
    folder.run("cc -std=c11 -O2 -Wall -Wextra -Werror -o driver $ROOT/examples/c/*.c").ends(0);
    folder
        .run("mcspec certify --role participating --strict --jobs 16 --budget 10 -- ./driver")
        .ends(0);
}

#[test]
#[ignore = "needs Python, tshark and a network namespace"]
fn a_live_capture_by_tshark_audits_clean() {
    let folder = Folder::new();
    let script = format!(
        "ip link set lo up
        timeout 120 tshark -i lo -f udp -w live.pcapng 2> tshark.log &
        for _ in $(seq 300); do grep -q 'Capture started' tshark.log || sleep 0.1; done
        mcspec certify --role participating --tags 'not @generated and not @random' -- {PYTHON}/participating.py --clock real
        sleep 1; kill -INT $!; wait"
    );
    folder.write("live.sh", script).run("unshare -rn sh -e live.sh").ends(0);
    folder.run("mcspec audit live.pcapng --strict").ends(0);
    assert_eq!(folder.findings(), [""; 0]);
}
