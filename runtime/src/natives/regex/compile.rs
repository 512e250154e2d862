//! Turns a tree into instructions. The order in which they try things is Java's.

use super::program::{Address, Class, Filter, Loop, Op, Program, Slot};
use super::syntax::{Assertion, Greed, Node, Quantifier, Tree, UNBOUNDED};
use crate::natives::unicode::CodePoints;

/// How many instructions the filter of a choice may look at, which keeps compiling linear.
const FILTER_BUDGET: usize = 48;

struct Compiler {
    code: Vec<Op>,
    slot_count: Slot,
    group_count: u32,
    /// How many repetitions and look-behinds enclose the present node.
    loop_depth: usize,
    has_back_references: bool,
}

pub fn compile(tree: Tree) -> Program {
    let Tree { root, group_names, flags, has_back_references, keeps_pairs } = tree;
    let group_count = group_names.len() as u32;
    let mut compiler =
        Compiler { code: Vec::new(), slot_count: group_count + 1, group_count, loop_depth: 0, has_back_references };
    let first_part = if let Node::Sequence(parts) = &root { parts.first() } else { Some(&root) };
    let is_anchored = matches!(first_part, Some(Node::Assert(Assertion::TextStart)));
    compiler.node(root);
    let mut code = compiler.code;
    code.push(Op::Accept);
    add_filters(&mut code);

    // What a failed attempt captured in one of these stays, so no attempt may be left out.
    let has_part = |op: &Op| matches!(op, Op::Atomic { .. } | Op::LookAhead { .. } | Op::LookBehind { .. });
    let attempts_leave_traces = has_back_references || group_count > 0 && code.iter().any(has_part);
    let leading_run = code.iter().position(|op| !matches!(op, Op::Open { .. })).filter(|&address| {
        matches!(&code[address], Op::Run { quantifier, .. } if quantifier.max == UNBOUNDED) && !attempts_leave_traces
    });
    Program {
        first: Filter::of_code(&code, 0, 2 * code.len()),
        has_pins: code.iter().any(|op| matches!(op, Op::Pin { .. })),
        leading_run: leading_run.map(|address| address as Address),
        slot_count: compiler.slot_count as usize,
        code,
        group_names,
        flags,
        is_anchored,
        keeps_pairs,
    }
}

fn add_filters(code: &mut [Op]) {
    for address in 0..code.len() {
        if !matches!(code[address], Op::Run { .. } | Op::Fork { .. } | Op::Test(_)) {
            continue;
        }
        let filter = Filter::of_code(code, address as Address + 1, FILTER_BUDGET);
        match &mut code[address] {
            // Nothing that it could give back would be of use.
            Op::Run { class, quantifier, .. }
                if quantifier.greed == Greed::Greedy && !class.filter.overlaps(&filter) =>
            {
                quantifier.greed = Greed::Possessive;
            }
            Op::Run { next, .. } | Op::Fork { next, .. } | Op::Test(Loop { next, .. }) => *next = filter,
            _ => {}
        }
    }
}

/// The class of a node that matches one code point and does nothing else, such as `(?:a|\d)`.
fn as_class(node: &Node) -> Option<CodePoints> {
    match node {
        Node::Character(character) => Some(CodePoints::single(*character)),
        Node::Set(set) => Some(set.clone()),
        Node::Group { capture: None, body } => as_class(body),
        Node::Alternatives(ways) => {
            let classes = ways.iter().map(as_class).collect::<Option<Vec<CodePoints>>>()?;
            Some(CodePoints::new(classes.iter().flat_map(CodePoints::ranges)))
        }
        _ => None,
    }
}

fn as_unit(node: &Node) -> Option<u16> {
    match *node {
        Node::Character(character @ (..0xD800 | 0xE000..=0xFFFF)) => Some(character as u16),
        _ => None,
    }
}

/// Whether a node leaves no choice and captures nothing, so that it is atomic as it stands.
fn is_plain(node: &Node) -> bool {
    match node {
        Node::Sequence(parts) => parts.iter().all(is_plain),
        Node::Group { capture, body } => capture.is_none() && is_plain(body),
        Node::Repeat(body, quantifier) => quantifier.min == quantifier.max && is_plain(body),
        Node::Alternatives(_) | Node::LineBreak(_) => false,
        _ => true,
    }
}

fn atomic(node: Node) -> Node {
    if is_plain(&node) { node } else { Node::Atomic(Box::new(node)) }
}

impl Compiler {
    fn here(&self) -> Address {
        self.code.len() as Address
    }

    fn emit(&mut self, op: Op) -> Address {
        self.code.push(op);
        self.here() - 1
    }

    /// Makes an earlier instruction lead to the next one that is emitted.
    fn land(&mut self, from: Address) {
        let here = self.here();
        match &mut self.code[from as usize] {
            Op::Fork { other: target, .. }
            | Op::Jump(target)
            | Op::Test(Loop { exit: target, .. })
            | Op::Atomic { after: target }
            | Op::LookAhead { after: target, .. }
            | Op::LookBehind { after: target, .. } => *target = here,
            _ => unreachable!("only those instructions have a target"),
        }
    }

    fn new_slot(&mut self) -> Slot {
        self.slot_count += 1;
        self.slot_count - 1
    }

