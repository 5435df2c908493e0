//! Any run of the hardened system, at sizes past those that can be searched, keeps every property.
#![no_main]

use arbitrary::{Result, Unstructured};
use mcspec_model::system::{Bounds, Event, Reading, System};
use mcspec_model::{Flags, Listed, TimerValues};

/// Any bounds within the documented assumption on losses.
fn bounds(data: &mut Unstructured<'_>) -> Result<Bounds> {
    let wanted: u16 = data.arbitrary()?;
    let events: Flags<Event> =
        Event::ALL.iter().copied().filter(|it| wanted >> it.index() & 1 == 1).collect();
    let least = 1 + u8::from(events.has(Event::Reorder));
    let c17 = data.int_in_range(least..=4)?;
    let durations =
        [data.int_in_range(1..=6)?, data.int_in_range(1..=4)?, data.int_in_range(1..=3)?];
    Ok(Bounds {
        groups: data.int_in_range(1..=3)?,
        clients: data.int_in_range(1..=4)?,
        subchannels: *data.choose(&[[1, 0], [2, 0], [3, 0], [1, 1], [2, 1], [1, 2]])?,
        timers: TimerValues { durations, c17 },
        losses: Some(data.int_in_range(0..=c17 - least)?),
        in_flight: data.int_in_range(1..=3)?,
        floor_changes: data.int_in_range(0..=3)?,
        deadline: None,
        events,
    })
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut data = Unstructured::new(data);
    let bounds = bounds(&mut data).unwrap();
    let system = System::new(bounds, Reading::Hardened.repairs()).unwrap();
    let violated = system.walk(data.take_rest().iter().take(300).map(|&pick| pick.into()));
    assert!(violated.is_empty(), "{violated} with {bounds}");
});
