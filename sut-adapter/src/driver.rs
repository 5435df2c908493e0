//! The driver's process: started, spoken to line by line, and never left running.

use crate::ports::{self, Lease};
use crate::protocol::{Greeting, Hello, Limits, Line, Request, VERSION};
use mcspec_model::wire::Event;
use mcspec_model::{Listed, Role};
use rustix::process::{Pid, Signal, kill_process_group};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::collections::VecDeque;
use std::ffi::OsString;
use std::process::Stdio;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::process::{Child, ChildStdin, ChildStdout, Command};
use tokio::task::JoinHandle;
use tokio::time::timeout;

/// The longest line that a driver may write.
const MAX_LINE: usize = 64 * 1024;
/// The most lines that may come before an answer.
const MAX_LINES: usize = 10_000;
/// How much of the end of standard error is kept.
const STDERR_KEPT: usize = 8 * 1024;
/// How long a driver has to quit by itself, or to finish what it writes to standard error.
const GRACE: Duration = Duration::from_millis(500);

/// How to start a driver.
#[derive(Clone, Debug)]
pub struct Launch {
    /// The program and its arguments. No shell is involved.
    pub command: Vec<OsString>,
    /// The role to ask for.
    pub role: Role,
    /// How long an answer may take.
    pub reply_timeout: Duration,
}

/// A fault of the driver or the test bed, not of the protocol.
#[derive(Clone, Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum DriverError {
    #[error("cannot start the driver {program:?}: {cause}")]
    Start { program: String, cause: String },
    #[error("the driver {0}")]
    Gone(String),
    #[error("the driver did not answer `{op}` within {} ms", .limit.as_millis())]
    Silent { op: String, limit: Duration },
    #[error("the driver wrote a line that is {why}: {start:?}")]
    Garbage { why: String, start: String },
    #[error("the driver wrote a line of more than {MAX_LINE} octets")]
    EndlessLine,
    #[error("the driver answered when nothing was asked")]
    Unasked,
    #[error("the driver's answer to `{op}` is wrong: {why}")]
    BadAnswer { op: String, why: String },
    #[error("the driver refused `{op}`: {error}")]
    Refused { op: String, error: String },
    #[error("the system floods mcspec with {0}")]
    Flood(&'static str),
    #[error("the driver's `sent` count is {0}")]
    Miscount(&'static str),
    #[error("{0}")]
    TestBed(String),
}

impl DriverError {
    pub(crate) const TOO_FEW: Self = Self::Miscount("lower than the number of datagrams that came");
    pub(crate) const TOO_MANY: Self = Self::Miscount(
        "higher than the number of datagrams that came; does the system send to an address that it was not given?",
    );

    /// Whether the driver has to be restarted.
    pub fn is_fatal(&self) -> bool {
        !matches!(self, Self::Refused { .. } | Self::TestBed(_))
    }
}

/// A running driver that has answered `hello`.
#[derive(Debug)]
pub struct Driver {
    /// What it declared.
    pub hello: Hello,
    /// The sizes that it declared.
    pub limits: Limits,
    pub(crate) process: Process,
    /// The ports of the last scenario, which the system may use until its next reset.
    pub(crate) lease: Lease,
}

impl Driver {
    /// Starts a driver and greets it. An error comes with its standard error.
    pub async fn start(launch: &Launch) -> Result<Self, (DriverError, Vec<String>)> {
        let mut process = Process::spawn(&launch.command, launch.reply_timeout)
            .map_err(|error| (error, Vec::new()))?;
        let request = Request::Hello { protocol: VERSION, role: launch.role.name().into() };
        let greeting = process.ask::<Greeting>(&request).await.and_then(|it| {
            let checked = it.hello.check().and(it.limits.check());
            checked.map(|()| it).map_err(|why| DriverError::BadAnswer { op: "hello".into(), why })
        });
        match greeting {
            Ok(Greeting { hello, limits }) => {
                Ok(Self { hello, limits, process, lease: Lease::default() })
            }
            Err(error) => Err((error, process.last_words().await)),
        }
    }

    /// Closes its input and gives it a moment to quit.
    pub async fn quit(self) {
        self.process.quit().await;
    }
}

#[derive(Debug)]
pub(crate) struct Process {
    child: Child,
    group: Option<Pid>,
    _warden: Option<Child>,
    stdin: Option<ChildStdin>,
    stdout: BufReader<ChildStdout>,
    /// The part of a line that has come so far.
    line: Vec<u8>,
    stderr: Arc<Mutex<VecDeque<u8>>>,
    stderr_reader: JoinHandle<()>,
    reply_timeout: Duration,
    /// Events that came while an answer was awaited.
    pub events: Vec<Event>,
    /// If this is set, events go here as they are, for the caller to read.
    pub unread: Option<Vec<serde_json::Value>>,
}

/// The driver leads a process group of its own, so that what it has started goes with it.
impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
        self.stderr_reader.abort();
    }
}

