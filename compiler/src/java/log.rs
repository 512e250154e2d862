//! The diagnostics of one compilation, which a trial can silence.

use std::cell::{Cell, RefCell};

use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::unit::{Reported, Unit};

/// More than are ever shown. Seeking suggestions for further errors would take time for nothing.
const MAX_REPORTS: usize = 200;

#[derive(Default)]
pub struct Log {
    diagnostics: RefCell<Vec<Diagnostic>>,
    muted: Cell<bool>,
    has_given_up: Cell<bool>,
    has_met_unknown: Cell<bool>,
}

impl Log {
    pub fn report(&self, diagnostic: Diagnostic) {
        if !self.is_muted() {
            self.diagnostics.borrow_mut().push(diagnostic);
        }
    }

    pub fn error(&self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    /// Reports, even during a trial, that a limit has been passed. Later errors would only follow from that.
    pub fn report_last(&self, diagnostic: Diagnostic) {
        if !self.has_given_up.replace(true) {
            self.diagnostics.borrow_mut().push(diagnostic);
        }
    }

    pub fn count(&self) -> usize {
        self.diagnostics.borrow().len()
    }

    /// Turns reporting off or on, and tells whether it was off.
    pub fn mute(&self, muted: bool) -> bool {
        self.muted.replace(muted)
    }

    /// Runs `work` with reporting on. What is worked out only once must report its errors even during a trial.
    pub fn aloud<T>(&self, work: impl FnOnce() -> T) -> T {
        let was_muted = self.mute(false);
        let result = work();
        self.mute(was_muted);
        result
    }

    /// Whether a report would be dropped, so that none need be worded.
    pub fn is_muted(&self) -> bool {
        self.muted.get() || self.has_given_up.get() || self.count() >= MAX_REPORTS
    }

    /// Records an error that more classes, or the whole JDK, might mend.
    pub fn note_unknown(&self) {
        self.has_met_unknown.set(true);
    }

    pub fn has_met_unknown(&self) -> bool {
        self.has_met_unknown.get()
    }

    /// Hands the diagnostics so far to the unit in source order, whatever the order in which code was checked.
    pub fn publish(&self, unit: &Unit<'_>) -> Result<(), Reported> {
        let mut diagnostics = self.diagnostics.take();
        diagnostics.sort_by_key(Diagnostic::span);
        diagnostics.dedup();
        for diagnostic in diagnostics {
            unit.report(diagnostic);
        }
        unit.check()
    }
}

/// As in "1 argument" and "2 arguments".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
