//! Calls the functions of Mozzarella files as another language's front end does.

use bumpalo::Bump;
use mvm_compiler::codegen::{self, Keep};
use mvm_compiler::ir::typed::Program;
use mvm_compiler::mozzarella::compile_exports;
use mvm_compiler::unit::{NoFiles, Unit};
use mvm_runtime::{Any, Console, Natives, Runtime, Value};
use mvm_vm::{Options, Vm};

#[test]
fn two_files_keep_their_own_state_and_convert_arrays() {
    let texts = [
        "my n = 10; func f(a) { push(a, n = n + 1); return [(g)(a)] } func g(a) { return a } { func inner() {} }",
        "my n; macro start() { n = 20 } start(); func f(a) { return (len)(a) + n }",
    ];
    let arena = Bump::new();
    let unit = Unit::new(&arena, &NoFiles);
    let mut program = Program::default();
    let [first, second] =
        texts.map(|text| compile_exports(&unit, unit.add_source("f.mozz", text), &mut program).unwrap());
    assert_eq!(first.functions.iter().map(|export| export.name).collect::<Vec<&str>>(), ["f", "g"]);

    #[allow(unsafe_code)]
    // SAFETY: the list is pinned, and each result is read before the next call.
    let runtime = unsafe { Runtime::new(Console::standard()) };
    let mut vm = Vm::new(runtime, Natives::standard(), Options::default());
    vm.load(codegen::generate(&unit, &program, Keep::All).unwrap()).unwrap();
    for exports in [&first, &second] {
        vm.call(exports.initialise.id, &[]).unwrap();
    }
    let list = vm.runtime.heap.new_array(&[Any::TRUE, Any::NULL]).unwrap();
    vm.runtime.heap.pin(list);
    let f = first.functions[0].func.id;
    let other_f = second.functions[0].func.id;
    let list = [Value::Any(list.into())];

    let outer = vm.call(f, &list).unwrap().any().as_array::<Any>().unwrap();
    let inner = vm.runtime.heap.slice(outer)[0].as_array::<Any>().unwrap();
    assert_eq!(vm.runtime.heap.slice(inner), [Any::TRUE, Any::NONE, Any::wrapping(11)]);
    assert_eq!(vm.call(other_f, &list).unwrap().any().as_small(), Some(22));
    assert!(vm.call(f, &[Value::Any(Any::NONE)]).unwrap_err().to_string().contains("TypeError"));
}
