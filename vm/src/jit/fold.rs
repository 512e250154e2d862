//! Constant folding and algebra: what can be said of a node from its operands alone.
//!
//! Each rule holds wherever the node stands, as none relies on a check. Integers wrap, and floats get no algebra, since
//! NaN and -0.0 break nearly all of it. The rules on identity take two `New` nodes for two objects.

use mvm_runtime::Any;

use super::graph::{Graph, Node, Opcode, Test, Value};
use crate::arithmetic;
use crate::bytecode::{BinaryOp, ClassId, Condition, Type, UnaryOp};
use crate::machine::Vm;

/// Whether `value` is an object, for certain.
pub fn is_object(graph: &Graph, value: Value) -> bool {
    matches!(graph[value].op, Opcode::Object(_) | Opcode::New(_) | Opcode::NewArray(_))
}

pub fn is_small(graph: &Graph, value: Value) -> bool {
    match graph[value].op {
        _ if graph[value].ty != Type::Any => false,
        Opcode::Const(bits) => bits & 1 == 1,
        op => matches!(op, Opcode::Binary(_) | Opcode::Checked(_) | Opcode::Convert),
    }
}

/// The class that `value` has if it is not null.
pub fn exact_class(graph: &Graph, vm: &Vm, value: Value) -> Option<ClassId> {
    graph[value].ty.class().filter(|&class| is_object(graph, value) || vm.is_final(class))
}

/// Whether `value` is certain to be at least zero. `depth` bounds the search.
pub fn is_natural(graph: &Graph, value: Value, depth: u32) -> bool {
    let node = &graph[value];
    let operand = |index: usize| depth > 0 && is_natural(graph, node.args[index], depth - 1);
    match node.op {
        _ if !node.ty.is_integer() => false,
        Opcode::Const(bits) => bits as i64 >= 0,
        Opcode::Length | Opcode::Test(_) => true,
        Opcode::Unary(op) => matches!(op, UnaryOp::ToU16 | UnaryOp::Popcount),
        Opcode::Convert => graph[node.args[0]].ty == Type::I32 && operand(0),
        Opcode::Binary(BinaryOp::And | BinaryOp::Max) => operand(0) || operand(1),
        Opcode::Binary(BinaryOp::Shr | BinaryOp::Rem) => operand(0),
        Opcode::Binary(BinaryOp::FloorMod) => operand(1),
        Opcode::Binary(BinaryOp::Ushr) => graph.integer(node.args[1]).is_some_and(|count| count & 31 != 0),
        Opcode::Binary(BinaryOp::Div | BinaryOp::FloorDiv | BinaryOp::Min | BinaryOp::Or | BinaryOp::Xor) => {
            operand(0) && operand(1)
        }
        _ => false,
    }
}

/// A condition: it holds if `value` is not zero, or without `sense`, if it is zero.
#[derive(Clone, Copy)]
pub struct Truth {
    pub value: Value,
    pub sense: bool,
}

impl std::ops::Not for Truth {
    type Output = Self;

    fn not(self) -> Self {
        Self { sense: !self.sense, ..self }
    }
}

/// That `value` is not zero, in terms of the test that it negates, if it does.
pub fn strip_negations(graph: &Graph, mut value: Value) -> Truth {
    let mut sense = true;
    loop {
        let node = &graph[value];
        let negates = match node.op {
            Opcode::Test(Test::Equal) => graph.bits(node.args[1]) == Some(0),
            Opcode::Binary(BinaryOp::Xor) => graph.bits(node.args[1]) == Some(1),
            _ => false,
        };
        if !negates || !is_flag(graph, node.args[0]) {
            return Truth { value, sense };
        }
        value = node.args[0];
        sense = !sense;
    }
}

/// Whether `value` is 0 or 1: a test, or a few negations of one.
fn is_flag(graph: &Graph, mut value: Value) -> bool {
    for _ in 0..8 {
        match graph[value].op {
            Opcode::Test(_) => return true,
            Opcode::Binary(BinaryOp::Xor) if graph.bits(graph[value].args[1]) == Some(1) => {
                value = graph[value].args[0]
            }
            _ => return false,
        }
    }
    false
}

