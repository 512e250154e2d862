import java.util.function.*

interface Shape {
    int corners()
    default int twice() { suspend 2 * @corners() }
}

class Line implements Shape {
    public int corners() { suspend 1 \ 2 }
}

class Dot extends Line {
    public int corners() { return 9 }
}

class Path extends Dot {
    public int corners() { suspend @super.corners(); suspend 10 }
}

class Nothing implements Shape {
    public int corners() { fail }
}

class Pile<T> {
    list items
    void add(T item) { items.insert(item) }
    T gen() { suspend @items }
}

Shape[] shapes = {new Line(), new Dot(), new Path(), new Nothing(), () -> 4}
for (Shape shape : shapes) System.out.println({ @shape.corners() } + " " + { @shape.twice() } + " " + (shape.corners() || "-"))

Pile<String> pile = new Pile<>()
pile.add("ab")
pile.add("cde")
System.out.println({ (@pile).length() })

list mixed = {new Line(), pile, "xy", 2}
System.out.println({ @mixed[0].corners(), @mixed[1], @mixed[2], @mixed[3] })

class Ticks implements IntSupplier {
    public int getAsInt() { suspend 3 \ 4 }
}
System.out.println(java.util.stream.IntStream.generate(new Ticks()).limit(2).sum())

void beats() { suspend System.out.print("x" @2) }
while (@beats()) System.out.print("|")
System.out.println()
