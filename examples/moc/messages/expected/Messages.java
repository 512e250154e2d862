// Generated from messages.moc. Do not edit.
final class Messages {
    static String closed() {
        return String.format("Joe's \"Best\" Shop is closed");
    }
    static String noSuchItem(String item) {
        return String.format("There is no item \"%s\"", item);
    }
    static String badPath(String path) {
        return String.format("Use C:\\orders\\<year> & not %s", path);
    }
    static String overBudget(String limit) {
        return String.format("That costs more than %s \u20ac", limit);
    }
}
