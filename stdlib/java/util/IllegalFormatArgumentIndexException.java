package java.util;

/** A format string names an argument that cannot exist. */
final class IllegalFormatArgumentIndexException extends IllegalFormatException {
    IllegalFormatArgumentIndexException(boolean tooLarge) {
        super(tooLarge ? "Format argument index: (not representable as int)" : "Illegal format argument index = 0");
    }
}
