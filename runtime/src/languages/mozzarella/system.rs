//! What reaches outside the program: its input, its arguments, files, and the end of the process.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Write};
use std::path::Path;

use super::{ErrorName, MacroTime, Values};
use crate::{Any, Fault, Natives, Runtime};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.prompt", prompt);
    natives.add("mozzarella.args", arguments);
    natives.add("mozzarella.exit", exit);
    natives.add("mozzarella.check_exit", |rt: &mut Runtime, status: Any| status_of(rt, status).map(drop));
    natives.add("mozzarella.read_file", read_file);
    natives.add("mozzarella.write_file", |rt: &mut Runtime, path: Any, text: Any| {
        write(rt, "`write_file`", path, text, replace)
    });
    natives.add("mozzarella.append_file", |rt: &mut Runtime, path: Any, text: Any| {
        write(rt, "`append_file`", path, text, append)
    });
    natives.add("mozzarella.file_exists", file_exists);
}

#[derive(Default)]
struct LinesRead(u64);

/// The most bytes of text to take in at once. As a string they take twice as many.
fn max_text_bytes(rt: &Runtime) -> usize {
    rt.heap.limit() / 4
}

fn prompt(rt: &mut Runtime) -> Result<Any, Fault> {
    let max_bytes = max_text_bytes(rt);
    let (LinesRead(number), _, console) = rt.split();
    let Some(bytes) = console.read_line(max_bytes)? else { return Ok(Any::NONE) };
    *number += 1;
    let line = str::from_utf8(bytes).map(str::to_owned).map_err(|error| bytes[error.valid_up_to()]);
    let line = line.map_err(|byte| match console.input_is_utf16() {
        true => ErrorName::Encoding.fault(format_args!("input line {number} is UTF-16 that is damaged or cut short")),
        false => not_utf8(&format!("input line {number}"), byte),
    })?;
    Values::of(rt)?.encode(&line)
}

fn not_utf8(subject: &str, byte: u8) -> Fault {
    let help = "help: if it is in a legacy code page, convert it, as with `iconv -f windows-1252 -t utf-8`";
    ErrorName::Encoding.fault(format_args!("{subject} is not valid UTF-8 (byte 0x{byte:02X})\n{help}"))
}

fn arguments(rt: &mut Runtime) -> Result<Any, Fault> {
    let mut arguments = Vec::new();
    for (index, argument) in rt.arguments.iter().enumerate() {
        let bytes = argument.as_encoded_bytes();
        match str::from_utf8(bytes) {
            Ok(text) => arguments.push(text.to_owned()),
            Err(error) => return Err(not_utf8(&format!("`args()[{index}]`"), bytes[error.valid_up_to()])),
        }
    }
    let mut values = Values::of(rt)?;
    let strings = arguments.iter().map(|argument| values.encode(argument)).collect::<Result<Vec<Any>, Fault>>()?;
    values.list_of(&strings)
}

/// Macros run whenever a file is checked, also by an editor, so they must not change anything.
fn refuse_in_macro(rt: &mut Runtime, deed: &str, help: &str) -> Result<(), Fault> {
    if rt.state::<MacroTime>().is_running() {
        return Err(ErrorName::MacroEffect.fault(format_args!("a macro cannot {deed}\nhelp: {help}")));
    }
    Ok(())
}

fn exit(rt: &mut Runtime, status: Any) -> Result<Any, Fault> {
    Err(Fault::Exit(status_of(rt, status)?))
}

/// Fails if `exit(status)` must.
fn status_of(rt: &mut Runtime, status: Any) -> Result<i32, Fault> {
    refuse_in_macro(rt, "end the process", "`error` stops the compilation")?;
    match (status.as_small(), status.to_integer()) {
        _ if status == Any::NONE => Ok(0),
        (Some(status @ 0..=255), _) => Ok(status as i32),
        (_, Some(status)) => Err(ErrorName::Value.fault(format_args!("a status is from 0 to 255, but got {status}"))),
        _ => Err(Values::of(rt)?.type_error("`exit`", "an Int", &[status])),
    }
}

fn rust_string(rt: &mut Runtime, user: &str, value: Any) -> Result<String, Fault> {
    let values = Values::of(rt)?;
    Ok(values.decode(values.text(user, value)?))
}

fn file_exists(rt: &mut Runtime, path: Any) -> Result<Any, Fault> {
    Ok(Any::bool(Path::new(&rust_string(rt, "`file_exists`", path)?).exists()))
}

fn read_file(rt: &mut Runtime, path: Any) -> Result<Any, Fault> {
    let path = rust_string(rt, "`read_file`", path)?;
    let unreadable = |name: ErrorName, cause: io::Error| name.fault(format_args!("cannot read {path}: {cause}"));
    let bytes = read(&path, max_text_bytes(rt)).map_err(|cause| unreadable(ErrorName::System, cause))?;
    crate::memory::ensure(3 * bytes.len())?;
    let text = crate::decode(&bytes).map_err(|cause| unreadable(ErrorName::Encoding, cause))?;
    drop(bytes);
    Values::of(rt)?.encode(&text)
}

fn read(path: &str, max_bytes: usize) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let mut bytes = Vec::new();
    // A pipe or a device claims no length, so the limit is also kept while reading.
    let claims_too_much = file.metadata()?.len() > max_bytes as u64;
    if claims_too_much || file.take(max_bytes as u64 + 1).read_to_end(&mut bytes)? > max_bytes {
        return Err(io::Error::other(format!("it is larger than {max_bytes} bytes, a quarter of `--max-heap`")));
    }
    Ok(bytes)
}

type Store = fn(&Path, &[u8]) -> io::Result<()>;

fn write(rt: &mut Runtime, user: &str, path: Any, text: Any, store: Store) -> Result<Any, Fault> {
    refuse_in_macro(rt, "write files", "put the call in the macro's quote, so that the program writes when it runs")?;
    let path = rust_string(rt, user, path)?;
    let text = rust_string(rt, user, text)?;
    // The file may be standard output under another name.
    rt.console.output.flush()?;
    let stored = store(Path::new(&path), text.as_bytes());
    stored.map_err(|cause| ErrorName::System.fault(format_args!("cannot write {path}: {cause}")))?;
    Ok(Any::NONE)
}

fn append(path: &Path, bytes: &[u8]) -> io::Result<()> {
    OpenOptions::new().append(true).create(true).open(path)?.write_all(bytes)
}

/// Writes a new file and renames it, so that a failure leaves the old content. What would not survive being renamed
/// over, such as a device or the stream behind `/dev/stdout`, is written in place.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|stream| path.starts_with(stream)) {
        return append(path, bytes);
    }
    if !path.is_file() {
        return fs::write(path, bytes);
    }
    let permissions = OpenOptions::new().write(true).open(path)?.metadata()?.permissions();
    let real = fs::canonicalize(path)?;
    let mut temporary = match tempfile::NamedTempFile::new_in(real.parent().unwrap_or(&real)) {
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => return fs::write(path, bytes),
        created => created?,
    };
    temporary.as_file().set_permissions(permissions)?;
    temporary.write_all(bytes)?;
    temporary.persist(real).map(drop).map_err(|failed| failed.error)
}
