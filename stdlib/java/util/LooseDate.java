package java.util;

/** Reads the free-form dates of {@link Date#parse}, telling numbers apart by what follows them. */
final class LooseDate {
    private static final int UNKNOWN = Integer.MIN_VALUE;
    private static final String WEEKDAYS = " monday tuesday wednesday thursday friday saturday sunday";
    private static final String[] MONTHS = {"january", "february", "march", "april", "may", "june", "july", "august",
            "september", "october", "november", "december"};
    private static final String[] ZONES = {"gmt", "utc", "est", "edt", "cst", "cdt", "mst", "mdt", "pst", "pdt"};
    private static final int[] ZONE_HOURS = {0, 0, -5, -4, -6, -5, -7, -6, -8, -7};

    private final String text;
    private int at;
    private int year = UNKNOWN;
    private int month = UNKNOWN;
    private int day = UNKNOWN;
    private int hour = UNKNOWN;
    private int minute = UNKNOWN;
    private int second = UNKNOWN;
    private int offsetMinutes = UNKNOWN;

    LooseDate(String text) {
        require(text != null);
        this.text = Locales.lower(text);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException();
        }
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : ' ';
    }

    private String run(char first, char last) {
        int start = at;
        while (peek() >= first && peek() <= last) {
            at++;
        }
        return text.substring(start, at);
    }

    long millis() {
        char sign = 0;
        while (at < text.length()) {
            char c = peek();
            if (c >= '0' && c <= '9') {
                number(Integer.parseInt(run('0', '9')), sign);
                sign = 0;
            } else if (c >= 'a' && c <= 'z') {
                word(run('a', 'z'));
                sign = 0;
            } else if (c == '(') {
                skipComment();
            } else {
                require(c <= ' ' || ",/:+-".indexOf(c) >= 0);
                sign = c <= ' ' || c == ',' ? sign : c;
                at++;
            }
        }
        require(year != UNKNOWN && month != UNKNOWN && day != UNKNOWN);
        if (year < 100) {
            int earliest = new GregorianCalendar().get(Calendar.YEAR) - 80;
            year = earliest + Math.floorMod(year - earliest, 100);
        }
        Calendar calendar = new GregorianCalendar(year, month, day, Math.max(hour, 0), Math.max(minute, 0),
                Math.max(second, 0));
        if (offsetMinutes != UNKNOWN) {
            calendar.setTimeZone(new SimpleTimeZone(60_000 * offsetMinutes, ""));
        }
        return calendar.getTimeInMillis();
    }

    private void skipComment() {
        int depth = 0;
        do {
            depth += peek() == '(' ? 1 : peek() == ')' ? -1 : 0;
            at++;
        } while (depth > 0 && at < text.length());
    }

    private void number(int value, char before) {
        char after = peek();
        boolean ends = after <= ' ' || after == ',';
        if (before == '+' || before == '-' && year != UNKNOWN) {
            require(offsetMinutes == UNKNOWN || offsetMinutes == 0);
            offsetMinutes = (before == '+' ? 1 : -1) * (value < 24 ? 60 * value : value / 100 * 60 + value % 100);
        } else if (value >= 70) {
            require(year == UNKNOWN && (ends || after == '/'));
            year = value;
        } else if (after == ':') {
            require(minute == UNKNOWN);
            if (hour == UNKNOWN) {
                hour = value;
            } else {
                minute = value;
            }
        } else if (after == '/') {
            require(month == UNKNOWN || day == UNKNOWN);
            if (month == UNKNOWN) {
                month = value - 1;
            } else {
                day = value;
            }
        } else {
            require(ends || after == '-');
            lastOfGroup(value);
        }
    }

    private void lastOfGroup(int value) {
        if (hour != UNKNOWN && minute == UNKNOWN) {
            minute = value;
        } else if (minute != UNKNOWN && second == UNKNOWN) {
            second = value;
        } else if (day == UNKNOWN) {
            day = value;
        } else {
            require(year == UNKNOWN && month != UNKNOWN);
            year = value;
        }
    }

    private void word(String word) {
        require(word.length() > 1);
        if (word.equals("am") || word.equals("pm")) {
            require(hour >= 1 && hour <= 12);
            hour = hour % 12 + (word.equals("pm") ? 12 : 0);
            return;
        }
        for (int i = ZONES.length - 1; i >= 0; i--) if (ZONES[i].startsWith(word)) {
            offsetMinutes = 60 * ZONE_HOURS[i];
            return;
        }
        for (int i = MONTHS.length - 1; i >= 0; i--) if (MONTHS[i].startsWith(word)) {
            require(month == UNKNOWN);
            month = i;
            return;
        }
        require(WEEKDAYS.contains(" " + word));
    }
}
