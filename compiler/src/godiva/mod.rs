//! Godiva: what it adds to the Java front end, through the traits that `java::extension` lists.
//!
//! Godiva's types are classes of the library package `godiva`, as is whatever is decided at run time.
//!
//! - [`dialect`] reads its files, and [`script`] gives a class to what stands outside any.
//! - [`types`] has its conversions, and [`methods`] what can be told of methods before they are checked.
//! - [`check`] types its constructs, and [`warnings`] reads the result.
//! - [`lower`] makes their code. Choice and failure stay nodes of the typed IR until code generation.
//! - [`session`] says where a program, or an input of the REPL, starts.

mod check;
mod dialect;
mod imports;
mod lower;
mod methods;
mod regex;
mod script;
mod session;
mod types;
mod warnings;

pub use dialect::Godiva;
pub use script::is_name_in_library;
pub use session::Session;
