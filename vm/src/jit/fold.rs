//! What can be said of a node from its operands alone.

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

/// Looks through comparisons of a test with zero: `value` is not zero exactly when the first result is the second.
pub fn strip_negations(graph: &Graph, mut value: Value) -> (Value, bool) {
    let mut sense = true;
    loop {
        let node = &graph[value];
        let negates = match node.op {
            Opcode::Test(Test::Equal) => graph.bits(node.args[1]) == Some(0),
            Opcode::Binary(BinaryOp::Xor) => graph.bits(node.args[1]) == Some(1),
            _ => false,
        };
        if !negates || !is_truth(graph, node.args[0]) {
            return (value, sense);
        }
        (value, sense) = (node.args[0], !sense);
    }
}

/// Whether `value` is 0 or 1.
fn is_truth(graph: &Graph, mut value: Value) -> bool {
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
    let &first = node.args.first().filter(|_| !node.is_vector)?;
    let (from, bits) = (graph[first].ty, graph.bits(first));
    match node.op {
        Opcode::Unary(op) => Some(graph.constant(node.ty, arithmetic::unary(op, from, bits?))),
        Opcode::Convert => match bits {
            Some(bits) => Some(graph.constant(node.ty, arithmetic::convert(from, node.ty, bits))),
            None => fold_conversion(graph, first, node.ty),
        },
        Opcode::Binary(op) => fold_binary(graph, op, node),
        Opcode::Checked(op) => {
            let (a, b) = (bits? as i64, graph.integer(node.args[1])?);
            let exact =
                if op == BinaryOp::Mul { a.checked_mul(b) } else { (op == BinaryOp::Add).then_some(a)?.checked_add(b) };
            Some(graph.constant(node.ty, exact? as u64))
        }
        Opcode::Test(test) => decide(graph, vm, test, node).map(|holds| graph.int(holds.into())),
        Opcode::Select if node.args[1] == node.args[2] => Some(node.args[1]),
        Opcode::Select => Some(node.args[if bits? != 0 { 1 } else { 2 }]),
        Opcode::Class => exact_class(graph, vm, first).map(|class| graph.int(class.0 as i32)),
        Opcode::Length => match graph[first].op {
            Opcode::NewArray(_) => Some(graph[first].args[0]),
            Opcode::Object(object) => Some(graph.int(object.length() as i32)),
            _ => None,
        },
        _ => None,
    }
}

/// Undoes a conversion that lost nothing.
fn fold_conversion(graph: &Graph, operand: Value, to: Type) -> Option<Value> {
    let source = *graph[operand].args.first().filter(|_| graph[operand].op == Opcode::Convert)?;
    let was_widened = |value: Value| graph[value].op == Opcode::Convert && graph[graph[value].args[0]].ty == Type::I32;
    match (graph[source].ty, graph[operand].ty, to) {
        (Type::I32, Type::I64, Type::I32) => Some(source),
        (Type::I64, Type::Any, Type::I64) if was_widened(source) => Some(source),
        _ => None,
    }
}

fn fold_binary(graph: &mut Graph, op: BinaryOp, node: &mut Node) -> Option<Value> {
    use BinaryOp::*;
    if op.is_commutative() && graph.bits(node.args[0]).is_some() {
        node.args.swap(0, 1);
    }
    let (a, b) = (node.args[0], node.args[1]);
    if let Some((a, b)) = graph.bits(a).zip(graph.bits(b)) {
        return Some(graph.constant(node.ty, arithmetic::binary(op, node.ty, a, b)?));
    }
    if !node.ty.is_integer() || graph[a].ty != node.ty {
        return None;
    }
    let k = graph.integer(b)?;
    match (op, k) {
        (Add | Sub | Or | Xor | Shl | Shr | Ushr, 0) | (Mul | Div | FloorDiv, 1) | (And, -1) => return Some(a),
        (Mul | And, 0) => return Some(b),
        (Sub, _) => {
            (node.op, node.args[1]) = (Opcode::Binary(Add), graph.constant(node.ty, k.wrapping_neg() as u64));
            return fold_binary(graph, Add, node);
        }
        (Mul, 2..) if k.count_ones() == 1 => {
            (node.op, node.args[1]) = (Opcode::Binary(Shl), graph.int(k.trailing_zeros() as i32))
        }
        (FloorDiv | Div, 2..) if k.count_ones() == 1 && (op == FloorDiv || is_natural(graph, a, 3)) => {
            (node.op, node.args[1]) = (Opcode::Binary(Shr), graph.int(k.trailing_zeros() as i32));
        }
        (FloorMod | Rem, 1..) if k.count_ones() == 1 && (op == FloorMod || is_natural(graph, a, 3)) => {
            (node.op, node.args[1]) = (Opcode::Binary(And), graph.constant(node.ty, k as u64 - 1));
        }
        _ => {}
    }
    None
}

