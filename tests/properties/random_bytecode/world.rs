//! The classes, globals and functions that all random programs share.

use mvm_runtime::BUILTIN_CLASSES;
use mvm_vm::bytecode::{
    BinaryOp, Class, ClassId, Condition, Field, FieldId, FuncId, Function, Global, GlobalId, Module, Op, Reg, Selector,
    SelectorId, Src, Type, UnaryOp,
};

use super::assembler::{Assembler, NULL, int, long, param, small};

/// Declares a table, and a constant for the number of each row.
macro_rules! table {
    ($table:ident: $row:ty, $id:ident from $first:expr; $($(#[$doc:meta])* $name:ident = $value:expr,)*) => {
        pub const $table: &[$row] = &[$($value),*];
        table!(@number $id, $first, $($(#[$doc])* $name)*);
    };
    (@number $id:ident, $number:expr, $(#[$doc:meta])* $name:ident $($rest:tt)*) => {
        $(#[$doc])*
        pub const $name: $id = $id($number);
        table!(@number $id, $number + 1, $($rest)*);
    };
    (@number $id:ident, $number:expr,) => {};
}

// A name, the supers, and the type of the elements.
table! {
    CLASSES: (&str, &[ClassId], Option<Type>), ClassId from BUILTIN_CLASSES.len() as u32;
    NODE = ("Node", &[], None),
    LEAF = ("Leaf", &[NODE], None),
    BRANCH = ("Branch", &[NODE], None),
    ERROR = ("Error", &[], None),
    /// What programs throw themselves.
    STOP = ("Stop", &[ERROR], None),
    LIST = ("List", &[], None),
    NODE_ARRAY = ("[Node", &[], Some(Type::Ref(NODE))),
    LEAF_ARRAY = ("[Leaf", &[], Some(Type::Ref(LEAF))),
}

// A name, the owner, and the type.
table! {
    FIELDS: (&str, ClassId, Type), FieldId from 0;
    VALUE = ("value", NODE, Type::I32),
    BYTE = ("byte", NODE, Type::I8),
    /// Hardly ever null.
    NEXT = ("next", NODE, Type::Ref(NODE)),
    /// Often null.
    SIDE = ("side", NODE, Type::Ref(NODE)),
    CHAR = ("char", LEAF, Type::U16),
    FLAG = ("flag", LEAF, Type::Bool),
    SHORT = ("short", BRANCH, Type::I16),
    REAL = ("real", BRANCH, Type::F32),
    CODE = ("code", ERROR, Type::I64),
    ITEMS = ("items", LIST, Type::Ref(ClassId::ANY_ARRAY)),
}

table! {
    GLOBALS: (&str, Type), GlobalId from 0;
    SUM = ("sum", Type::I32),
    /// The fault handler adds to it, so that it has an effect that programs see.
    FAULTS = ("faults", Type::I32),
    /// The codes of all exceptions so far.
    THROWN = ("thrown", Type::I64),
    KEPT = ("kept", Type::Ref(NODE)),
    /// Stable.
    ORIGIN = ("origin", Type::Ref(NODE)),
    INTS = ("ints", Type::Ref(ClassId::I32_ARRAY)),
    MORE_INTS = ("more_ints", Type::Ref(ClassId::I32_ARRAY)),
    LONGS = ("longs", Type::Ref(ClassId::I64_ARRAY)),
    FLOATS = ("floats", Type::Ref(ClassId::F32_ARRAY)),
    DOUBLES = ("doubles", Type::Ref(ClassId::F64_ARRAY)),
    BYTES = ("bytes", Type::Ref(ClassId::I8_ARRAY)),
    /// Four nodes of all classes.
    NODES = ("nodes", Type::Ref(NODE_ARRAY)),
    /// Four leaves, in an array that takes nothing else.
    LEAVES = ("leaves", Type::Ref(NODE_ARRAY)),
    /// Four items and one spare place.
    SEQUENCE = ("sequence", Type::Ref(LIST)),
}

table! {
    FUNCTIONS: fn() -> Function, FuncId from 0;
    BACKTRACE = || Assembler::new("vm.backtrace", &[Type::I32], Type::Ref(ClassId::I32_ARRAY)).finish(),
    /// A native that needs an object's address. Its result differs from run to run.
    IDENTITY_HASH = || Assembler::new("object.identity_hash", &[Type::OBJECT], Type::I32).finish(),
    /// A native that writes.
    COPY = || Assembler::new("array.copy", &COPY_PARAMS, Type::Void).finish(),
    FAULT_HANDLER = fault_handler,
    WEIGH_NODE = || weigh(NODE),
    WEIGH_LEAF = || weigh(LEAF),
    WEIGH_BRANCH = || weigh(BRANCH),
    BINARY_FALLBACK = || fallback(2, Type::Any, Some(small(3))),
    BRANCH_FALLBACK = || fallback(2, Type::I32, Some(int(0))),
    STORE_FALLBACK = || fallback(3, Type::Void, None),
    /// `(node, depth) -> i64`.
    HASH_NODE = hash_node,
    /// `(any) -> i64`.
    HASH_ANY = hash_any,
    /// `() -> void`: gives all globals their first values.
    RESET = reset,
    /// `() -> i64`: of all that globals lead to, but the arrays of numbers.
    HASH_OBJECTS = hash_objects,
    /// `() -> i64`.
    HASH_ARRAYS = hash_arrays,
}

/// `(node, i32) -> i32`.
pub const WEIGH: SelectorId = SelectorId(0);
/// Of each array of numbers.
pub const LENGTH: i32 = 70;
const COPY_PARAMS: [Type; 5] = [Type::OBJECT, Type::I32, Type::OBJECT, Type::I32, Type::I32];
const NUMBER_ARRAYS: [GlobalId; 6] = [INTS, MORE_INTS, LONGS, FLOATS, DOUBLES, BYTES];

pub fn element_type(array: Type) -> Type {
    let index = array.class().unwrap().index();
    let builtin = BUILTIN_CLASSES.get(index).map(|class| class.1);
    builtin.unwrap_or_else(|| CLASSES[index - BUILTIN_CLASSES.len()].2).unwrap()
}

pub fn module() -> Module {
    let mut module = Module { fault_handler: Some(FAULT_HANDLER), call_depth: 100, ..Module::default() };
    for &(name, supers, element) in CLASSES {
        module.classes.push(Class { name: name.into(), supers: supers.to_vec(), element, methods: Vec::new() });
    }
    for (class, method) in [(NODE, WEIGH_NODE), (LEAF, WEIGH_LEAF), (BRANCH, WEIGH_BRANCH)] {
        module.classes[class.index()].methods.push((WEIGH, method));
    }
    let params = vec![Type::Ref(NODE), Type::I32];
    module.selectors.push(Selector { name: "weigh".into(), params, result: Type::I32 });
    module.fields.extend(FIELDS.iter().map(|&(name, owner, ty)| Field { name: name.into(), owner, ty }));
    module.globals.extend(GLOBALS.iter().map(|&(name, ty)| Global { name: name.into(), ty, stable: false }));
    module.globals[ORIGIN.index()].stable = true;
    module.functions.extend(FUNCTIONS.iter().map(|write| write()));
    module
}

/// An exception's code sums up its kind, its message and its stack trace.
fn fault_handler() -> Function {
    let mut asm = Assembler::new("fault_handler", &[Type::I32, Type::STRING], Type::Ref(ERROR));
    let hash = asm.variable(Type::I64, long(1));
    asm.mix(hash, param(0));
    let trace = asm.call(Type::Ref(ClassId::I32_ARRAY), BACKTRACE, &[int(5)]);
    for array in [param(1), trace] {
        let length = asm.length(array);
        asm.only_if(Condition::Gt, length, int(0), |asm| mix_elements(asm, hash, array));
    }
    let error = asm.new_object(ERROR);
    asm.set_field(error, CODE, Src::Reg(hash));
    asm.add_to_global(THROWN, Src::Reg(hash));
    asm.add_to_global(FAULTS, int(1));
    asm.give(error);
    Function { hidden: true, ..asm.finish() }
}

fn mix_elements(asm: &mut Assembler, hash: Reg, array: Src) {
    asm.for_each_index(array, |asm, index| {
        let element = asm.element(array, index);
        asm.mix(hash, element);
    });
}

/// A node's only reads, a leaf's writes, and a branch's looks at the next node.
fn weigh(class: ClassId) -> Function {
    let mut asm = Assembler::new("weigh", &[Type::Ref(class), Type::I32], Type::I32);
    let object = if class == BRANCH { asm.field(param(0), NEXT) } else { param(0) };
    let value = asm.field(object, VALUE);
    let result = asm.binary(if class == NODE { BinaryOp::Xor } else { BinaryOp::Add }, value, param(1));
    if class == LEAF {
        asm.set_field(object, VALUE, result);
    }
    asm.give(result);
    asm.finish()
}

fn fallback(arity: usize, result: Type, value: Option<Src>) -> Function {
    let mut asm = Assembler::new("fallback", &vec![Type::Any; arity], result);
    asm.add_to_global(SUM, int(1000));
    asm.emit(Op::Return { value });
    asm.finish()
}

fn hash_node() -> Function {
    let mut asm = Assembler::new("hash_node", &[Type::Ref(NODE), Type::I32], Type::I64);
    let node = param(0);
    asm.only_if(Condition::Eq, node, NULL, |asm| asm.give(long(7)));
    let hash = asm.variable(Type::I64, long(1));
    for (class, fields) in [(NODE, [VALUE, BYTE]), (LEAF, [CHAR, FLAG]), (BRANCH, [SHORT, REAL])] {
        let is_instance = asm.instance_of(node, class);
        asm.only_if(Condition::Ne, is_instance, int(0), |asm| {
            let object = asm.cast(node, class);
            for field in fields {
                let value = asm.field(object, field);
                asm.mix(hash, value);
            }
        });
    }
    asm.only_if(Condition::Gt, param(1), int(0), |asm| {
        let depth = asm.binary(BinaryOp::Sub, param(1), int(1));
        for field in [NEXT, SIDE] {
            let held = asm.field(node, field);
            let is_itself = asm.compare(Condition::Eq, held, node);
            asm.mix(hash, is_itself);
            let inner = asm.call(Type::I64, HASH_NODE, &[held, depth]);
            asm.mix(hash, inner);
        }
    });
    asm.give(Src::Reg(hash));
    asm.finish()
}

fn hash_any() -> Function {
    let mut asm = Assembler::new("hash_any", &[Type::Any], Type::I64);
    let is_small = asm.unary(UnaryOp::IsSmall, param(0));
    let kind = asm.label();
    asm.jump_if(Condition::Eq, is_small, int(0), kind);
    let number = asm.convert(Type::I64, param(0));
    asm.give(number);
    asm.place(kind);
    let is_node = asm.instance_of(param(0), NODE);
    let is_node = asm.convert(Type::I64, is_node);
    asm.give(is_node);
    asm.finish()
}

fn reset() -> Function {
    let mut asm = Assembler::new("reset", &[], Type::Void);
    for (global, zero) in [(SUM, int(0)), (FAULTS, int(0)), (THROWN, long(0))] {
        asm.set_global(global, zero);
    }
    for (global, factor) in NUMBER_ARRAYS.into_iter().zip([7, 1_000_003, -11, 3, -5, 13]) {
        let ty = GLOBALS[global.index()].1;
        let array = asm.new_array(ty.class().unwrap(), int(LENGTH));
        asm.for_each_index(array, |asm, index| {
            let scattered = asm.binary(BinaryOp::Xor, index, int(21));
            let centred = asm.binary(BinaryOp::Sub, scattered, int(9));
            let product = asm.binary(BinaryOp::Mul, centred, int(factor));
            let mut value = asm.convert(element_type(ty).widened(), product);
            if element_type(ty).is_float() {
                // So that the order of a sum shows.
                let seven = asm.convert(element_type(ty), int(7));
                value = asm.binary(BinaryOp::Div, value, seven);
            }
            asm.set_element(array, index, value);
        });
        asm.set_global(global, array);
    }

    let earlier = asm.global(ORIGIN);
    asm.only_if(Condition::Eq, earlier, NULL, |asm| {
        let node = asm.new_object(NODE);
        asm.set_global(ORIGIN, node);
    });
    let origin = asm.global(ORIGIN);
    for (field, value) in [(VALUE, int(5)), (BYTE, int(0)), (NEXT, origin), (SIDE, NULL)] {
        asm.set_field(origin, field, value);
    }
    for (global, class, members) in [(NODES, NODE_ARRAY, [NODE, LEAF, BRANCH, NODE]), (LEAVES, LEAF_ARRAY, [LEAF; 4])] {
        let array = asm.new_array(class, int(4));
        for (class, index) in members.into_iter().zip(0..) {
            let node = asm.new_object(class);
            asm.set_field(node, VALUE, int(index));
            asm.set_field(node, NEXT, origin);
            asm.set_element(array, int(index), node);
            asm.set_global(KEPT, node);
        }
        asm.set_global(global, array);
    }

    let items = asm.new_array(ClassId::ANY_ARRAY, int(5));
    (0..4).for_each(|index| asm.set_element(items, int(index), small(index.into())));
    let list = asm.new_object(LIST);
    asm.set_field(list, ITEMS, items);
    asm.set_global(SEQUENCE, list);
    asm.emit(Op::Return { value: None });
    asm.finish()
}

fn hash_objects() -> Function {
    let mut asm = Assembler::new("hash_objects", &[], Type::I64);
    let hash = asm.variable(Type::I64, long(1));
    for global in [SUM, FAULTS, THROWN] {
        let value = asm.global(global);
        asm.mix(hash, value);
    }
    let mix_node = |asm: &mut Assembler, node: Src, depth: i32| {
        let inner = asm.call(Type::I64, HASH_NODE, &[node, int(depth)]);
        asm.mix(hash, inner);
    };
    for global in [KEPT, ORIGIN] {
        let node = asm.global(global);
        mix_node(&mut asm, node, 2);
    }
    for global in [NODES, LEAVES] {
        let array = asm.global(global);
        asm.for_each_index(array, |asm, index| {
            let node = asm.element(array, index);
            mix_node(asm, node, 0);
        });
    }
    let list = asm.global(SEQUENCE);
    let items = asm.field(list, ITEMS);
    asm.for_each_index(items, |asm, index| {
        let item = asm.element(items, index);
        let inner = asm.call(Type::I64, HASH_ANY, &[item]);
        asm.mix(hash, inner);
    });
    asm.give(Src::Reg(hash));
    asm.finish()
}

fn hash_arrays() -> Function {
    let mut asm = Assembler::new("hash_arrays", &[], Type::I64);
    let hash = asm.variable(Type::I64, long(1));
    for global in NUMBER_ARRAYS {
        let array = asm.global(global);
        mix_elements(&mut asm, hash, array);
    }
    asm.give(Src::Reg(hash));
    asm.finish()
}
