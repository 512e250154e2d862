package java.lang;

/** Says that a method overrides another. */
public @interface Override {}