impl Process {
    pub fn spawn(words: &[OsString], reply_timeout: Duration) -> Result<Self, DriverError> {
        // The driver inherits the limit.
        ports::open_files();
        let program = words.first().cloned().unwrap_or_default();
        let failed =
            |cause: String| DriverError::Start { program: program.to_string_lossy().into(), cause };
        let mut command = Command::new(&program);
        command.args(words.iter().skip(1)).process_group(0).kill_on_drop(true);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().map_err(|error| {
            failed(format!("{error}{}", hint(&program.to_string_lossy(), &error)))
        })?;
        let pipes = child.stdout.take().zip(child.stderr.take());
        let (stdout, mut pipe) = pipes.ok_or_else(|| failed("it has no pipes".into()))?;
        let stderr = Arc::new(Mutex::new(VecDeque::new()));
        let kept = Arc::clone(&stderr);
        let stderr_reader = tokio::spawn(async move {
            let mut chunk = vec![0; STDERR_KEPT];
            while let Ok(length @ 1..) = pipe.read(&mut chunk).await {
                let mut kept = kept.lock().unwrap_or_else(PoisonError::into_inner);
                kept.extend(&chunk[..length]);
                let surplus = kept.len().saturating_sub(STDERR_KEPT);
                kept.drain(..surplus);
            }
        });
        let group = child.id().and_then(|id| Pid::from_raw(id.try_into().ok()?));
        Ok(Self {
            group,
            _warden: group.and_then(warden),
            stdin: child.stdin.take(),
            stdout: BufReader::new(stdout),
            child,
            line: Vec::new(),
            stderr,
            stderr_reader,
            reply_timeout,
            events: Vec::new(),
            unread: None,
        })
    }

    /// Closes its input and gives it a moment to quit.
    pub async fn quit(mut self) {
        self.stdin = None;
        _ = timeout(GRACE, self.child.wait()).await;
    }

    fn kill(&mut self) {
        // An error means that they have all gone already.
        self.group.take().map(|group| kill_process_group(group, Signal::KILL));
    }

    /// Sends a request and reads its answer.
    pub async fn ask<T: DeserializeOwned>(
        &mut self,
        request: &impl Serialize,
    ) -> Result<T, DriverError> {
        let op = || serde_json::json!(request)["op"].as_str().unwrap_or_default().to_owned();
        let limit = self.reply_timeout;
        let answer = timeout(limit, self.exchange(request)).await;
        match answer.map_err(|_| DriverError::Silent { op: op(), limit })?? {
            (status, value) if status.ok => T::deserialize(value)
                .map_err(|error| DriverError::BadAnswer { op: op(), why: error.to_string() }),
            (status, _) => Err(DriverError::Refused {
                op: op(),
                error: start_of(status.error.unwrap_or_default().as_bytes()),
            }),
        }
    }

