//! The backtracking machine. Its choices are kept in a vector, so a long text needs memory but no deep recursion.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::program::{Address, Class, Filter, Loop, Op, Program, Slot};
use super::subject::Subject;
use super::syntax::{Greed, Quantifier, Reach};
use crate::natives::{text, unicode};
use crate::{Fault, memory};

const UNSET: [i32; 2] = [-1; 2];
/// Remembering failed rounds makes `(a+)+b` polynomial, but costs more than it saves in an ordinary match.
const FAILURES_BEFORE_REMEMBERING: usize = 200;
/// A larger stack is given back after its search.
const KEPT_FRAMES: usize = 1 << 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Anchoring {
    Anywhere,
    AtStart,
    AtBothEnds,
}

/// What to do when the way that was taken fails.
#[derive(Clone, Copy)]
enum Frame {
    Resume {
        address: Address,
        at: u32,
    },
    /// Leaves a loop, whose `Test` this is.
    Leave {
        test: Address,
        at: u32,
    },
    /// Shortens a greedy `Run` that ends at `at`, and may not end before `floor`.
    GiveBack {
        run: Address,
        floor: u32,
        at: u32,
    },
    /// Lengthens a lazy `Run`, which may take `left` more.
    TakeMore {
        run: Address,
        left: u32,
        at: u32,
    },
    Restore(Slot, [i32; 2]),
    /// Does nothing on failure, and sets the slot on success.
    Pin(Slot, [i32; 2]),
}

/// The machine's memory, which is kept so that a short match allocates nothing.
#[derive(Default)]
pub struct Scratch {
    /// After a match, these start with its groups.
    pub slots: Vec<[i32; 2]>,
    frames: Vec<Frame>,
    failed_rounds: FxHashSet<(Address, u32)>,
}

pub struct Machine<'a> {
    program: &'a Program,
    pub subject: Subject<'a>,
    scratch: &'a mut Scratch,
    max_frames: usize,
    is_out_of_memory: bool,
    failures: usize,
    must_reach_end: bool,
    /// Where the innermost look-behind stands.
    behind_end: usize,
}

impl<'a> Machine<'a> {
    /// It may use about `max_bytes` for its choices.
    pub fn new(program: &'a Program, subject: Subject<'a>, scratch: &'a mut Scratch, max_bytes: usize) -> Self {
        let max_frames = max_bytes / size_of::<Frame>();
        Self {
            program,
            subject,
            scratch,
            max_frames,
            is_out_of_memory: false,
            failures: 0,
            must_reach_end: false,
            behind_end: 0,
        }
    }

    pub fn search(&mut self, start: usize, anchoring: Anchoring) -> Result<Option<Range<usize>>, Fault> {
        self.scratch.slots.clear();
        self.scratch.slots.resize(self.program.slot_count, UNSET);
        self.must_reach_end = anchoring == Anchoring::AtBothEnds;
        self.failures = 0;
        let found = if anchoring == Anchoring::Anywhere && !self.program.is_anchored {
            self.scan(start)
        } else if self.subject.may_start(&self.program.first, start) {
            self.run(0, start).map(|end| start..end)
        } else {
            None
        };
        if self.failures > FAILURES_BEFORE_REMEMBERING {
            self.scratch.failed_rounds = FxHashSet::default();
        }
        if self.scratch.frames.capacity() > KEPT_FRAMES {
            self.scratch.frames = Vec::new();
        }
        if self.is_out_of_memory {
            return Err(Fault::out_of_memory());
        }
        self.scratch.slots[0] = found.as_ref().map_or(UNSET, |range| [range.start as i32, range.end as i32]);
        Ok(found)
    }

