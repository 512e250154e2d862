//! Goal-directed evaluation as plain jumps.
//!
//! An expression that can fail or generate is first built as *open* IR, in any order and by code that need not know of
//! it. Open IR has three things that ordinary IR lacks:
//!
//! - a jump to [`FAIL`], meaning "resume the latest generator, or give up";
//! - a [`choice`], which holds the code that resumes a generator;
//! - [`alternatives`].
//!
//! Where a construct bounds an expression, [`Threader`] closes it. It walks the IR in the order of evaluation, knowing
//! at each point the label that failure leads to, and moves operands that must outlive a result into locals. The code
//! for resuming goes after whatever consumes a result, latest generator first, so that each generator becomes a loop
//! that is tested at its bottom. Nothing is allocated and no stack is kept.

use std::ops::BitOr;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::ir::typed::{Builder, Catch, Expr, Kind, Label, Locals, Node, Place, Type};

pub const FAIL: Label = Label(u32::MAX);
/// Leads where [`FAIL`] does, but does not make the expression count as one that can fail. It is for calls of lambdas.
pub const FAIL_UNFORESEEN: Label = Label(u32::MAX - 1);
const CHOICE: Label = Label(u32::MAX - 2);
const ALTERNATIVES: Label = Label(u32::MAX - 3);

/// From here on, failure runs `resume`. That jumps back to a label of its own, or completes to fail further.
pub fn choice<'a>(b: Builder<'a>, resume: Expr<'a>) -> Expr<'a> {
    b.statements(&[b.label(CHOICE), resume])
}

/// Succeeds for each success of each of `branches` in turn.
pub fn alternatives<'a>(b: Builder<'a>, branches: &[Expr<'a>]) -> Expr<'a> {
    b.statements(&[&[b.label(ALTERNATIVES)], branches].concat())
}

pub fn fail_if<'a>(b: Builder<'a>, condition: Expr<'a>) -> Expr<'a> {
    b.if_then(condition, b.goto(FAIL))
}

pub fn fail_unless<'a>(b: Builder<'a>, condition: Expr<'a>) -> Expr<'a> {
    fail_if(b, b.not(condition))
}

/// What evaluating some IR may do besides giving a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effects(u8);

impl Effects {
    const FAILS: Self = Self(1);
    const FAILS_UNFORESEEN: Self = Self(2);
    const GENERATES: Self = Self(4);
    const WRITES: Self = Self(8);

    pub fn is_open(self) -> bool {
        self.0 & !Self::WRITES.0 != 0
    }

    pub fn fails_or_generates(self) -> bool {
        self.0 & (Self::FAILS.0 | Self::GENERATES.0) != 0
    }

    pub fn generates(self) -> bool {
        self.0 & Self::GENERATES.0 != 0
    }

    /// Whether it may change anything other than a local.
    pub fn writes(self) -> bool {
        self.0 & Self::WRITES.0 != 0
    }

    fn of_jump(label: Label) -> Self {
        match label {
            FAIL => Self::FAILS,
            FAIL_UNFORESEEN => Self::FAILS_UNFORESEEN,
            _ => Self::default(),
        }
    }
}

impl BitOr for Effects {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// Remembers the effects of nodes, so that asking at every level of an expression takes linear time.
#[derive(Default)]
pub struct EffectTable<'a>(FxHashMap<*const Node<'a>, Effects>);

impl<'a> EffectTable<'a> {
    pub fn of(&mut self, expr: Expr<'a>) -> Effects {
        let own = match expr.kind {
            Kind::Const(_) | Kind::Get(Place::Local(_) | Place::Global(_)) => return Effects::default(),
            Kind::Goto(label) => return Effects::of_jump(label),
            Kind::Label(CHOICE | ALTERNATIVES) => return Effects::GENERATES,
            Kind::Call { on_fail, .. } => Effects::WRITES | on_fail.map(Effects::of_jump).unwrap_or_default(),
            Kind::Set(Place::Local(_), _) => Effects::default(),
            Kind::Set(..) | Kind::Suspend(_) => Effects::WRITES,
            _ => Effects::default(),
        };
        if let Some(&known) = self.0.get(&std::ptr::from_ref(expr)) {
            return known;
        }
        let effects = children(expr).into_iter().fold(own, |effects, child| effects | self.of(child));
        self.0.insert(expr, effects);
        effects
    }
}

/// An expression without open jumps, in two parts.
pub struct Closed<'a> {
    /// Completes with the first result.
    pub start: Expr<'a>,
    /// Completes when there are no more results, and otherwise jumps back into `start`. Failure leads into it, so it
    /// must be placed even if only one result is wanted.
    pub resume: Expr<'a>,
}

pub struct Threader<'t, 'a> {
    b: Builder<'a>,
    locals: &'t mut Locals,
    effects: &'t mut EffectTable<'a>,
    /// Where failure leads at the point reached.
    on_fail: Label,
    /// The code for resuming each generator met so far.
    resumptions: Vec<Expr<'a>>,
}

