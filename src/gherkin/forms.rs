//! The steps: one table for the parser, `mcspec steps` and the manual's page.

use super::phrases::{DURATION, HOW_OFTEN, Parts, Table, packets, single};
use mcspec_codec::Edition;
use mcspec_model::script::{Delivery, Expectation, PACKETS, Route, Sentence, Setting, Wait};
use mcspec_model::{Feature, Listed, Role, Timer};

/// One form of step.
pub(super) struct Form<T = Sentence> {
    /// A regular expression, in which the capitalised words of [`expand`] stand for phrases.
    pub pattern: &'static str,
    pub meaning: &'static str,
    pub examples: &'static [&'static str],
    pub build: fn(&Parts<'_>, Table<'_>) -> Result<T, String>,
}

pub(super) fn expand(source: &str) -> String {
    let phrases = [
        ("CLIENTS", "(?<clients>WHO(?:(?:,| and|, and) WHO)*)"),
        ("RECIPIENTS", "(?<clients>WHO(?:(?:,|,? and|,? or) WHO)*)"),
        ("WHO", r"(?:clients \d+ to \d+|NAME)"),
        ("IN_GROUP", "(?: in group (?<group>NAME))?"),
        ("OF_GROUP", "(?: (?:of|for) group (?<group>NAME))?"),
        ("PACKET", "(?<packet>.+?)"),
        ("PORT_OF", "(?:the (?<port>media|floor) port of )?"),
        ("GENERAL", "the general[ -]purpose subchannel"),
        ("TIMER", "(?:timer )?(?<timer>T1[567])"),
        ("DURATION", DURATION),
        ("HOW_OFTEN", HOW_OFTEN),
    ];
    phrases
        .iter()
        .fold(source.into(), |source: String, (word, phrase)| source.replace(word, phrase))
}

fn set(setting: Setting) -> Result<Sentence, String> {
    Ok(Sentence::Setting(setting))
}

fn expect(expectation: Expectation) -> Result<Sentence, String> {
    Ok(Sentence::Expect(expectation))
}

fn send(parts: &Parts<'_>, table: Table<'_>, route: Route) -> Result<Sentence, String> {
    let packets = packets(parts.text("packet").unwrap_or_default(), table)?;
    let is_speech = packets.first().is_some_and(|it| it.item(PACKETS).is_some());
    let sentence = Sentence::Send { packets, route };
    Ok(if is_speech { sentence.delivered(Delivery::Speech) } else { sentence })
}

fn timer(parts: &Parts<'_>) -> Result<Timer, String> {
    parts
        .text("timer")
        .and_then(Timer::named)
        .ok_or_else(|| "the timers are T15, T16 and T17".into())
}

