package parts

public class Odds extends Source {
    public int values() { suspend 1 + 2 * @3 }
}
