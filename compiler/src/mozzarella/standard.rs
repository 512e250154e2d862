//! The functions of the standard scope.

use std::ops::RangeInclusive;

macro_rules! standard_functions {
    ($($variant:ident: $name:literal ($($parameter:literal),*);)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Standard {
            $($variant,)*
        }

        impl Standard {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn named(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$variant),)*
                    _ => None,
                }
            }

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            fn parameters(self) -> &'static [&'static str] {
                match self {
                    $(Self::$variant => &[$($parameter),*],)*
                }
            }
        }
    };
}

// A last parameter that ends in `?` is `none` if it is left out, and `...` takes any number.
standard_functions! {
    Print: "print" ("...");
    Prompt: "prompt" ();
    Len: "len" ("x");
    Chars: "chars" ("str");
    Push: "push" ("array", "v");
    Pop: "pop" ("array");
    Range: "range" ("a", "b");
    Int: "int" ("str");
    Type: "type" ("v");
    Kind: "kind" ("node");
    Children: "children" ("node");
    Payload: "payload" ("node");

    Keys: "keys" ("dict");
    Values: "values" ("dict");
    Has: "has" ("dict", "key");
    Get: "get" ("dict", "key", "default?");
    Remove: "remove" ("dict", "key");

    Split: "split" ("str", "separator?");
    Lines: "lines" ("str");
    Join: "join" ("array", "separator?");
    Slice: "slice" ("x", "from", "to?");
    Find: "find" ("x", "part", "from?");
    Contains: "contains" ("x", "part");
    StartsWith: "starts_with" ("str", "part");
    EndsWith: "ends_with" ("str", "part");
    Replace: "replace" ("str", "old", "new");
    Trim: "trim" ("str");
    Upper: "upper" ("str");
    Lower: "lower" ("str");
    Sort: "sort" ("array", "key?");
    Reverse: "reverse" ("array");

    ReadFile: "read_file" ("path");
    WriteFile: "write_file" ("path", "str");
    AppendFile: "append_file" ("path", "str");
    FileExists: "file_exists" ("path");
    Args: "args" ();
    Eprint: "eprint" ("...");
    Error: "error" ("...");
    Exit: "exit" ("status?");
}

impl Standard {
    /// As in `func len(x)`.
    pub fn signature(self) -> String {
        format!("func {}({})", self.name(), self.parameters().join(", "))
    }

    /// `None` if it takes any number.
    pub fn arity(self) -> Option<RangeInclusive<usize>> {
        let most = self.parameters().len();
        match self.parameters() {
            ["..."] => None,
            [.., last] if last.ends_with('?') => Some(most - 1..=most),
            _ => Some(most..=most),
        }
    }
}