const SET_UP: &[Form] = &[
    Form {
        pattern: "(?:an?|the) (?:(?<server>participating (?:MCPTT )?function)|(?<client>(?:MCPTT )?client)|codec)",
        meaning: "What is under test. Every scenario says this.",
        examples: &["a participating function", "a client", "the codec"],
        build: |it, _| match (it.has("server"), it.has("client")) {
            (false, false) => Ok(Sentence::Codec),
            (server, _) => {
                Ok(Sentence::Role(if server { Role::Participating } else { Role::Client }))
            }
        },
    },
    Form {
        pattern: r"bearer (?<bearer>\d+) has (?<count>\d+) subchannels?",
        meaning: "A bearer and its capacity. Subchannels are numbered across the bearers. The default is one bearer with one.",
        examples: &["bearer 1 has 2 subchannels"],
        build: |it, _| {
            set(Setting::Bearer { bearer: it.number("bearer")?, subchannels: it.number("count")? })
        },
    },
    Form {
        pattern: r"bearer (?<bearer>\d+) has (?:the )?TMGI (?<tmgi>NAME)",
        meaning: "6 or 12 hex digits. Bearer 1 defaults to 00000199f907, bearer 2 to 00000299f907.",
        examples: &["bearer 1 has TMGI 000001"],
        build: |it, _| {
            set(Setting::Tmgi {
                bearer: it.number("bearer")?,
                tmgi: it.name("tmgi").unwrap_or_default().parse()?,
            })
        },
    },
    Form {
        pattern: r"bearer (?<bearer>\d+) has no general[ -]purpose subchannel",
        meaning: "By default each bearer has one.",
        examples: &["bearer 2 has no general purpose subchannel"],
        build: |it, _| set(Setting::NoGeneralPurpose(it.number("bearer")?)),
    },
    Form {
        pattern: r"subchannel (?<subchannel>\d+) has (?:one port for media and floor control|audio on m-line (?<audio>\d+) and floor control on m-line (?<floor>\d+))",
        meaning: "By default it has two ports, and m-lines 1 and 2.",
        examples: &[
            "subchannel 1 has one port for media and floor control",
            "subchannel 1 has audio on m-line 3 and floor control on m-line 4",
        ],
        build: |it, _| {
            let (audio, floor) =
                (it.optional("audio")?.unwrap_or(1), it.optional("floor")?.unwrap_or(0));
            set(Setting::Lines { subchannel: it.number("subchannel")?, audio, floor })
        },
    },
    Form {
        pattern: r"subchannel (?<subchannel>\d+) has an address of its own",
        meaning: "Another loopback address, where the host has one, and then the same ports as the subchannel before it.",
        examples: &["subchannel 2 has an address of its own"],
        build: |it, _| set(Setting::OwnAddress(it.number("subchannel")?)),
    },
    Form {
        pattern: r"the payload type is (?<number>\d+)",
        meaning: "For a participating function. The default is 96.",
        examples: &["the payload type is 97"],
        build: |it, _| set(Setting::PayloadType(it.number("number")?)),
    },
    Form {
        pattern: "group (?<group>NAME) has (?:the )?identity (?<uri>[^ ]+)",
        meaning: "The default is sip:NAME@example.org.",
        examples: &["group fire has the identity \"sip:brigade-7@example.org\""],
        build: |it, _| {
            set(Setting::Identity {
                group: it.name("group").unwrap_or_default(),
                uri: it.name("uri").unwrap_or_default(),
            })
        },
    },
    Form {
        pattern: r"TIMER is DURATION|(?:counter )?C17 is (?<limit>\d+)",
        meaning: "The defaults are T15 1100 ms, T16 400 ms, T17 250 ms and C17 3. A system with other fixed timers skips the scenario.",
        examples: &["T15 is 2000 ms", "C17 is 2"],
        build: |it, _| {
            set(if it.has("limit") {
                Setting::Counter(it.number("limit")?)
            } else {
                Setting::Timer(timer(it)?, it.millis()?)
            })
        },
    },
    Form {
        pattern: "the system (?:uses|supports) (?<feature>.+)",
        meaning: "Runs the scenario over IPv6, IP multicast or MB2-U, or limits it to systems with a feature. Steps that need a feature imply it.",
        examples: &[
            "the system uses IPv6",
            "the system uses IP multicast",
            "the system uses MB2-U",
        ],
        build: |it, _| {
            let name = it.text("feature").unwrap_or_default();
            let described =
                Feature::ALL.iter().copied().find(|it| it.sentence().eq_ignore_ascii_case(name));
            let all = mcspec_model::Flags::<Feature>::all();
            set(Setting::Uses(
                described.or(Feature::named(name)).ok_or(format!("the features are {all}"))?,
            ))
        },
    },
    Form {
        pattern: "the edition is (?:MCMC|(?<first>MCCP))",
        meaning: "Limits the scenario to one edition, as raw bytes may need.",
        examples: &["the edition is mcmc"],
        build: |it, _| {
            set(Setting::Edition(if it.has("first") { Edition::Mccp } else { Edition::Mcmc }))
        },
    },
];

