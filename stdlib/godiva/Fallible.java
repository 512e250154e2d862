package godiva;

/** Marks a method that may end with {@link Values#fail}. Only compiled Godiva code may call it. */
@interface Fallible {}
