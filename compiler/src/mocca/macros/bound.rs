//! Whether the upper bound of a `range` stays one operand when it is put after `v<`.

use super::Piece;
use super::arguments::nesting;
use super::definition::Macros;
use crate::syntax::token::TokenKind::*;

/// `n && !done` is left as it is: that is no number, and it has always added a condition to the loop.
pub(super) fn needs_parentheses(bound: &[Piece<'_>], macros: &Macros<'_>, work: &mut usize) -> bool {
    let mut is_doubtful = false;
    let mut is_condition = false;
    // The bound, and the bodies of the macros that it uses.
    let mut due = vec![bound];
    let mut seen = rustc_hash::FxHashSet::default();
    while let Some(pieces) = due.pop() {
        *work += pieces.len();
        let mut depth = 0;
        for (index, piece) in pieces.iter().enumerate() {
            depth += nesting(piece.kind);
            let is_after_greater = |distance| index.checked_sub(distance).is_some_and(|at| pieces[at].kind == Greater);
            match piece.kind {
                _ if depth > 0 => {}
                // The lexer leaves `>=` in two.
                Assign if is_after_greater(1) && !is_after_greater(2) => {}
                Question | Assign | PlusAssign | MinusAssign | StarAssign | SlashAssign | PercentAssign
                | AmpersandAssign | BarAssign | CaretAssign | ShiftLeftAssign => return true,
                AndAnd | OrOr => is_condition = true,
                // A `<` could make type arguments of what comes before it.
                Ampersand | Bar | Caret | Less => is_doubtful = true,
                _ if seen.insert(piece.text) => {
                    for used in macros.starting_with(piece.text) {
                        is_doubtful |= used.parameters.is_some();
                        due.push(&used.body);
                    }
                }
                _ => {}
            }
        }
    }
    is_doubtful && !is_condition
}
