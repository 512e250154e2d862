package mvm.text;

import java.util.Locale;

/** The case rules of Turkish, Azeri and Lithuanian, which are applied before the common ones. */
public final class LocaleCase extends CaseRules {
    private static final char DOT_ABOVE = '\u0307';
    /** The letters whose own dot gives way to an accent. */
    private static final String SOFT_DOTTED = "ij\u012f\u0268\u0456\u0458\u1e2d\u1ecb";

    private final Locale locale;

    private LocaleCase(Locale locale) {
        this.locale = locale;
    }

    public static void setDefault(Locale locale) {
        special = isTurkic(locale) || locale.getLanguage().equals("lt") ? new LocaleCase(locale) : null;
    }

    @Override
    public String lower(String text) {
        return lower(text, locale);
    }

    @Override
    public String upper(String text) {
        return upper(text, locale);
    }

    public static boolean isTurkic(Locale locale) {
        return locale.getLanguage().equals("tr") || locale.getLanguage().equals("az");
    }

    public static String lower(String text, Locale locale) {
        boolean turkic = isTurkic(locale);
        if (!turkic && !locale.getLanguage().equals("lt")) {
            return text.lowerCase();
        }
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int above = nextAbove(text, i + 1);
            int accented = "\u00cc\u00cd\u0128".indexOf(c);
            if (turkic && c == 'I' && above >= 0 && text.charAt(above) == DOT_ABOVE) {
                result.append('i').append(text, i + 1, above);
                i = above;
            } else if (turkic) {
                result.append(c == 'I' ? '\u0131' : c == '\u0130' ? 'i' : c);
            } else if (accented >= 0) {
                result.append('i').append(DOT_ABOVE).append("\u0300\u0301\u0303".charAt(accented));
            } else {
                result.append(c).append(above >= 0 && "IJ\u012e".indexOf(c) >= 0 ? "\u0307" : "");
            }
        }
        return result.toString().lowerCase();
    }

    public static String upper(String text, Locale locale) {
        if (!locale.getLanguage().equals("lt")) {
            return (isTurkic(locale) ? text.replace('i', '\u0130') : text).upperCase();
        }
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int above = SOFT_DOTTED.indexOf(text.charAt(i)) < 0 ? -1 : nextAbove(text, i + 1);
            result.append(text.charAt(i));
            if (above >= 0 && text.charAt(above) == DOT_ABOVE) {
                result.append(text, i + 1, above);
                i = above;
            }
        }
        return result.toString().upperCase();
    }

    /** Where the first accent that goes above a letter is, past any that go elsewhere; or -1. */
    private static int nextAbove(String text, int at) {
        for (; at < text.length() && text.charAt(at) >= '\u0300' && text.charAt(at) <= '\u036f'; at++) {
            char c = text.charAt(at);
            if (c <= '\u0314' || c >= '\u033d' && c <= '\u0344' || c >= '\u0363') {
                return at;
            }
        }
        return -1;
    }
}
