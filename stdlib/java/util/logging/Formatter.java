package java.util.logging;

import java.text.MessageFormat;

/** Turns records into text. */
public abstract class Formatter {
    protected Formatter() {}

    public abstract String format(LogRecord record);

    public String getHead(Handler handler) {
        return "";
    }

    public String getTail(Handler handler) {
        return "";
    }

    /** A message is a pattern only if it has parameters and a brace before a digit. */
    public String formatMessage(LogRecord record) {
        String message = record.getMessage();
        if (record.getResourceBundle() != null && message != null && record.getResourceBundle().containsKey(message)) {
            message = record.getResourceBundle().getString(message);
        }
        Object[] parameters = record.getParameters();
        boolean isPattern = false;
        for (int i = 1; message != null && i < message.length(); i++) {
            isPattern |= message.charAt(i - 1) == '{' && message.charAt(i) >= '0' && message.charAt(i) <= '9';
        }
        try {
            return isPattern && parameters != null && parameters.length > 0 ? MessageFormat.format(message, parameters)
                    : message;
        } catch (RuntimeException e) {
            return message;
        }
    }
}