impl<'t, 'a> Threader<'t, 'a> {
    pub fn close(
        b: Builder<'a>,
        locals: &'t mut Locals,
        effects: &'t mut EffectTable<'a>,
        open: Expr<'a>,
    ) -> Closed<'a> {
        let exhausted = locals.label();
        let mut threader = Self { b, locals, effects, on_fail: exhausted, resumptions: vec![b.label(exhausted)] };
        let start = threader.thread(open);
        threader.resumptions.push(b.goto(threader.on_fail));
        threader.resumptions.reverse();
        Closed { start, resume: b.statements(&threader.resumptions) }
    }

    fn thread(&mut self, expr: Expr<'a>) -> Expr<'a> {
        if !self.effects.of(expr).is_open() {
            return expr;
        }
        let b = self.b.at(expr.span);
        match expr.kind {
            Kind::Goto(_) => b.goto(self.on_fail),
            Kind::Block([Node { kind: Kind::Label(CHOICE), .. }, resume]) => {
                let resume = self.thread(resume);
                self.add_resumption(resume);
                b.nothing()
            }
            Kind::Block([Node { kind: Kind::Label(ALTERNATIVES), .. }, branches @ ..]) => self.alternatives(branches),
            Kind::If(condition, then, otherwise)
                if (self.effects.of(then) | self.effects.of(otherwise)).generates() =>
            {
                self.generating_conditional(expr, condition, [then, otherwise])
            }
            Kind::Block(_) | Kind::If(..) | Kind::And(..) | Kind::Or(..) | Kind::Try(..) | Kind::Finally(..) => {
                let parts: Children = children(expr).into_iter().map(|part| self.thread(part)).collect();
                with_children(b, expr, &parts, self.on_fail)
            }
            _ => self.operation(expr),
        }
    }

    /// An operand keeps its value while those to its right are resumed.
    fn operation(&mut self, expr: Expr<'a>) -> Expr<'a> {
        let b = self.b.at(expr.span);
        let mut operands = children(expr);
        let kept = operands.iter().rposition(|operand| self.effects.of(operand).generates()).unwrap_or(0);
        let mut steps = Vec::new();
        for (index, operand) in operands.iter_mut().enumerate() {
            *operand = self.thread(operand);
            if index < kept && !matches!(operand.kind, Kind::Const(_)) && operand.ty != Type::Void {
                let local = self.locals.local(operand.ty);
                steps.push(b.set(local, operand));
                *operand = b.get(local);
            }
        }
        steps.push(with_children(b, expr, &operands, self.on_fail));
        if let [only] = steps[..] { only } else { b.block(&steps) }
    }

    fn add_resumption(&mut self, code: Expr<'a>) {
        let label = self.locals.label();
        self.resumptions.push(self.b.statements(&[self.b.label(label), code, self.b.goto(self.on_fail)]));
        self.on_fail = label;
    }

    /// Each branch notes its number in a local, by which failure finds the way back into it.
    fn alternatives(&mut self, branches: &[Expr<'a>]) -> Expr<'a> {
        let b = self.b;
        let (taken, joined, exhausted) = (self.locals.local(Type::I32), self.locals.label(), self.on_fail);
        let (mut code, mut ways_back) = (Vec::new(), Vec::new());
        for (number, branch) in (0..).zip(branches) {
            let next = (number as usize + 1 < branches.len()).then(|| self.locals.label());
            self.on_fail = next.unwrap_or(exhausted);
            code.extend([self.thread(branch), b.set(taken, b.i32(number)), b.goto(joined)]);
            code.extend(next.map(|next| b.label(next)));
            ways_back.push((number, self.on_fail));
        }
        code.push(b.label(joined));
        let last = ways_back.pop().map_or(exhausted, |(_, label)| label);
        self.add_resumption(b.switch(b.get(taken), &ways_back, last));
        b.statements(&code)
    }

    fn generating_conditional(&mut self, expr: Expr<'a>, condition: Expr<'a>, branches: [Expr<'a>; 2]) -> Expr<'a> {
        let b = self.b.at(expr.span);
        let condition = self.thread(condition);
        let (taken, before) = (self.locals.local(Type::I32), self.on_fail);
        let [(then, into_then), (otherwise, into_otherwise)] = [0, 1].map(|number| {
            self.on_fail = before;
            (b.block(&[b.set(taken, b.i32(number as i32)), self.thread(branches[number])]), self.on_fail)
        });
        self.add_resumption(b.switch(b.get(taken), &[(0, into_then)], into_otherwise));
        b.if_else(expr.ty, condition, then, otherwise)
    }
}

type Children<'a> = SmallVec<[Expr<'a>; 4]>;

/// In the order of their evaluation.
fn children<'a>(expr: Expr<'a>) -> Children<'a> {
    let of_place = |place| match place {
        Place::Local(_) | Place::Global(_) => Children::new(),
        Place::Field(object, _) => Children::from_slice(&[object]),
        Place::Element(array, index, _) => Children::from_slice(&[array, index]),
    };
    match expr.kind {
        Kind::Const(_) | Kind::New(_) | Kind::Label(_) | Kind::Goto(_) | Kind::Fail => Children::new(),
        Kind::Get(place) => of_place(place),
        Kind::Set(place, value) => of_place(place).into_iter().chain([value]).collect(),
        Kind::Unary(_, a)
        | Kind::Convert(a)
        | Kind::Not(a)
        | Kind::NewArray(_, a)
        | Kind::Length(a)
        | Kind::InstanceOf(a, _)
        | Kind::Cast(a)
        | Kind::ClassOf(a)
        | Kind::CheckNull(a)
        | Kind::Throw(a)
        | Kind::Switch { value: a, .. } => Children::from_slice(&[a]),
        Kind::Binary(_, a, b)
        | Kind::Compare(_, a, b)
        | Kind::SmallBinary(_, a, b, _)
        | Kind::SmallCompare(_, a, b, _)
        | Kind::And(a, b)
        | Kind::Or(a, b)
        | Kind::Finally(a, b) => Children::from_slice(&[a, b]),
        Kind::GetItem(operands, ..) => Children::from_slice(&operands),
        Kind::SetItem(operands, ..) => Children::from_slice(&operands),
        Kind::If(condition, then, otherwise) => Children::from_slice(&[condition, then, otherwise]),
        Kind::Call { args: items, .. } | Kind::TailCall { args: items, .. } | Kind::Block(items) => items.into(),
        Kind::Try(body, catches) => [body].into_iter().chain(catches.iter().map(|catch| catch.body)).collect(),
        Kind::Return(value) | Kind::Suspend(value) => value.into_iter().collect(),
    }
}

/// `expr` with other [`children`], and with `failure` for an open label.
fn with_children<'a>(b: Builder<'a>, expr: Expr<'a>, new: &[Expr<'a>], failure: Label) -> Expr<'a> {
    let place = |old| match old {
        Place::Local(_) | Place::Global(_) => old,
        Place::Field(_, field) => Place::Field(new[0], field),
        Place::Element(_, _, element) => Place::Element(new[0], new[1], element),
    };
    let all = || &*b.arena.alloc_slice_copy(new);
    let kind = match expr.kind {
        Kind::Const(_) | Kind::New(_) | Kind::Label(_) | Kind::Goto(_) | Kind::Fail => expr.kind,
        Kind::Get(old) => Kind::Get(place(old)),
        Kind::Set(old, _) => Kind::Set(place(old), new[new.len() - 1]),
        Kind::Unary(op, _) => Kind::Unary(op, new[0]),
        Kind::Convert(_) => Kind::Convert(new[0]),
        Kind::Not(_) => Kind::Not(new[0]),
        Kind::NewArray(class, _) => Kind::NewArray(class, new[0]),
        Kind::Length(_) => Kind::Length(new[0]),
        Kind::InstanceOf(_, class) => Kind::InstanceOf(new[0], class),
        Kind::Cast(_) => Kind::Cast(new[0]),
        Kind::ClassOf(_) => Kind::ClassOf(new[0]),
        Kind::CheckNull(_) => Kind::CheckNull(new[0]),
        Kind::Throw(_) => Kind::Throw(new[0]),
        Kind::Switch { cases, default, .. } => Kind::Switch { value: new[0], cases, default },
        Kind::Binary(op, ..) => Kind::Binary(op, new[0], new[1]),
        Kind::Compare(condition, ..) => Kind::Compare(condition, new[0], new[1]),
        Kind::SmallBinary(op, _, _, fallback) => Kind::SmallBinary(op, new[0], new[1], fallback),
        Kind::SmallCompare(condition, _, _, fallback) => Kind::SmallCompare(condition, new[0], new[1], fallback),
        Kind::And(..) => Kind::And(new[0], new[1]),
        Kind::Or(..) => Kind::Or(new[0], new[1]),
        Kind::Finally(..) => Kind::Finally(new[0], new[1]),
        Kind::GetItem(_, items, fallback) => Kind::GetItem([new[0], new[1]], items, fallback),
        Kind::SetItem(_, items, fallback) => Kind::SetItem([new[0], new[1], new[2]], items, fallback),
        Kind::If(..) => Kind::If(new[0], new[1], new[2]),
        Kind::Call { callee, on_fail, .. } => {
            let on_fail = on_fail.map(|label| if Effects::of_jump(label).is_open() { failure } else { label });
            Kind::Call { callee, args: all(), on_fail }
        }
        Kind::TailCall { callee, .. } => Kind::TailCall { callee, args: all() },
        Kind::Block(_) => Kind::Block(all()),
        Kind::Try(_, catches) => {
            let catches = catches.iter().zip(&new[1..]).map(|(catch, &body)| Catch { body, ..*catch });
            Kind::Try(new[0], b.arena.alloc_slice_fill_iter(catches))
        }
        Kind::Return(_) => Kind::Return(new.first().copied()),
        Kind::Suspend(_) => Kind::Suspend(new.first().copied()),
    };
    b.node(expr.ty, kind)
}
