//! Spreads the drawn scenarios over threads, each with drivers of its own.
//!
//! On the virtual clock mcspec does more work than most systems, so one thread would keep the jobs waiting.

use super::runner::Listener;
use super::tester::{Judgement, Tester, Trial};
use futures::FutureExt;
use futures::future::join_all;
use mcspec_model::generate::service::Outline;
use mcspec_sut_adapter::Launch;
use std::panic::AssertUnwindSafe;
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};
use tokio::sync::{mpsc, oneshot};

/// The index of a scenario, its judgement, and how long it took.
type Finished = (usize, Judgement, Duration);

/// How many of `jobs` each thread gets, this one first.
pub(super) fn shares(jobs: usize) -> Vec<usize> {
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(jobs);
    (0..threads).map(|index| (jobs + threads - 1 - index) / threads).collect()
}

/// The scenarios that no thread has taken yet. The last goes first, as the longest are written last.
struct Queue {
    seed: u64,
    waiting: Mutex<Vec<(usize, Outline)>>,
}

impl Queue {
    fn take(&self) -> Option<(usize, Outline)> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner).pop()
    }

    fn clear(&self) {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner).clear();
    }

    async fn work(&self, tester: &Tester, jobs: usize, results: &mpsc::UnboundedSender<Finished>) {
        let job = async || {
            while !tester.has_given_up()
                && let Some((index, outline)) = self.take()
            {
                let began = Instant::now();
                let run = AssertUnwindSafe(async {
                    match Trial::drawn(&outline, self.seed, tester.capabilities) {
                        Ok(trial) => tester.run(&trial).await,
                        Err(judgement) => judgement,
                    }
                });
                let judgement = run.catch_unwind().await.unwrap_or_else(|_| Judgement::broken());
                _ = results.send((index, judgement, began.elapsed()));
                tokio::task::yield_now().await;
            }
        };
        join_all((0..jobs).map(|_| job())).await;
    }
}

/// The further threads. Dropping it stops them and their drivers.
pub(super) struct Crew {
    queue: Arc<Queue>,
    sender: Option<mpsc::UnboundedSender<Finished>>,
    results: mpsc::UnboundedReceiver<Finished>,
    threads: Vec<JoinHandle<()>>,
}

impl Crew {
    /// Starts a thread for each of `shares`. One whose drivers do not start leaves its work to the others.
    pub async fn start(
        launch: &Launch,
        first: &Tester,
        shares: &[usize],
        seed: u64,
        outlines: Vec<(usize, Outline)>,
    ) -> Self {
        let queue = Arc::new(Queue { seed, waiting: outlines.into() });
        let (sender, results) = mpsc::unbounded_channel();
        let mut crew = Self { queue, sender: None, results, threads: Vec::new() };
        let mut gates = Vec::new();
        for &jobs in shares {
            let (launch, conditions) = (launch.clone(), first.conditions.clone());
            let rest_ms = first.rest_ms.get();
            let (queue, sender) = (crew.queue.clone(), sender.clone());
            let ((ready, is_ready), (gate, opened)) =
                (oneshot::channel(), oneshot::channel::<()>());
            let thread = std::thread::Builder::new().spawn(move || {
                let work = async {
                    let Ok(tester) = Tester::start(launch, conditions, |_| jobs).await else {
                        return;
                    };
                    tester.rest_ms.set(rest_ms);
                    _ = ready.send(());
                    _ = opened.await;
                    queue.work(&tester, jobs, &sender).await;
                    tester.close().await;
                };
                if let Ok(runtime) =
                    tokio::runtime::Builder::new_current_thread().enable_all().build()
                {
                    runtime.block_on(async {
                        tokio::select! {
                            () = sender.closed() => {}
                            () = work => {}
                        }
                    });
                }
            });
            crew.threads.extend(thread);
            gates.push(gate);
            _ = is_ready.await;
        }
        // No scenario runs before all have started: a process that is being started holds every open socket.
        drop(gates);
        crew.sender = Some(sender);
        crew
    }

    /// Does `first` on this thread and then takes a share, while it passes all results to `listener`.
    pub async fn run(
        mut self,
        first: impl Future<Output = ()>,
        tester: &Tester,
        jobs: usize,
        listener: &dyn Listener,
    ) {
        let Some(sender) = self.sender.take() else { return };
        let (queue, results) = (&self.queue, &mut self.results);
        let stop_if_told = || {
            if listener.should_stop() || tester.has_given_up() {
                queue.clear();
            }
        };
        let own = async move {
            first.await;
            stop_if_told();
            queue.work(tester, jobs, &sender).await;
        };
        let passing = async {
            while let Some((index, judgement, duration)) = results.recv().await {
                listener.finished(index, judgement, duration);
                stop_if_told();
            }
        };
        tokio::join!(own, passing);
    }
}

impl Drop for Crew {
    fn drop(&mut self) {
        self.queue.clear();
        self.results.close();
        self.threads.drain(..).for_each(|thread| _ = thread.join());
    }
}
