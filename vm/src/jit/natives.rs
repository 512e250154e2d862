//! The one table of the imports that the JIT knows by name.

use crate::bytecode::FuncId;
use crate::machine::Vm;

/// What an import may write, of all that existed before its call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Nothing,
    /// What its arguments lead to.
    Arguments,
    /// It may run any code of the program.
    Everything,
}

const KNOWN: [(&str, Reach); 6] = [
    ("host.upcall", Reach::Everything),
    ("reference.get", Reach::Nothing),
    ("reference.keep_alive", Reach::Nothing),
    ("text.intern", Reach::Nothing),
    ("vm.backtrace", Reach::Nothing),
    ("vm.describe_frame", Reach::Nothing),
];

/// A native that is not in the table has only its arguments to go by. A service has the whole machine.
pub fn reach(vm: &Vm, import: FuncId) -> Reach {
    let name = &vm.module.functions[import.index()].name;
    match KNOWN.iter().find(|(known, _)| known == name) {
        Some(&(_, reach)) => reach,
        None if vm.routines[import.index()].native().is_some() => Reach::Arguments,
        None => Reach::Everything,
    }
}

#[cfg(test)]
mod tests {
    use super::KNOWN;
    use crate::bytecode::{Module, Type};
    use crate::jit::testing::tests::{function, machine};
    use crate::machine::LoadError;

    fn exists(name: &str) -> bool {
        let module = Module { functions: vec![function(name, &[], Type::Void)], ..Module::default() };
        !matches!(machine().load(module), Err(LoadError::UnknownImport { .. }))
    }

    #[test]
    fn every_known_import_exists() {
        KNOWN.iter().for_each(|(name, _)| assert!(exists(name), "{name}"));
        assert!(!exists("vm.nothing"));
    }
}
