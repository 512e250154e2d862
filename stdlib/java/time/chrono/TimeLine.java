package java.time.chrono;

/** Orders dates and times by when they are, whatever their calendars. */
final class TimeLine {
    private TimeLine() {}

    static int compareDays(ChronoLocalDate a, ChronoLocalDate b) {
        return Long.compare(a.toEpochDay(), b.toEpochDay());
    }

    static int compareTimes(ChronoLocalDateTime<?> a, ChronoLocalDateTime<?> b) {
        int byDay = compareDays(a.toLocalDate(), b.toLocalDate());
        return byDay != 0 ? byDay : a.toLocalTime().compareTo(b.toLocalTime());
    }

    static int compareInstants(ChronoZonedDateTime<?> a, ChronoZonedDateTime<?> b) {
        int bySecond = Long.compare(a.toEpochSecond(), b.toEpochSecond());
        return bySecond != 0 ? bySecond : a.toLocalTime().getNano() - b.toLocalTime().getNano();
    }
}
