//! Builds the one DFA of a `scan` statement, as the tables that the library's `Scan` class reads.
//!
//! `regex-automata` builds an automaton over UTF-8. Walking it with one character from each run that no rule tells
//! apart gives an automaton over code points, which suits the machine's UTF-16 text.

use indexmap::IndexSet;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::util::primitives::StateID;
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::{self, Hir, Look};
use rustc_hash::FxBuildHasher;

use super::Regex;
use crate::ir::checked::godiva::Repetition;

/// The most bytes that the automaton, or the work of building it, may take.
const SIZE_LIMIT: usize = 16 << 20;
/// The columns of a row that come before its transitions.
const OUTCOME_COLUMNS: usize = 2;
const DEPENDS_ON_LINE_END: u16 = 0x8000;

/// The fields of `Scan` of the same names.
pub struct Tables {
    pub columns: Vec<u16>,
    pub rows: Vec<u16>,
    pub row_shift: u32,
    pub line_start_state: u16,
}

type Dfa = dense::DFA<Vec<u32>>;

/// Gives `None` if the automaton would be too large.
pub fn build(rules: &[&Regex<'_>]) -> Option<Tables> {
    let dfa = determinize(rules).filter(|_| rules.len() < usize::from(DEPENDS_ON_LINE_END))?;
    let runs = run_starts(rules);
    let mut states = States { dfa: &dfa, known: IndexSet::default() };
    let start = |behind| dfa.start_state(&start::Config::new().anchored(Anchored::Yes).look_behind(behind)).ok();
    states.known.insert(start(Some(b' '))?);
    let has_line_start = rules.iter().any(|rule| any_part(rule, &mut |part| matches!(part, Regex::LineStart)));
    let line_start_state = if has_line_start { states.known.insert_full(start(None)?).0 as u16 + 1 } else { 1 };

    let mut by_run = vec![vec![0]; runs.len()];
    let mut outcomes = vec![[0, 0]];
    while let Some(&state) = states.known.get_index(outcomes.len() - 1) {
        outcomes.push(states.outcomes(state));
        for (column, &character) in by_run.iter_mut().zip(&runs) {
            column.push(states.successor(state, character)?);
        }
        if outcomes.len() * runs.len() > SIZE_LIMIT {
            return None;
        }
    }

    let mut distinct = IndexSet::with_hasher(FxBuildHasher);
    let column_of = |column| u16::try_from(distinct.insert_full(column).0 + OUTCOME_COLUMNS).ok();
    let run_columns = by_run.into_iter().map(column_of).collect::<Option<Vec<u16>>>()?;
    let width = (distinct.len() + OUTCOME_COLUMNS).next_power_of_two();
    let mut rows = Vec::with_capacity(outcomes.len() * width);
    for (state, outcomes) in outcomes.iter().enumerate() {
        rows.extend(outcomes.iter().copied().chain(distinct.iter().map(|column| column[state])));
        rows.resize((state + 1) * width, 0);
    }
    Some(Tables { columns: column_table(&runs, &run_columns), rows, row_shift: width.ilog2(), line_start_state })
}

fn determinize(rules: &[&Regex<'_>]) -> Option<Dfa> {
    let patterns: Vec<Hir> = rules.iter().map(|rule| to_hir(rule)).collect();
    let nfa_config = thompson::Config::new().which_captures(WhichCaptures::None).nfa_size_limit(Some(SIZE_LIMIT));
    let nfa = thompson::Compiler::new().configure(nfa_config).build_many_from_hir(&patterns).ok()?;
    let config = dense::Config::new()
        .match_kind(MatchKind::All)
        .start_kind(StartKind::Anchored)
        .accelerate(false)
        .dfa_size_limit(Some(SIZE_LIMIT))
        .determinize_size_limit(Some(SIZE_LIMIT));
    dense::Builder::new().configure(config).build_from_nfa(&nfa).ok()
}

fn to_hir(regex: &Regex<'_>) -> Hir {
    match regex {
        Regex::Class(class) => Hir::class(hir::Class::Unicode(class.clone())),
        Regex::LineStart => Hir::look(Look::StartCRLF),
        Regex::LineEnd => Hir::look(Look::EndCRLF),
        Regex::Sequence(parts) => Hir::concat(parts.iter().map(to_hir).collect()),
        Regex::Alternatives(branches) => Hir::alternation(branches.iter().map(to_hir).collect()),
        Regex::Repeat(inner, repetition) => {
            let Repetition { min, max, .. } = *repetition;
            Hir::repetition(hir::Repetition { min, max, greedy: true, sub: Box::new(to_hir(inner)) })
        }
        Regex::Group(_, inner) => to_hir(inner),
        Regex::Call(_) | Regex::Action(_) => Hir::empty(),
    }
}

fn any_part(regex: &Regex<'_>, test: &mut impl FnMut(&Regex<'_>) -> bool) -> bool {
    match regex {
        Regex::Sequence(parts) | Regex::Alternatives(parts) => parts.iter().any(|part| any_part(part, test)),
        Regex::Repeat(inner, _) | Regex::Group(_, inner) => any_part(inner, test),
        _ => test(regex),
    }
}

/// The first character of each run of characters that the rules treat alike, in order.
fn run_starts(rules: &[&Regex<'_>]) -> Vec<char> {
    let mut starts = vec!['\0', '\n', '\x0B', '\r', '\x0E', '\u{80}'];
    for rule in rules {
        any_part(rule, &mut |part| {
            if let Regex::Class(class) = part {
                starts.extend(
                    class.iter().flat_map(|range| [Some(range.start()), (range.end()..=char::MAX).nth(1)]).flatten(),
                );
            }
            false
        });
    }
    starts.sort_unstable();
    starts.dedup();
    starts
}

fn column_table(runs: &[char], columns: &[u16]) -> Vec<u16> {
    let ascii = ('\0'..'\u{80}').map(|character| columns[runs.partition_point(|&start| start <= character) - 1]);
    let others = runs.iter().zip(columns).filter(|(start, _)| !start.is_ascii());
    ascii.chain(others.flat_map(|(&start, &column)| [(start as u32 >> 16) as u16, start as u16, column])).collect()
}

/// Numbers the states that whole characters reach, from 1.
struct States<'d> {
    dfa: &'d Dfa,
    known: IndexSet<StateID, FxBuildHasher>,
}

impl States<'_> {
    fn successor(&mut self, state: StateID, character: char) -> Option<u16> {
        let next = character.encode_utf8(&mut [0; 4]).bytes().fold(state, |at, byte| self.dfa.next_state(at, byte));
        if !self.known.contains(&next) && self.is_hopeless(next) {
            return Some(0);
        }
        u16::try_from(self.known.insert_full(next).0 + 1).ok()
    }

    /// The automaton reports a match one step late, so a state may be alive only to tell of the last one.
    fn is_hopeless(&self, state: StateID) -> bool {
        let mut steps = self.dfa.byte_classes().representatives(..).map(|unit| match unit.as_u8() {
            Some(byte) => self.dfa.next_state(state, byte),
            None => self.dfa.next_eoi_state(state),
        });
        steps.all(|next| self.dfa.is_dead_state(next))
    }

    /// The outcomes of stopping at a state: within a line, and at its end.
    fn outcomes(&self, state: StateID) -> [u16; 2] {
        let [within, at_end] = [self.dfa.next_state(state, b' '), self.dfa.next_eoi_state(state)].map(|late| {
            let count = if self.dfa.is_match_state(late) { self.dfa.match_len(late) } else { 0 };
            (0..count).map(|index| self.dfa.match_pattern(late, index).as_u32() as u16 + 1).min().unwrap_or(0)
        });
        [if within == at_end { within } else { within | DEPENDS_ON_LINE_END }, at_end]
    }
}
