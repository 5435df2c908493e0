//! What is worth telling of a message that conforms: later releases add values, so none of this is an error.

use crate::describe::meaning;
use crate::message::read_number;
use crate::{App, Field, FieldName, Kind, Message, Part};

impl Part {
    /// A sentence for each value that its table does not define, and each field with an early ID.
    pub fn notes(&self) -> Vec<String> {
        let Some(message) = self.message() else { return Vec::new() };
        let each = message.fields.iter();
        each.filter_map(|it| early_id(message, it).or_else(|| undefined(message, it))).collect()
    }
}

/// The first versions of Release 13 numbered the floor control fields from 102, and left out 107.
fn early_id(message: &Message, field: &Field) -> Option<String> {
    let today = match (message.app, field.id) {
        (App::Mcpt, id @ 102..=106) => id - 102,
        (App::Mcpt, id @ 108..=116) => id - 103,
        _ => return None,
    };
    let (id, name) = (field.id, FieldName::of(App::Mcpt, today)?);
    Some(format!("field {id} is the early ID of {name}, which is now {today}; receivers ignore it"))
}

fn undefined(message: &Message, field: &Field) -> Option<String> {
    let (kind, name) = (message.kind()?, FieldName::of(message.app, field.id)?);
    let is_defined = |number: u32| match (name, kind) {
        (FieldName::RejectCause, Kind::Deny | Kind::Revoke)
        | (FieldName::Source | FieldName::MessageType, _) => {
            meaning(Some(kind), name, number).is_some()
        }
        (FieldName::Permission | FieldName::AnswerState, _) => number <= 1,
        (FieldName::ReasonCode, _) => number <= 2,
        // Its bits are given out from the top.
        (FieldName::FloorIndicator, _) => number & 0x7f == 0,
        _ => true,
    };
    let number = read_number(name, &field.value).filter(|&it| !is_defined(it))?;
    let swapped = u32::from(u16::try_from(number).ok()?.swap_bytes());
    let hint = match is_defined(swapped) {
        true => format!("with its octets swapped it is {swapped}, so the byte order may be wrong"),
        false => "a later release may define it".into(),
    };
    Some(format!("{name} {number} is not in its table; {hint}"))
}
