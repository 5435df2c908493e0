//! Runs the binary in a folder of its own.
#![allow(dead_code, reason = "each test file uses a part")]

pub mod audit;
pub mod capture;

use serde_json::Value;
use std::path::PathBuf;
use std::process::Command;

pub const MCSPEC: &str = env!("CARGO_BIN_EXE_mcspec");
pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn ends(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(
            self.stdout.contains(text) || self.stderr.contains(text),
            "no {text:?} in\n{}\n{}",
            self.stdout,
            self.stderr
        );
        self
    }
}

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// A shell in the folder, with `mcspec` on its path and `$ROOT` for the repository.
    pub fn command(&self, line: &str) -> Command {
        let path = format!(
            "{}:{}",
            PathBuf::from(MCSPEC).parent().unwrap().display(),
            std::env::var("PATH").unwrap()
        );
        let mut shell = Command::new("sh");
        shell.args(["-c", line]).current_dir(self.0.path()).env("PATH", path).env("ROOT", ROOT);
        shell
    }

    pub fn run(&self, line: &str) -> Run {
        let output = self.command(line).output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|it| String::from_utf8_lossy(&it).into_owned());
        assert!(!stderr.contains("panicked"), "{stderr}");
        Run { code: output.status.code().unwrap_or(-1), stdout, stderr }
    }

    /// Whether the process that the file `pid` names still runs after a while.
    pub fn is_running(&self) -> bool {
        // An orphan that was killed may stay a zombie where nothing reaps it.
        self.run("for try in 1 2 3 4 5 6 7 8 9; do ps -o stat= -p $(cat pid) | grep -q '^[^Z]' || exit 1; sleep 0.2; done").code == 0
    }

    pub fn report(&self) -> Value {
        serde_json::from_str(&self.read("mcspec-report/report.json")).unwrap()
    }

    /// Each finding of the last report, as `verdict clause name`.
    pub fn findings(&self) -> Vec<String> {
        let report = self.report();
        let each = report["findings"].as_array().unwrap().iter();
        let mut all: Vec<_> = each
            .map(|it| {
                ["verdict", "clause", "name"].map(|key| it[key].as_str().unwrap_or("-")).join(" ")
            })
            .collect();
        all.sort();
        all
    }
}

/// A scenario that any participating function passes.
pub const FEATURE: &str = "\
Feature: Speech

  Scenario: once
    Given a participating function
    And Alice joins group fire
    And Alice starts listening
    When the controlling function sends Floor Taken 1 to Alice
    And the controlling function sends RTP packet 1 to Alice
    Then RTP packet 1 is sent on the subchannel once
";

/// A driver that lies about the reference: the `sed` expressions rewrite its requests and its answers.
pub fn edited_reference(requests: &str, answers: &str, flags: &str) -> String {
    let edit = |expression: &str| {
        format!("while IFS= read -r line; do printf '%s\\n' \"$line\" | sed '{expression}'; done")
    };
    format!("{} | mcspec reference {flags} | {}\n", edit(requests), edit(answers))
}

/// The fenced blocks of a page that are marked with `language`.
pub fn blocks(page: &str, language: &str) -> Vec<String> {
    let text = std::fs::read_to_string(page).unwrap();
    text.split(&format!("```{language}\n"))
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap().into())
        .collect()
}
