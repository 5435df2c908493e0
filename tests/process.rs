//! The process: standard output that fails, and signals.

mod common;

use common::{FEATURE, Folder};

const ONE: &str = "mcspec certify --features my.feature -- sh driver";

#[test]
#[cfg(target_os = "linux")]
fn a_failed_write_is_an_error_and_a_closed_pipe_is_not() {
    let folder = Folder::new();
    folder.write("my.feature", FEATURE).write("driver", "exec mcspec reference");
    let decode = "mcspec decode 85cc0003000000074d43505408020001";
    for command in ["mcspec steps", "mcspec --help", "mcspec lint my.feature", decode, ONE] {
        folder
            .run(&format!("{command} > /dev/full"))
            .ends(2)
            .says("cannot write to standard output");
        // The reader has gone before the command begins.
        let closed = format!("rm -f p; mkfifo p; exec 3<>p 4>p 3<&-; {command} >&4");
        assert!(!folder.run(&closed).ends(0).stderr.contains("error"), "{command}");
    }
}

#[test]
fn a_hangup_that_was_ignored_stays_ignored() {
    let folder = Folder::new();
    folder.write("my.feature", FEATURE).write("driver", "kill -HUP $PPID; exec mcspec reference");
    folder.run(&format!("trap '' HUP; exec {ONE}")).ends(0).says("1 pass");
}

#[test]
fn no_signal_leaves_a_driver_running() {
    for signal in ["TERM", "QUIT", "USR1", "ALRM", "ABRT", "KILL"] {
        let folder = Folder::new();
        let driver = format!("read hello; sleep 600 & echo $! > pid; kill -{signal} $PPID; wait");
        folder.write("my.feature", FEATURE).write("driver", driver);
        folder.run(&format!("ulimit -c 0; {ONE}; true"));
        assert!(!folder.is_running(), "{signal}");
    }
}