    fn scan(&mut self, first: usize) -> Option<Range<usize>> {
        let program = self.program;
        let units = &self.subject.units[..self.subject.to];
        let mut start = first;
        while start <= units.len() && !self.is_out_of_memory {
            start = match &program.code[0] {
                Op::Text(prefix) => text::position(units, prefix, start).unwrap_or(units.len()),
                _ => start + units[start..].iter().take_while(|&&unit| !program.first.admits(unit)).count(),
            };
            if program.keeps_pairs && start > first && unicode::code_point_at(self.subject.units, start - 1).1 == 2 {
                start += 1;
                continue;
            }
            if let Some(end) = self.run(0, start) {
                return Some(start..end);
            }
            start = self.after_leading_run(start).max(start + 1);
        }
        self.subject.hit_end = true;
        None
    }

    fn after_leading_run(&mut self, start: usize) -> usize {
        match self.program.leading_run.map(|address| &self.program.code[address as usize]) {
            Some(Op::Run { class, quantifier, .. }) => {
                let end = self.subject.run(class, start, quantifier.max).0;
                // A start inside a pair reaches a place that the run never stopped at.
                let splits_pairs = class.is_wide && !self.program.keeps_pairs;
                let is_whole = |&&unit: &&u16| !splits_pairs || !unicode::is_high_surrogate(unit.into());
                start + self.subject.units[start..end].iter().take_while(is_whole).count()
            }
            _ => start,
        }
    }

    #[inline(always)]
    fn push(&mut self, frame: Frame) {
        if self.scratch.frames.len() < self.scratch.frames.capacity() || self.grow() {
            self.scratch.frames.push(frame);
        }
    }

    #[cold]
    fn grow(&mut self) -> bool {
        let frames = &mut self.scratch.frames;
        self.is_out_of_memory |= frames.len() > self.max_frames / 2 || memory::reserve(frames, 16).is_err();
        !self.is_out_of_memory
    }

    #[inline(always)]
    fn slot(&self, slot: Slot) -> [i32; 2] {
        self.scratch.slots[slot as usize]
    }

    #[inline(always)]
    fn set(&mut self, slot: Slot, value: [i32; 2]) {
        let old = std::mem::replace(&mut self.scratch.slots[slot as usize], value);
        self.push(Frame::Restore(slot, old));
    }

    /// Runs code until it is done, and gives the place that it reached. Its choices are then dropped, and as in Java
    /// what it captured is never undone.
    fn run(&mut self, mut address: Address, mut at: usize) -> Option<usize> {
        let code = &self.program.code[..];
        let base = self.scratch.frames.len();
        loop {
            let current = address;
            address += 1;
            let reached = match &code[current as usize] {
                Op::Unit(unit) => self.subject.text(&[*unit], at),
                Op::Text(units) => self.subject.text(units, at),
                Op::Class(class) => self.subject.class(class, at),
                Op::Run { class, quantifier, .. } => self.start_run(current, class, *quantifier, at),
                Op::Cluster(cluster) => self.subject.cluster(cluster, at),
                Op::Assert(assertion) => self.subject.holds(*assertion, at).then_some(at),
                Op::BackReference { group, folding } => match self.slot(*group) {
                    UNSET => None,
                    [start, end] => self.subject.copy_of(start as usize..end as usize, *folding, at),
                },
                Op::Fork { other, next } => {
                    if self.subject.may_start(next, at) {
                        self.push(Frame::Resume { address: *other, at: at as u32 });
                    } else {
                        address = *other;
                    }
                    continue;
                }
                Op::Jump(target) => {
                    address = *target;
                    continue;
                }
                Op::Open { start, is_in_loop: true } => {
                    self.set(*start, [at as i32; 2]);
                    continue;
                }
                Op::Open { start, is_in_loop: false } => {
                    self.scratch.slots[*start as usize] = [at as i32; 2];
                    continue;
                }
                Op::Close { group, start } => {
                    self.set(*group, [self.slot(*start)[0], at as i32]);
                    continue;
                }
                Op::Enter(state) => {
                    self.set(*state, [0, -1]);
                    continue;
                }
                Op::Test(test) => {
                    address = self.choose_round(current, test, at);
                    continue;
                }
                Op::Round(state) => {
                    self.set(*state, [self.slot(*state)[0].saturating_add(1), at as i32]);
                    (!self.is_out_of_memory).then_some(at)
                }
                Op::Again(start) => {
                    let test = self.loop_at(*start);
                    let [count, began] = self.slot(test.state);
                    let was_empty = began == at as i32;
                    address = if was_empty { test.exit } else { self.choose_round(*start, test, at) };
                    let is_undone = was_empty && test.undoes_empty_round && count as u32 > test.quantifier.min;
                    (!is_undone).then_some(at)
                }
                Op::Pin { group, state, min } => {
                    if self.slot(*state)[0] as u32 > *min {
                        self.push(Frame::Pin(*group, self.slot(*group)));
                    }
                    continue;
                }
                Op::Atomic { after } => {
                    address = *after;
                    self.run(current + 1, at)
                }
                Op::LookAhead { wanted, after } => {
                    address = *after;
                    (self.look_ahead(current + 1, at, *wanted) == *wanted).then_some(at)
                }
                Op::LookBehind { wanted, reach, after } => {
                    address = *after;
                    (self.look_behind(current + 1, at, *reach) == *wanted).then_some(at)
                }
                Op::DoneBehind if at != self.behind_end => None,
                Op::Accept if self.must_reach_end && at != self.subject.to => None,
                Op::Done | Op::DoneBehind | Op::Accept => {
                    self.commit(base);
                    return Some(at);
                }
            };
            match reached {
                Some(next) => at = next,
                None => (address, at) = self.backtrack(base)?,
            }
        }
    }

