//! The `%t` conversions, in ASCII digits.

use jiff::civil::date;
use jiff::tz::TimeZone;
use jiff::{Timestamp, ToSpan};

use super::zones;
use crate::natives::locale::tables;

const ABSENT: i64 = i64::MIN;
const MILLIS_PER_DAY: i64 = 86_400_000;
/// 15 October 1582, in days since 1970.
const FIRST_GREGORIAN_DAY: i64 = -141_427;

/// Stored programs give the fields in this order.
#[derive(Clone, Copy)]
enum Field {
    YearOfEra,
    Month,
    Day,
    DayOfYear,
    /// Monday is 1.
    Weekday,
    Hour,
    Minute,
    Second,
    Nano,
    OffsetSeconds,
    EpochSecond,
    EpochMilli,
}

pub struct Moment {
    pub fields: [i64; 12],
    pub zone_name: Option<String>,
}

/// The year, month, day and day of the year, as `GregorianCalendar` counts them.
fn civil_date(epoch_day: i64) -> [i64; 4] {
    // Both calendars repeat, so a day is looked up in one cycle from 2000 on, where they have the same leap years.
    let (days_per_cycle, years_per_cycle, day_of_2000) =
        if epoch_day < FIRST_GREGORIAN_DAY { (1461, 4, 10_970) } else { (146_097, 400, 10_957) };
    let days = epoch_day - day_of_2000;
    let day = date(2000, 1, 1).saturating_add(days.rem_euclid(days_per_cycle).days());
    let year = i64::from(day.year()) + days.div_euclid(days_per_cycle) * years_per_cycle;
    [year, day.month().into(), day.day().into(), day.day_of_year().into()]
}

impl Moment {
    pub fn in_system_zone(millis: i64, locale: &str) -> Self {
        let id = zones::system_id();
        let zone = zones::find(&id).unwrap_or(TimeZone::UTC);
        let nearest = millis.clamp(Timestamp::MIN.as_millisecond(), Timestamp::MAX.as_millisecond());
        let info = zone.to_offset_info(Timestamp::from_millisecond(nearest).unwrap_or_default());
        let offset = i64::from(info.offset().seconds());
        let local = millis.saturating_add(1000 * offset);
        let epoch_day = local.div_euclid(MILLIS_PER_DAY);
        let time = local.rem_euclid(MILLIS_PER_DAY);
        let [year, month, day, day_of_year] = civil_date(epoch_day);
        let fields = [
            if year > 0 { year } else { 1 - year },
            month,
            day,
            day_of_year,
            (epoch_day + 3).rem_euclid(7) + 1,
            time / 3_600_000,
            time / 60_000 % 60,
            time / 1000 % 60,
            time % 1000 * 1_000_000,
            offset,
            millis / 1000,
            millis,
        ];
        let name = tables::item(locale, &format!("zones/{id}"), if info.dst().is_dst() { 3 } else { 1 });
        Self { fields, zone_name: Some(name.unwrap_or("GMT").to_owned()) }
    }

    fn get(&self, field: Field) -> Option<i64> {
        Some(self.fields[field as usize]).filter(|&value| value != ABSENT)
    }

    /// `None` if a field that it needs is absent.
    pub fn convert(&self, letter: u8, locale: &str) -> Option<String> {
        use Field::*;
        let name = |key: &str, index: i64| tables::item(locale, key, index as usize).map(str::to_owned);
        let clock_hour = || Some((self.get(Hour)? % 12 + 11) % 12 + 1);
        let compose = |layout: &str| -> Option<String> {
            let part = |byte: u8| match byte {
                b'A'..=b'z' => self.convert(byte, locale),
                _ => Some(char::from(byte).to_string()),
            };
            layout.bytes().map(part).collect()
        };
        Some(match letter {
            b'H' => format!("{:02}", self.get(Hour)?),
            b'I' => format!("{:02}", clock_hour()?),
            b'k' => self.get(Hour)?.to_string(),
            b'l' => clock_hour()?.to_string(),
            b'M' => format!("{:02}", self.get(Minute)?),
            b'S' => format!("{:02}", self.get(Second)?),
            b'L' => format!("{:03}", self.get(Nano)? / 1_000_000),
            b'N' => format!("{:09}", self.get(Nano)?),
            b'p' => name("dates/halves", self.get(Hour)? / 12)?.to_lowercase(),
            b'z' => {
                let offset = self.get(OffsetSeconds)?;
                let minutes = offset.abs() / 60;
                format!("{}{:02}{:02}", if offset < 0 { '-' } else { '+' }, minutes / 60, minutes % 60)
            }
            b'Z' => self.zone_name.clone()?,
            b's' => self.get(EpochSecond)?.to_string(),
            b'Q' => self.get(EpochMilli)?.to_string(),
            b'B' => name("dates/months", self.get(Month)? - 1)?,
            b'b' | b'h' => name("dates/shortMonths", self.get(Month)? - 1)?,
            b'A' => name("dates/weekdays", self.get(Weekday)? % 7 + 1)?,
            b'a' => name("dates/shortWeekdays", self.get(Weekday)? % 7 + 1)?,
            b'C' => format!("{:02}", self.get(YearOfEra)? / 100),
            b'Y' => format!("{:04}", self.get(YearOfEra)?),
            b'y' => format!("{:02}", self.get(YearOfEra)? % 100),
            b'j' => format!("{:03}", self.get(DayOfYear)?),
            b'm' => format!("{:02}", self.get(Month)?),
            b'd' => format!("{:02}", self.get(Day)?),
            b'e' => self.get(Day)?.to_string(),
            b'R' => compose("H:M")?,
            b'T' => compose("H:M:S")?,
            b'r' => compose("I:M:S p")?.to_uppercase(),
            b'D' => compose("m/d/y")?,
            b'F' => compose("Y-m-d")?,
            b'c' => compose("a b d T Z Y")?,
            _ => return None,
        })
    }
}
