//! Adds a module to one that is already running, as a REPL and macro expansion need.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{
    Class, ClassId, Field, FieldId, FuncId, Function, Global, GlobalId, Hierarchy, Module, Part, Selector, SelectorId,
    StringId, Type,
};
use mvm_runtime::BUILTIN_CLASSES;

/// Where the items of a module are in the program that it joined.
#[derive(Clone, Debug, Default)]
pub struct Placement {
    classes: Vec<ClassId>,
    fields: Vec<FieldId>,
    selectors: Vec<SelectorId>,
    globals: Vec<GlobalId>,
    functions: Vec<FuncId>,
    first_string: u32,
}

/// The default placement is that of a first module, whose items stay where they are.
impl Placement {
    pub fn class(&self, class: ClassId) -> ClassId {
        self.classes.get(class.index()).copied().unwrap_or(class)
    }

    pub fn global(&self, global: GlobalId) -> GlobalId {
        self.globals.get(global.index()).copied().unwrap_or(global)
    }

    pub fn function(&self, func: FuncId) -> FuncId {
        self.functions.get(func.index()).copied().unwrap_or(func)
    }

    fn ty(&self, ty: Type) -> Type {
        ty.class().map_or(ty, |class| Type::Ref(self.class(class)))
    }

    fn part(&self, part: Part) -> Part {
        match part {
            Part::Read(_) | Part::Write(_) | Part::Target(_) => part,
            Part::Class(class) => Part::Class(self.class(class)),
            Part::Field(field) => Part::Field(self.fields[field.index()]),
            Part::Func(func) => Part::Func(self.function(func)),
            Part::Global(global) => Part::Global(self.global(global)),
            Part::Selector(selector) => Part::Selector(self.selectors[selector.index()]),
            Part::String(string) => Part::String(StringId(self.first_string + string.0)),
        }
    }
}

