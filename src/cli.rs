//! The command line.

use clap::{Parser, Subcommand, ValueEnum};
use mcspec::listed;
use mcspec_model::system::Reading;
use std::path::PathBuf;

const EXIT_CODES: &str = "\
Example:
  mcspec certify --reference

Exit codes: 1 if anything failed; else 2 for an error, bad usage or nothing run; else 3 if inconclusive; else 0.";

/// A formal model and conformance harness for the media plane of 3GPP TS 24.380
#[derive(Debug, Parser)]
#[command(name = "mcspec", version, after_help = EXIT_CODES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Run the conformance suite against a system
    #[command(about = "Run the conformance suite against a system", long_about = None, after_help = "Examples:
  mcspec certify --reference
  mcspec certify --role participating -- ./my-driver --config lab.toml
  mcspec certify --features my.feature -- mcspec reference")]
    Certify(Box<mcspec::Options>),
    /// Model-check the specification, or your own systems
    #[command(about = "Model-check the specification, or your own systems", long_about = None, after_help = "Examples:
  mcspec check
  mcspec check --profile server/report.json --profile client/report.json --t15 30s --t16 500ms --t17 200ms
  mcspec check --protocol floor
  mcspec check --protocol pre-established
  mcspec check --reading as-written --property no-media-after-unmap
  mcspec check --reading hardened --preset single --groups 2 --losses 3")]
    Check(Box<mcspec::check::Options>),
    /// Walk through the model's states in a browser
    #[command(
        after_help = "Example:\n  mcspec explore --reading as-written --groups 2 --events release,reorder"
    )]
    Explore {
        /// The port, on 127.0.0.1
        #[arg(long, default_value_t = 3000)]
        port: u16,
        /// The reading
        #[arg(long, default_value = "as-written", value_parser = listed::<Reading>())]
        reading: Reading,
        #[command(flatten)]
        shape: Box<mcspec::check::Shape>,
    },
    /// Judge the traffic in a packet capture
    #[command(about = "Judge the traffic in a packet capture", long_about = None, after_help = "Examples:
  mcspec audit capture.pcapng
  mcspec audit --t16 500 --t17 200 --c17 3 capture.pcap.gz")]
    Audit(Box<mcspec::audit::Options>),
    /// Explain a datagram, or list the messages of a capture
    #[command(after_help = "Examples:
  mcspec decode 81cc0005 11223344 4d434d43 02077369 703a6740 78000000
  mcspec decode capture.pcapng")]
    Decode {
        /// Write JSON; for a capture, one object a line
        #[arg(long)]
        json: bool,
        /// Hex, with or without spaces, colons and 0x; or a capture file; or - to read either from standard input
        #[arg(required = true, value_name = "HEX")]
        input: Vec<String>,
    },
    /// Check scenarios against the vocabulary and the model, with no system
    #[command(after_help = "Example:\n  mcspec lint my.feature scenarios/")]
    Lint {
        /// Let a warning fail too
        #[arg(long)]
        strict: bool,
        /// Follow every combination of legal variations, which can take seconds for each scenario
        #[arg(long)]
        exhaustive: bool,
        /// Files, or folders of .feature files
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
    /// List the steps that scenarios can use
    #[command(after_help = "Example:\n  mcspec steps | less")]
    Steps,
    /// List the rules, variations and hazards
    #[command(after_help = "Example:\n  mcspec rules | less")]
    Rules,
    /// Write the generated scenarios from the model
    #[command(after_help = "Example:\n  mcspec generate --check")]
    Generate {
        /// Write nothing, and fail if the files are stale
        #[arg(long)]
        check: bool,
        /// The folder
        #[arg(long, value_name = "DIR", default_value = "features/generated")]
        out: PathBuf,
    },
    /// Be the reference implementation's driver, on standard input and output
    #[command(
        after_help = "Examples:\n  mcspec certify --role participating -- mcspec reference --variation stay-on-subchannel\n  mcspec certify --role client --strict -- mcspec reference --reading hardened"
    )]
    Reference(mcspec::reference::Options),
    /// Print a JSON Schema
    #[command(after_help = "Example:\n  mcspec schema report > report.schema.json")]
    Schema {
        /// Which
        format: Format,
    },
    /// Print a shell's completion script
    #[command(
        after_help = "Example:\n  mcspec completions bash > ~/.local/share/bash-completion/completions/mcspec"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Format {
    /// report.json
    Report,
    /// The lines of the driver protocol
    Driver,
}
