//! Which complaints about a file that has syntax errors are real, and which only follow from those.
//!
//! Later passes check a damaged tree as they would any other, and need not know what is missing from it.

use rustc_hash::FxHashSet;

use crate::source::{Sources, Span};

/// What syntax errors have made doubtful in one file.
#[derive(Debug)]
pub struct Damage<'a> {
    /// All of the file.
    pub extent: Span,
    /// The largest statements and members that hold no error.
    pub intact: Vec<Span>,
    /// The identifiers in the text that the parser skipped, which may have declared or assigned any of them.
    pub skipped_names: FxHashSet<&'a str>,
}

impl<'a> Damage<'a> {
    /// Whether a complaint about `span`, in this file or in another, may be a mere consequence of the damage.
    pub fn may_explain(&self, span: Span, sources: &Sources<'a>) -> bool {
        let is_in_damaged_part = self.extent.holds(span) && !self.intact.iter().any(|part| part.holds(span));
        let mut words = sources.text(span).split(|c: char| !c.is_alphanumeric() && c != '_' && c != '$');
        span == Span::NONE || is_in_damaged_part || words.any(|word| self.skipped_names.contains(word))
    }
}
