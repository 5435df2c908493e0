//! The variations: every point at which a conforming system may go either way.

use crate::engine::{Answers, listed};
use crate::mbms::repair::Repair;
use crate::mbms::{Conduct, Flags, Measures, Role, Rule, Set};

listed! {
    /// A departure from what the reference does. None of them is ever a failure.
    Choice {
        WaitForTaken "wait-for-taken", "not starting a conversation at Floor Request";
        WaitForListener "wait-for-listener", "not starting at a Floor Taken for a client that is not listening";
        StartUnheard "start-unheard", "starting on a bearer to which nobody in the group listens";
        Decline "decline", "not starting at a Floor Taken for a listener (inconclusive, or a failure if it shows lost capacity)";
        ReturnAfterMove "return-after-move", "starting a new conversation after a move to unicast";
        OtherSubchannel "other-subchannel", "taking a free subchannel other than the first";
        RestartByUnicast "restart-by-unicast", "restarting T15 at RTP, Floor Taken or Floor Idle that goes by unicast";
        PlainComparison "plain-comparison", "comparing sequence numbers plainly, not modulo 65536";
        HalfwayIsHigher "halfway-is-higher", "taking a number exactly 32768 away as higher";
        DropOldPacket "drop-old-packet", "dropping RTP that is 64 or more behind its source, or no later than a packet of its source from before the conversation's last 64";
        MultiTalkerOnSubchannel "multi-talker-on-subchannel", "sending Floor Release Multi Talker on the subchannel, each copy or each distinct message";
        ReleaseUnheard "release-unheard", "releasing silently when the last listener stops listening";
        UnmapForOthers "unmap-for-others", "sending Unmap at T15 when only another group or bearer has listeners";
        KeepT15 "keep-t15", "running T15 after the first Unmap";
        KeepT16 "keep-t16", "running T16 after the first Unmap";
        StayOnSubchannel "stay-on-subchannel", "keeping traffic on the subchannel after the first Unmap";
        Revive "revive", "starting afresh at Floor Request or Floor Taken after the first Unmap";
        WaitAfterLastUnmap "wait-after-last-unmap", "running T17 once more after Unmap number C17";
        ExtraUnmap "extra-unmap", "sending one more Unmap when that T17 expires, C17 + 1 in all";
        UnmapAgainAtRelease "unmap-again-at-release", "sending one more Unmap if the call is released while unmapping, which the reference does too";
        ObeyWhileUnmapping "obey-while-unmapping", "carrying out a move or switch after the first Unmap";
        KeepCounting "keep-counting", "going on with the Unmap count through such a move or switch";
        SingleUnmapAtMove "single-unmap-at-move", "not repeating Unmap after a move to unicast";
        SwitchWithinBearer "switch-within-bearer", "changing subchannel when told to switch to the bearer in use";
        NoUnmapAtSwitch "no-unmap-at-switch", "sending Unmap on the old subchannel later, or not at all";
        SwitchKeepsT16 "switch-keeps-t16", "not restarting T16 at a switch";
        SwitchRestartsT15 "switch-restarts-t15", "restarting T15 at a switch";
        DropUnjudged "drop-unjudged", "dropping a packet that the rules leave open";
        UnjudgedOnSubchannel "unjudged-on-subchannel", "sending such a packet on the subchannel, a floor message with its ack bit cleared";
        ActOnUnjudged "act-on-unjudged", "starting at, acknowledging or restarting T15 for such a packet";
        RelayAfterRelease "relay-after-release", "relaying by unicast after the call is released";
        UnmapOnMediaPort "unmap-on-media-port", "sending Unmap and Application Paging to the media port";
        OtherGeneralPurpose "other-general-purpose", "sending Map on another general purpose subchannel";
        OwnSsrc "own-ssrc", "using another SSRC, also in the subchannel's copy of a floor message";
        BareMessageType "bare-message-type", "leaving the ack bit out of Floor Ack's Message Type";
        RememberMap "remember-map", "remembering a Map for a group that the client joins or rejoins later";
        MissUnmap "miss-unmap", "not hearing Unmap for a group that the client is not in";
        PlayOld "play-old", "still playing the old subchannel after a new Map";
        KeepEvicted "keep-evicted", "keeping a group on a subchannel that a Map gave to another";
        SkipEvicted "skip-evicted", "not playing a packet as such a group";
        OnlyEvicted "only-evicted", "playing a packet only as such a group";
        UnmapAnywhere "unmap-anywhere", "obeying an Unmap that arrives on another subchannel";
        UnmapOnlyNewest "unmap-only-newest", "keeping the old subchannel when its Unmap removes the new one";
        ObeyUnannounced "obey-unannounced", "obeying a message whose TMGI or m-lines were not announced";
        ObeyOtherEdition "obey-other-edition", "obeying a message of the other edition";
        ObeyDefective "obey-defective", "acting on a message with a defect that the rules leave open";
        ObeyMisplaced "obey-misplaced", "acting on a packet that arrives on the wrong port or subchannel";
        SuppressDuplicate "suppress-duplicate", "not handing on a duplicate";
        LoseLongIds "lose-long-ids", "losing a message that holds a field ID from 192";
        OneLayoutOnly "one-layout-only", "ignoring a Bearer Announcement that has no SSRC word";
        ReportUnasked "report-unasked", "reporting paging or listening where no rule asks for it";
        NoUnmapAtRelease "no-unmap-at-release", "sending no Unmap if the call is released while unmapping";
        ExtraMap "extra-map", "sending up to two extra Maps after a start or switch, and one for each join or report of listening, before the next T16; only one sent at once for a join or report may restart T16";
        ForgetAtSwitch "forget-at-switch", "forgetting the stored floor number, the RTP packets sent, or both, at a switch";
        OverlapAtSwitch "overlap-at-switch", "holding the old subchannel for a while after a switch and sending traffic there too, which until its Unmap may replace unicast to that bearer's listeners";
        DropCompound "drop-compound", "ignoring a sound message whose datagram also holds other RTCP or a broken packet";
        DropOtherPayload "drop-other-payload", "ignoring RTP of a payload type that was not set up";
        DropWrongWay "drop-wrong-way", "ignoring a floor message that only the other end may send, such as Floor Taken from a client";
        DropAckRequest "drop-ack-request", "ignoring a floor message that asks for an acknowledgement on a subchannel";
    }
}

