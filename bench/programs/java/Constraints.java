// A finite-domain solver with propagation and an undo trail, on queens and magic squares.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

public class Constraints {
    static final int SIZE = 70; // small: 1

    static class Variable {
        final List<Constraint> watchers = new ArrayList<>();
        long domain;

        Variable(int low, int high) {
            domain = (1L << high + 1) - (1L << low);
        }

        int min() {
            return Long.numberOfTrailingZeros(domain);
        }

        int max() {
            return 63 - Long.numberOfLeadingZeros(domain);
        }

        boolean isFixed() {
            return (domain & domain - 1) == 0;
        }
    }

    record Change(Variable variable, long oldDomain) {}

    abstract static class Constraint {
        boolean queued;

        abstract boolean propagate(Solver solver);
    }

    /** left != right + offset */
    static class Different extends Constraint {
        final Variable left;
        final Variable right;
        final int offset;

        Different(Variable left, Variable right, int offset) {
            this.left = left;
            this.right = right;
            this.offset = offset;
            right.watchers.add(this);
        }

        @Override
        boolean propagate(Solver solver) {
            int banned = right.min() + offset;
            return !right.isFixed() || banned < 0 || solver.restrict(left, ~(1L << banned));
        }
    }

    static class Sum extends Constraint {
        final List<Variable> terms;
        final int total;

        Sum(List<Variable> terms, int total) {
            this.terms = terms;
            this.total = total;
            terms.forEach(term -> term.watchers.add(this));
        }

        @Override
        boolean propagate(Solver solver) {
            int least = 0;
            int most = 0;
            for (Variable term : terms) {
                least += term.min();
                most += term.max();
            }
            if (least > total || most < total) {
                return false;
            }
            for (Variable term : terms) {
                int low = Math.max(0, term.max() - (most - total));
                int high = term.min() + (total - least);
                if (!solver.restrict(term, (1L << high + 1) - (1L << low))) {
                    return false;
                }
            }
            return true;
        }
    }

    static class Solver {
        final List<Variable> variables = new ArrayList<>();
        final Deque<Change> trail = new ArrayDeque<>();
        final Deque<Constraint> agenda = new ArrayDeque<>();
        long nodes;

        boolean restrict(Variable variable, long allowed) {
            long narrowed = variable.domain & allowed;
            if (narrowed != variable.domain && narrowed != 0) {
                trail.push(new Change(variable, variable.domain));
                variable.domain = narrowed;
                for (Constraint watcher : variable.watchers) {
                    if (!watcher.queued) {
                        watcher.queued = true;
                        agenda.add(watcher);
                    }
                }
            }
            return narrowed != 0;
        }

        boolean settle() {
            boolean consistent = true;
            while (!agenda.isEmpty()) {
                Constraint constraint = agenda.poll();
                constraint.queued = false;
                consistent = consistent && constraint.propagate(this);
            }
            return consistent;
        }

        int countSolutions() {
            nodes++;
            Variable choice = null;
            for (Variable variable : variables) {
                if (!variable.isFixed()
                        && (choice == null || Long.bitCount(variable.domain) < Long.bitCount(choice.domain))) {
                    choice = variable;
                }
            }
            if (choice == null) {
                return 1;
            }
            int solutions = 0;
            for (long values = choice.domain; values != 0; values &= values - 1) {
                int mark = trail.size();
                if (restrict(choice, values & -values) && settle()) {
                    solutions += countSolutions();
                }
                while (trail.size() > mark) {
                    Change change = trail.pop();
                    change.variable().domain = change.oldDomain();
                }
            }
            return solutions;
        }
    }

    static Solver allDifferent(int count, int low, int high, boolean diagonals) {
        Solver solver = new Solver();
        for (int i = 0; i < count; i++) {
            solver.variables.add(new Variable(low, high));
        }
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                for (int slope = diagonals ? -1 : 0; i != j && slope <= (diagonals ? 1 : 0); slope++) {
                    new Different(solver.variables.get(i), solver.variables.get(j), slope * (i - j));
                }
            }
        }
        return solver;
    }

    static Solver magicSquare(int corner, int beside) {
        Solver solver = allDifferent(16, 1, 16, false);
        int[][] startsAndSteps = {{0, 1}, {4, 1}, {8, 1}, {12, 1}, {0, 4}, {1, 4}, {2, 4}, {3, 4}, {0, 5}, {3, 3}};
        for (int[] line : startsAndSteps) {
            List<Variable> cells = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                cells.add(solver.variables.get(line[0] + i * line[1]));
            }
            new Sum(cells, 34);
        }
        solver.restrict(solver.variables.get(0), 1L << corner);
        solver.restrict(solver.variables.get(1), 1L << beside);
        solver.settle();
        return solver;
    }

    public static void main(String[] args) {
        long solutions = 0;
        long nodes = 0;
        for (int round = 0; round < SIZE; round++) {
            for (Solver solver : List.of(allDifferent(9, 0, 8, true), magicSquare(1 + round % 8, 16 - round % 7))) {
                solutions += solver.countSolutions();
                nodes += solver.nodes;
            }
        }
        System.out.println(solutions + " solutions, " + nodes + " nodes");
    }
}
