//! Runs scenarios through the cucumber crate.
//!
//! Cucumber schedules them and calls each step. It counts an undefined step or an empty run as a
//! success and has no inconclusive, so its own verdicts are not used: each scenario reports to us.

use super::bench::{Attempt, Bench, Judgement, Trial};
use crate::gherkin::Scenario;
use cucumber::event::ScenarioFinished;
use cucumber::{Cucumber, Event, cli, gherkin, parser, runner, writer};
use futures::future::LocalBoxFuture;
use futures::stream;
use mcspec_reports::Verdict;
use std::fmt;
use std::rc::Rc;
use std::time::{Duration, Instant};

/// Where the results go.
pub(super) trait Listener {
    /// Whether the scenarios that have not begun should be left out.
    fn should_stop(&self) -> bool;
    /// Takes the judgement of the scenario at `index`.
    fn finished(&self, index: usize, judgement: Judgement, duration: Duration);
}

#[derive(Default)]
struct World {
    attempt: Option<(Attempt, Instant)>,
    next_step: usize,
}

impl fmt::Debug for World {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "before step {}", self.next_step)
    }
}

impl cucumber::World for World {
    type Error = std::convert::Infallible;

    async fn new() -> Result<Self, Self::Error> {
        Ok(Self::default())
    }
}

/// Every step's text was understood when its file was loaded, so its position is enough here.
fn step(world: &mut World, _: cucumber::step::Context) -> LocalBoxFuture<'_, ()> {
    Box::pin(async move {
        if let Some((Attempt::Running(session, _), _)) = &mut world.attempt {
            session.step(world.next_step).await;
        }
        world.next_step += 1;
    })
}

struct Loaded;

impl cucumber::Parser<gherkin::Feature> for Loaded {
    type Cli = cli::Empty;
    type Output = stream::Iter<std::iter::Once<parser::Result<gherkin::Feature>>>;

    fn parse(self, feature: gherkin::Feature, _: cli::Empty) -> Self::Output {
        stream::iter(std::iter::once(Ok(feature)))
    }
}

struct Silent;

impl cucumber::Writer<World> for Silent {
    type Cli = cli::Empty;

    async fn handle_event(
        &mut self,
        _: parser::Result<Event<cucumber::event::Cucumber<World>>>,
        _: &cli::Empty,
    ) {
    }
}

impl writer::Normalized for Silent {}

pub(super) fn trial(scenario: &Scenario) -> Trial {
    Trial { script: scenario.script.clone(), is_requirement: scenario.is_requirement() }
}

/// Runs `scenarios`, each given with its index, `jobs` at a time.
pub(super) async fn run(
    scenarios: &[(usize, &Scenario)],
    bench: &Rc<Bench>,
    jobs: usize,
    listener: Rc<dyn Listener>,
) {
    let trials: Rc<Vec<_>> =
        Rc::new(scenarios.iter().map(|(index, scenario)| (*index, trial(scenario))).collect());
    // A scenario's line is its position among the trials. Tags stay behind, as cucumber acts on some.
    let each = scenarios.iter().enumerate().map(|(line, (_, scenario))| {
        let named =
            gherkin::Scenario::builder().keyword("Scenario".into()).name(scenario.name.clone());
        named.steps(scenario.written.clone()).position(gherkin::LineCol { line, col: 0 }).build()
    });
    let feature = gherkin::Feature::builder()
        .keyword("Feature".into())
        .name(String::new())
        .scenarios(each.collect())
        .build();
    let any = || regex::Regex::new("").expect("the empty pattern is valid");
    let (before, after) =
        ((trials.clone(), bench.clone(), listener.clone()), (trials, bench.clone(), listener));
    let runner = runner::Basic::<World>::default()
        .max_concurrent_scenarios(jobs)
        .given(any(), step)
        .when(any(), step)
        .then(any(), step)
        .before(move |_, _, scenario, world| {
            let (trials, bench, listener) = before.clone();
            Box::pin(async move {
                if !listener.should_stop() && !bench.has_given_up() {
                    let began = Instant::now();
                    world.attempt =
                        Some((bench.begin(&trials[scenario.position.line].1, 1).await, began));
                }
            })
        })
        .after(move |_, _, scenario, finished, world| {
            let (trials, bench, listener) = after.clone();
            Box::pin(async move {
                let (index, trial) = &trials[scenario.position.line];
                let steps_run = world.as_ref().map_or(0, |world| world.next_step);
                if !matches!(finished, ScenarioFinished::StepPassed)
                    || steps_run != trial.script.steps.len()
                {
                    let judgement = Judgement::without_run(
                        Verdict::Error,
                        "mcspec itself broke; please report this",
                        Vec::new(),
                    );
                    listener.finished(*index, judgement, Duration::ZERO);
                } else if let Some((attempt, began)) = world.and_then(|world| world.attempt.take())
                {
                    listener.finished(
                        *index,
                        bench.conclude(trial, attempt).await,
                        began.elapsed(),
                    );
                }
            })
        });
    Cucumber::<_, _, _, _, _, cli::Empty>::custom(Loaded, runner, Silent)
        .with_default_cli()
        .run(feature)
        .await;
}