/// The index of each new item in `table`: that of the latest earlier item with the same key, else its own at the end.
fn unify<T, K: Hash + Eq>(table: &mut Vec<T>, new: impl Iterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<u32> {
    let mut known = FxHashMap::<K, Vec<u32>>::default();
    table.iter().zip(0..).for_each(|(item, index)| known.entry(key(item)).or_default().push(index));
    let new: Vec<T> = new.collect();
    // From the end, so that namesakes pair up in their order.
    let found: Vec<Option<u32>> = new.iter().rev().map(|item| known.get_mut(&key(item))?.pop()).collect();
    let place = |(item, found): (T, Option<u32>)| {
        found.unwrap_or_else(|| {
            table.push(item);
            table.len() as u32 - 1
        })
    };
    new.into_iter().zip(found.into_iter().rev()).map(place).collect()
}

fn fields_by_class(module: &Module) -> Vec<Vec<&Field>> {
    let mut by_class = vec![Vec::new(); module.classes.len()];
    module.fields.iter().for_each(|field| by_class[field.owner.index()].push(field));
    by_class
}

impl Module {
    /// Adds a verified module. A class is an earlier one if its name, supers and fields are the same; a field, selector
    /// or global, if its name and types are. An import is the latest function of that name and signature, if there is
    /// one. New methods replace those for the same selector.
    pub(crate) fn absorb(&mut self, new: Module, hierarchy: &Hierarchy) -> Placement {
        let mut at = Placement { classes: self.place_classes(&new, hierarchy), ..Placement::default() };
        at.first_string = self.strings.len() as u32;
        self.strings.extend(new.strings);
        let first_file = self.files.len() as u32;
        self.files.extend(new.files);

        let fields = new.fields.into_iter().map(|f| Field { owner: at.class(f.owner), ty: at.ty(f.ty), ..f });
        at.fields = unify(&mut self.fields, fields, |f| (f.name.clone(), f.owner)).into_iter().map(FieldId).collect();
        let globals = new.globals.into_iter().map(|global| Global { ty: at.ty(global.ty), stable: false, ..global });
        at.globals = unify(&mut self.globals, globals, |g| (g.name.clone(), g.ty)).into_iter().map(GlobalId).collect();
        let selectors = new.selectors.into_iter().map(|selector| Selector {
            params: selector.params.iter().map(|&ty| at.ty(ty)).collect(),
            result: at.ty(selector.result),
            ..selector
        });
        let selectors = unify(&mut self.selectors, selectors, |s| (s.name.clone(), s.params.clone(), s.result));
        at.selectors = selectors.into_iter().map(SelectorId).collect();

        self.add_functions(new.functions, first_file, &mut at);
        for (class, &id) in new.classes.into_iter().zip(&at.classes) {
            self.update_class(id, class, &at);
        }
        self.entry = new.entry.map(|func| at.function(func));
        self.fault_handler = new.fault_handler.map(|func| at.function(func)).or(self.fault_handler);
        at
    }

    /// Appends a blank for each class that is new.
    fn place_classes(&mut self, new: &Module, hierarchy: &Hierarchy) -> Vec<ClassId> {
        let by_name: FxHashMap<&str, ClassId> =
            self.classes.iter().zip(0..).map(|(class, id)| (class.name.as_str(), ClassId(id))).collect();
        let builtin = |index: usize| (index < BUILTIN_CLASSES.len()).then_some(ClassId(index as u32));
        let namesake = |(index, class): (usize, &Class)| builtin(index).or(by_name.get(class.name.as_str()).copied());
        let mut same: Vec<Option<ClassId>> = new.classes.iter().enumerate().map(namesake).collect();
        let mut taken = vec![false; self.classes.len()];
        for slot in &mut same {
            slot.take_if(|old| std::mem::replace(&mut taken[old.index()], true));
        }

        // A class that differs makes those that mention it differ too.
        let old_fields = fields_by_class(self);
        let new_fields = fields_by_class(new);
        let differs = |same: &[Option<ClassId>], index: usize, old: ClassId| {
            let ty = |ty: Type| ty.class().map_or(Some(ty), |class| same[class.index()].map(Type::Ref));
            let earlier = &self.classes[old.index()];
            let class = &new.classes[index];
            let fields = new_fields[index].iter().map(|field| (&field.name, ty(field.ty)));
            class.element.map(ty) != earlier.element.map(Some)
                || !fields.eq(old_fields[old.index()].iter().map(|field| (&field.name, Some(field.ty))))
                || hierarchy.ancestors(ClassId(index as u32)).iter().any(|ancestor| same[ancestor.index()].is_none())
                || class.element.is_none()
                    && !class.supers.iter().map(|id| same[id.index()]).eq(earlier.supers.iter().copied().map(Some))
        };
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for index in BUILTIN_CLASSES.len()..same.len() {
                if same[index].is_some_and(|old| differs(&same, index, old)) {
                    (same[index], changed) = (None, true);
                }
            }
        }

        let place = |(same, class): (Option<ClassId>, &Class)| {
            same.unwrap_or_else(|| {
                self.classes.push(Class { name: class.name.clone(), supers: vec![], element: None, methods: vec![] });
                ClassId(self.classes.len() as u32 - 1)
            })
        };
        same.into_iter().zip(&new.classes).map(place).collect()
    }

    fn add_functions(&mut self, mut functions: Vec<Function>, first_file: u32, at: &mut Placement) {
        let earlier: FxHashMap<&str, usize> =
            self.functions.iter().enumerate().map(|(index, function)| (function.name.as_str(), index)).collect();
        let first = self.functions.len() as u32;
        let mut next = first;
        for function in &mut functions {
            function.registers.iter_mut().for_each(|ty| *ty = at.ty(*ty));
            function.result = at.ty(function.result);
            let existing = earlier.get(function.name.as_str()).filter(|&&index| {
                let old = &self.functions[index];
                function.is_import() && old.params() == function.params() && old.result == function.result
            });
            at.functions.push(FuncId(existing.map_or(next, |&index| index as u32)));
            next += u32::from(existing.is_none());
        }
        for (mut function, _) in functions.into_iter().zip(&at.functions).filter(|(_, id)| id.0 >= first) {
            function.code.iter_mut().for_each(|op| op.map_parts(|part| at.part(part)));
            function.handlers.iter_mut().for_each(|handler| handler.class = at.class(handler.class));
            function.lines.iter_mut().for_each(|entry| entry.position.file += first_file);
            self.functions.push(function);
        }
    }

    fn update_class(&mut self, id: ClassId, new: Class, at: &Placement) {
        let class = &mut self.classes[id.index()];
        class.element = new.element.map(|ty| at.ty(ty));
        for parent in new.supers.into_iter().map(|parent| at.class(parent)) {
            if !class.supers.contains(&parent) {
                class.supers.push(parent);
            }
        }
        for (selector, func) in new.methods {
            let selector = at.selectors[selector.index()];
            class.methods.retain(|method| method.0 != selector);
            class.methods.push((selector, at.function(func)));
        }
    }
}
