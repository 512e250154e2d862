package java.lang;

/** Says that a method uses its generic varargs array safely. */
public @interface SafeVarargs {}
