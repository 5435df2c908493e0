//! Steps that the loader carries out: they arrange the test bed, or stand for other steps.

use super::forms::Form;
use mcspec_model::script::Arrangement;
use mcspec_model::wire::Port;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Directive {
    Arrange(Arrangement),
    Repeat { steps: usize, times: usize },
}

pub(super) const ARRANGING: &[Form<Directive>] = &[
    Form {
        pattern: r"the ports are from (?<low>\d+) to (?<high>\d+)",
        meaning: "Where mcspec takes the ports of the bearers and of its own sockets, from the top down. A client that declares other ports skips the scenario.",
        examples: &["the ports are from 61000 to 65535"],
        build: |it, _| {
            Ok(Directive::Arrange(Arrangement::Ports(it.number("low")?, it.number("high")?)))
        },
    },
    Form {
        pattern: r"every second call has payload type (?<type>\d+)",
        meaning: "The calls of all groups are counted as they begin. Send the speech of these `with payload type` too.",
        examples: &["every second call has payload type 104"],
        build: |it, _| Ok(Directive::Arrange(Arrangement::OtherPayloadType(it.number("type")?))),
    },
    Form {
        pattern: r"bearer (?<bearer>\d+) has no BM-SC",
        meaning: "With MB2-U each bearer has a BM-SC of its own. This one's packets go straight to its addresses.",
        examples: &["bearer 2 has no BM-SC"],
        build: |it, _| Ok(Directive::Arrange(Arrangement::NoTunnel(it.number("bearer")?))),
    },
    Form {
        pattern: r"subchannel (?<subchannel>\d+) has the (?<port>media|floor) port of the one before it",
        meaning: "For a client: a Map from one of the two to the other changes a single port. The scenario may have only one group.",
        examples: &["subchannel 2 has the media port of the one before it"],
        build: |it, _| {
            let port = it.port().unwrap_or(Port::Media);
            Ok(Directive::Arrange(Arrangement::SharedPort(it.number("subchannel")?, port)))
        },
    },
    Form {
        pattern: r"subchannel (?<subchannel>\d+) has the ports of the one before it, swapped",
        meaning: "The same, with each port put to the other use.",
        examples: &["subchannel 2 has the ports of the one before it, swapped"],
        build: |it, _| Ok(Directive::Arrange(Arrangement::SwappedPorts(it.number("subchannel")?))),
    },
];

pub(super) const REPEATING: &[Form<Directive>] = &[Form {
    pattern: r"the last (?:step is|(?<steps>\d+) steps are) repeated (?<times>\d+) times?",
    meaning: "That many times more, expectations too. Leave the packets' numbers out, and each gets the next.",
    examples: &["the last step is repeated 300 times", "the last 4 steps are repeated 50 times"],
    build: |it, _| {
        Ok(Directive::Repeat {
            steps: it.optional("steps")?.unwrap_or(1),
            times: it.number("times")?,
        })
    },
}];

/// The step for `arrangement`, without its keyword.
pub(crate) fn arrangement_text(arrangement: Arrangement) -> String {
    match arrangement {
        Arrangement::Ports(low, high) => format!("the ports are from {low} to {high}"),
        Arrangement::NoTunnel(bearer) => format!("bearer {bearer} has no BM-SC"),
        Arrangement::SharedPort(subchannel, port) => {
            let port = if port == Port::Media { "media" } else { "floor" };
            format!("subchannel {subchannel} has the {port} port of the one before it")
        }
        Arrangement::SwappedPorts(subchannel) => {
            format!("subchannel {subchannel} has the ports of the one before it, swapped")
        }
        Arrangement::OtherPayloadType(number) => {
            format!("every second call has payload type {number}")
        }
        other => format!("{other:?}"),
    }
}
