package parts

public abstract class Source {
    public abstract int values()
    public int first() { return values() }
}
