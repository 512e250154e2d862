package java.security;

/** Someone who can be named, such as a user. */
public interface Principal {
    String getName();
}
