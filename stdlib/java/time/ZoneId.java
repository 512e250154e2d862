package java.time;

/** A time zone. There are only fixed offsets, and that of the system is UTC. */
public abstract sealed class ZoneId permits ZoneOffset {
    ZoneId() {}

    public static ZoneId systemDefault() {
        return ZoneOffset.UTC;
    }

    public abstract String getId();

    abstract int offsetSeconds();

    @Override
    public String toString() {
        return getId();
    }
}
