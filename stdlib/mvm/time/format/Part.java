package mvm.time.format;

/** A piece of a layout. It never changes once a formatter has it. */
abstract class Part {
    /** False if a value is absent inside an optional section. */
    abstract boolean write(Writing out);

    /** False if the text does not fit, with the reader's position at the fault. */
    abstract boolean read(Reading in);
}
