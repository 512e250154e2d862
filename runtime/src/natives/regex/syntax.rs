//! The tree of a pattern. Flags are resolved while parsing, so a node means the same wherever it stands.

use crate::natives::unicode::CodePoints;

/// The bits are those of `java.util.regex.Pattern`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Flags(pub i32);

impl Flags {
    pub const UNIX_LINES: i32 = 1;
    pub const CASE_INSENSITIVE: i32 = 2;
    pub const COMMENTS: i32 = 4;
    pub const MULTILINE: i32 = 8;
    pub const LITERAL: i32 = 16;
    pub const DOTALL: i32 = 32;
    pub const UNICODE_CASE: i32 = 64;
    pub const CANON_EQ: i32 = 128;
    pub const UNICODE_CLASSES: i32 = 256;

    pub fn has(self, flag: i32) -> bool {
        self.0 & flag != 0
    }

    pub fn folding(self) -> Folding {
        match (self.has(Self::CASE_INSENSITIVE), self.has(Self::UNICODE_CASE)) {
            (false, _) => Folding::None,
            (true, false) => Folding::Ascii,
            (true, true) => Folding::Unicode,
        }
    }

    pub fn lines(self) -> Lines {
        if self.has(Self::UNIX_LINES) { Lines::Unix } else { Lines::Any }
    }
}

/// Which letters match their other case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Folding {
    None,
    Ascii,
    Unicode,
}

/// Which characters end a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lines {
    Unix,
    Any,
}

impl Lines {
    pub fn terminators(self) -> &'static str {
        if self == Self::Unix { "\n" } else { "\n\r\u{85}\u{2028}\u{2029}" }
    }

    pub fn end_at(self, unit: u16) -> bool {
        unit == 0x0A || self == Self::Any && matches!(unit, 0x0D | 0x85 | 0x2028 | 0x2029)
    }
}

#[derive(Debug)]
pub struct SyntaxError {
    pub description: String,
    pub index: isize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assertion {
    TextStart,
    TextEnd,
    /// The end of the text, or the line terminator before it.
    LastLineEnd(Lines),
    LineStart(Lines),
    LineEnd(Lines),
    PreviousMatchEnd,
    WordBoundary {
        wanted: bool,
        unicode: bool,
    },
    GraphemeBoundary,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Greed {
    Greedy,
    Lazy,
    Possessive,
}

/// The `max` of a repetition or a length that has no limit.
pub const UNBOUNDED: u32 = i32::MAX as u32;

#[derive(Clone, Copy, Debug)]
pub struct Quantifier {
    pub min: u32,
    pub max: u32,
    pub greed: Greed,
}

/// What consumes text of a length that only the text decides, in one way.
#[derive(Clone, Debug)]
pub enum Cluster {
    Grapheme,
    /// Any text that has this canonical decomposition.
    Equivalent(Vec<u16>),
    /// Any text that composes to one of these.
    Composed(CodePoints),
}

#[derive(Debug)]
pub enum Node {
    Character(u32),
    Set(CodePoints),
    Cluster(Cluster),
    Assert(Assertion),
    BackReference {
        group: u32,
        folding: Folding,
    },
    Sequence(Vec<Node>),
    Alternatives(Vec<Node>),
    /// `\R`: these alternatives, but a repetition does not return to them.
    LineBreak(Box<Node>),
    Group {
        capture: Option<u32>,
        body: Box<Node>,
    },
    Atomic(Box<Node>),
    Repeat(Box<Node>, Quantifier),
    LookAhead {
        wanted: bool,
        body: Box<Node>,
    },
    LookBehind {
        wanted: bool,
        body: Box<Node>,
        reach: Reach,
    },
}

/// How far before the present place a look-behind may start.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    pub min: u32,
    pub max: u32,
    /// Java counts units, unless the pattern holds a supplementary character.
    pub counts_code_points: bool,
}

/// What Java knows of the length of a node's matches. It decides which look-behinds are legal, and how groups repeat.
#[derive(Clone, Copy)]
pub struct Extent {
    pub min: u32,
    pub max: Option<u32>,
    /// It offers no choice.
    pub is_fixed: bool,
}

impl Extent {
    const fn exactly(length: u32) -> Self {
        Self { min: length, max: Some(length), is_fixed: true }
    }

    const UNKNOWN: Self = Self { min: 0, max: None, is_fixed: false };

    fn then(self, next: Self) -> Self {
        Self {
            min: (self.min + next.min).min(UNBOUNDED),
            max: self.max.zip(next.max).map(|(a, b)| (a + b).min(UNBOUNDED)),
            is_fixed: self.is_fixed && next.is_fixed,
        }
    }

    fn or(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.zip(other.max).map(|(a, b)| a.max(b)), is_fixed: false }
    }

    fn repeated(self, quantifier: Quantifier) -> Self {
        Self {
            min: self.min.saturating_mul(quantifier.min).min(UNBOUNDED),
            max: self.max.and_then(|max| max.checked_mul(quantifier.max)).filter(|&max| max <= UNBOUNDED),
            is_fixed: self.is_fixed && quantifier.min == quantifier.max,
        }
    }

    /// A group that is not rigid is repeated with every choice of every round left open.
    pub fn is_rigid(self) -> bool {
        self.is_fixed && self.max.is_some()
    }
}

impl Quantifier {
    pub fn is_option(self) -> bool {
        self.min == 0 && self.max == 1
    }
}

impl Node {
    pub fn extent(&self) -> Extent {
        match self {
            Self::Character(_) | Self::Set(_) => Extent::exactly(1),
            Self::Assert(_) | Self::LookAhead { .. } | Self::LookBehind { .. } => Extent::exactly(0),
            Self::Cluster(Cluster::Equivalent(units)) => Extent::exactly(1).or(Extent::exactly(units.len() as u32)),
            Self::Cluster(_) => Extent { min: 1, max: Some(1), is_fixed: false },
            Self::BackReference { .. } => Extent::UNKNOWN,
            Self::LineBreak(_) => Extent { min: 1, max: Some(2), is_fixed: true },
            Self::Sequence(parts) => parts.iter().map(Self::extent).fold(Extent::exactly(0), Extent::then),
            Self::Alternatives(ways) => ways.iter().map(Self::extent).reduce(Extent::or).unwrap_or(Extent::UNKNOWN),
            Self::Group { body, .. } | Self::Atomic(body) => body.extent(),
            Self::Repeat(body, quantifier) => {
                let round = body.extent();
                let is_open_loop = matches!(**body, Self::Group { .. })
                    && !round.is_rigid()
                    && !quantifier.is_option()
                    && quantifier.greed != Greed::Possessive;
                if is_open_loop { Extent::UNKNOWN } else { round.repeated(*quantifier) }
            }
        }
    }
}

pub struct Tree {
    pub root: Node,
    /// For each group from the first on, its name or an empty text.
    pub group_names: Vec<String>,
    /// Those in force at the end of the pattern, which `Pattern.flags` gives.
    pub flags: Flags,
    pub has_back_references: bool,
    /// Whether a search steps over whole surrogate pairs.
    pub keeps_pairs: bool,
}
