package java.util.logging;

import java.nio.charset.Charset;
import java.util.Objects;

/** Gives records as the elements of an XML document. */
public class XMLFormatter extends Formatter {
    private static void element(StringBuilder xml, int depth, String name, Object content) {
        if (content == null) {
            return;
        }
        String text = content.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        xml.append("  ".repeat(depth) + "<" + name + ">" + text + "</" + name + ">\n");
    }

    @Override
    public String format(LogRecord record) {
        StringBuilder xml = new StringBuilder("<record>\n");
        int nanos = record.getInstant().getNano() % 1_000_000;
        element(xml, 1, "date", record.getInstant());
        element(xml, 1, "millis", record.getMillis());
        element(xml, 1, "nanos", nanos == 0 ? null : nanos);
        element(xml, 1, "sequence", record.getSequenceNumber());
        element(xml, 1, "logger", record.getLoggerName());
        element(xml, 1, "level", record.getLevel());
        element(xml, 1, "class", record.getSourceClassName());
        element(xml, 1, "method", record.getSourceMethodName());
        element(xml, 1, "thread", record.getLongThreadID());
        element(xml, 1, "message", record.getMessage() == null ? null : formatMessage(record));
        if (record.getParameters() != null && !Objects.toString(record.getMessage(), "").contains("{")) {
            for (Object parameter : record.getParameters()) {
                element(xml, 1, "param", parameter == null ? "???" : parameter);
            }
        }
        if (record.getThrown() != null) {
            addException(xml, record.getThrown());
        }
        return xml.append("</record>\n").toString();
    }

    private static void addException(StringBuilder xml, Throwable thrown) {
        xml.append("  <exception>\n");
        element(xml, 2, "message", thrown);
        for (StackTraceElement frame : thrown.getStackTrace()) {
            xml.append("    <frame>\n");
            element(xml, 3, "class", frame.getClassName());
            element(xml, 3, "method", frame.getMethodName());
            element(xml, 3, "line", frame.getLineNumber() < 0 ? null : frame.getLineNumber());
            xml.append("    </frame>\n");
        }
        xml.append("  </exception>\n");
    }

    @Override
    public String getHead(Handler handler) {
        String encoding = handler == null || handler.getEncoding() == null ? "UTF-8"
                : Charset.forName(handler.getEncoding()).name();
        return "<?xml version=\"1.0\" encoding=\"" + encoding
                + "\" standalone=\"no\"?>\n<!DOCTYPE log SYSTEM \"logger.dtd\">\n<log>\n";
    }

    @Override
    public String getTail(Handler handler) {
        return "</log>\n";
    }
}