const TO_PARTICIPATING: &[Form] = &[
    Form {
        pattern: "CLIENTS joins? group (?<group>NAME)",
        meaning: "Clients enter the group session, not listening. A name is a single word of your choice, or a SIP URI that is then its identity. `clients 1 to 200` stands for client1 to client200 wherever clients are listed; past 16 the driver has to declare `max_clients`.",
        examples: &[
            "Alice joins group fire",
            "Alice, Bob and Carol join group fire",
            "sip:unit-7@example.org and clients 1 to 200 join group fire",
        ],
        build: |it, _| {
            Ok(Sentence::Join {
                clients: it.names("clients")?,
                group: it.name("group").unwrap_or_default(),
            })
        },
    },
    Form {
        pattern: r"CLIENTS (?:starts?|(?<stops>stops?)) listening(?: to bearer (?<bearer>\d+))?IN_GROUP",
        meaning: "A listening status report, for one bearer or all. Here and below, the group may be left out where only one fits.",
        examples: &[
            "Alice and Bob start listening",
            "Alice stops listening to bearer 1 in group fire",
        ],
        build: |it, _| {
            let (bearer, listening) = (it.optional("bearer")?, !it.has("stops"));
            Ok(Sentence::Listen {
                clients: it.names("clients")?,
                group: it.name("group"),
                bearer,
                listening,
            })
        },
    },
    Form {
        pattern: "the controlling (?:MCPTT )?function sends PACKET to CLIENTSIN_GROUP",
        meaning: "One copy for each client, in the order given.",
        examples: &[
            "the controlling function sends Floor Taken 1 to Alice and Bob",
            "the controlling function sends Floor Idle 2 with ack bit set to Alice",
            "the controlling function sends RTP packets 1 to 10 to Alice in group fire",
            "the controlling function sends Floor Idle to clients 1 to 200 back to back",
            "the controlling function sends 60 s of speech to Alice and Bob",
        ],
        build: |it, table| {
            send(it, table, Route::Down { clients: it.names("clients")?, group: it.name("group") })
        },
    },
    Form {
        pattern: "(?<client>NAME) sends PACKETIN_GROUP",
        meaning: "Uplink.",
        examples: &["Alice sends Floor Request", "Alice sends RTP packet 1 in group fire"],
        build: |it, table| {
            send(
                it,
                table,
                Route::Up {
                    client: it.name("client").unwrap_or_default(),
                    group: it.name("group"),
                },
            )
        },
    },
    Form {
        pattern: r"the conversationOF_GROUP (?:moves to unicast|switches to bearer (?<bearer>\d+))",
        meaning: "The application's orders. Both are optional features.",
        examples: &[
            "the conversation moves to unicast",
            "the conversation of group fire switches to bearer 2",
        ],
        build: |it, _| {
            let group = it.name("group");
            Ok(it
                .optional("bearer")?
                .map_or(Sentence::Move(group.clone()), |bearer| Sentence::Switch { group, bearer }))
        },
    },
    Form {
        pattern: "the (?:group )?callOF_GROUP is released",
        meaning: "Everyone leaves the session. This step also serves for a client.",
        examples: &["the call is released", "the call of group fire is released"],
        build: |it, _| Ok(Sentence::Release(it.name("group"))),
    },
];

const TIME: &[Form] = &[
    Form {
        pattern: "TIMEROF_GROUP expires",
        meaning: "Time passes until the timer has expired, wherever a legal restart has put it.",
        examples: &["T15 expires", "T16 of group fire expires"],
        build: |it, _| {
            Ok(Sentence::Wait(Wait::Expiry { timer: timer(it)?, group: it.name("group") }))
        },
    },
    Form {
        pattern: "the conversationOF_GROUP ends",
        meaning: "Time passes through T15 and every Unmap, until the subchannel is free.",
        examples: &["the conversation ends", "the conversation of group fire ends"],
        build: |it, _| Ok(Sentence::Wait(Wait::End(it.name("group")))),
    },
    Form {
        pattern: r"(?:DURATION|(?<percent>\d+) ?% of TIMER) pass(?:es)?",
        meaning: "A share of a timer also suits systems whose timers are fixed.",
        examples: &["200 ms pass", "1.5 seconds pass", "30 minutes pass", "50% of T15 passes"],
        build: |it, _| match it.optional("percent")? {
            Some(percent) => Ok(Sentence::Wait(Wait::Share { percent, timer: timer(it)? })),
            None => Ok(Sentence::Wait(Wait::Millis(it.millis()?))),
        },
    },
];