impl Choice {
    /// The rule whose "shall" this variation departs from, in the text that we have read. It passes
    /// because releases differ or that text is a draft.
    pub fn departs_from(self) -> Option<Rule> {
        match self {
            Self::NoUnmapAtRelease => Some(Rule::CallRelease),
            Self::BareMessageType => Some(Rule::FloorAck),
            Self::RelayAfterRelease => Some(Rule::Discard),
            _ => None,
        }
    }

    /// Whether a system in `role` can take it.
    pub fn is_open_to(self, role: Role) -> bool {
        use Choice::*;
        match self {
            ObeyDefective | DropCompound | DropOtherPayload => true,
            RememberMap | MissUnmap | PlayOld | KeepEvicted | SkipEvicted | OnlyEvicted
            | UnmapAnywhere | UnmapOnlyNewest | ObeyUnannounced | ObeyOtherEdition
            | ObeyMisplaced | SuppressDuplicate | LoseLongIds | OneLayoutOnly | ReportUnasked
            | DropAckRequest => role == Role::Client,
            _ => role == Role::Participating,
        }
    }

    /// The variation without which a system never comes to this one.
    pub fn follows_from(self) -> Option<Self> {
        match self {
            Self::ExtraUnmap => Some(Self::WaitAfterLastUnmap),
            Self::KeepCounting => Some(Self::ObeyWhileUnmapping),
            Self::MissUnmap => Some(Self::RememberMap),
            Self::SkipEvicted | Self::OnlyEvicted => Some(Self::KeepEvicted),
            Self::UnmapOnlyNewest => Some(Self::UnmapAnywhere),
            _ => None,
        }
    }