/// An existing value that equals `node`, if there is one. Otherwise `node` may have been made simpler.
pub fn fold(graph: &mut Graph, vm: &Vm, node: &mut Node) -> Option<Value> {
    if node.is_vector {
        return None;
    }
    let &first = node.args.first()?;
    let from = graph[first].ty;
    let bits = graph.bits(first);
    match node.op {
        Opcode::Unary(op) => Some(graph.constant(node.ty, arithmetic::unary(op, from, bits?))),
        Opcode::Convert => match bits {
            Some(bits) => Some(graph.constant(node.ty, arithmetic::convert(from, node.ty, bits))),
            None => fold_conversion(graph, first, node.ty),
        },
        Opcode::Binary(op) => fold_binary(graph, op, node),
        Opcode::Checked(op) => {
            let exact = checked(op, graph.integer(first)?, graph.integer(node.args[1])?)?;
            Some(graph.constant(node.ty, exact as u64))
        }
        Opcode::Test(test) => decide(graph, vm, test, node).map(|holds| graph.int(holds.into())),
        Opcode::Select if node.args[1] == node.args[2] => Some(node.args[1]),
        Opcode::Select => Some(node.args[if bits? != 0 { 1 } else { 2 }]),
        Opcode::Class => exact_class(graph, vm, first).map(|class| graph.class_number(class)),
        Opcode::Length => match graph[first].op {
            Opcode::NewArray(_) => Some(graph[first].args[0]),
            Opcode::Object(object) => Some(graph.int(object.length() as i32)),
            _ => None,
        },
        _ => None,
    }
}

/// `None` if it overflows.
fn checked(op: BinaryOp, a: i64, b: i64) -> Option<i64> {
    match op {
        BinaryOp::Add => a.checked_add(b),
        BinaryOp::Sub => a.checked_sub(b),
        BinaryOp::Mul => a.checked_mul(b),
        _ => None,
    }
}

/// What `value` is a conversion of.
fn converted(graph: &Graph, value: Value) -> Option<Value> {
    (graph[value].op == Opcode::Convert).then(|| graph[value].args[0])
}

/// Undoes a conversion that lost nothing.
fn fold_conversion(graph: &Graph, operand: Value, to: Type) -> Option<Value> {
    let source = converted(graph, operand)?;
    let fits_63_bits = converted(graph, source).is_some_and(|narrow| graph[narrow].ty == Type::I32);
    match (graph[source].ty, graph[operand].ty, to) {
        (Type::I32, Type::I64, Type::I32) => Some(source),
        (Type::I64, Type::Any, Type::I64) if fits_63_bits => Some(source),
        _ => None,
    }
}

fn fold_binary(graph: &mut Graph, op: BinaryOp, node: &mut Node) -> Option<Value> {
    use BinaryOp::*;
    if op.is_commutative() && graph.bits(node.args[0]).is_some() {
        node.args.swap(0, 1);
    }
    let [a, b] = node.args[..] else { return None };
    if let Some((a, b)) = graph.bits(a).zip(graph.bits(b)) {
        return Some(graph.constant(node.ty, arithmetic::binary(op, node.ty, a, b)?));
    }
    // The types differ in arithmetic on the bits of a small integer.
    if !node.ty.is_integer() || graph[a].ty != node.ty {
        return None;
    }
    let k = graph.integer(b)?;
    let is_power_of_two = k > 0 && k.count_ones() == 1;
    let exponent = k.trailing_zeros() as i32;
    // A shift or a mask rounds down, which truncating does only from zero up.
    let rounds_down = || matches!(op, FloorDiv | FloorMod) || is_natural(graph, a, 3);
    let (cheaper, operand) = match (op, k) {
        (Add | Sub | Or | Xor | Shl | Shr | Ushr, 0) | (Mul | Div | FloorDiv, 1) | (And, -1) => return Some(a),
        (Mul | And, 0) => return Some(b),
        (Sub, _) => (Add, graph.constant(node.ty, k.wrapping_neg() as u64)),
        (Mul, _) if is_power_of_two => (Shl, graph.int(exponent)),
        (Div | FloorDiv, _) if is_power_of_two && rounds_down() => (Shr, graph.int(exponent)),
        (Rem | FloorMod, _) if is_power_of_two && rounds_down() => (And, graph.constant(node.ty, k as u64 - 1)),
        _ => return None,
    };
    node.op = Opcode::Binary(cheaper);
    node.args[1] = operand;
    None
}

