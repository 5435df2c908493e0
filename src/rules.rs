//! The rules, variations and hazards as a page, for `mcspec rules` and the manual.

use mcspec_model::{Choice, Evidence, Hazard, Listed, Role, Rule};
use std::fmt::Write;

const INTRODUCTION: &str = "\
# Rules, variations and hazards

This page is the output of `mcspec rules`. Clause numbers are those of the published TS 24.380, except 8.4.3.5 (2015
draft) and 10.12.6 (stage 2).

The text behind the rules is a 2015 draft of clauses 8.4 and 10, the change request that renamed MCCP to MCMC, clause 4
and public excerpts of Release 18, and two stage 2 contributions on allocating and switching bearers. We do not have the
published steps of 10.2.3.7 to 10.2.3.12. The other implementations are OpenMCX, MCOP, ns-3, and Wireshark with its Lua
dissectors. Each rule carries a mark:
";

const TERMS: &str = "
## Terms

| Term | Meaning |
|---|---|
| Conversation | A group's use of one subchannel, from its first Map to its release. Without one, the state is 'Start-stop' |
| Unmapping | From the first Unmap, which counts as number 1, to the release |
| Listener | A client of the group that reports listening to the conversation's bearer |
| Where things go | Map goes on the general purpose subchannel. Unmap, Application Paging and floor messages go to the subchannel's floor port, if it has one |
| New number | Higher than the last that went on the subchannel in this conversation. Floor Taken and Floor Idle share it |
| Copy of RTP | The same SSRC and sequence number |
| Moved | From a move to unicast until the call is released |
| Unjudged, left open | Other RTCP, an unknown or malformed message, or Floor Taken or Floor Idle with no number |

`mcspec generate` writes what each input leads to in each state, as the files named `from-*.feature`.
";

const VARIATIONS: &str = "
## Variations

The text leaves these open, or implementations differ where we lack it. A system may take any of them at each
occurrence. It fails for one only if that shows a hazard under `--strict`, or in a scenario tagged `@requirement`. The
reference takes none, except as `mcspec reference --variation NAME`.

Also free: the order of fields, unknown fields in a system's own messages and in the subchannel's copy of a floor
message, several messages in a datagram, a copy of Map on every general purpose subchannel, the order of timers that are
due together and of outputs on different sockets, declared repeats of Floor Taken and Floor Idle, unprompted
Application Paging or Bearer Announcement, other RTCP, and Track Info in Floor Ack.

| Name | Variation |
|---|---|
";

const HAZARDS: &str = "
## Hazards

The text allows these, and they do harm. A trace earns one only if every way of explaining it has one. It fails a run
only under `--strict`. Traffic on the subchannel after the conversation is released, or after the Unmap of a move to
unicast (4.1.3.6), is a plain failure.

| Name | Clause | Hazard | Repair |
|---|---|---|---|
";

/// The page in Markdown.
pub fn rules_page() -> String {
    let mut page = format!("{INTRODUCTION}\n");
    Evidence::ALL.iter().for_each(|mark| _ = writeln!(page, "- **{mark}**: {}", mark.sentence()));
    page += TERMS;
    page += "\n## Rules\n\n| Clauses | Name | Role | Rule | Evidence |\n|---|---|---|---|---|\n";
    for rule in Rule::ALL {
        let roles: Vec<_> = Role::ALL.iter().filter(|&&role| rule.binds(role)).collect();
        let role = if let [only] = roles[..] { only.name() } else { "both" };
        _ = writeln!(
            page,
            "| {} | `{rule}` | {role} | {} | {} |",
            rule.clauses().join(", "),
            rule.sentence(),
            rule.evidence()
        );
    }
    page += VARIATIONS;
    Choice::ALL
        .iter()
        .for_each(|choice| _ = writeln!(page, "| `{choice}` | {} |", choice.sentence()));
    page += HAZARDS;
    Hazard::ALL.iter().for_each(|it| {
        _ = writeln!(
            page,
            "| `{it}` | {} | {} | {} |",
            it.rule().clause(),
            it.sentence(),
            it.repair()
        )
    });
    page
}
