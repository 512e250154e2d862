// Dijkstra, breadth-first search and A* over objects, with hash maps keyed by records and a priority queue.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;

public class GraphSearch {
    static final int SIZE = 100; // small: 2
    static final int WIDTH = 100;

    record Point(int x, int y) {
        @Override
        public int hashCode() {
            return x * 7919 + y;
        }
    }

    record Edge(Point target, int cost) {}

    record Visit(Point point, int cost, int estimate) {}

    static final Map<Point, List<Edge>> graph = new HashMap<>();

    static void connect(Point a, Point b, int cost) {
        graph.computeIfAbsent(a, point -> new ArrayList<>()).add(new Edge(b, cost));
        graph.computeIfAbsent(b, point -> new ArrayList<>()).add(new Edge(a, cost));
    }

    static int cheapest(Point start, Point goal, ToIntFunction<Point> heuristic) {
        Map<Point, Integer> best = new HashMap<>();
        Queue<Visit> frontier = new PriorityQueue<>(Comparator.comparingInt(Visit::estimate));
        frontier.add(new Visit(start, 0, 0));
        while (!frontier.isEmpty()) {
            Visit visit = frontier.poll();
            if (visit.point().equals(goal)) {
                return visit.cost();
            }
            if (visit.cost() > best.getOrDefault(visit.point(), 0)) {
                continue;
            }
            for (Edge edge : graph.get(visit.point())) {
                int cost = visit.cost() + edge.cost();
                if (cost < best.getOrDefault(edge.target(), Integer.MAX_VALUE)) {
                    best.put(edge.target(), cost);
                    frontier.add(new Visit(edge.target(), cost, cost + heuristic.applyAsInt(edge.target())));
                }
            }
        }
        return -1;
    }

    static int reachable(Point start, int maxCost) {
        Set<Point> seen = new HashSet<>(List.of(start));
        Queue<Point> frontier = new ArrayDeque<>(seen);
        while (!frontier.isEmpty()) {
            for (Edge edge : graph.get(frontier.remove())) {
                if (edge.cost() <= maxCost && seen.add(edge.target())) {
                    frontier.add(edge.target());
                }
            }
        }
        return seen.size();
    }

    public static void main(String[] args) {
        Random random = new Random(3);
        for (int x = 0; x < WIDTH; x++) {
            for (int y = 0; y < WIDTH; y++) {
                connect(new Point(x, y), new Point(x + 1, y), 2 + random.nextInt(9));
                connect(new Point(x, y), new Point(x, y + 1), 2 + random.nextInt(9));
            }
        }
        long check = 0;
        for (int round = 0; round < SIZE; round++) {
            Point start = new Point(random.nextInt(10), random.nextInt(WIDTH));
            Point goal = new Point(WIDTH - 1 - random.nextInt(10), random.nextInt(WIDTH));
            int plain = cheapest(start, goal, point -> 0);
            int guided = cheapest(start, goal, p -> 2 * (Math.abs(p.x() - goal.x()) + Math.abs(p.y() - goal.y())));
            check = (check * 31 + plain + guided + reachable(start, 8)) % 1000000007;
        }
        System.out.println(check);
    }
}
