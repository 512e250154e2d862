//! The compiled form of a pattern: instructions for a backtracking machine.

use super::parser::has_wide;
use super::syntax::{Assertion, Cluster, Flags, Folding, Lines, Quantifier, Reach};
use crate::natives::unicode::CodePoints;

/// The index of an instruction.
pub type Address = u32;
/// The index of a pair of numbers that the machine keeps. The first ones are the groups' starts and ends.
pub type Slot = u32;

pub enum Op {
    Unit(u16),
    Text(Box<[u16]>),
    Class(Class),
    /// A repeated class, which needs one choice point however long it runs. `next` describes what follows it.
    Run {
        class: Class,
        quantifier: Quantifier,
        next: Filter,
    },
    Cluster(Cluster),
    Assert(Assertion),
    BackReference {
        group: Slot,
        folding: Folding,
    },
    /// Goes on, and on failure to `other`. `next` describes the first way.
    Fork {
        other: Address,
        next: Filter,
    },
    Jump(Address),
    /// Notes where a group starts. Only in a loop can an earlier note be needed again.
    Open {
        start: Slot,
        is_in_loop: bool,
    },
    Close {
        group: Slot,
        start: Slot,
    },
    /// Clears the state of a loop: its number of rounds, and where the last one began.
    Enter(Slot),
    /// Chooses between the `Round` that follows and the loop's exit.
    Test(Loop),
    Round(Slot),
    /// Ends a round, and returns to the `Test` at this address.
    Again(Address),
    /// Java sets a rigid group that was repeated beyond its minimum once more after the rest has matched.
    Pin {
        group: Slot,
        state: Slot,
        min: u32,
    },
    /// These three run the code that follows them up to its `Done`, once, and go on at `after`.
    Atomic {
        after: Address,
    },
    LookAhead {
        wanted: bool,
        after: Address,
    },
    LookBehind {
        wanted: bool,
        reach: Reach,
        after: Address,
    },
    Done,
    DoneBehind,
    Accept,
}

pub struct Loop {
    pub state: Slot,
    pub quantifier: Quantifier,
    pub exit: Address,
    /// Describes a round.
    pub next: Filter,
    /// A round that matches nothing always ends the loop. This says that an optional one is undone too.
    pub undoes_empty_round: bool,
    /// A round that has failed at some place will fail there again, so that is worth remembering.
    pub remembers_failures: bool,
}

pub struct Class {
    pub filter: Filter,
    pub members: CodePoints,
    /// Whether a member can take two units.
    pub is_wide: bool,
}

impl Class {
    pub fn new(members: CodePoints) -> Self {
        Self { filter: Filter::of(&members), is_wide: has_wide(&members), members }
    }
}

/// The units with which some code can start. At any other unit before the end of the region, the code would fail and
/// leave no trace, so it need not run. This is exact for ASCII, and takes all other units as one.
#[derive(Clone, Copy)]
pub struct Filter {
    ascii: [u64; 2],
    others: bool,
}

impl Filter {
    pub const ALL: Self = Self { ascii: [u64::MAX; 2], others: true };
    const NONE: Self = Self { ascii: [0; 2], others: false };

    fn of(members: &CodePoints) -> Self {
        let in_ascii = members.ranges().take_while(|range| range.0 < 0x80);
        let bits =
            in_ascii.fold(0, |bits, (first, last)| bits | u128::MAX << first & u128::MAX >> (127 - last.min(127)));
        Self { ascii: [bits as u64, (bits >> 64) as u64], others: members.meets(0x80, u32::MAX) }
    }

    fn of_unit(unit: u16) -> Self {
        let bits = 1_u128.checked_shl(unit.into()).unwrap_or(0);
        Self { ascii: [bits as u64, (bits >> 64) as u64], others: unit >= 0x80 }
    }

    fn of_terminators(lines: Lines) -> Self {
        lines.terminators().encode_utf16().map(Self::of_unit).fold(Self::NONE, Self::union)
    }

