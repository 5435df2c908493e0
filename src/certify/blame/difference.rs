//! The smallest difference between a failure and a pass, which names the rule and the finding.

use super::lab::{Budget, Lab};
use super::oddities::{self, Class, Oddity, a};
use super::picture::{Event, Picture};
use super::sketch::{Reading, Sketch, name_of, packets_of};
use crate::gherkin::step_text;
use mcspec_codec::Kind;
use mcspec_model::oracle::Violation;
use mcspec_model::script::{Sentence, Setting, What};
use mcspec_model::{Role, Rule, Transition};

#[derive(Debug)]
pub(super) struct Difference {
    pub rule: Rule,
    /// Whether the system misreads a message, rather than mishandles it.
    pub is_of_coding: bool,
    pub sentence: String,
}

/// A scenario that has been cut down, and how the system fails in it.
pub(super) struct Comparison<'a> {
    pub lab: &'a Lab<'a>,
    pub budget: &'a Budget,
    pub sketch: &'a Sketch,
    pub picture: &'a Picture,
    pub violation: &'a Violation,
    pub outputs: usize,
}

impl Comparison<'_> {
    pub async fn difference(&self) -> Difference {
        let mut all = oddities::of(self.sketch);
        all.sort_by_key(|it| it.class);
        let mut needed = Vec::new();
        for oddity in all.iter().filter(|it| it.class < Class::Size) {
            let ordinary = oddity.removed_from(self.sketch);
            if self.passes(&ordinary).await {
                needed.push((self.coding_rule(oddity, &ordinary), oddity));
            }
        }
        let telling = needed
            .into_iter()
            .min_by_key(|(rule, _)| (*rule != Some(Rule::IgnoreBad), rule.is_none()));
        let (coding, oddity) = telling.map_or((None, None), |(rule, oddity)| (rule, Some(oddity)));
        if coding != Some(Rule::IgnoreBad)
            && let Some(sentence) = self.other_padding().await
        {
            return Difference { rule: Rule::FieldLayout, is_of_coding: true, sentence };
        }
        let (cause, other_packet) = (&self.violation.cause, self.other_packet().await);
        let sentence = match (oddity, other_packet, self.last_needed_step().await) {
            (Some(oddity), ..) => self.tell(oddity, coding).await,
            (_, Some((own, other)), _) => {
                format!("{cause}, with {}; it passes with {} in its place", a(own), a(other))
            }
            (.., Some(step)) => format!("{cause}, after \"{step}\"; it passes without that step"),
            _ => cause.clone(),
        };
        let rule = coding.unwrap_or(self.rule_of_steps(oddity, other_packet.is_some()));
        Difference { rule, is_of_coding: coding.is_some(), sentence }
    }

    async fn passes(&self, other: &Sketch) -> bool {
        self.lab.passes(other, self.budget).await
    }

    /// The rule of coding that `oddity` calls on, as the model reads the scenario with and without it.
    fn coding_rule(&self, oddity: &Oddity, ordinary: &Sketch) -> Option<Rule> {
        // What is wrong in a packet that the system has sent is not a matter of how it reads.
        if self.violation.timeless {
            return None;
        }
        let reading = |it: &Sketch| Some(Reading::of(&it.trial()?.script));
        let (with, without) = (reading(self.sketch)?, reading(ordinary)?);
        let first_of = |rules: [Rule; 2]| {
            rules.into_iter().find(|&it| (with.stresses - without.stresses).has(it))
        };
        let is_client = ordinary.role == Role::Client;
        match oddity.class {
            Class::Item if with.bad > without.bad => Some(Rule::IgnoreBad),
            Class::Item if oddity.sort == oddities::ORDER => Some(Rule::TolerantReceiver),
            Class::Item if !self.tells_packets_apart(oddity) => {
                first_of([Rule::TolerantReceiver, Rule::FieldLayout])
            }
            Class::Bundle => Some(Rule::Framing),
            Class::UriLength if is_client => Some(Rule::GroupIdField),
            Class::UriPadding if is_client => Some(Rule::FieldLayout),
            Class::Setting if !self.violation.by_commission => {
                first_of([Rule::TmgiField, Rule::SubchannelField])
            }
            _ => None,
        }
    }

    /// Whether the step of `oddity` would otherwise repeat another, and so be a mere copy.
    fn tells_packets_apart(&self, oddity: &Oddity) -> bool {
        let steps = oddity.removed_from(self.sketch).steps;
        let own = oddity.step.and_then(|it| steps.get(it));
        self.sketch.role != Role::Client && steps.iter().filter(|it| Some(*it) == own).count() > 1
    }

    async fn tell(&self, oddity: &Oddity, rule: Option<Rule>) -> String {
        let Oddity { unusual, ordinary, .. } = oddity;
        let does_as_in = async |other: Sketch| {
            let run = self.lab.run(&other, self.budget).await;
            run.is_some_and(|it| it.conforms && it.outputs == self.outputs)
        };
        let is_bad = rule == Some(Rule::IgnoreBad);
        match oddity.step.filter(|_| oddity.class <= Class::Bundle) {
            Some(_) if is_bad && does_as_in(oddity.removed_from(self.sketch)).await => {
                return format!("{unusual} is obeyed like a sound one; it must be ignored");
            }
            Some(step) if !is_bad && does_as_in(self.sketch.without(step..step + 1)).await => {
                let verb = if oddity.class == Class::Bundle { "are" } else { "is" };
                return format!(
                    "{unusual} is ignored; {} {verb} obeyed",
                    ordinary.trim_start_matches("with ")
                );
            }
            _ => {}
        }
        format!("{}, with {unusual}; it passes {ordinary}", self.violation.cause)
    }

    /// The usual URI needs padding, so a client that gets padding wrong fails in the plainest
    /// scenario. There the difference is found by making the URI unusual.
    async fn other_padding(&self) -> Option<String> {
        let setup =
            self.sketch.trial().filter(|_| self.sketch.role == Role::Client)?.script.setup.clone();
        let has_own = self
            .sketch
            .steps
            .iter()
            .any(|it| matches!(it, Sentence::Setting(Setting::Identity { .. })));
        let [(group, uri)] = &setup.groups[..] else { return None };
        let longer = |more| {
            let uri = uri.replacen('@', &format!("{}@", "x".repeat(more)), 1);
            let setting = Sentence::Setting(Setting::Identity { group: group.clone(), uri });
            self.sketch.changed(|it| it.steps.insert(0, setting))
        };
        // Padding comes round again every four octets.
        let fails = async |more| {
            self.lab.run(&longer(more), self.budget).await.is_some_and(|it| it.violation.is_some())
        };
        for more in (1..4).filter(|_| !has_own) {
            if self.passes(&longer(more)).await
                && self.passes(&longer(more + 4)).await
                && fails(4).await
            {
                let (cause, length) = (&self.violation.cause, uri.len());
                return Some(format!(
                    "{cause}, with a group URI of {length} octets; it passes with {}, which needs other padding",
                    length + more
                ));
            }
        }
        None
    }

    /// The name of a client's last packet, and of another sort with which the scenario passes.
    async fn other_packet(&self) -> Option<(&'static str, &'static str)> {
        let mut other = Some(self.sketch.clone()).filter(|it| it.role == Role::Client)?;
        let [packet] = packets_of(other.steps.last_mut()?) else { return None };
        let own = name_of(packet);
        packet.what = match packet.what {
            What::Rtp => What::Message(Kind::Taken),
            What::Message(Kind::Taken | Kind::Idle) => What::Rtp,
            _ => return None,
        };
        let name = name_of(packet);
        self.passes(&other).await.then_some((own, name))
    }

    /// The step before the last, if the scenario passes without it and it does more than start a conversation.
    async fn last_needed_step(&self) -> Option<String> {
        let has_history = self.picture.context.iter().rposition(|it| *it == Event::Start).map_or(
            self.picture.context.len() > usize::from(self.sketch.role == Role::Client),
            |start| self.picture.context.len() > start + 2 || !self.ends_context_with_packet(),
        );
        let before = self.sketch.steps.len().checked_sub(2).filter(|_| has_history)?;
        let passes = self.passes(&self.sketch.without(before..before + 1)).await;
        passes.then(|| step_text(&self.sketch.as_written().steps[before]).0)
    }

    fn ends_context_with_packet(&self) -> bool {
        matches!(self.sketch.steps.iter().nth_back(1), Some(Sentence::Send { .. }))
    }

    /// In a scenario this small the oracle's suspect is the right one. But a client shows its
    /// associations only by what it hands on, so there the last packet has to be told from the step before.
    fn rule_of_steps(&self, oddity: Option<&Oddity>, another_passes: bool) -> Rule {
        let Picture { context, .. } = self.picture;
        if !self.picture.takes(Transition::HandOn) && !self.picture.takes(Transition::IgnoreTraffic)
        {
            let Violation { rule, related, timeless, .. } = *self.violation;
            // Fields that are not where a reader looks for them break whichever rule comes first.
            return if timeless && related.has(Rule::FieldLayout) {
                Rule::FieldLayout
            } else {
                rule
            };
        }
        let is_in_packet = oddity.is_some_and(|it| match it.step {
            Some(step) => step + 1 == self.sketch.steps.len(),
            None => it.class == Class::Traffic,
        });
        let is_associated = (self.picture.takes(Transition::HandOn)
            && self.violation.by_commission)
            || (another_passes && context.len() == 1);
        match (context.last(), self.sketch.steps.iter().nth_back(1)) {
            _ if is_in_packet || is_associated => Rule::HandOn,
            (_, Some(Sentence::Send { packets, .. }))
                if packets.iter().all(|it| matches!(it.what, What::Bytes(_))) =>
            {
                Rule::IgnoreBad
            }
            // A Map for a group that the client is not in may be remembered, but not played.
            (Some(Event::Transition(before, _)), _) if *before != Transition::MapUnjoined => {
                before.rule()
            }
            _ => Rule::HandOn,
        }
    }
}