    fn node(&mut self, node: Node) {
        if let Some(unit) = as_unit(&node) {
            return self.code.push(Op::Unit(unit));
        }
        match node {
            Node::Character(character) => self.code.push(Op::Class(Class::new(CodePoints::single(character)))),
            Node::Set(set) => self.code.push(Op::Class(Class::new(set))),
            Node::Cluster(cluster) => self.code.push(Op::Cluster(cluster)),
            Node::Assert(assertion) => self.code.push(Op::Assert(assertion)),
            // A group that does not exist is like one that is never set.
            Node::BackReference { group, folding } if group > self.group_count => {
                let group = self.new_slot();
                self.code.push(Op::BackReference { group, folding });
            }
            Node::BackReference { group, folding } => self.code.push(Op::BackReference { group, folding }),
            Node::Sequence(parts) => self.sequence(parts),
            Node::Alternatives(ways) => self.alternatives(ways),
            Node::LineBreak(body) | Node::Group { capture: None, body } => self.node(*body),
            Node::Group { capture: Some(group), body } => {
                let start = self.new_slot();
                self.emit(Op::Open { start, is_in_loop: self.loop_depth > 0 });
                self.node(*body);
                self.emit(Op::Close { group, start });
            }
            Node::Atomic(body) => self.part(Op::Atomic { after: 0 }, *body, Op::Done),
            Node::LookAhead { wanted, body } => self.part(Op::LookAhead { wanted, after: 0 }, *body, Op::Done),
            Node::LookBehind { wanted, body, reach } => {
                self.loop_depth += 1;
                self.part(Op::LookBehind { wanted, reach, after: 0 }, *body, Op::DoneBehind);
                self.loop_depth -= 1;
            }
            Node::Repeat(body, quantifier) => self.repeat(*body, quantifier),
        }
    }

    fn part(&mut self, start: Op, body: Node, end: Op) {
        let start = self.emit(start);
        self.node(body);
        self.emit(end);
        self.land(start);
    }

    fn sequence(&mut self, parts: Vec<Node>) {
        let mut parts = parts.into_iter().peekable();
        while let Some(part) = parts.next() {
            match as_unit(&part) {
                Some(first) if parts.peek().and_then(as_unit).is_some() => {
                    let rest = std::iter::from_fn(|| as_unit(&parts.next_if(|next| as_unit(next).is_some())?));
                    self.code.push(Op::Text([first].into_iter().chain(rest).collect()));
                }
                _ => self.node(part),
            }
        }
    }

    fn alternatives(&mut self, mut ways: Vec<Node>) {
        let last = ways.pop();
        let mut jumps = Vec::new();
        for way in ways {
            let fork = self.emit(Op::Fork { other: 0, next: Filter::ALL });
            self.node(way);
            jumps.push(self.emit(Op::Jump(0)));
            self.land(fork);
        }
        last.into_iter().for_each(|way| self.node(way));
        jumps.into_iter().for_each(|jump| self.land(jump));
    }

    fn repeat(&mut self, body: Node, quantifier: Quantifier) {
        if let Some(set) = as_class(&body) {
            return self.code.push(Op::Run { class: Class::new(set), quantifier, next: Filter::ALL });
        }
        if quantifier.greed == Greed::Possessive {
            let start = self.emit(Op::Atomic { after: 0 });
            self.rounds(atomic(body), Quantifier { greed: Greed::Greedy, ..quantifier }, false);
            self.emit(Op::Done);
            return self.land(start);
        }
        match body {
            Node::Group { .. } if quantifier.is_option() => self.option(body, quantifier.greed),
            _ if quantifier.is_option() => self.option(atomic(body), quantifier.greed),
            Node::Group { capture, body } if body.extent().is_rigid() => {
                let state = self.rounds(Node::Group { capture, body: Box::new(atomic(*body)) }, quantifier, true);
                if let Some(group) = capture.filter(|_| self.loop_depth > 0 && quantifier.greed == Greed::Greedy) {
                    self.emit(Op::Pin { group, state, min: quantifier.min });
                }
            }
            Node::Group { .. } => _ = self.rounds(body, quantifier, false),
            _ => _ = self.rounds(atomic(body), quantifier, true),
        }
    }

    fn option(&mut self, body: Node, greed: Greed) {
        let nothing = Node::Sequence(Vec::new());
        self.alternatives(if greed == Greed::Lazy { vec![nothing, body] } else { vec![body, nothing] });
    }

    /// Gives the slot of the loop's state.
    fn rounds(&mut self, body: Node, quantifier: Quantifier, undoes_empty_round: bool) -> Slot {
        // Then the outcome of a round depends on its place alone.
        let remembers_failures = self.loop_depth == 0 && !self.has_back_references && quantifier.max == UNBOUNDED;
        let state = self.new_slot();
        self.emit(Op::Enter(state));
        let next = Filter::ALL;
        let test =
            self.emit(Op::Test(Loop { state, quantifier, exit: 0, next, undoes_empty_round, remembers_failures }));
        self.emit(Op::Round(state));
        self.loop_depth += 1;
        self.node(body);
        self.loop_depth -= 1;
        self.emit(Op::Again(test));
        self.land(test);
        state
    }
}
