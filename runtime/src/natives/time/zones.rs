//! The system's zone data, in the shape that `java.time.zone.ZoneRules` has.

use std::{env, fs};

use jiff::civil::{Date, DateTime};
use jiff::tz::{self, Offset, TimeZone};
use jiff::{Timestamp, ToSpan};

/// Files among the zones that are no region of Java's.
const NOT_REGIONS: [&str; 9] = ["EST", "Factory", "GMT+0", "GMT-0", "HST", "MST", "ROC", "localtime", "posixrules"];
/// A whole cycle of weekdays, after every transition that the data lists one by one.
const RULE_YEARS: std::ops::Range<i16> = 2101..2129;
const SECONDS_PER_YEAR: i64 = 365 * 86_400;

pub fn find(id: &str) -> Option<TimeZone> {
    if matches!(id, "UTC" | "Etc/UTC" | "GMT" | "Etc/GMT") {
        // These need no zone data.
        return Some(TimeZone::UTC);
    }
    // The database ignores case, and Java does not.
    tz::db().get(id).ok().filter(|zone| is_region(id) && zone.iana_name() == Some(id))
}

fn is_region(id: &str) -> bool {
    !NOT_REGIONS.contains(&id) && !id.starts_with("posix/") && !id.starts_with("right/")
}

pub fn ids() -> Vec<String> {
    let listed = tz::db().available().map(|name| name.to_string()).filter(|id| is_region(id));
    let mut ids: Vec<String> = listed.chain(["UTC", "GMT"].map(String::from)).collect();
    ids.sort();
    ids.dedup();
    ids
}

/// The name that the environment gives, which need not be a zone's.
pub fn system_id() -> String {
    let linked = || Some(fs::read_link("/etc/localtime").ok()?.to_str()?.to_owned());
    let named = env::var("TZ").ok().filter(|name| !name.is_empty());
    let name = named.or_else(linked).or_else(|| fs::read_to_string("/etc/timezone").ok());
    let name = name.as_deref().unwrap_or("UTC").trim().trim_start_matches(':');
    name.rsplit("zoneinfo/").next().unwrap_or(name).trim_start_matches("posix/").to_owned()
}

/// A stretch of time with one offset.
#[derive(Clone, Copy)]
struct Span {
    start: Timestamp,
    offset: Offset,
    is_daylight: bool,
    standard: Offset,
}

fn spans(zone: &TimeZone) -> Vec<Span> {
    let span = |start, offset, dst: tz::Dst| Span { start, offset, is_daylight: dst.is_dst(), standard: offset };
    let first = zone.to_offset_info(Timestamp::MIN);
    let later = zone.following(Timestamp::MIN).map(|change| span(change.timestamp(), change.offset(), change.dst()));
    let mut spans = vec![span(Timestamp::MIN, first.offset(), first.dst())];
    spans.extend(later.take_while(|span| Offset::UTC.to_datetime(span.start).year() < RULE_YEARS.end));
    assign_standard_offsets(&mut spans);
    spans.dedup_by_key(|span| (span.offset, span.standard));
    spans
}

/// The data says only whether a span saves daylight, so its standard offset is that of a neighbour that does not.
fn assign_standard_offsets(spans: &mut [Span]) {
    for index in 1..spans.len() {
        if !spans[index].is_daylight {
            continue;
        }
        let offset = spans[index].offset;
        let ordinary = |span: &Span| (!span.is_daylight).then_some(span.offset);
        let before = spans[..index].iter().rev().find_map(ordinary);
        let after = spans[index..].iter().find_map(ordinary);
        let saving = |standard: &Offset| offset.seconds() - standard.seconds();
        let neighbours = || before.into_iter().chain(after);
        let usual = neighbours().find(|standard| saving(standard) == 3600);
        if let Some(standard) = usual.or_else(|| neighbours().find(|standard| (1..=7200).contains(&saving(standard)))) {
            spans[index].standard = standard;
        } else if before.is_some_and(|standard| saving(&standard) < 0) {
            // Ireland and Morocco save a negative amount in winter, where Java has them save in summer.
            if let Some(summer) = spans.get_mut(index + 1) {
                summer.standard = offset;
            }
        } else {
            spans[index].standard = Offset::from_seconds(offset.seconds() - 3600).unwrap_or(offset);
        }
    }
}

/// A transition that happens each year, on the first such weekday from a day of a month on.
struct YearlyRule {
    earliest: DateTime,
    before: Offset,
    after: Span,
}

impl YearlyRule {
    fn date_in(&self, year: i16) -> Option<Date> {
        let eve = Date::new(year, self.earliest.month(), self.earliest.day()).ok()?.checked_sub(1.day()).ok()?;
        eve.nth_weekday(1, self.earliest.weekday()).ok()
    }

    /// Not if the rules were suspended in the year before.
    fn explains(&self, before: &Span, after: &Span) -> bool {
        let local = before.offset.to_datetime(after.start);
        (before.offset, after.offset, after.standard) == (self.before, self.after.offset, self.after.standard)
            && after.start.as_second() - before.start.as_second() < SECONDS_PER_YEAR
            && local.time() == self.earliest.time()
            && self.date_in(local.year()) == Some(local.date())
    }
}

fn yearly_rules(spans: &[Span]) -> Vec<YearlyRule> {
    let mut rules: Vec<YearlyRule> = Vec::new();
    for pair in spans.windows(2) {
        let local = pair[0].offset.to_datetime(pair[1].start);
        if !RULE_YEARS.contains(&local.year()) {
            continue;
        }
        match rules.iter_mut().find(|rule| rule.before == pair[0].offset) {
            Some(rule) if (local.month(), local.day()) < (rule.earliest.month(), rule.earliest.day()) => {
                rule.earliest = local;
            }
            Some(_) => {}
            None => rules.push(YearlyRule { earliest: local, before: pair[0].offset, after: pair[1] }),
        }
    }
    rules
}

/// The number of yearly rules; for each its month, day, weekday, second of the day, and its standard, earlier and later
/// offsets; then for each span until the rules take over its start, offset and standard offset. All times are seconds.
pub fn history(zone: &TimeZone) -> Vec<i64> {
    let mut spans = spans(zone);
    let rules = yearly_rules(&spans);
    if !rules.is_empty() {
        let is_irregular = |pair: &[Span]| !rules.iter().any(|rule| rule.explains(&pair[0], &pair[1]));
        let last_irregular = spans.windows(2).rposition(is_irregular).map_or(0, |index| index + 1);
        // The rules hold for whole years, so the list goes on to the end of the next one.
        let year = |span: &Span| span.offset.to_datetime(span.start).year();
        let last_year = year(&spans[last_irregular]) + 1;
        spans.retain(|span| year(span) <= last_year);
    }
    let seconds = |offset: Offset| i64::from(offset.seconds());
    let mut numbers = vec![rules.len() as i64];
    for YearlyRule { earliest, before, after } in rules {
        numbers.extend([earliest.month(), earliest.day(), earliest.weekday().to_monday_one_offset()].map(i64::from));
        numbers.push(earliest.time().duration_since(jiff::civil::Time::midnight()).as_secs());
        numbers.extend([after.standard, before, after.offset].map(seconds));
    }
    numbers
        .extend(spans.iter().flat_map(|span| [span.start.as_second(), seconds(span.offset), seconds(span.standard)]));
    numbers
}
