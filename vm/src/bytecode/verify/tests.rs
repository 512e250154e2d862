//! Each rule, broken in a module that passes otherwise.

use super::verify;
use crate::bytecode::*;

const POINT: ClassId = ClassId(14);
const INT: Reg = Reg(0);
const LONG: Reg = Reg(1);
const DOUBLE: Reg = Reg(2);
const ANY: Reg = Reg(3);
const OBJECT: Reg = Reg(4);
const STRING: Reg = Reg(5);
const BIG: Reg = Reg(6);
const POINT_REG: Reg = Reg(7);
const INTS: Reg = Reg(8);
const ZERO: Src = Src::Const(Const::I32(0));
const NULL: Src = Src::Const(Const::Null);
const MAIN: FuncId = FuncId(0);
const AREA: FuncId = FuncId(1);

fn function(name: &str, params: &[Type], result: Type) -> Function {
    let param_count = params.len() as u32;
    let registers = params.to_vec();
    Function {
        name: name.into(),
        param_count,
        registers,
        result,
        code: vec![],
        handlers: vec![],
        lines: vec![],
        null_messages: Vec::new(),
        hidden: false,
    }
}

/// An entry with a register of each kind, and a class with a field and a method.
fn sound_module() -> Module {
    let mut module = Module { entry: Some(MAIN), ..Module::default() };
    let methods = vec![(SelectorId(0), AREA)];
    module.classes.push(Class { name: "Point".into(), supers: vec![], element: None, methods });
    module.fields.push(Field { name: "x".into(), owner: POINT, ty: Type::I8 });
    module.selectors.push(Selector { name: "area".into(), params: vec![Type::Ref(POINT)], result: Type::I32 });
    module.globals.push(Global { name: "origin".into(), ty: Type::Ref(POINT), stable: false });
    let mut main = function("main", &[], Type::Void);
    main.registers = vec![Type::I32, Type::I64, Type::F64, Type::Any, Type::OBJECT, Type::STRING];
    main.registers.extend([ClassId::BIGINT, POINT, ClassId::I32_ARRAY].map(Type::Ref));
    main.code.push(Op::Return { value: None });
    module.functions = vec![main, function("Point.area", &[Type::OBJECT], Type::I32)];
    module
}

fn outcome(change: impl FnOnce(&mut Module)) -> Result<(), String> {
    let mut module = sound_module();
    change(&mut module);
    verify(&module, 0).map(drop).map_err(|error| error.to_string())
}

#[track_caller]
fn refuses(problem: &str, change: impl FnOnce(&mut Module)) {
    let error = outcome(change).expect_err(problem);
    assert!(error.contains(problem), "expected {problem:?}, got {error:?}");
}

fn call(dst: Option<Reg>, callee: Callee, args: &[Src]) -> Op {
    Op::Call { dst, callee, args: args.into(), on_fail: None }
}

#[test]
fn values_fit_wider_places() {
    for op in [
        Op::Move { dst: OBJECT, src: Src::Reg(POINT_REG) },
        Op::Move { dst: ANY, src: Src::Reg(STRING) },
        Op::Move { dst: POINT_REG, src: NULL },
        Op::GetField { dst: INT, object: Src::Reg(POINT_REG), field: FieldId(0) },
        Op::GetElement { dst: INT, array: Src::Reg(STRING), index: ZERO },
        Op::Binary { op: BinaryOp::Shl, dst: LONG, a: Src::Reg(LONG), b: Src::Reg(INT) },
        call(None, Callee::Virtual(SelectorId(0)), &[Src::Reg(POINT_REG)]),
    ] {
        assert_eq!(outcome(|module| module.functions[0].code.insert(0, op)), Ok(()));
    }
}

