//! The imports that Mocca implies. Each is added only if it is needed, so plain Java stays as it is.

use std::path::Path;

use super::Lowering;
use crate::ir::tree::{File, Import, dotted};
use crate::mocca::emit::is_generated_seq;
use crate::unit::Files;

/// The library's package for `Seq`. In emitted Java, `Seq` is in the user's package instead.
pub(in crate::mocca) const SEQ_PACKAGE: &str = "mocca";

/// The public types of `java.util` in Java 17, whether or not mvm has them.
const JAVA_UTIL: &str = "\
    AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList AbstractSet ArrayDeque ArrayList \
    Arrays Base64 BitSet Calendar Collection Collections Comparator ConcurrentModificationException Currency Date \
    Deque Dictionary DoubleSummaryStatistics DuplicateFormatFlagsException EmptyStackException EnumMap EnumSet \
    Enumeration EventListener EventListenerProxy EventObject FormatFlagsConversionMismatchException Formattable \
    FormattableFlags Formatter FormatterClosedException GregorianCalendar HashMap HashSet Hashtable HexFormat \
    IdentityHashMap IllegalFormatCodePointException IllegalFormatConversionException IllegalFormatException \
    IllegalFormatFlagsException IllegalFormatPrecisionException IllegalFormatWidthException IllformedLocaleException \
    InputMismatchException IntSummaryStatistics InvalidPropertiesFormatException Iterator LinkedHashMap LinkedHashSet \
    LinkedList List ListIterator ListResourceBundle Locale LongSummaryStatistics Map MissingFormatArgumentException \
    MissingFormatWidthException MissingResourceException NavigableMap NavigableSet NoSuchElementException Objects \
    Observable Observer Optional OptionalDouble OptionalInt OptionalLong PrimitiveIterator PriorityQueue Properties \
    PropertyPermission PropertyResourceBundle Queue Random RandomAccess ResourceBundle Scanner \
    ServiceConfigurationError ServiceLoader Set SimpleTimeZone SortedMap SortedSet Spliterator Spliterators \
    SplittableRandom Stack StringJoiner StringTokenizer TimeZone Timer TimerTask TooManyListenersException TreeMap \
    TreeSet UUID UnknownFormatConversionException UnknownFormatFlagsException Vector WeakHashMap";

/// Names that `java.util` shares with a package that is often imported whole.
const SHARED_NAMES: [(&str, &str); 4] =
    [("java.awt", "List"), ("javax.swing", "Timer"), ("java.sql", "Date"), ("java.util.logging", "Formatter")];

impl<'a> Lowering<'a> {
    pub(super) fn imports(&self, files: &dyn Files, path: &str, tree: &File<'a>) -> &'a [Import<'a>] {
        let sibling = |name: &str, extension| Path::new(path).with_file_name(format!("{name}.{extension}"));
        let exists = |name: &str, extension| files.identify(&sibling(name, extension)).is_some();
        let imports_all_of = |package| tree.imports.iter().any(|it| it.on_demand && dotted(it.path) == package);
        let build = self.at(tree.span);
        let mut imports = tree.imports.to_vec();

        if !imports_all_of("java.util") {
            let is_open = |name: &&str| self.words.is_free(name) && !exists(name, "java") && !exists(name, "mocca");
            let rival = |name: &str| SHARED_NAMES.into_iter().find(|it| it.1 == name && imports_all_of(it.0));
            let (contested, plain): (Vec<_>, Vec<_>) =
                JAVA_UTIL.split(' ').filter(is_open).partition(|name| rival(name).is_some());
            if !plain.is_empty() {
                imports.push(build.import("java.util", None));
            }
            // The user's own import wins, except that only `java.util.List` takes type arguments.
            for (package, name) in contested.into_iter().filter_map(rival) {
                if self.words.takes_type_arguments(name) {
                    imports.push(build.import("java.util", Some(name)));
                } else if !plain.is_empty() {
                    imports.push(build.import(package, Some(name)));
                }
            }
        }

        let has_own_seq = || {
            exists("Seq", "mocca") || files.read_text(&sibling("Seq", "java")).is_ok_and(|it| !is_generated_seq(&it))
        };
        if self.words.is_free("Seq") && !has_own_seq() {
            imports.push(build.import(SEQ_PACKAGE, None));
        }
        self.slice(&imports)
    }

    /// How generated code names a class of `java.lang`, which the file may hide with one of its own.
    pub(super) fn java_lang(&self, class: &'a str) -> &'a str {
        if self.words.is_type(class) { self.arena.alloc_str(&format!("java.lang.{class}")) } else { class }
    }

    pub(super) fn java_util_objects(&mut self) -> &'static str {
        if self.words.hides_java {
            self.words.add("Objects");
            return "Objects";
        }
        "java.util.Objects"
    }
}
