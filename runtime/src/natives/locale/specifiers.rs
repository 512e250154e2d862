//! The syntax of `java.util.Formatter`'s specifiers. It is here rather than in Java because nearly every program
//! formats, and would pay for compiling it at each start.

/// A flag's bit is its position here.
const FLAGS: &str = "-#+ 0,(<";
const NUMERIC_FLAGS: &str = "+ 0,(";
const CONVERSIONS: &str = "bBhHsScCdoxXeEfgGaA%n";
const TIME_FIELDS: &str = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";
/// What Java reports for a number that does not fit an `int`.
const TOO_LARGE: i32 = i32::MIN;

/// Stored programs know a fault by its number.
#[derive(Clone, Copy)]
pub enum Mistake {
    UnknownConversion = 1,
    ArgumentIndex,
    DuplicateFlag,
    Width,
    Precision,
    Flags,
    MissingWidth,
    UnsuitableFlag,
}

type Checked = Result<(), (Mistake, String)>;

#[derive(Default)]
pub struct Specifier {
    /// In code units, without the percent sign.
    pub length: usize,
    pub index: Option<i32>,
    flags: String,
    pub width: Option<i32>,
    pub precision: Option<i32>,
    pub letter: char,
    pub time_field: Option<char>,
    /// What follows the percent sign, if that is no specifier at all.
    malformed: Option<char>,
}

struct Cursor<'a> {
    units: &'a [u16],
    at: usize,
}

impl Cursor<'_> {
    fn take(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let next = char::from_u32((*self.units.get(self.at)?).into()).filter(|&next| wanted(next))?;
        self.at += 1;
        Some(next)
    }

    fn number(&mut self) -> Option<i32> {
        let digits: String = std::iter::from_fn(|| self.take(|c| c.is_ascii_digit())).collect();
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(TOO_LARGE))
    }
}

fn refuse_if(condition: bool, mistake: Mistake, detail: impl FnOnce() -> String) -> Checked {
    if condition { Err((mistake, detail())) } else { Ok(()) }
}

impl Specifier {
    /// `units` is what follows a percent sign.
    pub fn parse(units: &[u16]) -> Self {
        let mut cursor = Cursor { units, at: 0 };
        let index = cursor.number().filter(|_| cursor.take(|c| c == '$').is_some());
        if index.is_none() {
            cursor.at = 0;
        }
        let flags = std::iter::from_fn(|| cursor.take(|c| FLAGS.contains(c))).collect();
        let width = cursor.number();
        let precision = cursor.take(|c| c == '.').map(|_| cursor.number());
        let is_letter = |c: char| c == '%' || c.is_ascii_alphabetic();
        let Some(letter) = cursor.take(is_letter).filter(|_| precision != Some(None)) else {
            return Self { malformed: Some(Cursor { units, at: 0 }.take(|_| true).unwrap_or('%')), ..Self::default() };
        };
        let time_field = cursor.take(|c| letter.eq_ignore_ascii_case(&'t') && is_letter(c));
        let precision = precision.flatten();
        Self { length: cursor.at, index, flags, width, precision, letter, time_field, malformed: None }
    }

    fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    pub fn flag_bits(&self) -> i32 {
        FLAGS.char_indices().map(|(bit, flag)| i32::from(self.has(flag)) << bit).sum()
    }

    fn ordered_flags(&self) -> String {
        FLAGS.chars().filter(|&flag| self.has(flag)).collect()
    }

    /// As messages quote it.
    pub fn text(&self) -> String {
        let index = self.index.filter(|_| !self.has('<')).map_or(String::new(), |index| format!("{index}$"));
        let width = self.width.map_or(String::new(), |width| width.to_string());
        let precision = self.precision.map_or(String::new(), |precision| format!(".{precision}"));
        let field = self.time_field.map_or(String::new(), String::from);
        let field = if self.letter == 'T' { field.to_uppercase() } else { field };
        format!("%{}{index}{width}{precision}{}{field}", self.ordered_flags(), self.letter)
    }

    fn refuse_flags(&self, unsuitable: &str) -> Checked {
        let found = unsuitable.chars().find(|&flag| self.has(flag));
        found.map_or(Ok(()), |flag| Err((Mistake::UnsuitableFlag, flag.to_string())))
    }

    /// The order of the checks decides which of several mistakes is reported.
    pub fn check(&self) -> Checked {
        use Mistake::*;
        if let Some(found) = self.malformed {
            return Err((UnknownConversion, found.to_string()));
        }
        refuse_if(self.index.is_some_and(|index| index <= 0), ArgumentIndex, String::new)?;
        if let Some((_, flag)) = self.flags.char_indices().find(|&(at, flag)| self.flags[..at].contains(flag)) {
            return Err((DuplicateFlag, flag.to_string()));
        }
        refuse_if(self.width == Some(TOO_LARGE), Width, String::new)?;
        refuse_if(self.precision == Some(TOO_LARGE), Precision, String::new)?;
        let is_known = self.time_field.is_some() || CONVERSIONS.contains(self.letter);
        refuse_if(!is_known, UnknownConversion, || self.letter.to_string())?;
        match self.letter.to_ascii_lowercase() {
            's' => self.check_text(""),
            'b' | 'h' => self.check_text("#"),
            conversion @ ('c' | 't' | '%' | 'n') => self.check_without_precision(conversion),
            conversion => self.check_number(conversion),
        }
    }

    fn require_width_for(&self, flags: &str) -> Checked {
        refuse_if(self.width.is_none() && flags.chars().any(|flag| self.has(flag)), Mistake::MissingWidth, || {
            self.text()
        })
    }

    fn check_text(&self, unsuitable: &str) -> Checked {
        self.refuse_flags(unsuitable)?;
        self.require_width_for("-")?;
        self.refuse_flags(NUMERIC_FLAGS)
    }

    fn check_without_precision(&self, conversion: char) -> Checked {
        refuse_if(self.precision.is_some(), Mistake::Precision, String::new)?;
        if let Some(field) = self.time_field {
            refuse_if(!TIME_FIELDS.contains(field), Mistake::UnknownConversion, || format!("t{field}"))?;
        }
        refuse_if(conversion == 'n' && self.width.is_some(), Mistake::Width, String::new)?;
        let has_wrong_flags = match conversion {
            'n' => !self.flags.is_empty(),
            '%' => !self.flags.is_empty() && self.flags != "-",
            _ => false,
        };
        refuse_if(has_wrong_flags, Mistake::Flags, || self.ordered_flags())?;
        self.refuse_flags("#")?;
        self.refuse_flags(NUMERIC_FLAGS)?;
        self.require_width_for("-")
    }

    fn check_number(&self, conversion: char) -> Checked {
        self.require_width_for("-0")?;
        refuse_if(self.has('+') && self.has(' ') || self.has('-') && self.has('0'), Mistake::Flags, || {
            // Java counts upper case as a flag, which comes after the minus.
            let mut flags = self.ordered_flags();
            flags.insert_str(self.has('-').into(), if self.letter == conversion { "" } else { "^" });
            flags
        })?;
        refuse_if(self.precision.is_some() && "dox".contains(conversion), Mistake::Precision, String::new)?;
        self.refuse_flags(match conversion {
            'd' | 'g' => "#",
            'a' => "(,",
            'f' => "",
            _ => ",",
        })
    }
}