const OF_PARTICIPATING: &[Form] = &[
    Form {
        pattern: concat!(
            "(?:(?<nothing>nothing)|(?<no>no )?PACKET) (?:is|are)(?<not> not)? sent",
            r"(?: (?:on (?<general>GENERAL)|on PORT_OF(?<channel>(?:the|a|any) subchannel|subchannel (?<subchannel>\d+))|on bearer (?<bearer>\d+)",
            "|(?<controlling>to the controlling (?:MCPTT )?function)(?: for (?<leg>NAME))?|(?<unicast>by unicast|to RECIPIENTS(?: by unicast)?)))?HOW_OFTEN",
        ),
        meaning: "What the system sent, where, and how often. With no count, at least once. `by unicast` is to any client; `on bearer` leaves out the general purpose subchannel.",
        examples: &[
            "Map Group To Bearer for group fire is sent on the general purpose subchannel",
            "Floor Taken 1 with ack bit clear is sent on the subchannel once",
            "RTP packets 1 to 10 are sent on the media port of subchannel 1",
            "RTP packet 1 is sent on bearer 2",
            "Floor Granted is sent to Alice",
            "Floor Ack with Source 1 is sent to the controlling function for Alice",
            "Unmap Group To Bearer is sent at least 3 times",
            "Floor Idle is sent to Alice and Bob at most once",
            "RTP packet 1 is not sent to Alice or Bob",
            "no Unmap is sent on the floor port of subchannel 1",
            "nothing is sent by unicast",
            "nothing is sent",
        ],
        build: |it, table| {
            let negations =
                ["nothing", "no", "not"].into_iter().filter(|word| it.has(word)).count();
            if it.text("clients").is_some_and(|names| names.contains(" or ")) && negations == 0 {
                return Err(
                    "`or` goes only with `is not sent`; name the client that has to get it".into(),
                );
            }
            if negations > 1 {
                return Err("the step is negated twice".into());
            }
            let what = it.text("packet").map(|text| single(text, table)).transpose()?;
            expect(Expectation::Sent {
                what,
                to: it.destination()?,
                count: it.count(negations == 1)?,
            })
        },
    },
    Form {
        pattern: "the system does only what the specification allows",
        meaning: "For steps whose result varies. The oracle judges every step anyway; this says that it is enough. It also serves for a client.",
        examples: &["the system does only what the specification allows"],
        build: |_, _| expect(Expectation::OnlyAllowed),
    },
];

const TO_CLIENT: &[Form] = &[
    Form {
        pattern: r"bearer (?<bearer>\d+) is announced",
        meaning: "The client learns the TMGI, and receives on the general purpose subchannel.",
        examples: &["bearer 1 is announced"],
        build: |it, _| Ok(Sentence::Announce(it.number("bearer")?)),
    },
    Form {
        pattern: r"the client (?:(?<loses>loses)|regains) the coverage of bearer (?<bearer>\d+)",
        meaning: "Only for a driver that declares `coverage`. The client may drop its associations with the bearer, and nothing can arrive there until it has it again.",
        examples: &[
            "the client loses the coverage of bearer 1",
            "the client regains the coverage of bearer 1",
        ],
        build: |it, _| {
            let (bearer, listening) = (Some(it.number("bearer")?), !it.has("loses"));
            Ok(Sentence::Listen { clients: Vec::new(), group: None, bearer, listening })
        },
    },
    Form {
        pattern: "the client joins group (?<group>NAME)",
        meaning: "The client enters the group session.",
        examples: &["the client joins group fire"],
        build: |it, _| {
            Ok(Sentence::Join { clients: Vec::new(), group: it.name("group").unwrap_or_default() })
        },
    },
    Form {
        pattern: r"PACKET arrives? on (?:GENERAL(?: of bearer (?<bearer>\d+))?|PORT_OF(?:the subchannel|subchannel (?<subchannel>\d+))(?<channel>))",
        meaning: "By default on bearer 1, and on the port that suits the packet. `the subchannel` is subchannel 1.",
        examples: &[
            "Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel",
            "RTP packet 1 arrives on subchannel 1",
            "RTP packets 1 to 50 arrive on subchannel 1 back to back",
            "Unmap Group To Bearer for group fire arrives on the media port of subchannel 1",
            "Bearer Announcement for bearer 2 arrives on the general purpose subchannel of bearer 1",
        ],
        build: |it, table| {
            let route = match it.has("channel") {
                true => Route::Subchannel(it.optional("subchannel")?.unwrap_or(1), it.port()),
                false => Route::GeneralPurpose(it.optional("bearer")?.unwrap_or(1)),
            };
            send(it, table, route)
        },
    },
];