    #[inline(always)]
    fn commit(&mut self, base: usize) {
        if self.program.has_pins {
            for frame in self.scratch.frames[base..].iter().rev() {
                if let Frame::Pin(group, value) = *frame {
                    self.scratch.slots[group as usize] = value;
                }
            }
        }
        self.scratch.frames.truncate(base);
    }

    #[inline(always)]
    fn loop_at(&self, address: Address) -> &'a Loop {
        let Op::Test(test) = &self.program.code[address as usize] else { unreachable!("a loop starts with its test") };
        test
    }

    #[inline(always)]
    fn run_at(&self, address: Address) -> (&'a Class, &'a Filter) {
        let Op::Run { class, next, .. } = &self.program.code[address as usize] else { unreachable!("a run made it") };
        (class, next)
    }

    /// Gives the address to go on at.
    #[inline(always)]
    fn choose_round(&mut self, address: Address, test: &Loop, at: usize) -> Address {
        let count = self.slot(test.state)[0] as u32;
        if count < test.quantifier.min {
            return address + 1;
        }
        let has_failed_here =
            self.failures > FAILURES_BEFORE_REMEMBERING && self.scratch.failed_rounds.contains(&(address, at as u32));
        if count >= test.quantifier.max || !self.subject.may_start(&test.next, at) || has_failed_here {
            return test.exit;
        }
        if test.quantifier.greed == Greed::Lazy {
            self.push(Frame::Resume { address: address + 1, at: at as u32 });
            return test.exit;
        }
        self.push(Frame::Leave { test: address, at: at as u32 });
        address + 1
    }

    #[inline(always)]
    fn start_run(&mut self, run: Address, class: &Class, quantifier: Quantifier, start: usize) -> Option<usize> {
        let Quantifier { min, max, greed } = quantifier;
        let (end, count) = self.subject.run(class, start, if greed == Greed::Lazy { min } else { max });
        if count < min {
            return None;
        }
        match greed {
            Greed::Greedy if count > min => {
                let has_pairs = end - start > count as usize;
                let floor = if has_pairs { self.subject.run(class, start, min).0 } else { start + min as usize };
                self.push(Frame::GiveBack { run, floor: floor as u32, at: end as u32 });
            }
            Greed::Lazy if max > min => self.push(Frame::TakeMore { run, left: max - min, at: end as u32 }),
            _ => {}
        }
        Some(end)
    }

    /// Undoes what was done since the last choice above `base`, and gives the address and place of its other way.
    #[inline(always)]
    fn backtrack(&mut self, base: usize) -> Option<(Address, usize)> {
        if self.is_out_of_memory {
            self.scratch.frames.truncate(base);
        }
        while self.scratch.frames.len() > base {
            let (address, at) = match self.scratch.frames.pop()? {
                Frame::Resume { address, at } => (address, Some(at as usize)),
                Frame::Leave { test, at } => (self.leave(test, at), Some(at as usize)),
                Frame::GiveBack { run, floor, at } => (run + 1, self.give_back(run, floor as usize, at as usize)),
                Frame::TakeMore { run, left, at } => (run + 1, self.take_more(run, left, at as usize)),
                Frame::Restore(slot, value) => {
                    self.scratch.slots[slot as usize] = value;
                    continue;
                }
                Frame::Pin(..) => continue,
            };
            if let Some(at) = at {
                return Some((address, at));
            }
        }
        None
    }

    fn leave(&mut self, address: Address, at: u32) -> Address {
        let test = self.loop_at(address);
        self.failures += usize::from(test.remembers_failures);
        if test.remembers_failures && self.failures > FAILURES_BEFORE_REMEMBERING {
            let failed = &mut self.scratch.failed_rounds;
            // Forgetting only costs time.
            if failed.len() < self.max_frames && failed.try_reserve(1).is_ok() {
                failed.insert((address, at));
            }
        }
        test.exit
    }

    fn give_back(&mut self, run: Address, floor: usize, mut at: usize) -> Option<usize> {
        let next = self.run_at(run).1;
        let units = self.subject.units;
        while at > floor {
            at = floor.max(at - unicode::code_point_before(units, at).1);
            if next.admits(units[at]) {
                self.push(Frame::GiveBack { run, floor: floor as u32, at: at as u32 });
                return Some(at);
            }
        }
        None
    }

    fn take_more(&mut self, run: Address, mut left: u32, mut at: usize) -> Option<usize> {
        let (class, next) = self.run_at(run);
        while left > 0 {
            at = self.subject.class(class, at)?;
            left -= 1;
            if self.subject.may_start(next, at) {
                self.push(Frame::TakeMore { run, left, at: at as u32 });
                return Some(at);
            }
        }
        None
    }

    fn look_ahead(&mut self, body: Address, at: usize, wanted: bool) -> bool {
        let to = self.subject.to;
        if self.subject.is_transparent {
            self.subject.to = self.subject.units.len();
        }
        // More text might give it what it must not find.
        self.subject.requires_end |= !wanted && at >= self.subject.to;
        let is_found = self.run(body, at).is_some();
        self.subject.to = to;
        is_found
    }

    /// Tries the nearest start first.
    fn look_behind(&mut self, body: Address, at: usize, reach: Reach) -> bool {
        let from = self.subject.from;
        let outer_end = std::mem::replace(&mut self.behind_end, at);
        if self.subject.is_transparent {
            self.subject.from = 0;
        }
        let units = self.subject.units;
        let floor = self.subject.from;
        let step = |end: usize| if reach.counts_code_points { unicode::code_point_before(units, end).1 } else { 1 };
        let starts = std::iter::successors(Some(at), |&end| (end > floor).then(|| floor.max(end - step(end))));
        // Counting code points, Java tries the start of the text even where that is too near.
        let is_far_enough =
            |&(distance, start): &(u32, usize)| distance >= reach.min || reach.counts_code_points && start == 0;
        let is_found =
            (0..=reach.max).zip(starts).filter(is_far_enough).any(|(_, start)| self.run(body, start).is_some());
        self.subject.from = from;
        self.behind_end = outer_end;
        is_found
    }
}