fn decide(graph: &mut Graph, vm: &Vm, test: Test, node: &mut Node) -> Option<bool> {
    let value = node.args[0];
    let compared = |graph: &Graph, condition: Condition| {
        Some(arithmetic::compare(condition, graph[value].ty, graph.bits(value)?, graph.bits(node.args[1])?))
    };
    match test {
        Test::Equal => compared(graph, Condition::Eq).or_else(|| decide_equal(graph, vm, node)),
        Test::Less if value == node.args[1] => Some(false),
        Test::Less if graph.bits(node.args[1]) == Some(0) && is_natural(graph, value, 3) => Some(false),
        Test::Less => compared(graph, Condition::Lt),
        Test::LessOrEqual => compared(graph, Condition::Le),
        Test::Below => {
            let limit = graph.bits(node.args[1])?;
            let mask = (graph[value].op == Opcode::Binary(BinaryOp::And)).then(|| graph.bits(graph[value].args[1]));
            graph.bits(value).map(|bits| bits < limit).or_else(|| (mask?? < limit).then_some(true))
        }
        Test::IsSmall | Test::IsPointer => {
            let tag = match graph.bits(value) {
                Some(bits) => bits & Any::TAG_MASK,
                None if is_small(graph, value) => 1,
                None => graph[value].ty.class().map(|_| 0)?,
            };
            Some(if test == Test::IsSmall { tag & 1 == 1 } else { tag == 0 })
        }
        Test::IsSubclass(class) => {
            let hierarchy = vm.runtime.heap.hierarchy();
            if let Some(number) = graph.bits(value) {
                return Some(hierarchy.is_subclass(ClassId(number as u32), class));
            }
            if hierarchy.is_subclass(declared_class(graph, value).unwrap_or(ClassId::OBJECT), class) {
                return Some(true);
            }
            if let Some(only) = vm.only_instances_of(class) {
                node.op = Opcode::Test(Test::Equal);
                node.args.push(graph.int(only.0 as i32));
            }
            None
        }
        Test::Overflowed => (!matches!(graph[value].op, Opcode::Checked(_))).then_some(false),
        Test::HasMethod(_) | Test::StackIsFull => None,
    }
}

/// If `number` is the class of some object, what that object is declared to be.
fn declared_class(graph: &Graph, number: Value) -> Option<ClassId> {
    (graph[number].op == Opcode::Class).then(|| graph[graph[number].args[0]].ty.class())?
}

fn decide_equal(graph: &Graph, vm: &Vm, node: &mut Node) -> Option<bool> {
    let rank = |value: Value| (graph.bits(value).is_some(), value);
    if rank(node.args[0]) > rank(node.args[1]) {
        node.args.swap(0, 1);
    }
    let (a, b) = (node.args[0], node.args[1]);
    let is_new = |value: Value| matches!(graph[value].op, Opcode::New(_) | Opcode::NewArray(_));
    let immediate = graph.bits(b).filter(|bits| bits & Any::TAG_MASK != 0);
    match graph[a].ty {
        Type::F32 | Type::F64 => None,
        _ if a == b => Some(true),
        Type::Any if is_small(graph, a) => graph.bits(b).filter(|bits| bits & 1 == 0).map(|_| false),
        Type::Ref(_) => (immediate.is_some() || is_new(a) && (is_new(b) || graph.bits(b).is_some())).then_some(false),
        Type::I32 => {
            let (declared, class) = (declared_class(graph, a)?, graph.bits(b)?);
            let exists = (class as usize) < vm.module.classes.len();
            (exists && !vm.runtime.heap.hierarchy().is_subclass(ClassId(class as u32), declared)).then_some(false)
        }
        _ => None,
    }
}
