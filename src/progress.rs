//! Progress on standard error: a bar on a terminal, and otherwise a plain line now and then.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::cell::Cell;
use std::io::{IsTerminal, Write};
use std::time::{Duration, Instant};

/// The time between two plain lines.
const INTERVAL: Duration = Duration::from_secs(5);

/// Where progress goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Show {
    /// Nowhere.
    #[default]
    Nothing,
    /// To standard error.
    Progress,
}

pub(crate) struct Progress {
    show: Show,
    bar: ProgressBar,
    last_line: Cell<Instant>,
}

impl Progress {
    /// With no `length` there is no end to show.
    pub fn new(show: Show, length: Option<u64>) -> Self {
        let on_terminal = show == Show::Progress && std::io::stderr().is_terminal();
        let target =
            if on_terminal { ProgressDrawTarget::stderr() } else { ProgressDrawTarget::hidden() };
        let template =
            if length.is_some() { "[{bar:30}] {wide_msg}" } else { "{elapsed} {wide_msg}" };
        let style =
            ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar =
            ProgressBar::with_draw_target(length, target).with_style(style.progress_chars("=> "));
        Self { show, bar, last_line: Cell::new(Instant::now()) }
    }

    /// Says something that stays on the screen.
    pub fn say(&self, line: &str) {
        if self.show == Show::Progress {
            self.bar.suspend(|| _ = writeln!(std::io::stderr(), "{}", mcspec_reports::tame(line)));
        }
    }

    /// Moves to `position`.
    pub fn update(&self, position: u64, message: impl FnOnce() -> String) {
        if !self.bar.is_hidden() {
            self.bar.set_position(position);
            self.bar.set_message(message());
        } else if self.last_line.get().elapsed() >= INTERVAL {
            self.last_line.set(Instant::now());
            self.say(&message());
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
