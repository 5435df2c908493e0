//! x
pub(crate) fn add_quick_check(_: &mut crate::Report, _: crate::Show) {}
