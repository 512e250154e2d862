//! Checks everything in a module but its functions' code. Afterwards every index in a declaration is in range.

use mvm_runtime::BUILTIN_CLASSES;

use super::{Check, VerifyError, has_signature, in_range, require, within};
use crate::bytecode::{Class, ClassId, FuncId, Function, Hierarchy, Module, Selector, SelectorId, Type};

pub(super) fn check(module: &Module) -> Result<Hierarchy, VerifyError> {
    for (index, &(name, element)) in BUILTIN_CLASSES.iter().enumerate() {
        let intact = module.classes.get(index).is_some_and(|class| class.element == element);
        within("class", name, require(intact, "this built-in class is missing or altered"))?;
    }
    for class in &module.classes {
        within("class", &class.name, check_class(module, class))?;
    }
    let hierarchy = Hierarchy::new(&module.classes).map_err(|error| VerifyError {
        place: format!("class `{}`", module.classes[error.class.index()].name),
        problem: format!("it {}", error.problem),
    })?;
    for field in &module.fields {
        let owner = in_range("class", field.owner.0, module.classes.len());
        within("field", &field.name, owner.and_then(|()| check_stored(module, field.ty)))?;
    }
    check_fields_beside_elements(module, &hierarchy)?;
    for selector in &module.selectors {
        within("selector", &selector.name, check_selector(module, selector))?;
    }
    for global in &module.globals {
        within("global", &global.name, check_value(module, global.ty))?;
    }
    for function in &module.functions {
        within("function", &function.name, check_signature(module, function))?;
    }
    for (id, class) in (0..).map(ClassId).zip(&module.classes) {
        for &(selector, func) in &class.methods {
            within("class", &class.name, check_method(module, &hierarchy, id, selector, func))?;
        }
    }
    check_roots(module, &hierarchy).map_err(|problem| VerifyError { place: "the module".to_owned(), problem })?;
    Ok(hierarchy)
}

/// The type of a field or an element.
fn check_stored(module: &Module, ty: Type) -> Check {
    match ty {
        Type::Void => Err("nothing can hold a void".to_owned()),
        Type::Ref(class) => in_range("class", class.0, module.classes.len()),
        _ => Ok(()),
    }
}

/// The type of a register, a parameter or a global.
pub(super) fn check_value(module: &Module, ty: Type) -> Check {
    require(ty == ty.widened(), "only fields and elements can be narrower than i32")?;
    check_stored(module, ty)
}

fn check_result(module: &Module, ty: Type) -> Check {
    if ty == Type::Void { Ok(()) } else { check_value(module, ty) }
}

fn check_class(module: &Module, class: &Class) -> Check {
    for parent in &class.supers {
        in_range("class", parent.0, module.classes.len())?;
        require(module.classes[parent.index()].element.is_none(), "its super has elements")?;
    }
    class.element.map_or(Ok(()), |element| check_stored(module, element))
}

/// An object with elements has four spare bytes, and an array of pointers has none.
fn check_fields_beside_elements(module: &Module, hierarchy: &Hierarchy) -> Result<(), VerifyError> {
    let mut words = vec![0usize; module.classes.len()];
    for field in &module.fields {
        words[field.owner.index()] += field.ty.size().div_ceil(4) as usize;
    }
    for (id, class) in (0..).map(ClassId).zip(&module.classes) {
        if let Some(element) = class.element {
            let used: usize = hierarchy.ancestors(id).iter().map(|ancestor| words[ancestor.index()]).sum();
            let spare = usize::from(!element.is_pointer());
            within("class", &class.name, require(used <= spare, "it has no room for its fields beside its elements"))?;
        }
    }
    Ok(())
}

fn check_selector(module: &Module, selector: &Selector) -> Check {
    require(matches!(selector.params.first(), Some(Type::Ref(_))), "its receiver is not a reference")?;
    selector.params.iter().try_for_each(|&param| check_value(module, param))?;
    check_result(module, selector.result)
}

fn check_signature(module: &Module, function: &Function) -> Check {
    require(function.param_count as usize <= function.registers.len(), "it has more parameters than registers")?;
    function.params().iter().try_for_each(|&param| check_value(module, param))?;
    check_result(module, function.result)
}

fn check_method(module: &Module, hierarchy: &Hierarchy, class: ClassId, selector: SelectorId, func: FuncId) -> Check {
    in_range("selector", selector.0, module.selectors.len())?;
    let selector = &module.selectors[selector.index()];
    let function = function(module, func)?;
    let receiver = Type::Ref(class);
    if !hierarchy.fits(receiver, selector.params[0]) {
        return Err(format!("it is not a receiver of the selector `{}`", selector.name));
    }
    let arguments = std::iter::once(&receiver).chain(&selector.params[1..]);
    let fits = function.params().len() == selector.params.len()
        && arguments.zip(function.params()).all(|(&argument, &param)| hierarchy.fits(argument, param))
        && hierarchy.fits(function.result, selector.result);
    if fits { Ok(()) } else { Err(format!("`{}` does not fit the selector `{}`", function.name, selector.name)) }
}

fn check_roots(module: &Module, hierarchy: &Hierarchy) -> Check {
    if let Some(entry) = module.entry {
        require(has_signature(function(module, entry)?, &[], Type::Void), "its entry is not `() -> void`")?;
    }
    if let Some(handler) = module.fault_handler {
        let handler = function(module, handler)?;
        let fits = handler.params() == [Type::I32, Type::STRING] && hierarchy.fits(handler.result, Type::OBJECT);
        require(fits, "its fault handler is not `(i32, string) -> object`")?;
    }
    Ok(())
}

fn function(module: &Module, func: FuncId) -> Check<&Function> {
    in_range("function", func.0, module.functions.len())?;
    Ok(&module.functions[func.index()])
}
