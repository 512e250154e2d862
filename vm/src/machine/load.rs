//! Verifying and linking a module.

use std::fmt;

use mvm_runtime::heap::Pages;

use super::classes::mark_abstract;
use super::routine::Import;
use super::services::Service;
use super::{Routine, Vm};
use crate::bytecode::{FuncId, Function, Hierarchy, Module, Placement, VerifyError, verify};
use crate::interpreter::MAX_FRAME_REGISTERS;

/// Compiled code holds the addresses of globals, so an open machine reserves room for them all at once.
const MAX_OPEN_GLOBALS: usize = 1 << 22;

#[derive(Clone, Debug)]
pub enum LoadError {
    Invalid(VerifyError),
    UnknownImport { name: String },
    ImportSignature { name: String },
    Layout { class: String },
    TooManyRegisters { function: String },
    Closed,
    NoMemory,
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(error) => write!(f, "invalid bytecode: {error}"),
            Self::UnknownImport { name } => write!(f, "the program needs the native `{name}`, which this mvm lacks"),
            Self::ImportSignature { name } => {
                write!(f, "the program declares the native `{name}` with the wrong types")
            }
            Self::Layout { class } => write!(f, "the fields of `{class}` do not fit in one object"),
            Self::TooManyRegisters { function } => write!(f, "`{function}` has over {MAX_FRAME_REGISTERS} variables"),
            Self::Closed => f.write_str("this machine takes only one module"),
            Self::NoMemory => f.write_str("there is not enough memory to load the program"),
        }
    }
}

impl std::error::Error for LoadError {}

impl Vm {
    /// Verifies and links a module. If that fails, the machine is as it was.
    pub fn load(&mut self, module: Module) -> Result<Placement, LoadError> {
        let hierarchy = verify(&module, 0).map_err(LoadError::Invalid)?;
        if self.globals.is_none() {
            self.link(&module, hierarchy)?;
            self.module = module;
            self.finish_linking();
            return Ok(Placement::default());
        }
        if !self.options.open {
            return Err(LoadError::Closed);
        }
        let functions = std::mem::take(&mut self.module.functions);
        let mut merged = Module { functions, ..self.module.clone() };
        let placement = merged.absorb(module, &hierarchy);
        let hierarchy = verify(&merged, self.routines.len()).map_err(LoadError::Invalid);
        if let Err(error) = hierarchy.and_then(|hierarchy| self.link(&merged, hierarchy)) {
            merged.functions.truncate(self.routines.len());
            self.module.functions = merged.functions;
            return Err(error);
        }
        self.module = merged;
        self.finish_linking();
        Ok(placement)
    }

    /// All that can fail comes before anything is changed.
    fn link(&mut self, module: &Module, hierarchy: Hierarchy) -> Result<(), LoadError> {
        if let Some(selector) = module.selectors.iter().find(|selector| selector.params.len() > MAX_FRAME_REGISTERS) {
            return Err(LoadError::TooManyRegisters { function: selector.name.clone() });
        }
        let mut classes = self.classes.clone();
        let mut layouts = classes.extend(module, &hierarchy)?;
        if !self.options.open {
            mark_abstract(&mut layouts, module);
        }
        let mut routines = Vec::with_capacity(module.functions.len() - self.routines.len());
        for (function, id) in module.functions.iter().zip(0..).skip(self.routines.len()) {
            if function.registers.len() > MAX_FRAME_REGISTERS {
                return Err(LoadError::TooManyRegisters { function: function.name.clone() });
            }
            let import = function.is_import().then(|| self.resolve(function, &hierarchy)).transpose()?;
            routines.push(Routine::new(FuncId(id), function, import));
        }
        let capacity = if self.options.open { MAX_OPEN_GLOBALS } else { module.globals.len() + 1 };
        if module.globals.len() > capacity {
            return Err(LoadError::NoMemory);
        }
        if self.globals.is_none() {
            self.globals = Some(Pages::new(capacity * size_of::<u64>()).ok_or(LoadError::NoMemory)?);
        }
        self.routines.append(&mut routines);
        self.classes = classes;
        // SAFETY: the module is verified, `extend` refuses overlaps, and it never moves a field or adds one to an
        // earlier class, except in an array's spare bytes.
        unsafe { self.runtime.heap.define_classes(layouts, hierarchy) };
        Ok(())
    }

    fn finish_linking(&mut self) {
        self.strings.resize(self.module.strings.len(), None);
        self.link_methods();
        self.link_compiled_callers();
    }

    fn resolve(&self, function: &Function, hierarchy: &Hierarchy) -> Result<Import, LoadError> {
        let name = &function.name;
        let (params, result, import) = match (Service::named(name), self.natives.get(name)) {
            (Some(service), _) => (service.params, service.result, Import::Service(service)),
            (None, Some(native)) => (native.params, native.result, Import::Native(native.clone())),
            (None, None) => return Err(LoadError::UnknownImport { name: name.clone() }),
        };
        let fits = function.params().len() == params.len()
            && function.params().iter().zip(params).all(|(&given, &taken)| hierarchy.fits(given, taken))
            && hierarchy.fits(result, function.result);
        if fits { Ok(import) } else { Err(LoadError::ImportSignature { name: name.clone() }) }
    }
}
