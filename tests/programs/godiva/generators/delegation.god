// A generator that passes on another's results, however deep, costs the same for each.
int count(int from, int to) {
    if (from < to) {
        suspend from
        suspend @count(from + 1, to)
    }
}

int leftDeep(int n) {
    if (n > 0) {
        suspend @leftDeep(n - 1)
        suspend n
    }
}

class Tree {
    Tree left, right
    string name
    Tree(Tree left, string name, Tree right) { this.left = left; this.name = name; this.right = right }
    string gen() {
        if (left != null) suspend @left
        suspend name
        if (right != null) suspend @right.gen()
    }
}

int last() { suspend 1; return 2 }
int both() { suspend @last() \ 3 \ @count(4, 6); suspend @last() }

int broken(int n) {
    suspend n
    if (n == 0) throw new IllegalStateException("at the bottom")
    suspend @broken(n - 1)
}

int guarded() {
    try {
        suspend @broken(2)
    } catch (IllegalStateException e) {
        suspend -1
    } finally {
        System.out.println("finally")
    }
    suspend @count(7, 9)
}

long total
while (int n = @count(0, 30000)) total += n
System.out.println(total)
System.out.println(+{ @leftDeep(2000) })
System.out.println({ @new Tree(new Tree(null, "a", new Tree(null, "b", null)), "c", new Tree(null, "d", null)) })
System.out.println({ @both() })
System.out.println({ @guarded() })
System.out.println({ @count(0, 2) * 10 + @count(0, 3) })
System.out.println(count(5, 9) " " leftDeep(3))
System.out.println(count(5, 5) || "none")
