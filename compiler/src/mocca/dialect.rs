//! Mocca as the Java front end sees it.

use crate::ir::tree::File;
use crate::java::extension::{Dialect, MainForms, Rules};
use crate::library::KnownClass;
use crate::source::SourceFile;
use crate::unit::{Reported, Unit};

pub struct Mocca;

impl Dialect for Mocca {
    fn suffix(&self) -> &'static str {
        "mocca"
    }

    fn rules(&self) -> &'static Rules {
        &Rules {
            is_pedantic: false,
            infers_field_types: true,
            allows_diamond_anywhere: true,
            is_emitted: true,
            main: MainForms { static_without_parameters: false, instance: true },
            ..Rules::JAVA
        }
    }

    fn parse<'a>(&self, unit: &Unit<'a>, file: SourceFile<'a>, _: bool) -> Result<&'a File<'a>, Reported> {
        super::lower(unit, file)
    }

    fn supporting_class(&self, name: &str) -> Option<KnownClass> {
        (name == KnownClass::Seq.name()).then_some(KnownClass::Seq)
    }
}
