//! The passing of time, and the checks on deadlines.

use super::Property;
use super::rules::Machines;
use super::step::Step;
use crate::mbms::Timer;
use crate::mbms::participating::Occasion;

impl<M: Machines> Step<'_, M> {
    /// A tick passes, or this many milliseconds.
    pub(super) fn pass(&mut self, time: u32) {
        for group in 0..self.rules.bounds.groups {
            self.watch_deadlines(group, time);
            let timers = &mut self.world.groups[usize::from(group)].timers;
            timers.0.iter_mut().flatten().for_each(|left| *left = left.saturating_sub(time));
            self.world.records[usize::from(group)].haste = 0;
        }
        for subchannel in 0..self.world.vacated.len() as u8 {
            let Some(vacated) = &mut self.world.vacated[usize::from(subchannel)] else { continue };
            vacated.due = vacated.due.saturating_sub(time);
            if (vacated.unmaps, vacated.due) == (0, 0) {
                self.once(0, Occasion::Vacate(subchannel));
            }
        }
    }

    /// So many runs of T16 pass in a system that they do not change.
    pub(super) fn doze(&mut self, runs: u32) {
        let time = runs * self.rules.config.timers.of(Timer::T16);
        for group in 0..self.rules.bounds.groups {
            self.watch_deadlines(group, time);
            let timers = &mut self.world.groups[usize::from(group)].timers;
            timers.set(Timer::T15, timers.get(Timer::T15).map(|left| left - time));
        }
    }

    /// A stretched timer that has run its ticks stays at zero, and no deadline that rests on it
    /// counts on. So the deadline counts that timer's runs, the first of them however short.
    fn watch_deadlines(&mut self, group: u8, time: u32) {
        let (rules, index) = (self.rules, usize::from(group));
        let machine = &self.world.groups[index];
        let Some(conversation) = machine.session.conversation.clone() else { return };
        let [t15, t16, t17] = machine.timers.0;
        let counted = |left: Option<u32>| if left == Some(0) { 0 } else { time };
        let record = &mut self.world.records[index];
        self.log.exercised.add_if(record.unmapped, Property::NoMapAfterUnmap);
        let holds = count(&mut record.quiet, counted(t15.or(t17)), rules.bounds.silence_deadline());
        self.check(Property::SilenceFreesSubchannel, holds);
        // The deadline for a Map is one for sending it, so the time that it travels does not count.
        if !self.world.air.is_empty() {
            return;
        }
        let bearer = rules.config.bearer_of(conversation.subchannel);
        for client in 0..rules.bounds.clients {
            let is_covered = self.world.clients[usize::from(client)].coverage.has(bearer);
            let waits = conversation.unmaps == 0 && is_covered && !self.would_play(client, group);
            let waiting = &mut self.world.clients[usize::from(client)].views[index].waiting;
            *waiting *= u32::from(waits);
            if waits {
                let time = if *waiting == 0 { time } else { counted(t16) };
                let holds = count(waiting, time, rules.deadline);
                self.check_at(client, group, Property::LateClientIsMapped, holds);
            }
        }
    }
}

/// Adds `time`, stopping just past `deadline`. Returns whether that is still met.
fn count(total: &mut u32, time: u32, deadline: u32) -> bool {
    *total = (*total + time).min(deadline + 1);
    *total <= deadline
}
