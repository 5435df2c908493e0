//! Cuts a failing scenario down until nothing in it can go or become more ordinary.

use super::lab::{Budget, Lab, Run, Sign};
use super::oddities::Class;
use super::sketch::Sketch;
use super::{oddities, substitutes};
use mcspec_model::script::{Delivery, Sentence};
use std::rc::Rc;

/// In a scenario of up to this many steps, the oddities say more than the steps, and go first.
const SHORT: usize = 30;

/// A scenario that shows a sign, and its run.
#[derive(Clone, Debug)]
pub(super) struct Specimen {
    pub sketch: Sketch,
    pub sign: Sign,
    pub run: Rc<Run>,
}

pub(super) struct Shrinker<'a> {
    pub lab: &'a Lab<'a>,
    pub budget: &'a Budget,
    pub best: Specimen,
}

impl Shrinker<'_> {
    fn is_open(&self) -> bool {
        self.lab.is_open(self.budget)
    }

    /// Takes `sketch` in place of the best so far, if it shows `sign`.
    async fn try_as(&mut self, sketch: Sketch, sign: Sign) -> bool {
        if sketch == self.best.sketch {
            return false;
        }
        let Some(run) = self.lab.run(&sketch, self.budget).await.filter(|it| it.shows(&sign))
        else {
            return false;
        };
        self.best = Specimen { sketch, sign, run };
        if !matches!(self.best.sign, Sign::Violation(_))
            && self.best.run.hazards.len() > usize::from(self.best.sign != Sign::Declined)
        {
            // The run tells only at which step its first hazard showed.
            return true;
        }
        // The script has the role as its first step.
        let steps = &mut self.best.sketch.steps;
        let needed = self.best.run.steps.saturating_sub(1).min(steps.len());
        let alongside =
            steps[needed..].iter().take_while(|it| it.delivery() == Some(Delivery::Alongside));
        steps.truncate(needed + alongside.count());
        true
    }

    async fn try_instead(&mut self, sketch: Sketch) -> bool {
        self.try_as(sketch, self.best.sign.clone()).await
    }

    /// Removes steps and oddities.
    pub async fn reduce(&mut self) {
        if self.best.sketch.steps.len() > SHORT {
            self.drop_steps(SHORT / 4).await;
        }
        while self.drop_oddities().await | self.drop_steps(1).await {}
    }

    /// Then moves to commoner steps.
    pub async fn generalise(&mut self) {
        while self.best.sketch.steps.len() <= SHORT
            && (self.substitute().await || self.uncover().await)
        {}
    }

    /// Tries long stretches first, and none shorter than `least`.
    async fn drop_steps(&mut self, least: usize) -> bool {
        let before = self.best.sketch.steps.len();
        let halves = std::iter::successors(Some(before / 2), |width| Some(width / 2));
        let long = halves.take_while(|&width| width > least.max(3)).map(|width| (width, width));
        // Some steps can go only in pairs, such as a release and the join after it.
        let short = [(1, 1), (2, 1), (3, 1)].into_iter().filter(|_| least == 1);
        for (width, stride) in long.chain(short) {
            let mut end = self.best.sketch.steps.len();
            while end >= width && self.is_open() {
                let is_gone = self.try_instead(self.best.sketch.without(end - width..end)).await;
                end =
                    (end - if is_gone { width } else { stride }).min(self.best.sketch.steps.len());
            }
        }
        self.best.sketch.steps.len() < before
    }

    async fn drop_oddities(&mut self) -> bool {
        let (mut all, mut next, mut has_changed) = (oddities::of(&self.best.sketch), 0, false);
        while let Some(oddity) = all.get(next).filter(|_| self.is_open()) {
            if self.try_instead(oddity.removed_from(&self.best.sketch)).await {
                (all, has_changed) = (oddities::of(&self.best.sketch), true);
            } else {
                next += 1;
            }
        }
        has_changed
    }

    async fn substitute(&mut self) -> bool {
        for (sketch, sign) in substitutes::of(&self.best.sketch, &self.best.sign) {
            let before = self.best.clone();
            if self.try_as(sketch, sign).await {
                self.reduce().await;
                // If the commoner form fails without what this one needs, that is another fault.
                if needs(&self.best.sketch) >= needs(&before.sketch) {
                    return true;
                }
                self.best = before;
            }
        }
        false
    }

    /// With no listener T15 expires in silence, and a fault in it shows later as something else. So if
    /// a timer goes wrong no later with the listener kept, that is the same fault.
    async fn uncover(&mut self) -> bool {
        if matches!(self.best.sign, Sign::Hazard(_)) {
            return false;
        }
        let sketch = self.best.sketch.changed(|it| {
            it.steps.retain(|step| !matches!(step, Sentence::Listen { listening: false, .. }));
        });
        let Some(run) = self.lab.run(&sketch, self.budget).await else { return false };
        let is_no_later = run.ms <= self.best.run.ms + self.lab.tester.leeway_ms();
        let Some(violation) =
            run.violation.as_ref().filter(|it| it.mistiming.is_some() && is_no_later)
        else {
            return false;
        };
        let has_changed = self.try_as(sketch, Sign::of(violation)).await;
        self.reduce().await;
        has_changed
    }
}

/// How many packets and oddities a failure needs.
fn needs(sketch: &Sketch) -> usize {
    let packets = sketch.steps.iter().filter(|it| matches!(it, Sentence::Send { .. }));
    packets.count() + oddities::of(sketch).iter().filter(|it| it.class < Class::Size).count()
}
