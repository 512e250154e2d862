//! What Godiva adds to Java's tree.
//!
//! Much of Godiva needs no node: its types are names, `{a, b}` is `Braces`, `a < b < c` is two `Binary`s, a missing
//! result type is `Inferred`, and top-level functions and classes are members of the file.

use crate::ir::tree::{self, Block, Declarator, Method, Name};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Member<'a> {
    /// Outside any class. Top-level variables are such statements too, and may have a field's modifiers.
    Statement(tree::Stmt<'a>),
    Pattern(Pattern<'a>),
    /// `import "stats.mc"`: a file in another language.
    Import {
        path: &'a str,
        span: Span,
    },
}

impl Member<'_> {
    pub fn span(&self) -> Span {
        match self {
            Self::Statement(statement) => statement.span,
            Self::Pattern(pattern) => pattern.header.span,
            Self::Import { span, .. } => *span,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pattern<'a> {
    /// It has no body.
    pub header: &'a Method<'a>,
    pub pieces: &'a [PatternPiece<'a>],
    pub otherwise: Option<Block<'a>>,
}

/// A pattern's body, cut at its actions. A group may open in one piece of text and close in a later one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PatternPiece<'a> {
    Text(Regex<'a>),
    Action(Block<'a>),
}

/// The text of a regular expression as typed, with its white space and comments.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Regex<'a> {
    pub text: &'a str,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stmt<'a> {
    Suspend(&'a tree::Expr<'a>),
    Fail,
    Scan(Scan<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scan<'a> {
    pub subject: &'a tree::Expr<'a>,
    pub rules: &'a [ScanRule<'a>],
    pub otherwise: Option<Block<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScanRule<'a> {
    pub regex: Regex<'a>,
    pub action: Block<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Expr<'a> {
    /// The decimal digits of `12b`.
    BigInt(&'a str),
    Prefix {
        op: PrefixOp,
        operand: &'a tree::Expr<'a>,
    },
    Infix {
        op: InfixOp,
        left: &'a tree::Expr<'a>,
        right: &'a tree::Expr<'a>,
    },
    /// `a b c`: two operands or more.
    Juxtaposition(&'a [tree::Expr<'a>]),
    /// `target[from:to]`.
    Slice {
        target: &'a tree::Expr<'a>,
        from: Option<&'a tree::Expr<'a>>,
        to: Option<&'a tree::Expr<'a>>,
    },
    /// `table[]`.
    TableDefault(&'a tree::Expr<'a>),
    /// `target .= field`, or with arguments `target .= method(…)`.
    FieldAssign {
        target: &'a tree::Expr<'a>,
        name: Name<'a>,
        arguments: Option<&'a [tree::Expr<'a>]>,
    },
    /// `int i = value` as the whole head of a `while`. It has an initialiser.
    Declare(Declarator<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrefixOp {
    /// `@`
    Generate,
    /// `#`
    Size,
    /// `*`
    Product,
    /// `/`
    Quotient,
    /// `<?`
    Minimum,
    /// `>?`
    Maximum,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InfixOp {
    /// `\`
    Alternate,
    /// `<?`
    Minimum,
    /// `>?`
    Maximum,
    In,
    /// `===`
    OneLevelEqual,
    /// `====`
    DeepEqual,
    /// `:=`
    OneLevelAssign,
    /// `::=`
    DeepAssign,
    /// `:=:`
    Swap,
    /// `<-`
    Insert,
}
