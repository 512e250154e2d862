package java.io;

/** Marks a member that serves serialisation. */
public @interface Serial {}