    #[inline(always)]
    pub fn admits(&self, unit: u16) -> bool {
        if unit < 0x80 { self.ascii[usize::from(unit >> 6)] >> (unit & 63) & 1 != 0 } else { self.others }
    }

    fn union(self, other: Self) -> Self {
        let ascii = [self.ascii[0] | other.ascii[0], self.ascii[1] | other.ascii[1]];
        Self { ascii, others: self.others || other.others }
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.ascii[0] & other.ascii[0] != 0 || self.ascii[1] & other.ascii[1] != 0 || self.others && other.others
    }

    /// Follows every way from `start` to its first unit, or gives up after `budget` instructions.
    pub fn of_code(code: &[Op], start: Address, mut budget: usize) -> Self {
        Self::within(code, start, &mut budget).unwrap_or(Self::ALL)
    }

    fn within(code: &[Op], start: Address, budget: &mut usize) -> Option<Self> {
        let mut filter = Self::NONE;
        let mut pending = Vec::new();
        let mut next = Some(start);
        while let Some(address) = next.or_else(|| pending.pop()) {
            *budget = budget.checked_sub(1)?;
            next = Some(address + 1);
            let first = match &code[address as usize] {
                Op::Unit(unit) => Self::of_unit(*unit),
                Op::Text(units) => Self::of_unit(units[0]),
                Op::Class(class) => class.filter,
                Op::Run { class, quantifier, .. } => {
                    pending.extend(next.filter(|_| quantifier.min == 0));
                    class.filter
                }
                Op::Assert(Assertion::LineEnd(lines) | Assertion::LastLineEnd(lines)) => Self::of_terminators(*lines),
                Op::Assert(Assertion::TextEnd) => Self::NONE,
                Op::Assert(Assertion::GraphemeBoundary) => return None,
                Op::Assert(_) | Op::Open { .. } | Op::Close { .. } | Op::Round(_) | Op::Pin { .. } => continue,
                Op::Enter(_) => {
                    // The test that follows has no choice if a round is required.
                    if matches!(&code[address as usize + 1], Op::Test(test) if test.quantifier.min > 0) {
                        next = Some(address + 2);
                    }
                    continue;
                }
                Op::Fork { other, .. } | Op::Test(Loop { exit: other, .. }) => {
                    pending.push(*other);
                    continue;
                }
                Op::Jump(target) | Op::Again(target) => {
                    next = Some(*target);
                    continue;
                }
                // Its first unit is that of its body, unless the walk reaches `Done`.
                Op::Atomic { .. } => continue,
                Op::Cluster(_) | Op::BackReference { .. } | Op::LookAhead { .. } | Op::LookBehind { .. } => {
                    return None;
                }
                Op::Done | Op::DoneBehind | Op::Accept => return None,
            };
            filter = filter.union(first);
            next = None;
        }
        Some(filter)
    }
}

pub struct Program {
    pub code: Vec<Op>,
    pub slot_count: usize,
    /// For each group from the first on, its name or an empty text.
    pub group_names: Vec<String>,
    pub flags: Flags,
    pub first: Filter,
    /// It starts with `\A`, so a search tries one place only.
    pub is_anchored: bool,
    pub keeps_pairs: bool,
    pub has_pins: bool,
    /// An unbounded `Run` that every match starts with. If the rest fails after each of its lengths, then it fails too
    /// for a start inside that run, so a search can go on from the run's end.
    pub leading_run: Option<Address>,
}

impl Program {
    /// About the bytes that it holds.
    pub fn weight(&self) -> usize {
        let ranges = self.code.iter().map(|op| match op {
            Op::Class(class) | Op::Run { class, .. } => class.members.ranges().size_hint().0,
            _ => 0,
        });
        size_of::<Self>() + size_of_val(&self.code[..]) + ranges.sum::<usize>() * size_of::<(u32, u32)>()
    }
}
