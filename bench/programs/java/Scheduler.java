// A priority scheduler whose tasks pass messages: virtual calls, small queues and short-lived objects.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

public class Scheduler {
    static final int SIZE = 100; // small: 2

    enum State { WAITING, READY, DONE }

    record Message(Task sender, int payload, int hops) {}

    abstract static class Task implements Comparable<Task> {
        final int priority;
        final Deque<Message> inbox = new ArrayDeque<>();
        State state = State.WAITING;
        long wakeTime;

        Task(int priority) {
            this.priority = priority;
        }

        abstract void handle(Message message, Kernel kernel);

        @Override
        public int compareTo(Task other) {
            int byTime = Long.compare(wakeTime, other.wakeTime);
            return byTime != 0 ? byTime : priority - other.priority;
        }
    }

    static class Producer extends Task {
        final Task router;
        int remaining;

        Producer(int priority, Task router, int count) {
            super(priority);
            this.router = router;
            remaining = count;
        }

        @Override
        void handle(Message message, Kernel kernel) {
            if (remaining-- == 0) {
                state = State.DONE;
            } else {
                kernel.send(router, new Message(this, (message.payload() * 75 + 74) % 65537, 0));
            }
        }
    }

    static class Router extends Task {
        final List<Task> targets = new ArrayList<>();

        Router(int priority) {
            super(priority);
        }

        @Override
        void handle(Message message, Kernel kernel) {
            Task target = targets.get((message.payload() + message.hops()) % targets.size());
            kernel.send(target, new Message(message.sender(), message.payload(), message.hops() + 1));
        }
    }

    static class Worker extends Task {
        final Task router;

        Worker(int priority, Task router) {
            super(priority);
            this.router = router;
        }

        @Override
        void handle(Message message, Kernel kernel) {
            int result = (message.payload() * 31 + priority) & 0xffff;
            kernel.send(message.hops() < 3 ? router : message.sender(),
                    new Message(message.sender(), result, message.hops()));
        }
    }

    static class Device extends Task {
        Device(int priority) {
            super(priority);
        }

        @Override
        void handle(Message message, Kernel kernel) {
            kernel.written += message.payload();
            kernel.send(message.sender(), message);
        }
    }

    static class Kernel {
        final PriorityQueue<Task> ready = new PriorityQueue<>();
        long clock;
        long written;
        long switches;

        void send(Task task, Message message) {
            task.inbox.addLast(message);
            if (task.state == State.WAITING) {
                wake(task);
            }
        }

        void wake(Task task) {
            task.state = State.READY;
            task.wakeTime = clock + task.priority % 7;
            ready.add(task);
        }

        void run() {
            while (!ready.isEmpty()) {
                Task task = ready.poll();
                clock = task.wakeTime;
                switches++;
                for (int slice = 0; slice < 4 && !task.inbox.isEmpty(); slice++) {
                    task.handle(task.inbox.pollFirst(), this);
                }
                if (task.state == State.DONE) {
                    continue;
                }
                if (task.inbox.isEmpty()) {
                    task.state = State.WAITING;
                } else {
                    wake(task);
                }
            }
        }
    }

    public static void main(String[] args) {
        long check = 0;
        for (int round = 0; round < SIZE; round++) {
            Kernel kernel = new Kernel();
            Router router = new Router(1);
            for (int i = 0; i < 12; i++) {
                router.targets.add(i % 4 == 0 ? new Device(2 + i) : new Worker(2 + i, router));
            }
            for (int i = 0; i < 20; i++) {
                kernel.send(new Producer(20 + i, router, 1500), new Message(null, round + i, 0));
            }
            kernel.run();
            check = (check * 31 + kernel.written + kernel.switches + kernel.clock) % 1000000007;
        }
        System.out.println(check);
    }
}
