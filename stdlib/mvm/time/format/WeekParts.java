package mvm.time.format;

import java.time.format.DateTimeFormatter;
import java.time.format.SignStyle;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;

/** The fields that depend on how the formatter's locale numbers weeks. */
final class WeekParts {
    private WeekParts() {}

    static NumberPart of(char letter, int count) {
        if (letter == 'Y' && count == 2) {
            return new ReducedPart(null, 2, 2, 2000, null) {
                @Override
                TemporalField field(DateTimeFormatter formatter) {
                    return WeekFields.of(formatter.getLocale()).weekBasedYear();
                }

                @Override
                public String toString() {
                    return "Localized(ReducedValue(WeekBasedYear,2,2,2000-01-01))";
                }
            };
        }
        int maxWidth = letter == 'Y' ? NumberPart.MAX_DIGITS : letter == 'w' ? 2 : count;
        SignStyle style = letter != 'Y' ? SignStyle.NOT_NEGATIVE : count < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD;
        return new NumberPart(null, count, maxWidth, style) {
            @Override
            TemporalField field(DateTimeFormatter formatter) {
                WeekFields weeks = WeekFields.of(formatter.getLocale());
                return switch (letter) {
                    case 'Y' -> weeks.weekBasedYear();
                    case 'w' -> weeks.weekOfWeekBasedYear();
                    case 'W' -> weeks.weekOfMonth();
                    default -> weeks.dayOfWeek();
                };
            }

            @Override
            public String toString() {
                if (letter == 'Y') {
                    return "Localized(WeekBasedYear" + (count == 1 ? "" : "," + count + ",19," + sign) + ")";
                }
                return "Localized(" + (letter == 'w' ? "WeekOfWeekBasedYear" : letter == 'W' ? "WeekOfMonth"
                        : "DayOfWeek") + "," + count + ")";
            }
        };
    }
}
