class Named {
    string name = "nameless"
    Named() { System.out.println("Named()") }
    Named(string name) { this.name = name; System.out.println("Named(" name ")") }
    string describe() { return name }
}

class Swimmer extends Named {
    int depth = 3
    Swimmer(string name) { super(name); System.out.println("Swimmer") }
    int moves() { suspend 1 \ 2 }
}

abstract class Flier extends Named {
    double height = 1.5
    Flier() { super("ignored"); System.out.println("Flier") }
    abstract string call()
    string describe() { return super.describe() " flies" }
    string announce() { return call() " " describe() }
    int moves() { suspend 7 \ 8 }
}

class Counter {
    int count = 10
    void tick() { count++ }
}

class Duck extends Swimmer, Flier, Counter {
    Duck() { super("duck"); tick() }
    string call() { return "quack" }
    string describe() { return Flier.describe() " at " height " and " depth }
    int allMoves() { suspend @Swimmer.moves() \ @Flier.moves() }
}

class Drake extends Duck {}

class Gull extends Flier {
    string call() { return "mew" }
}

Duck duck = new Drake()
Flier flier = duck
Counter counter = duck
counter.tick()
System.out.println(flier.announce() " " duck.count)
System.out.println({ @flier.moves() } + " " + { @duck.allMoves() })
System.out.println(new Gull().announce())
