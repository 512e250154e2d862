package mvm;

/** A date or calendar as an argument of {@code %t}. A program that has none never loads their classes. */
public interface FormatsAsTime {
    /** In ASCII digits; null if the conversion needs a field that this lacks. The locale is a key of the tables. */
    String formatAsTime(char letter, String locale);
}
