//! Runs scenarios through the cucumber crate.
//!
//! Cucumber schedules them and calls each step. It counts an undefined step or an empty run as a
//! success and has no inconclusive, so its own verdicts are not used: each scenario reports to us.

use super::filter::Selectable;
use super::select::Item;
use super::tester::{Attempt, Judgement, Tester, Trial};
use cucumber::event::ScenarioFinished;
use cucumber::{Cucumber, Event, cli, gherkin, parser, runner, writer};
use futures::future::LocalBoxFuture;
use futures::stream;
use std::fmt;
use std::rc::Rc;
use std::time::{Duration, Instant};
use tokio::sync::watch;

/// Where the results go.
pub(super) trait Listener {
    /// It becomes true when the scenarios that have not begun should be left out.
    fn stop_signal(&self) -> watch::Receiver<bool>;
    fn should_stop(&self) -> bool {
        *self.stop_signal().borrow()
    }
    /// The scenario at `index`, or its judgement if it cannot run.
    fn trial(&self, index: usize) -> Result<Trial, Judgement>;
    /// Takes the judgement of the scenario at `index`.
    fn finished(&self, index: usize, judgement: Judgement, duration: Duration);
}

#[derive(Default)]
struct World {
    attempt: Option<(Trial, Attempt, Instant)>,
    next_step: usize,
    /// A drawn scenario has no text, and is a single step to cucumber.
    is_one_step: bool,
    /// On the real clock, a stop also ends the scenarios that are running.
    stop: Option<watch::Receiver<bool>>,
}

/// `None` if `stop` comes first.
async fn unless<T>(
    stop: &mut Option<watch::Receiver<bool>>,
    work: impl Future<Output = T>,
) -> Option<T> {
    let Some(stop) = stop else { return Some(work.await) };
    tokio::select! {
        biased;
        Ok(_) = stop.wait_for(|&it| it) => None,
        done = work => Some(done),
    }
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
        let Some((trial, attempt, _)) = &mut world.attempt else { return };
        let end = if world.is_one_step { trial.script.steps.len() } else { world.next_step + 1 };
        if let Attempt::Running(session, _) = attempt {
            let steps = async {
                for index in world.next_step..end {
                    session.step(index).await;
                }
            };
            if unless(&mut world.stop, steps).await.is_none() {
                world.attempt = None;
            }
        }
        world.next_step = end;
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

fn steps_of(item: &Item) -> Vec<gherkin::Step> {
    match item {
        Item::Scenario(scenario, _) => scenario.written.clone(),
        _ => vec![
            gherkin::Step::builder()
                .keyword("When".into())
                .ty(gherkin::StepType::When)
                .value(item.id())
                .build(),
        ],
    }
}

/// Runs `scenarios`, each given with its index, `jobs` at a time.
pub(super) async fn run(
    scenarios: &[(usize, &Item)],
    tester: &Rc<Tester>,
    jobs: usize,
    listener: Rc<dyn Listener>,
) {
    // A scenario's line is its index, and its column 1 if it is drawn. Tags stay behind, as cucumber acts on some.
    let each = scenarios.iter().map(|&(line, item)| {
        let named = gherkin::Scenario::builder().keyword("Scenario".into()).name(item.title().1);
        let col = usize::from(matches!(item, Item::Service(_)));
        named.steps(steps_of(item)).position(gherkin::LineCol { line, col }).build()
    });
    let feature = gherkin::Feature::builder()
        .keyword("Feature".into())
        .name(String::new())
        .scenarios(each.collect())
        .build();
    let any = || regex::Regex::new("").expect("the empty pattern is valid");
    let (before, after) = ((tester.clone(), listener.clone()), (tester.clone(), listener));
    let runner = runner::Basic::<World>::default()
        .max_concurrent_scenarios(jobs)
        .given(any(), step)
        .when(any(), step)
        .then(any(), step)
        .before(move |_, _, scenario, world| {
            let (tester, listener) = before.clone();
            Box::pin(async move {
                if listener.should_stop() || tester.has_given_up() {
                    return;
                }
                let (index, began) = (scenario.position.line, Instant::now());
                world.is_one_step = scenario.position.col == 1;
                world.stop = tester.is_real().then(|| listener.stop_signal());
                match listener.trial(index) {
                    Ok(trial) => {
                        let attempt = tester.begin(&trial, 1).await;
                        world.attempt = Some((trial, attempt, began));
                    }
                    Err(judgement) => listener.finished(index, judgement, Duration::ZERO),
                }
            })
        })
        .after(move |_, _, scenario, finished, world| {
            let (tester, listener) = after.clone();
            Box::pin(async move {
                let index = scenario.position.line;
                let run = world.and_then(|world| Some((world.attempt.take()?, world.next_step)));
                let is_whole = run
                    .as_ref()
                    .is_none_or(|((trial, ..), steps)| *steps == trial.script.steps.len());
                if !matches!(finished, ScenarioFinished::StepPassed) || !is_whole {
                    listener.finished(index, Judgement::broken(), Duration::ZERO);
                } else if let Some(((trial, attempt, began), _)) = run {
                    let mut stop = tester.is_real().then(|| listener.stop_signal());
                    if let Some(judgement) =
                        unless(&mut stop, tester.conclude(&trial, attempt)).await
                    {
                        listener.finished(index, judgement, began.elapsed());
                    }
                }
            })
        });
    Cucumber::<_, _, _, _, _, cli::Empty>::custom(Loaded, runner, Silent)
        .with_default_cli()
        .run(feature)
        .await;
}
