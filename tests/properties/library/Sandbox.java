import java.io.FilePermission;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.SocketPermission;
import java.security.Permission;
import java.util.concurrent.*;

/** Runs calls on the JDK, and stops those that wait, take long or reach outside. What it stops never runs on mvm. */
@SuppressWarnings({"removal", "deprecation"})
final class Sandbox extends SecurityManager {
    private static final long MAX_CPU_NANOS = 60_000_000;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final String jdk = System.getProperty("java.home");
    private final String scratch;
    private ExecutorService executor;
    private volatile Thread worker;

    Sandbox(String scratch) {
        this.scratch = scratch;
        replaceWorker();
        System.setSecurityManager(this);
    }

    private void replaceWorker() {
        executor = Executors.newSingleThreadExecutor(task -> {
            worker = new Thread(task);
            worker.setDaemon(true);
            return worker;
        });
    }

    @Override
    public void checkPermission(Permission permission) {
        String name = permission.getName();
        boolean loadsClasses = permission.getActions().equals("read")
                && (name.startsWith(jdk) || name.startsWith(scratch) || name.endsWith(".class"));
        boolean reachesOut = permission instanceof SocketPermission || name.startsWith("exitVM")
                || permission instanceof FilePermission && !loadsClasses;
        if (reachesOut && Thread.currentThread() == worker) {
            throw new SecurityException(name);
        }
    }

    /** Whether the task came to its end. */
    boolean run(Runnable task) throws InterruptedException {
        Future<?> done = executor.submit(task);
        long start = threads.getThreadCpuTime(worker.getId());
        for (int idle = 0; idle < 5 && threads.getThreadCpuTime(worker.getId()) - start < MAX_CPU_NANOS; ) {
            try {
                done.get(20, TimeUnit.MILLISECONDS);
                return true;
            } catch (ExecutionException e) {
                return false;
            } catch (TimeoutException e) {
                idle = worker.getState() == Thread.State.RUNNABLE ? 0 : idle + 1;
            }
        }
        executor.shutdownNow();
        while (worker.isAlive()) {
            worker.stop();
            worker.join(20);
        }
        replaceWorker();
        return false;
    }
}
