//! Tokens.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: TokenKind,
    /// Whether a line break lies between it and the token before.
    pub starts_line: bool,
    /// Offsets in the text that was lexed.
    pub start: u32,
    pub end: u32,
}

impl Token {
    pub fn text(self, source: &str) -> &str {
        &source[self.start as usize..self.end as usize]
    }
}

macro_rules! token_kinds {
    (keywords { $($keyword:ident $word:literal)* } symbols { $($symbol:ident $spelling:literal)* }) => {
        /// `>` is always a token of its own, since it may close type arguments: the parser joins `>>=` and the like.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum TokenKind {
            /// Contextual keywords too.
            Identifier,
            Number,
            Character,
            String,
            TextBlock,
            End,
            /// A character that starts no token.
            Stray,
            UnclosedCharacter,
            UnclosedString,
            UnclosedTextBlock,
            UnclosedComment,
            $($keyword,)*
            $($symbol,)*
        }

        impl TokenKind {
            pub fn of_word(word: &str) -> Self {
                match word {
                    $($word => Self::$keyword,)*
                    _ => Self::Identifier,
                }
            }

            pub fn is_keyword(self) -> bool {
                matches!(self, $(Self::$keyword)|*)
            }

            /// The text of a keyword or symbol.
            pub fn spelling(self) -> &'static str {
                match self {
                    $(Self::$keyword => $word,)*
                    $(Self::$symbol => $spelling,)*
                    _ => "",
                }
            }
        }
    };
}

token_kinds! {
    keywords {
        Abstract "abstract" Assert "assert" Boolean "boolean" Break "break" Byte "byte" Case "case" Catch "catch"
        Char "char" Class "class" Const "const" Continue "continue" Default "default" Do "do" Double "double"
        Else "else" Enum "enum" Extends "extends" False "false" Final "final" Finally "finally" Float "float"
        For "for" Goto "goto" If "if" Implements "implements" Import "import" Instanceof "instanceof" Int "int"
        Interface "interface" Long "long" Native "native" New "new" Null "null" Package "package" Private "private"
        Protected "protected" Public "public" Return "return" Short "short" Static "static" Strictfp "strictfp"
        Super "super" Switch "switch" Synchronized "synchronized" This "this" Throw "throw" Throws "throws"
        Transient "transient" True "true" Try "try" Void "void" Volatile "volatile" While "while"
    }
    symbols {
        OpenParen "(" CloseParen ")" OpenBrace "{" CloseBrace "}" OpenBracket "[" CloseBracket "]"
        Semicolon ";" Comma "," Dot "." Ellipsis "..." At "@" Question "?" Colon ":" ColonColon "::" Arrow "->"
        Assign "=" Equal "==" NotEqual "!=" Less "<" LessEqual "<=" Greater ">" ShiftLeft "<<"
        Bang "!" Tilde "~" AndAnd "&&" OrOr "||" PlusPlus "++" MinusMinus "--"
        Plus "+" Minus "-" Star "*" Slash "/" Percent "%" Ampersand "&" Bar "|" Caret "^"
        PlusAssign "+=" MinusAssign "-=" StarAssign "*=" SlashAssign "/=" PercentAssign "%="
        AmpersandAssign "&=" BarAssign "|=" CaretAssign "^=" ShiftLeftAssign "<<="
        // Godiva's.
        Hash "#" Backslash "\\" OneLevelEqual "===" DeepEqual "====" OneLevelAssign ":=" DeepAssign "::=" Swap ":=:"
        DotAssign ".="
    }
}

impl TokenKind {
    pub fn is_literal(self) -> bool {
        use TokenKind::*;
        matches!(self, Number | Character | String | TextBlock | True | False | Null)
    }

    pub fn is_primitive(self) -> bool {
        use TokenKind::*;
        matches!(self, Boolean | Byte | Short | Char | Int | Long | Float | Double)
    }
}
