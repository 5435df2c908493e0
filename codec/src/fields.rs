//! Reads and checks the fields of one message (8.1.3).

use crate::message::Padding;
use crate::reader::Reader;
use crate::schema::Shape;
use crate::values::TrackInfo;
use crate::{Cause, Defect, Field, FieldName, Kind, Message, Problem, Subchannel, Tmgi};

/// Fills in the fields of `message`, whose header is at `start`, from `body`.
pub(crate) fn read(message: &mut Message, start: usize, body: &Reader<'_>) -> Vec<Problem> {
    let problems = read_padded(message, start, body.clone(), Padding::WholeField);
    if !problems.iter().any(Problem::is_error) {
        return problems;
    }
    let mut other = Message { fields: Vec::new(), ..*message };
    if !read_padded(&mut other, start, body.clone(), Padding::ValueOnly).is_empty() {
        return problems;
    }
    // The draft's padding explains every octet, so one problem says more than its many effects.
    let first = other.fields.first().map_or(0, |field| field.value.len());
    *message = other;
    let offset = body.offset() + 2 + first.next_multiple_of(4);
    vec![Problem::new(offset, "8.1.3", Defect::Misaligned).caused_by(Some(Cause::ValueOnlyPadding))]
}

fn read_padded(
    message: &mut Message,
    start: usize,
    mut body: Reader<'_>,
    padding: Padding,
) -> Vec<Problem> {
    let mut problems = Vec::new();
    let mut seen = [false; 256];
    // Value-only padding leaves up to three octets that only fill the last word.
    while body.rest().len() > if padding == Padding::WholeField { 0 } else { 3 } {
        let at = body.offset();
        if body.rest().starts_with(&[0; 4]) {
            // Field 0 is never empty in any of the protocols, so this word is not a field.
            while body.rest().starts_with(&[0; 4]) {
                body.take(4);
            }
            problems.push(Problem::new(at, "8.1.3", Defect::SurplusPadding));
            continue;
        }
        let (field, value_at) = match next_field(&mut body) {
            Ok(found) => found,
            Err(defect) => {
                problems.push(Problem::new(at, "8.1.3", defect));
                break;
            }
        };
        let padding_at = body.offset();
        let pad = body.take_up_to(padding.octets(value_at - at, field.value.len()));
        if pad.iter().any(|&octet| octet != 0) {
            problems.push(Problem::new(padding_at, "8.1.3", Defect::NonZeroPadding));
        }
        if let Some(name) = FieldName::of(message.app, field.id) {
            let alternative = name == FieldName::Tmgi && message.kind() == Some(Kind::Announcement);
            if std::mem::replace(&mut seen[usize::from(field.id)], true) && !alternative {
                problems.push(Problem::new(at, message.app.clause(), Defect::RepeatedField(name)));
            }
            if let Err((within, defect)) = check_value(name, &field.value) {
                let offset = match defect {
                    Defect::FieldLength(..) => at + 1,
                    _ => value_at + within,
                };
                problems.push(Problem::new(offset, name.clause(message.app), defect));
            }
        }
        message.fields.push(field);
    }
    check_mandatory(message, start, &mut problems);
    problems
}

/// The next field, and the offset of its value.
fn next_field(body: &mut Reader<'_>) -> Result<(Field, usize), Defect> {
    let present = body.rest().len();
    let cut = Defect::Truncated { needed: 4, present };
    let id = body.u8().ok_or(cut.clone())?;
    let length = if Field::is_long(id) { body.u16() } else { body.u8().map(u16::from) };
    let stated = usize::from(length.ok_or(cut)?);
    let (value_at, present) = (body.offset(), body.rest().len());
    let value = body.take(stated).ok_or(Defect::FieldOverrun { id, stated, present })?;
    Ok((Field { id, value: value.to_vec() }, value_at))
}

fn check_mandatory(message: &Message, start: usize, problems: &mut Vec<Problem>) {
    let Some(kind) = message.kind() else { return };
    let has = |id: Option<u8>| message.fields.iter().any(|field| Some(field.id) == id);
    for &name in kind.mandatory().iter().filter(|name| !has(name.id(message.app))) {
        let other = message.app.edition().map(|edition| edition.other().app());
        let mixed_up = other.is_some_and(|other| has(name.id(other)));
        if mixed_up {
            // The misplaced Group ID is not also a bad Monitoring State.
            problems.retain(|problem| {
                !matches!(problem.defect, Defect::FieldLength(FieldName::MonitoringState, _))
            });
        }
        let clause = if mixed_up { "8.4.3.1" } else { kind.clause() };
        let problem = Problem::new(start, clause, Defect::MissingField(kind, name));
        problems.push(problem.caused_by(mixed_up.then_some(Cause::EditionMixUp)));
    }
}

/// An error comes with its offset within the value.
pub(crate) fn check_value(name: FieldName, value: &[u8]) -> Result<(), (usize, Defect)> {
    let length_is = |right: bool| match right {
        true => Ok(()),
        false => Err((0, Defect::FieldLength(name, value.len()))),
    };
    match name.shape() {
        Shape::Number { width, spare } => {
            length_is(value.len() == width + spare)?;
            if value[width..].iter().any(|&octet| octet != 0) {
                return Err((width, Defect::SpareSet(name)));
            }
            if name == FieldName::MonitoringState && value[0] > 1 {
                return Err((0, Defect::MonitoringState(value[0])));
            }
            Ok(())
        }
        Shape::Pair(_) => length_is(value.len() == 2),
        Shape::Text => Ok(()),
        Shape::GroupUri if is_sip_uri(value) => Ok(()),
        Shape::GroupUri => Err((0, Defect::NotSipUri)),
        Shape::Tmgi => length_is(Tmgi::read(value).is_some()),
        Shape::Subchannel => {
            Subchannel::read(value)?;
            if value[1] & 15 == 0 { Ok(()) } else { Err((1, Defect::SpareSet(name))) }
        }
        Shape::RejectCause => length_is(value.len() >= 2),
        Shape::TrackInfo => length_is(TrackInfo::read(value).is_some()),
        Shape::Session => length_is(!value.is_empty()),
    }
}

/// The scheme, and no octet that a URI cannot hold. The rest of RFC 3261's grammar is not checked.
fn is_sip_uri(value: &[u8]) -> bool {
    let Ok(text) = str::from_utf8(value) else { return false };
    text.split_once(':').is_some_and(|(scheme, rest)| {
        ["sip", "sips"].iter().any(|known| scheme.eq_ignore_ascii_case(known))
            && !rest.is_empty()
            && !rest.contains(|c: char| c.is_control() || c == ' ')
    })
}
