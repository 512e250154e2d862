//! Java's named classes of characters, as the insides of brackets in the syntax of `regex-syntax`.

const WHITESPACE: &str = r"\t-\r\x1C-\x1F[\p{Z}&&[^\xA0\x{2007}\x{202F}]]";

/// The class of `\d`, `\h`, `\s`, `\v` or `\w`.
pub fn shorthand(letter: char, unicode: bool) -> Option<&'static str> {
    Some(match (letter, unicode) {
        ('d', false) => "0-9",
        ('s', false) => r"\t-\r\x20",
        ('w', false) => "0-9A-Za-z_",
        ('d', true) => r"\d",
        ('s', true) => r"\s",
        ('w', true) => r"\w",
        ('h', _) => r"\t\x{180E}\p{Zs}",
        ('v', _) => r"\n-\r\x85\x{2028}\x{2029}",
        _ => return None,
    })
}

/// A POSIX class, for ASCII and for Unicode.
fn posix(name: &str) -> Option<[&'static str; 2]> {
    Some(match name {
        "Lower" => ["a-z", r"\p{Lowercase}"],
        "Upper" => ["A-Z", r"\p{Uppercase}"],
        "ASCII" => [r"\x00-\x7F"; 2],
        "Alpha" => ["A-Za-z", r"\p{Alphabetic}"],
        "Digit" => ["0-9", r"\d"],
        "Alnum" => ["0-9A-Za-z", r"\p{Alphabetic}\d"],
        "Punct" => [r"\x21-\x2F\x3A-\x40\x5B-\x60\x7B-\x7E", r"\p{P}"],
        "Graph" => [r"\x21-\x7E", r"[^\s\p{Cc}\p{Cn}]"],
        "Print" => [r"\x20-\x7E", r"[^\p{Zl}\p{Zp}\p{Cc}\p{Cn}]"],
        "Blank" => [r"\x20\t", r"\p{Zs}\t"],
        "Cntrl" => [r"\x00-\x1F\x7F", r"\p{Cc}"],
        "XDigit" => ["0-9A-Fa-f", r"\d\p{Hex_Digit}"],
        "Space" => [r"\t-\r\x20", r"\s"],
        _ => return None,
    })
}

/// The class of a method of `Character`.
fn method(name: &str) -> Option<&'static str> {
    Some(match name {
        "LowerCase" => r"\p{Lowercase}",
        "UpperCase" => r"\p{Uppercase}",
        "TitleCase" => r"\p{Lt}",
        "Alphabetic" => r"\p{Alphabetic}",
        "Digit" => r"\d",
        "Letter" => r"\p{L}",
        "LetterOrDigit" => r"\p{L}\d",
        "Whitespace" => WHITESPACE,
        "SpaceChar" => r"\p{Z}",
        "ISOControl" => r"\p{Cc}",
        "JavaIdentifierStart" => r"\p{L}\p{Nl}\p{Sc}\p{Pc}",
        "JavaIdentifierPart" => r"\p{L}\p{Nl}\p{Sc}\p{Pc}\d\p{Mc}\p{Mn}\p{Cf}",
        _ => return None,
    })
}

/// `regex-syntax` has no table of blocks, so these are the ones that programs name.
fn block(name: &str) -> Option<&'static str> {
    Some(match name.replace([' ', '_', '-'], "").to_ascii_lowercase().as_str() {
        "basiclatin" => r"\x00-\x7F",
        "latin1supplement" => r"\x80-\xFF",
        "latinextendeda" => r"\x{100}-\x{17F}",
        "combiningdiacriticalmarks" => r"\x{300}-\x{36F}",
        "greek" => r"\x{370}-\x{3FF}",
        "cyrillic" => r"\x{400}-\x{4FF}",
        "hebrew" => r"\x{590}-\x{5FF}",
        "arabic" => r"\x{600}-\x{6FF}",
        "hiragana" => r"\x{3040}-\x{309F}",
        "katakana" => r"\x{30A0}-\x{30FF}",
        "cjkunifiedideographs" => r"\x{4E00}-\x{9FFF}",
        _ => return None,
    })
}

/// The class of `\p{name}`.
pub fn property(name: &str, unicode: bool) -> Option<String> {
    let bare = name.strip_prefix("Is");
    let known = (posix(bare.unwrap_or(name)).map(|forms| forms[usize::from(unicode || bare.is_some())]))
        .or_else(|| method(name.strip_prefix("java")?))
        .or_else(|| block(name.strip_prefix("In")?));
    if let Some(class) = known {
        return Some(class.to_owned());
    }
    let class = format!(r"\p{{{}}}", bare.unwrap_or(name));
    regex_syntax::parse(&class).is_ok().then_some(class)
}