    async fn exchange(
        &mut self,
        request: &impl Serialize,
    ) -> Result<(crate::protocol::Status, serde_json::Value), DriverError> {
        let mut line =
            serde_json::to_vec(request).map_err(|error| DriverError::TestBed(error.to_string()))?;
        line.push(b'\n');
        if let Some(stdin) = &mut self.stdin {
            // If the driver has gone, what it wrote before that says more than the broken pipe.
            _ = stdin.write_all(&line).await;
        }
        for _ in 0..MAX_LINES {
            match self.next_line().await? {
                Line::Event(event) => self.events.extend(event),
                Line::Answer(status, value) => return Ok((status, value)),
            }
        }
        Err(DriverError::Flood("lines"))
    }

    /// Waits for a line when no answer is due. Nothing is lost if the wait is cancelled.
    pub async fn next_event(&mut self) -> Result<Option<Event>, DriverError> {
        match self.next_line().await? {
            Line::Event(event) => Ok(event),
            Line::Answer(..) => Err(DriverError::Unasked),
        }
    }

    async fn next_line(&mut self) -> Result<Line, DriverError> {
        let room = (MAX_LINE + 1).saturating_sub(self.line.len()) as u64;
        let read = (&mut self.stdout).take(room).read_until(b'\n', &mut self.line).await;
        if self.line.len() > MAX_LINE {
            return Err(DriverError::EndlessLine);
        }
        if read.is_err() || !self.line.ends_with(b"\n") {
            let status = timeout(GRACE, self.child.wait()).await.ok().and_then(Result::ok);
            return Err(DriverError::Gone(
                status.map_or("closed its output".into(), |it| format!("exited ({it})")),
            ));
        }
        if let Some(unread) = &mut self.unread
            && let Ok(value) = serde_json::from_slice::<serde_json::Value>(&self.line)
            && value.get("event").is_some()
        {
            unread.push(value);
            self.line.clear();
            return Ok(Line::Event(None));
        }
        let line = Line::parse(&self.line).map_err(|why| DriverError::Garbage {
            why,
            start: start_of(self.line.trim_ascii_end()),
        });
        self.line.clear();
        line
    }

    /// The end of what it has written to standard error since the last call.
    pub fn take_stderr(&mut self) -> Vec<String> {
        let kept: Vec<u8> =
            self.stderr.lock().unwrap_or_else(PoisonError::into_inner).drain(..).collect();
        String::from_utf8_lossy(&kept).lines().map(String::from).collect()
    }

    /// Stops it, and returns all of the end of its standard error.
    pub async fn last_words(&mut self) -> Vec<String> {
        self.kill();
        _ = timeout(GRACE, async { (self.child.wait().await, (&mut self.stderr_reader).await) })
            .await;
        self.take_stderr()
    }
}

/// Starts a shell in `group` that kills the group when its input ends, which it does however mcspec dies.
fn warden(group: Pid) -> Option<Child> {
    let mut command = Command::new("/bin/sh");
    command.args(["-c", "trap '' HUP INT QUIT TERM; read -r line; kill -KILL 0"]);
    command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
    command.process_group(group.as_raw_nonzero().get()).kill_on_drop(true).spawn().ok()
}

/// The usual reasons why a program is not found.
fn hint(program: &str, error: &std::io::Error) -> &'static str {
    match (std::path::Path::new(program).exists(), program.contains('/')) {
        _ if error.kind() != std::io::ErrorKind::NotFound => "",
        (true, true) => "; the file is there, so check its #! line, also for a Windows line end",
        (true, false) => "; a file in this folder needs ./ before its name",
        _ if program.contains(' ') => {
            "; no shell is involved, so give the words without quotes around them all"
        }
        _ => "",
    }
}

pub(crate) fn start_of(text: &[u8]) -> String {
    String::from_utf8_lossy(&text[..text.len().min(300)]).into_owned()
}
