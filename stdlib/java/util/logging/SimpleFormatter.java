package java.util.logging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** Gives a record two lines, unless a property gives another format. */
public class SimpleFormatter extends Formatter {
    private static final String PROPERTY = "java.util.logging.SimpleFormatter.format";
    private static final String DEFAULT = "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n";

    private final String format = chooseFormat();

    private static String chooseFormat() {
        String format = System.getProperty(PROPERTY, LogManager.getLogManager().getProperty(PROPERTY));
        if (format == null) {
            return DEFAULT;
        }
        try {
            String.format(format, ZonedDateTime.now(), "", "", "", "", "");
            return format;
        } catch (IllegalArgumentException e) {
            return DEFAULT;
        }
    }

    @Override
    public String format(LogRecord record) {
        String method = record.getSourceMethodName() == null ? "" : " " + record.getSourceMethodName();
        String source = record.getSourceClassName() == null ? record.getLoggerName()
                : record.getSourceClassName() + method;
        StringWriter trace = new StringWriter();
        if (record.getThrown() != null) {
            record.getThrown().printStackTrace(new PrintWriter(trace.append('\n')));
        }
        ZonedDateTime time = record.getInstant().atZone(ZoneId.systemDefault());
        return String.format(format, time, source, record.getLoggerName(), record.getLevel().getLocalizedName(),
                formatMessage(record), trace.toString());
    }
}
