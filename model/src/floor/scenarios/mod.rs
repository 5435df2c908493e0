//! The stimuli of the generated suite. Each role has a `graph` of inputs and states, `data` at its
//! boundaries, scenarios for its `timers`, and what is drawn at each run for `service`.

pub mod steps;

mod participant_data;
mod participant_graph;
mod participant_service;
mod participant_timers;
mod server_data;
mod server_graph;
mod server_queue;
mod server_service;
mod server_timers;

use super::FloorControl;
use super::rules::Role;
use super::timers::Timer;
use super::wire::Machine;
use crate::engine::generate::{Generated, Scene};
use crate::engine::{Outline, Wait};
use steps::{Draft, Sentence};

impl Generated for FloorControl {
    type Notes = ();

    const WALKS: usize = 20;

    fn letters(role: Role) -> &'static [&'static str] {
        if role == Role::Server { server_graph::LETTERS } else { participant_graph::LETTERS }
    }

    fn probe(role: Role) -> (&'static [&'static str], &'static str) {
        match role {
            Role::Server => (server_graph::PROBE, "the queue, the timers and the next burst"),
            Role::Participant => (participant_graph::PROBE, "the timers and the next burst"),
        }
    }

    fn say(letter: &str, detail: u8, scene: Scene<'_, Self>) -> Vec<Sentence> {
        match scene.machine {
            Machine::Server(server, _) => server_graph::say(letter, detail, server, scene.runs),
            Machine::Participant(it, _) => participant_graph::say(letter, detail, it, scene.runs),
        }
    }

    fn state(machine: &Machine, runs: &dyn Fn(Timer) -> bool) -> String {
        match machine {
            Machine::Server(server, _) => server_graph::state(server, runs),
            Machine::Participant(it, _) => participant_graph::state(it, runs),
        }
    }

    fn ageing(role: Role) -> Wait<Self> {
        Wait::Share(70, if role == Role::Server { Timer::T20 } else { Timer::T100 })
    }

    fn boundaries(role: Role) -> Vec<Draft> {
        match role {
            Role::Server => [server_data::drafts, server_queue::drafts, server_timers::drafts]
                .into_iter()
                .flat_map(|it| it())
                .collect(),
            Role::Participant => {
                participant_data::drafts().into_iter().chain(participant_timers::drafts()).collect()
            }
        }
    }

    fn service(role: Role) -> Vec<Outline<Self>> {
        if role == Role::Server {
            server_service::outlines()
        } else {
            participant_service::outlines()
        }
    }
}
