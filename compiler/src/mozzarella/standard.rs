//! The functions of the standard scope.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Standard {
    Print,
    Prompt,
    Len,
    Chars,
    Push,
    Pop,
    Range,
    Int,
    Type,
    Kind,
    Children,
    Payload,
}

impl Standard {
    pub const ALL: [Self; 12] = [
        Self::Print,
        Self::Prompt,
        Self::Len,
        Self::Chars,
        Self::Push,
        Self::Pop,
        Self::Range,
        Self::Int,
        Self::Type,
        Self::Kind,
        Self::Children,
        Self::Payload,
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|function| function.name() == name)
    }

    pub fn name(self) -> &'static str {
        self.declaration().0
    }

    /// As in `func len(x)`.
    pub fn signature(self) -> String {
        format!("func {}({})", self.name(), self.declaration().1.join(", "))
    }

    /// `None` if it takes any number.
    pub fn arity(self) -> Option<usize> {
        (self != Self::Print).then(|| self.declaration().1.len())
    }

    fn declaration(self) -> (&'static str, &'static [&'static str]) {
        match self {
            Self::Print => ("print", &["..."]),
            Self::Prompt => ("prompt", &[]),
            Self::Len => ("len", &["x"]),
            Self::Chars => ("chars", &["str"]),
            Self::Push => ("push", &["array", "v"]),
            Self::Pop => ("pop", &["array"]),
            Self::Range => ("range", &["a", "b"]),
            Self::Int => ("int", &["str"]),
            Self::Type => ("type", &["v"]),
            Self::Kind => ("kind", &["node"]),
            Self::Children => ("children", &["node"]),
            Self::Payload => ("payload", &["node"]),
        }
    }
}