    /// For a choice about an irregular packet: whether a system that answers `taken` acts on the packet.
    pub(crate) fn acts_if(self, taken: bool) -> bool {
        use Choice::*;
        taken == matches!(self, ObeyUnannounced | ObeyOtherEdition | ObeyDefective | ObeyMisplaced)
    }
}

/// Settles the choices that a machine meets.
pub trait Chooser {
    /// Whether the system takes this variation, this time.
    fn takes(&mut self, choice: Choice) -> bool;

    /// Whether the system makes this repair, this time. A machine asks only about a repair that
    /// no variation stands for.
    fn makes(&mut self, _: Repair) -> bool {
        false
    }

    /// How far the system goes with those repairs.
    fn measures(&self) -> Measures {
        Measures::REFERENCE
    }

    /// One of `free`, or `None` if that is empty.
    fn subchannel(&mut self, free: Set) -> Option<u8> {
        let mut rest = free.iter();
        let first = rest.next()?;
        Some(rest.find(|_| self.takes(Choice::OtherSubchannel)).unwrap_or(first))
    }
}

/// Takes no variation.
#[derive(Clone, Copy, Debug)]
pub struct Reference;

impl Chooser for Reference {
    fn takes(&mut self, _: Choice) -> bool {
        false
    }
}

/// Always takes the variations in the set.
impl Chooser for Flags<Choice> {
    fn takes(&mut self, choice: Choice) -> bool {
        self.has(choice)
    }
}

/// One combination of answers, in a walk over all of them.
#[derive(Clone, Debug)]
pub struct Way {
    conduct: Conduct,
    answers: Answers,
    /// While it is set, the open choices that have been answered. They get the same answer again.
    settled: Option<Flags<Choice>>,
    /// The variations taken so far.
    pub taken: Flags<Choice>,
}

impl Way {
    /// Calls `run` once for each way of answering the `open` choices that it meets, the
    /// reference's way first. Choices in `always` are taken, and the rest are not. A client may
    /// forget a bearer that it has lost, or not.
    pub fn each(always: Flags<Choice>, open: Flags<Choice>, run: impl FnMut(&mut Self)) {
        let unsure = Flags::of(Repair::ForgetOutOfCoverage);
        Self::of(Conduct { always, open, unsure, ..Conduct::default() }).walk(run);
    }

    /// As [`each`](Self::each), with every choice open.
    pub fn each_legal(run: impl FnMut(&mut Self)) {
        Self::each(Flags::NONE, Flags::all(), run);
    }

    pub(crate) fn of(conduct: Conduct) -> Self {
        Self { conduct, answers: Answers::default(), settled: None, taken: Flags::NONE }
    }

    /// Calls `run` once for each way of answering what the conduct leaves open.
    pub(crate) fn walk(&mut self, mut run: impl FnMut(&mut Self)) {
        loop {
            run(self);
            self.taken = Flags::NONE;
            if !self.answers.advance() {
                return;
            }
        }
    }

    /// Makes it answer each choice alike from now on, or ends that.
    pub(crate) fn answer_alike(&mut self, alike: bool) {
        self.settled = alike.then_some(Flags::NONE);
    }
}

impl Chooser for Way {
    #[inline]
    fn takes(&mut self, choice: Choice) -> bool {
        let answer = match &mut self.settled {
            _ if !self.conduct.open.has(choice) => self.conduct.always.has(choice),
            Some(settled) if settled.has(choice) => self.taken.has(choice),
            Some(settled) => {
                settled.add_if(choice != Choice::OtherSubchannel, choice);
                self.answers.answer()
            }
            None => self.answers.answer(),
        };
        self.taken.add_if(answer, choice);
        answer
    }

    fn makes(&mut self, repair: Repair) -> bool {
        if self.conduct.unsure.has(repair) {
            self.answers.answer()
        } else {
            self.conduct.makes(repair)
        }
    }

    fn measures(&self) -> Measures {
        self.conduct.measures
    }
}