/// The result of a test, if it is certain.
fn decide(graph: &mut Graph, vm: &Vm, test: Test, node: &mut Node) -> Option<bool> {
    let value = node.args[0];
    match test {
        Test::Equal => compare_constants(graph, Condition::Eq, node).or_else(|| decide_equal(graph, vm, node)),
        Test::Less if value == node.args[1] => Some(false),
        Test::Less if graph.bits(node.args[1]) == Some(0) && is_natural(graph, value, 3) => Some(false),
        Test::Less => compare_constants(graph, Condition::Lt, node),
        Test::LessOrEqual => compare_constants(graph, Condition::Le, node),
        Test::Below => decide_below(graph, value, graph.bits(node.args[1])?),
        Test::IsSmall => Some(tag(graph, value)? & 1 == 1),
        Test::IsPointer => Some(tag(graph, value)? == 0),
        Test::IsSubclass(class) => decide_subclass(graph, vm, class, node),
        Test::Overflowed if matches!(graph[value].op, Opcode::Checked(_)) => None,
        // It has been folded, or found to have room.
        Test::Overflowed => Some(false),
        Test::HasMethod(_) | Test::StackIsFull => None,
    }
}

fn compare_constants(graph: &Graph, condition: Condition, node: &Node) -> Option<bool> {
    let [a, b] = node.args[..] else { return None };
    Some(arithmetic::compare(condition, graph[a].ty, graph.bits(a)?, graph.bits(b)?))
}

fn decide_below(graph: &Graph, value: Value, limit: u64) -> Option<bool> {
    if let Some(bits) = graph.bits(value) {
        return Some(bits < limit);
    }
    // What has been masked is no greater than its mask.
    let node = &graph[value];
    if node.op == Opcode::Binary(BinaryOp::And) && graph.bits(node.args[1]).is_some_and(|mask| mask < limit) {
        return Some(true);
    }
    None
}

/// The low bits of an `any`, as far as they tell its kind.
fn tag(graph: &Graph, value: Value) -> Option<u64> {
    match graph.bits(value) {
        Some(bits) => Some(bits & Any::TAG_MASK),
        None if is_small(graph, value) => Some(1),
        None if graph[value].ty.class().is_some() => Some(0),
        None => None,
    }
}

/// If it cannot be decided, the test may become a comparison with the one class that passes it.
fn decide_subclass(graph: &mut Graph, vm: &Vm, class: ClassId, node: &mut Node) -> Option<bool> {
    let hierarchy = vm.runtime.heap.hierarchy();
    if let Some(number) = graph.bits(node.args[0]) {
        return Some(hierarchy.is_subclass(ClassId(number as u32), class));
    }
    if hierarchy.is_subclass(declared_class(graph, node.args[0]).unwrap_or(ClassId::OBJECT), class) {
        return Some(true);
    }
    if let Some(only) = vm.only_instances_of(class) {
        node.op = Opcode::Test(Test::Equal);
        node.args.push(graph.class_number(only));
    }
    None
}

/// If `number` is the class of some object, what that object is declared to be.
fn declared_class(graph: &Graph, number: Value) -> Option<ClassId> {
    let node = &graph[number];
    if node.op == Opcode::Class { graph[node.args[0]].ty.class() } else { None }
}

/// Also orders the operands, a constant last, so that value numbering finds the same test either way round.
fn decide_equal(graph: &Graph, vm: &Vm, node: &mut Node) -> Option<bool> {
    node.args.sort_by_key(|&value| (graph.bits(value).is_some(), value));
    let [a, b] = node.args[..] else { return None };
    if a == b && !graph[a].ty.is_float() {
        return Some(true);
    }
    let is_new = |value: Value| matches!(graph[value].op, Opcode::New(_) | Opcode::NewArray(_));
    let is_unequal = match (graph[a].ty, graph.bits(b)) {
        (Type::Any, Some(bits)) => is_small(graph, a) && bits & 1 == 0,
        (Type::Ref(_), Some(bits)) => is_new(a) || bits & Any::TAG_MASK != 0,
        (Type::Ref(_), None) => is_new(a) && is_new(b),
        (Type::I32, Some(number)) => declared_class(graph, a).is_some_and(|declared| {
            let exists = (number as usize) < vm.module.classes.len();
            exists && !vm.runtime.heap.hierarchy().is_subclass(ClassId(number as u32), declared)
        }),
        _ => false,
    };
    if is_unequal { Some(false) } else { None }
}