const OF_CLIENT: &[Form] = &[
    Form {
        pattern: "the client (?:(?:hands on|plays) (?<nothing>nothing)|(?:hands on|plays|(?<not>does not (?:hand on|play))) PACKET)IN_GROUPHOW_OFTEN",
        meaning: "What the MBMS interface passes upward: RTP, Floor Taken and Floor Idle. `plays` means the same as `hands on`.",
        examples: &[
            "the client plays RTP packet 1 in group fire",
            "the client hands on Floor Taken 3 once",
            "the client does not play RTP in group police",
            "the client hands on nothing",
        ],
        build: |it, table| {
            let what = it.text("packet").map(|text| single(text, table)).transpose()?;
            expect(Expectation::HandedOn {
                what,
                group: it.name("group"),
                count: it.count(it.has("nothing") || it.has("not"))?,
            })
        },
    },
    Form {
        pattern: r"the client (?:reports|(?<not>does not report)) (?:pagingOF_GROUP|listening to bearer (?<bearer>\d+))HOW_OFTEN",
        meaning: "Both are optional features.",
        examples: &[
            "the client reports paging for group fire",
            "the client reports listening to bearer 2",
        ],
        build: |it, _| {
            let (group, count) = (it.name("group"), it.count(it.has("not"))?);
            expect(it.optional("bearer")?.map_or(Expectation::Paged { group, count }, |bearer| {
                Expectation::Listening { bearer, count }
            }))
        },
    },
];

const CODEC: &[Form] = &[
    Form {
        pattern: "the codec reads PACKET",
        meaning: "mcspec's own codec decodes the datagram. No system takes part.",
        examples: &["the codec reads the bytes \"85cc0003 00000007 4d435054 08020001\""],
        build: |it, table| send(it, table, Route::Codec),
    },
    Form {
        pattern: "the datagram (?:conforms|(?<not>does not conform)|holds PACKET|(?<again>encodes as the same bytes))",
        meaning: "The verdict on it, a packet in it, or that encoding what was decoded gives it back.",
        examples: &[
            "the datagram conforms",
            "the datagram does not conform",
            "the datagram holds Floor Idle 1 with SSRC 7",
            "the datagram encodes as the same bytes",
        ],
        build: |it, table| match it.text("packet") {
            Some(text) => expect(Expectation::Holds(single(text, table)?)),
            None => expect(if it.has("again") {
                Expectation::RoundTrip
            } else {
                Expectation::Conforms(!it.has("not"))
            }),
        },
    },
    Form {
        pattern: r#"a problem mentions ["'](?<text>.+)["']"#,
        meaning: "Part of the text of a problem, in any letter case.",
        examples: &["a problem mentions \"length in octets\""],
        build: |it, _| expect(Expectation::Problem(it.text("text").unwrap_or_default().into())),
    },
];

/// Each group of forms, with its title and the keyword of its examples.
pub(super) const GROUPS: [(&str, &str, &[Form]); 7] = [
    ("Set-up", "Given", SET_UP),
    ("Stimuli for a participating function", "When", TO_PARTICIPATING),
    ("Time", "When", TIME),
    ("Expectations of a participating function", "Then", OF_PARTICIPATING),
    ("Stimuli for a client", "When", TO_CLIENT),
    ("Expectations of a client", "Then", OF_CLIENT),
    ("The codec", "*", CODEC),
];
