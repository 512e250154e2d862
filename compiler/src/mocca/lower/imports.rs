//! The imports that Mocca implies. Each is added only if it is needed, so plain Java stays as it is.

use std::path::{Path, PathBuf};

use super::Lowering;
use crate::ir::tree::{Import, dotted};
use crate::mocca::neighbours::SEQ_HEADER;

/// The library's package for `Seq`. In emitted Java, `Seq` may be in one of the user's instead.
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

/// Those of `java.lang`.
const JAVA_LANG: &str = "\
    AbstractMethodError Appendable ArithmeticException ArrayIndexOutOfBoundsException ArrayStoreException \
    AssertionError AutoCloseable Boolean BootstrapMethodError Byte CharSequence Character Class ClassCastException \
    ClassCircularityError ClassFormatError ClassLoader ClassNotFoundException ClassValue CloneNotSupportedException \
    Cloneable Comparable Compiler Deprecated Double Enum EnumConstantNotPresentException Error Exception \
    ExceptionInInitializerError Float FunctionalInterface IllegalAccessError IllegalAccessException \
    IllegalArgumentException IllegalCallerException IllegalMonitorStateException IllegalStateException \
    IllegalThreadStateException IncompatibleClassChangeError IndexOutOfBoundsException InheritableThreadLocal \
    InstantiationError InstantiationException Integer InternalError InterruptedException Iterable \
    LayerInstantiationException LinkageError Long Math Module ModuleLayer NegativeArraySizeException \
    NoClassDefFoundError NoSuchFieldError NoSuchFieldException NoSuchMethodError NoSuchMethodException \
    NullPointerException Number NumberFormatException Object OutOfMemoryError Override Package Process ProcessBuilder \
    ProcessHandle Readable Record ReflectiveOperationException Runnable Runtime RuntimeException RuntimePermission \
    SafeVarargs SecurityException SecurityManager Short StackOverflowError StackTraceElement StackWalker StrictMath \
    String StringBuffer StringBuilder StringIndexOutOfBoundsException SuppressWarnings System Thread ThreadDeath \
    ThreadGroup ThreadLocal Throwable TypeNotPresentException UnknownError UnsatisfiedLinkError \
    UnsupportedClassVersionError UnsupportedOperationException VerifyError VirtualMachineError Void";

/// Names that `java.util` shares with a package that is often imported whole.
const SHARED_NAMES: [(&str, &str); 4] =
    [("java.awt", "List"), ("javax.swing", "Timer"), ("java.sql", "Date"), ("java.util.logging", "Formatter")];

impl<'a> Lowering<'a> {
    fn sibling(&self, name: &str, extension: &str) -> PathBuf {
        Path::new(self.path).with_file_name(format!("{name}.{extension}"))
    }

    fn has_sibling(&self, name: &str, extension: &str) -> bool {
        self.files.identify(&self.sibling(name, extension)).is_some()
    }

    pub(super) fn has_own_seq(&self) -> bool {
        self.has_sibling("Seq", "mocca")
            || self.files.read_text(&self.sibling("Seq", "java")).is_ok_and(|text| !text.starts_with(SEQ_HEADER))
    }

    fn imports_all_of(&self, package: &str) -> bool {
        self.tree.imports.iter().any(|import| import.on_demand && dotted(import.path) == package)
    }

    pub(super) fn names_from_java_util(&self) -> Vec<&'static str> {
        if self.imports_all_of("java.util") {
            return Vec::new();
        }
        let is_open = |name: &&str| {
            self.words.is_free(name) && !self.has_sibling(name, "java") && !self.has_sibling(name, "mocca")
        };
        JAVA_UTIL.split(' ').filter(is_open).collect()
    }

    pub(super) fn names_from_java_lang(&self) -> impl Iterator<Item = &'static str> {
        JAVA_LANG.split(' ').filter(|name| self.words.is_free(name))
    }

    pub(super) fn imports(&self, from_java_util: &[&str]) -> &'a [Import<'a>] {
        let build = self.at(self.tree.span);
        let mut imports = self.tree.imports.to_vec();
        let is_contested =
            |&(package, name): &(&str, &str)| from_java_util.contains(&name) && self.imports_all_of(package);
        let mut contested: Vec<_> = SHARED_NAMES.into_iter().filter(is_contested).collect();
        contested.sort_by_key(|&(_, name)| name);
        let needs_package = from_java_util.len() > contested.len();
        if needs_package {
            imports.push(build.import("java.util", None));
        }
        // The user's own import wins, except that only `java.util.List` takes type arguments.
        for (package, name) in contested {
            if self.words.takes_type_arguments(name) {
                imports.push(build.import("java.util", Some(name)));
            } else if needs_package {
                imports.push(build.import(package, Some(name)));
            }
        }
        if self.has_library_seq {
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
