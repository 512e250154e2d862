//! Matching. The separators that programs split at, such as `,` and `\s+`, are matched directly in UTF-16; any other
//! pattern goes to `fancy-regex`.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use fancy_regex::{Expr, Regex, RegexBuilder, RegexInput};
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Repetition};

use super::subject::Subject;
use super::translate::{Ending, Flags, SyntaxError, translate};
use crate::natives::text;
use crate::{Fault, FaultKind};

/// A counted repetition is unrolled, so `(.x){5000}` needs far more than the default.
const MAX_AUTOMATON_BYTES: usize = 128 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Anchoring {
    Anywhere,
    AtStart,
    AtBothEnds,
    /// Anywhere but at the start, where an empty match has just been found.
    PastStart,
}

impl Anchoring {
    pub fn numbered(number: i32) -> Option<Self> {
        [Self::Anywhere, Self::AtStart, Self::AtBothEnds, Self::PastStart].get(number as usize).copied()
    }
}

#[derive(Clone, Copy)]
pub struct Query<'t> {
    pub units: &'t [u16],
    pub from: usize,
    pub anchoring: Anchoring,
}

/// Where each group matched, the whole match first.
pub type Groups = Vec<Option<Range<usize>>>;

pub struct Pattern {
    /// One for each capturing group.
    pub group_names: Vec<Option<String>>,
    /// Takes `$` for the very end, which keeps most patterns free of look-arounds and so of backtracking.
    engine: Engine,
    /// For a text that ends with a line terminator, if the pattern can tell.
    for_terminated: Option<Engine>,
}

enum Engine {
    Literal(Vec<u16>),
    Run(Run),
    General(Box<General>),
}

/// From `min` to `max` characters of a class, as many as there are.
struct Run {
    class: ClassUnicode,
    ascii: u128,
    min: usize,
    max: usize,
}

/// A translated pattern, and the forms of it that have been needed.
struct General {
    source: String,
    open_ended: Form,
    /// With an anchor at its end.
    closed: Form,
    /// Not matching where the search starts. Only a pattern with `\G`, which must see that place, has this form.
    past_start: Option<Form>,
}

type Form = OnceCell<Result<Regex, String>>;

impl Pattern {
    pub fn new(source: &str, flags: Flags) -> Result<Self, SyntaxError> {
        let (plain, group_names) = translate(source, flags, Ending::Plain)?;
        let (terminated, _) = translate(source, flags, Ending::Terminator)?;
        let for_terminated = (terminated != plain).then(|| Engine::General(General::new(terminated)));
        let regular = regex_syntax::parse(&plain).ok();
        if let Some(engine) = regular.as_ref().filter(|_| group_names.is_empty()).and_then(simple_engine) {
            return Ok(Self { group_names, engine, for_terminated });
        }
        let general = General::new(plain);
        if regular.is_none() || Expr::parse_tree(&general.source).is_err() {
            // Only building it shows whether its back-references and look-behinds are allowed.
            general.form(Anchoring::Anywhere).map_err(|error| SyntaxError { description: error.clone(), index: -1 })?;
        }
        Ok(Self { group_names, engine: Engine::General(general), for_terminated })
    }

    /// The first match. `subject` gives the query's text, if the engine needs it converted.
    pub fn search(
        &self,
        mut query: Query<'_>,
        subject: impl FnOnce() -> Rc<Subject>,
        groups: Option<&mut Groups>,
    ) -> Result<Option<Range<usize>>, Fault> {
        let is_terminated = matches!(query.units.last(), Some(0x0A | 0x0D | 0x85 | 0x2028 | 0x2029));
        let engine = self.for_terminated.as_ref().filter(|_| is_terminated).unwrap_or(&self.engine);
        let sees_start = matches!(engine, Engine::General(general) if general.past_start.is_some());
        if query.anchoring == Anchoring::PastStart && !sees_start {
            (query.from, query.anchoring) = (query.from + 1, Anchoring::Anywhere);
        }
        let Query { units, from, anchoring } = query;
        if from > units.len() {
            return Ok(None);
        }
        let found = match engine {
            Engine::General(general) => return general.search(query, &subject(), groups),
            Engine::Literal(literal) if anchoring == Anchoring::Anywhere => {
                text::position(units, literal, from).map(|start| start..start + literal.len())
            }
            Engine::Literal(literal) => units[from..].starts_with(literal).then_some(from..from + literal.len()),
            Engine::Run(run) if anchoring == Anchoring::Anywhere => run.find(units, from),
            Engine::Run(run) => run.match_at(units, from),
        };
        let found = found.filter(|found| anchoring != Anchoring::AtBothEnds || found.end == units.len());
        if let Some(groups) = groups {
            groups.push(found.clone());
        }
        Ok(found)
    }

