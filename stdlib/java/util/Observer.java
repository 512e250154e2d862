package java.util;

/** Is told when an {@link Observable} changes. */
public interface Observer {
    void update(Observable source, Object detail);
}
