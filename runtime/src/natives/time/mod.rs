//! Time zones, and the `%t` conversions of format strings.

mod conversions;
mod zones;

use std::time::{SystemTime, UNIX_EPOCH};

use conversions::Moment;

use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("clock.epoch_nanos", epoch_nanos);
    natives.add("zone.system", |rt: &mut Runtime| rt.heap.new_string(&zones::system_id()));
    natives.add("zone.ids", |rt: &mut Runtime| rt.heap.new_string(&zones::ids().join(" ")));
    natives.add("zone.history", history);
    natives.add("time.format_fields", format_fields);
    natives.add("time.format_millis", format_millis);
}

fn epoch_nanos(_: &mut Runtime) -> i64 {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_nanos() as i64
}

fn history(rt: &mut Runtime, id: Str) -> Result<Option<Array<i64>>, Fault> {
    zones::find(&id.text()).map(|zone| rt.heap.new_array(&zones::history(&zone))).transpose()
}

/// Null if the conversion needs a field that is absent.
fn format_fields(
    rt: &mut Runtime,
    letter: u16,
    fields: Array<i64>,
    zone_name: Option<Str>,
    locale: Str,
) -> Result<Option<Str>, Fault> {
    let fields = rt.heap.slice(fields).try_into().map_err(|_| Fault::illegal_argument("not the fields of a time"))?;
    let moment = Moment { fields, zone_name: zone_name.map(|name| name.text()) };
    moment.convert(letter as u8, &locale.text()).map(|text| rt.heap.new_string(&text)).transpose()
}

/// In the system's zone. It spares every program that formats a `long` the classes of the calendar.
fn format_millis(rt: &mut Runtime, letter: u16, millis: i64, locale: Str) -> Result<Option<Str>, Fault> {
    let locale = locale.text();
    let text = Moment::in_system_zone(millis, &locale).convert(letter as u8, &locale);
    text.map(|text| rt.heap.new_string(&text)).transpose()
}
