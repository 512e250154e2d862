package java.lang;

/** Says that an interface is meant for lambdas. */
public @interface FunctionalInterface {}
