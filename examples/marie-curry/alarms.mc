-- Watches two sensors, a column each, and reports when one sets a new record.
-- Each watcher is a partial application that remembers its own record.
void watch([char] name, int record, int reading) {
    if (reading > record) {
        record = reading;
        print (name, reading);
    }
}

streams 2;
int -> void boiler = watch "boiler" (consume 0);
int -> void cellar = watch "cellar" (consume 1);
while (true) {
    boiler (consume 0);
    cellar (consume 1);
}
