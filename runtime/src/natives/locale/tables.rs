//! The locale tables that `scripts/LocaleTables.java` makes.
//!
//! The file is an index with a line `section/language start end` for each block, a zero byte, and the deflated blocks.
//! A block holds records of a locale's tag, a name and a value. A locale has a record only where it differs from the
//! next of its [`fallbacks`]. A block is inflated when it is first asked for.

use std::sync::{LazyLock, OnceLock};

use rustc_hash::FxHashMap;
use zlib_rs::{Inflate, InflateFlush, Status};

const FILE: &[u8] = include_bytes!("tables.bin");
const WINDOW_BITS: u8 = 15;
const RECORD_END: char = '\x1e';
const COLUMN_SEPARATOR: char = '\x1d';
const ITEM_SEPARATOR: char = '\x1f';

struct Block {
    deflated: &'static [u8],
    /// By tag and name.
    values: OnceLock<FxHashMap<(&'static str, &'static str), &'static str>>,
}

impl Block {
    fn inflated(&self) -> Vec<u8> {
        let mut inflater = Inflate::new(false, WINDOW_BITS);
        let mut bytes = Vec::new();
        let mut status = Status::Ok;
        while status != Status::StreamEnd {
            bytes.resize(bytes.len() + 4 * self.deflated.len(), 0);
            let input = &self.deflated[inflater.total_in() as usize..];
            let output = &mut bytes[inflater.total_out() as usize..];
            status = inflater.decompress(input, output, InflateFlush::NoFlush).expect("the embedded tables are whole");
        }
        bytes.truncate(inflater.total_out() as usize);
        bytes
    }

    fn get(&self, tag: &str, name: &str) -> Option<&'static str> {
        let values = self.values.get_or_init(|| {
            let bytes = self.inflated();
            let text: &'static str = String::from_utf8(bytes).unwrap_or_default().leak();
            let record = |record: &'static str| {
                let mut columns = record.split(COLUMN_SEPARATOR);
                Some(((columns.next()?, columns.next()?), columns.next()?))
            };
            text.split(RECORD_END).filter_map(record).collect()
        });
        values.get(&(tag, name)).copied()
    }
}

static BLOCKS: LazyLock<FxHashMap<&'static str, Block>> = LazyLock::new(|| {
    let (index, blocks) = FILE.split_at(memchr::memchr(0, FILE).unwrap_or_default() + 1);
    let entry = |line: &'static str| {
        let mut words = line.split(' ');
        let name = words.next()?;
        let range = words.next()?.parse::<usize>().ok()?..words.next()?.parse().ok()?;
        Some((name, Block { deflated: blocks.get(range)?, values: OnceLock::new() }))
    };
    str::from_utf8(index).unwrap_or_default().lines().filter_map(entry).collect()
});

/// The tags to try for `language-script-region-variant`, in which any part may be empty.
fn fallbacks(locale: &str) -> [String; 6] {
    let mut parts = locale.splitn(4, '-');
    let [language, script, region, variant] = [(); 4].map(|()| parts.next().unwrap_or_default());
    let tag = |parts: &[&str]| parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("-");
    [
        tag(&[language, script, region, variant]),
        tag(&[language, script, region]),
        tag(&[language, if script.is_empty() { region } else { script }]),
        tag(&[language, region]),
        language.to_owned(),
        String::new(),
    ]
}

/// The value of `section/name` in a locale.
pub fn value(locale: &str, key: &str) -> Option<&'static str> {
    let (section, name) = key.split_once('/')?;
    fallbacks(locale).iter().find_map(|tag| {
        let language = tag.split('-').next()?;
        BLOCKS.get(format!("{section}/{language}").as_str())?.get(tag, name)
    })
}

/// One item of a value that is a list.
pub fn item(locale: &str, key: &str, index: usize) -> Option<&'static str> {
    value(locale, key)?.split(ITEM_SEPARATOR).nth(index)
}