#[test]
fn unsafe_instructions_are_refused() {
    let [int, long, double, any, object, string, big, point, ints] =
        [INT, LONG, DOUBLE, ANY, OBJECT, STRING, BIG, POINT_REG, INTS].map(Src::Reg);
    let case = Case { key: 1, target: Target(1) };
    for (problem, op) in [
        ("no register 9", Op::Move { dst: Reg(9), src: ZERO }),
        ("no instruction 2", Op::Jump { target: Target(2) }),
        ("no string 0", Op::Move { dst: STRING, src: Src::Const(Const::String(StringId(0))) }),
        ("no class 15", Op::Move { dst: INT, src: Src::Const(Const::Class(ClassId(15))) }),
        ("no function 2", call(None, Callee::Direct(FuncId(2)), &[])),
        ("expected any, found i64", Op::Move { dst: ANY, src: long }),
        ("expected i64, found java.lang.Object", Op::Move { dst: LONG, src: NULL }),
        ("expected java.lang.Object, found any", Op::Throw { exception: any }),
        ("expected Point, found java.lang.Object", Op::GetField { dst: INT, object, field: FieldId(0) }),
        ("expected i8, found i64", Op::SetField { object: point, field: FieldId(0), value: long }),
        ("expected Point, found java.lang.String", Op::SetGlobal { global: GlobalId(0), value: string }),
        ("`xor` does not apply to f64", Op::Binary { op: BinaryOp::Xor, dst: DOUBLE, a: double, b: double }),
        ("`add` does not apply to any", Op::Binary { op: BinaryOp::Add, dst: ANY, a: any, b: any }),
        ("`bits` does not apply to any", Op::Unary { op: UnaryOp::Bits, dst: LONG, src: any }),
        ("`lt` does not apply", Op::Compare { condition: Condition::Lt, dst: INT, a: object, b: object }),
        ("i64 does not convert to java.lang.Object", Op::Convert { dst: OBJECT, src: long }),
        ("do not ascend", Op::Switch { value: int, cases: [case, case].into(), default: Target(1) }),
        ("has elements", Op::New { dst: INTS, class: ClassId::I32_ARRAY }),
        ("expected an array", Op::NewArray { dst: POINT_REG, class: POINT, length: ZERO }),
        ("immutable", Op::NewArray { dst: STRING, class: ClassId::STRING, length: ZERO }),
        ("immutable", Op::SetElement { array: string, index: ZERO, value: ZERO }),
        ("immutable", Op::SetElement { array: big, index: ZERO, value: ZERO }),
        ("expected an array", Op::Length { dst: INT, array: NULL }),
        ("expected i32, found i64", Op::GetElement { dst: INT, array: ints, index: long }),
        ("not a reference", Op::Cast { dst: LONG, value: any }),
        ("takes 1 arguments, not 0", call(None, Callee::Direct(AREA), &[])),
        ("argument 0 of `area`", call(None, Callee::Virtual(SelectorId(0)), &[object])),
        ("expected i32, found void", call(Some(INT), Callee::Direct(MAIN), &[])),
        ("expected void, found i32", Op::TailCall { callee: Callee::Direct(AREA), args: [object].into() }),
        ("expected void, found i32", Op::Return { value: Some(int) }),
        ("wrong signature", Op::SmallBinary { op: BinaryOp::Add, dst: ANY, a: any, b: any, fallback: AREA }),
        ("not an any array", Op::GetItem { dst: ANY, list: any, index: any, items: FieldId(0), fallback: AREA }),
    ] {
        refuses(problem, |module| module.functions[0].code.insert(0, op));
    }
}

#[test]
fn unsafe_tables_are_refused() {
    let field = |owner, ty| Field { name: "extra".into(), owner, ty };
    refuses("built-in class", |module| module.classes[ClassId::STRING.index()].element = Some(Type::I64));
    refuses("built-in class", |module| module.classes.truncate(3));
    refuses("inherits from itself", |module| module.classes[POINT.index()].supers.push(POINT));
    refuses("its super has elements", |module| module.classes[POINT.index()].supers.push(ClassId::STRING));
    refuses("no room", |module| module.fields.push(field(ClassId::STRING, Type::I64)));
    refuses("no room", |module| module.fields.push(field(ClassId::OBJECT, Type::I8)));
    refuses("no room", |module| module.fields.extend(vec![field(ClassId::STRING, Type::I8); 2]));
    refuses("void", |module| module.fields[0].ty = Type::Void);
    refuses("narrower", |module| module.globals[0].ty = Type::Bool);
    refuses("receiver is not a reference", |module| module.selectors[0].params.clear());
    refuses("not a receiver", |module| module.classes[0].methods.push((SelectorId(0), AREA)));
    refuses("does not fit", |module| module.functions[1].registers[0] = Type::STRING);
    refuses("does not fit", |module| module.functions[1].result = Type::I64);
    refuses("more parameters than registers", |module| module.functions[1].param_count = 2);
    refuses("its entry", |module| module.entry = Some(AREA));
    refuses("its fault handler", |module| module.fault_handler = Some(AREA));
}

#[test]
fn unsafe_frames_are_refused() {
    let handler = Handler { start: 0, end: 1, class: POINT, exception: OBJECT, target: Target(0) };
    let line = LineEntry { pc: 0, position: Position { file: 0, line: 1, column: 1 } };
    assert_eq!(outcome(|module| module.functions[0].handlers.push(handler)), Ok(()));
    refuses("runs off its end", |module| module.functions[0].code.push(Op::CheckNull { object: NULL }));
    refuses("narrower", |module| module.functions[0].registers.push(Type::U16));
    refuses("no file 0", |module| module.functions[0].lines.push(line));
    refuses("range", |module| module.functions[0].handlers.push(Handler { end: 2, ..handler }));
    refuses("no instruction 1", |module| module.functions[0].handlers.push(Handler { target: Target(1), ..handler }));
    refuses("found Point", |module| module.functions[0].handlers.push(Handler { exception: STRING, ..handler }));
    refuses("covers a tail call", |module| {
        module.functions[0].code = vec![Op::TailCall { callee: Callee::Direct(MAIN), args: [].into() }];
        module.functions[0].handlers.push(handler);
    });
}
