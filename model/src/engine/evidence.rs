//! How sure we are of a rule.

use super::listed;

listed! {
    /// How a rule is known.
    Evidence {
        Text "T", "in the 3GPP text that we have read";
        Implementations "I", "known only through other implementations";
        Assumption "A", "our assumption";
    }
}