    /// The matches from left to right.
    pub fn find_all<'p>(&'p self, units: &'p [u16]) -> impl Iterator<Item = Result<Range<usize>, Fault>> + 'p {
        let subject = OnceCell::new();
        let mut query = Query { units, from: 0, anchoring: Anchoring::Anywhere };
        std::iter::from_fn(move || {
            let found = self.search(query, || subject.get_or_init(|| Rc::new(Subject::new(units))).clone(), None);
            if let Ok(Some(found)) = &found {
                query.from = found.end;
                query.anchoring = if found.is_empty() { Anchoring::PastStart } else { Anchoring::Anywhere };
            }
            found.transpose()
        })
    }
}

fn simple_engine(hir: &Hir) -> Option<Engine> {
    let run = |hir: &Hir, min: u32, max: Option<u32>| {
        let HirKind::Class(Class::Unicode(class)) = hir.kind() else { return None };
        let members = class.iter().flat_map(|range| range.start()..=range.end().min('\x7F'));
        let ascii = members.fold(0, |set, member| set | 1 << member as u32);
        let max = max.map_or(usize::MAX, |max| max as usize);
        Some(Engine::Run(Run { class: class.clone(), ascii, min: min as usize, max }))
    };
    match hir.kind() {
        HirKind::Empty => Some(Engine::Literal(Vec::new())),
        HirKind::Literal(literal) => Some(Engine::Literal(str::from_utf8(&literal.0).ok()?.encode_utf16().collect())),
        HirKind::Class(_) => run(hir, 1, Some(1)),
        HirKind::Repetition(Repetition { min, max, greedy: true, sub }) => run(sub, *min, *max),
        _ => None,
    }
}

impl Run {
    /// The width of the character at `index`, and whether it is in the class.
    #[inline]
    fn test(&self, units: &[u16], index: usize) -> Option<(usize, bool)> {
        let unit = *units.get(index)?;
        if unit < 0x80 {
            return Some((1, self.ascii >> unit & 1 == 1));
        }
        let character = char::decode_utf16(units[index..].iter().copied()).next()?;
        let character = character.unwrap_or(char::REPLACEMENT_CHARACTER);
        let ranges = self.class.ranges();
        let range = ranges.get(ranges.partition_point(|range| range.end() < character));
        Some((character.len_utf16(), range.is_some_and(|range| range.start() <= character)))
    }

    fn match_at(&self, units: &[u16], start: usize) -> Option<Range<usize>> {
        let (mut end, mut count) = (start, 0);
        while count < self.max
            && let Some((width, true)) = self.test(units, end)
        {
            end += width;
            count += 1;
        }
        (count >= self.min).then_some(start..end)
    }

    fn find(&self, units: &[u16], mut start: usize) -> Option<Range<usize>> {
        loop {
            match self.match_at(units, start) {
                None => start += self.test(units, start)?.0,
                found => return found,
            }
        }
    }
}

impl General {
    fn new(source: String) -> Box<Self> {
        let past_start = source.contains(r"\G").then(Form::new);
        Box::new(Self { source, open_ended: Form::new(), closed: Form::new(), past_start })
    }

    fn form(&self, anchoring: Anchoring) -> Result<&Regex, &String> {
        let (form, before, after) = match (anchoring, &self.past_start) {
            (Anchoring::AtBothEnds, _) => (&self.closed, "", r"\z"),
            (Anchoring::PastStart, Some(form)) => (form, r"(?!\G)", ""),
            _ => (&self.open_ended, "", ""),
        };
        let build = || {
            let mut builder = RegexBuilder::new(&format!("{before}(?:{}){after}", self.source));
            // Java sets no limit on backtracking, so a slow pattern takes its time here too.
            builder
                .backtrack_limit(usize::MAX)
                .delegate_size_limit(MAX_AUTOMATON_BYTES)
                .build()
                .map_err(|error| error.to_string())
        };
        form.get_or_init(build).as_ref()
    }

    fn search(
        &self,
        query: Query<'_>,
        subject: &Subject,
        groups: Option<&mut Groups>,
    ) -> Result<Option<Range<usize>>, Fault> {
        let regex = self.form(query.anchoring).map_err(Fault::illegal_argument)?;
        let input = RegexInput::new(subject.text.as_str()).from_pos(subject.byte_offset(query.from));
        let input = input.anchored(matches!(query.anchoring, Anchoring::AtStart | Anchoring::AtBothEnds));
        let in_units =
            |found: fancy_regex::Match<'_>| subject.unit_index(found.start())..subject.unit_index(found.end());
        let too_deep = |_| Fault::new(FaultKind::StackOverflow, "");
        let Some(groups) = groups else { return Ok(regex.find_input(input).map_err(too_deep)?.map(in_units)) };
        if regex.captures_len() == 1 {
            groups.push(regex.find_input(input).map_err(too_deep)?.map(in_units));
        } else if let Some(captures) = regex.captures_input(input).map_err(too_deep)? {
            groups.extend(captures.iter().map(|group| group.map(in_units)));
        }
        Ok(groups.first().cloned().flatten())
    }
}
