//! The `mcspec` binary: runs a command, prints its result, and picks the exit code.

mod cli;
mod output;

use clap::{CommandFactory, Parser};
use cli::{Cli, Command, Format};
use mcspec::gherkin::{Source, Suite};
use mcspec::{Error, Linted, Options, Report, Selection, Show};
use mcspec_reports::{Palette, count, tame};
use mcspec_sut_adapter::protocol;
use output::{Output, print};
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use tokio::signal::unix::{SignalKind, signal};

fn main() -> ExitCode {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    let other = words.split_first().filter(|it| it.0 == "check");
    let other = other.and_then(|(_, rest)| mcspec::check::run_other(rest, Show::Progress));
    let code = match other.ok_or_else(Cli::try_parse) {
        Ok(checked) => checked.map(|(checked, forms)| show(&checked, forms)),
        Err(Ok(cli)) => run(cli.command),
        Err(Err(usage)) if usage.use_stderr() => usage.exit(),
        Err(Err(help)) => {
            _ = output::noted(help.print());
            Ok(0)
        }
    };
    let written = output::finish().map_err(Error::from);
    ExitCode::from(code.and_then(|code| written.map(|()| code)).unwrap_or_else(|error| {
        if let Error::Scenarios(diagnostics) = &error {
            diagnostics.iter().for_each(|diagnostic| warn(&diagnostic.to_string()));
        }
        warn(&format!("error: {}", tame(&error.to_string())));
        2
    }))
}

fn warn(line: &str) {
    _ = writeln!(std::io::stderr(), "{line}");
}

fn palette() -> Palette {
    let unwanted = std::env::var_os("NO_COLOR").is_some_and(|it| !it.is_empty())
        || std::env::var_os("TERM").is_some_and(|it| it == "dumb");
    Palette { colour: std::io::stdout().is_terminal() && !unwanted }
}

fn run(command: Command) -> Result<u8, Error> {
    match command {
        Command::Certify(options) => return certify(&options),
        Command::Check(options) => return check(&options),
        Command::Explore { port, reading, shape } => {
            mcspec::check::explore(port, reading, &shape, print)?
        }
        Command::Audit(options) => {
            return Ok(conclude(&mcspec::audit::run(&options)?, &options.folder()));
        }
        Command::Decode { json, input } => return decode(&input, json),
        Command::Lint { strict, exhaustive, paths } => return lint(&paths, strict, exhaustive),
        Command::Generate { check, out } => return generate(&out, check),
        Command::Steps => print(&mcspec::gherkin::steps_page()),
        Command::Rules => print(&mcspec::rules_page()),
        Command::Reference(options) => mcspec::reference::serve(&options)?,
        Command::Schema { format: Format::Report } => print(&Report::schema()),
        Command::Schema { format: Format::Driver } => print(&protocol::schema()),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "mcspec", &mut script);
            print(&String::from_utf8_lossy(&script));
        }
    }
    Ok(0)
}

fn conclude(report: &Report, out: &Path) -> u8 {
    print(&report.details(palette()));
    print(&format!(
        "Report: {}\n{}",
        tame(&out.join("index.html").display().to_string()),
        report.summary(palette())
    ));
    report.exit_code
}

fn certify(options: &Options) -> Result<u8, Error> {
    let selection = Selection::new(options)?;
    selection.warnings.iter().for_each(|warning| warn(&warning.to_string()));
    if options.list {
        for (id, tags) in selection.list() {
            print(&format!(
                "{}\t{}\n",
                tame(&id),
                tame(&tags.iter().map(|tag| format!("@{tag}")).collect::<Vec<_>>().join(" "))
            ));
        }
        return Ok(0);
    }
    Ok(conclude(&selection.run(Show::Progress, interruption())?, &options.out))
}

fn check(options: &mcspec::check::Options) -> Result<u8, Error> {
    Ok(show(&mcspec::check::run(options, Show::Progress)?, [options.json, options.gherkin]))
}

fn show(checked: &mcspec::check::Checked, [json, gherkin]: [bool; 2]) -> u8 {
    print(&match (json, gherkin) {
        (true, _) => checked.report.json(),
        (_, true) => checked.gherkin(),
        _ => checked.text(palette()),
    });
    checked.report.exit_code
}

/// Whether SIGHUP is ignored, as under `nohup`. A child inherits that, and so can try it out.
fn ignores_hangup() -> bool {
    let survived = std::process::Command::new("/bin/sh").args(["-c", "kill -HUP $$"]).output();
    survived.is_ok_and(|it| it.status.success())
}

/// Ends at Ctrl-C, or when a CI job is cancelled or a terminal closed.
async fn interruption() {
    let hangup = (!ignores_hangup()).then(SignalKind::hangup);
    let kinds = [SignalKind::interrupt(), SignalKind::terminate()].into_iter().chain(hangup);
    let mut signals: Vec<_> = kinds.filter_map(|kind| signal(kind).ok()).collect();
    std::future::poll_fn(|context| {
        match signals.iter_mut().any(|it| it.poll_recv(context).is_ready()) {
            true => std::task::Poll::Ready(()),
            false => std::task::Poll::Pending,
        }
    })
    .await;
}

fn decode(input: &[String], json: bool) -> Result<u8, Error> {
    let mut stdout = std::io::BufWriter::new(Output);
    Ok(u8::from(!mcspec::decode::run(input, json, &mut stdout)?))
}

fn lint(paths: &[PathBuf], strict: bool, exhaustive: bool) -> Result<u8, Error> {
    let suite = Suite::load(&Source::find(paths)?);
    let Linted { diagnostics, narrowed, .. } = Linted::new(&suite, exhaustive);
    diagnostics.iter().for_each(|diagnostic| print(&format!("{diagnostic}\n")));
    if narrowed > 0 {
        let scenarios = count(narrowed, "scenario");
        print(&format!(
            "note: in {scenarios}, only the variations nearest the reference were followed; --exhaustive follows all\n"
        ));
    }
    let errors = diagnostics.iter().filter(|it| it.is_error).count();
    let counts =
        [(suite.count(), "scenario"), (errors, "error"), (diagnostics.len() - errors, "warning")];
    print(&format!("{}\n", counts.map(|(number, noun)| count(number, noun)).join(", ")));
    Ok(u8::from(errors > 0 || (strict && !diagnostics.is_empty())))
}

fn generate(folder: &Path, only_check: bool) -> Result<u8, Error> {
    let changes = mcspec::generate::changes(folder)?;
    let (scenarios, files) =
        (count(changes.scenarios, "scenario"), count(changes.files.len(), "file"));
    if only_check && !changes.files.is_empty() {
        changes
            .files
            .keys()
            .for_each(|path| print(&format!("stale: {}\n", tame(&path.display().to_string()))));
        print(&format!("{files} out of date; run `mcspec generate`\n"));
        return Ok(1);
    }
    changes.apply()?;
    print(&format!("{scenarios} in {}; {files} changed\n", tame(&folder.display().to_string())));
    Ok(0)
}
