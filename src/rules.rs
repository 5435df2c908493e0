//! The rules, variations and hazards as a page, for `mcspec rules` and the manual.

use crate::gherkin::engine::Vocabulary;
use mcspec_model::system::{Reading, Repair};
use mcspec_model::{Behaviour, Choice, Evidence, Hazard, Listed, Role, Rule};
use std::fmt::Write;

const INTRODUCTION: &str = "\
# Rules, variations and hazards

This page is the output of `mcspec rules`. It has MBMS first, and then [floor control](#floor-control) and
[pre-established sessions](#pre-established-sessions). Clause numbers are those of the published TS 24.380, except 8.4.3.5 (2015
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
| Copy of RTP | The same SSRC and sequence number as one of the last 64 packets on the subchannel in this conversation. An older one may be taken either way, and so may one whose source has since been 16384 or more numbers away |
| Duplicate, at a client | For one group: RTP with the same SSRC and number, or a floor message of the same kind and number, as earlier in the conversation; or the very same octets as earlier in the call. Only the last 32768 packets count |
| A while | 5 s or C17 + 1 times T17, whichever is longer, and then until T16 next expires |
| Lost capacity | A system that has started a conversation shows that it is [set up to](driver-protocol.md#participating-function). If it later declines for a group with at least as many listeners, and a subchannel that would serve has been unused for a while, it fails `capacity` |
| Rest | The time for which a system leaves a freed subchannel unused, up to 5 s. `certify` measures it after a release, allows for it, and waits it out before a step that needs the subchannel |
| Moved | From a move to unicast until the call is released |
| Unjudged, left open | Other RTCP, an unknown or malformed message, or Floor Taken or Floor Idle with no number |

`mcspec generate` writes what each input leads to in each state, as the files named `from-*.feature`.
";

const DOUBTS: &str = "
## Where the text is silent

| Doubt | How mcspec judges |
|---|---|
| What survives a switch | The reference sends Map for the new subchannel and one Unmap on the old, and restarts T16; up to C17 + 1 such Unmaps may come, at any time. The conversation, the listening reports and the running timers do. The stored floor number and the RTP packets sent may be kept or forgotten. The old subchannel is free after a while at the latest, and traffic there has to stop then, or when another group takes it |
| Which orders are required | The packets of one RTP stream keep their order, on a subchannel, by unicast and at a client. So do the floor messages that are passed on to one place. Application Paging comes before the Unmap of a move, where both use one port. No order is required between sockets, so none between Map and the first packet |
| Floor Taken from a client, or Floor Request to one | Neither has to start a conversation. 10.2.2.2 names no direction, so either may. Each may also be relayed or dropped |
| A Bearer Announcement with several TMGIs | The client answers for the first, if that bearer was announced to it, the message came on a general purpose subchannel, and its Monitoring State is not 0. It may answer for the others too |
| Paging with no association | The client has to report paging that comes on its group's subchannel. Any other it may report or ignore, since 4.1.3.5 pages before a call exists |
| RTP of another payload type | It may be treated as speech, or ignored (RFC 3550 5.1). The payload type that is set up is 96, unless `join` gives another |
| What it takes to be unchanged | Each message, not each datagram: a system may split and join datagrams. A floor message keeps its fields and ack bit, in any order and padding. Compound RTCP that came to the system may be passed on as it came |
| What a sender may not send | A receiver does not fail for acting on it or for ignoring it, unless 8.4.3.5 says which. The exception is what [cannot be read as the message](wire-format.md#defects) at all, which has to change nothing |
";

const VARIATIONS: &str = "
## Variations

The text leaves these open, or implementations differ where we lack it. A system may take any of them at each
occurrence. It fails for one only if that shows a hazard under `--strict`, or in a scenario tagged `@requirement`. The
reference takes none, except as `mcspec reference --variation NAME` or `--reading`. A system's [profile](profiles.md) says
which it takes.

Also free: the order of fields, unknown fields in a system's own messages and in the subchannel's copy of a floor
message, several messages in a datagram, a copy of Map on every general purpose subchannel, the order of timers that are
due together and of outputs on different sockets, declared repeats of Floor Taken and Floor Idle, unprompted
Application Paging or Bearer Announcement, other RTCP in datagrams of its own, and Track Info in Floor Ack.

A variation marked as a *departure* goes against a \"shall\" that we have read. It passes, since releases differ or our
text is a draft, and the report lists it when it is seen.

The last column is what `mcspec check --each-variation` finds when the [hardened reading](model.md) may take the variation
at any occasion. Those that are harmless are so all together too.

| Name | Variation | On the hardened reading |
|---|---|---|
";

const REPAIRS: &str = "
## Repairs

The hardened reading has these, and no system fails for lacking one. [The findings](findings.md) give the reasons.

| Name | Role | Repair | Without it |
|---|---|---|---|
";

const HAZARDS: &str = "
## Hazards

The text allows these, and they do harm. A trace earns one only if every way of explaining it has one. It fails a run
only under `--strict`. Traffic on the subchannel after the conversation is released, or after the Unmap of a move to
unicast (4.1.3.6), is a plain failure.

| Name | Clause | Hazard | Repair |
|---|---|---|---|
";

/// What the searches show of `behaviour`.
fn harm(behaviour: Behaviour) -> String {
    let broken: Vec<_> = behaviour.breaks().iter().map(|it| format!("`{it}`")).collect();
    let beside = match behaviour.companion() {
        Some(Behaviour::Lacks(repair)) => format!(", unless `{repair}` sends Unmap later"),
        Some(companion) => format!(", with `{companion}`"),
        None => String::new(),
    };
    match behaviour.why_unmet() {
        _ if !broken.is_empty() => format!("**breaks** {}{beside}", broken.join(", ")),
        Some(why) => format!("harmless: {why}"),
        None if Repair::KeepOldSubchannel.calls_for().map(Behaviour::Takes) == Some(behaviour) => {
            format!("harmless: it is the repair `{}`", Repair::KeepOldSubchannel)
        }
        None => format!("harmless{beside}"),
    }
}

/// The page in Markdown.
pub fn rules_page() -> String {
    let mut page = format!("{INTRODUCTION}\n");
    Evidence::ALL.iter().for_each(|mark| _ = writeln!(page, "- **{mark}**: {}", mark.sentence()));
    page += TERMS;
    page += "\n## Rules\n\n| Clauses | Name | Role | Rule | Evidence |\n|---|---|---|---|---|\n";
    for rule in Rule::in_order() {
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
    page += DOUBTS;
    page += VARIATIONS;
    for choice in Choice::ALL {
        let departure =
            choice.departs_from().map(|rule| format!(" (a departure from {})", rule.clause()));
        let (sentence, departure) = (choice.sentence(), departure.unwrap_or_default());
        _ = writeln!(
            page,
            "| `{choice}` | {sentence}{departure} | {} |",
            harm(Behaviour::Takes(*choice))
        );
    }
    page += REPAIRS;
    for repair in Reading::Hardened.repairs().iter() {
        let taken: Vec<_> = repair.rules_out().iter().map(|it| format!("`{it}`")).collect();
        let without = match taken.is_empty() {
            true => harm(Behaviour::Lacks(repair)),
            false => format!("a system takes {}", taken.join(" or ")),
        };
        _ = writeln!(
            page,
            "| `{repair}` | {} | {} | {without} |",
            repair.role(),
            repair.sentence()
        );
    }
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
    page + &mcspec_model::each_protocol!(part()).concat()
}

/// The part of the page for a protocol on the engine.
fn part<P: Vocabulary>() -> String {
    let mut page = format!("\n## {}\n\n{}", P::TITLE, P::ABOUT_RULES);
    page += "\n| Clauses | Name | Role | Rule | Evidence |\n|---|---|---|---|---|\n";
    for &rule in P::Rule::ALL {
        let facts = P::facts(rule);
        let (clauses, role) = (facts.clauses.join(", "), facts.role.map_or("both", Listed::name));
        _ = writeln!(
            page,
            "| {clauses} | `{rule}` | {role} | {} | {} |",
            rule.sentence(),
            facts.marks()
        );
    }
    page += "\nA system may take any of these variations at each occurrence, and never fails for one.\n";
    page += "\n| Name | Role | Variation |\n|---|---|---|\n";
    for &choice in P::Choice::ALL {
        let mark = match (P::LITERAL.contains(&choice), P::DEPARTURES.contains(&choice)) {
            (true, _) => "**Only in the model:** ",
            (_, true) => "**Only if declared:** ",
            _ => "",
        };
        _ = writeln!(page, "| `{choice}` | {} | {mark}{} |", P::role_of(choice), choice.sentence());
    }
    page += "\nThe hardened reading has these repairs, and no system fails for lacking one.\n";
    page += "\n| Name | Repair | A system that has it |\n|---|---|---|\n";
    for &repair in P::Repair::ALL {
        let (choice, is_taken) = P::settles(repair);
        let how = if is_taken { "always" } else { "never" };
        _ = writeln!(page, "| `{repair}` | {} | {how} takes `{choice}` |", repair.sentence());
    }
    page
}
