package mvm.stream;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.BaseStream;

/** The operations of streams that do not depend on the type of the elements. */
abstract class Pipeline<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {
    final Flow flow;

    /** Tells the number of elements without producing them; null if that cannot be done. */
    final LongSupplier size;

    /** Null once the stream has been used. */
    private Step step;

    /** The variables of a stage that last from one element to the next. */
    static final class State {
        long count;
        boolean flag;
        Step step;
        Flow flow;
    }

    Pipeline(Flow flow, LongSupplier size, Step step) {
        this.flow = flow;
        this.size = size;
        this.step = step;
    }

    /** A stream of this type, with one more stage. */
    abstract S then(LongSupplier newSize, Step next);

    /** Hands the last stage to the one operation that may use it. */
    final Step take() {
        Step taken = step;
        if (taken == null) throw new IllegalStateException("stream has already been operated upon or closed");
        step = null;
        return taken;
    }

    /** As {@code take}, for an operation that pulls until the first false. */
    final Step results() {
        Step last = take();
        return flow.pusher == null ? last : flow.takePusher().buffered(last);
    }

    /** Whether an operation that shows elements to the program should use {@code pushInto}, to show each at once. */
    final boolean isPushed() {
        return flow.pusher != null;
    }

    final void pushInto(Sink sink) {
        Step last = take();
        flow.takePusher().drain(last, sink);
    }

    /** Whether an element passes the test. */
    final boolean pushUntil(BooleanSupplier test) {
        State found = new State();
        pushInto(() -> {
            found.flag = test.getAsBoolean();
            return !found.flag;
        });
        flow.stopEarly();
        return found.flag;
    }

    /** Copies the first element to {@code total} and runs {@code combine} for each other. False if there is none. */
    final boolean pushReducing(Flow total, Runnable combine) {
        State started = new State();
        pushInto(() -> {
            if (started.flag) combine.run();
            else total.copy(flow);
            started.flag = true;
            return true;
        });
        return started.flag;
    }

    /** The stage that yields what {@code expand} pushes for each element. */
    final Step pushing(Consumer<Pusher> expand) {
        Step source = take();
        Pusher pusher = new Pusher(flow);
        Sink sink = () -> {
            expand.accept(pusher);
            return !pusher.hasEnded;
        };
        pusher.upstream = isPushed() ? flow.pusher.into(source, sink) : () -> source.advance() && sink.accept();
        return flow.pusher = pusher;
    }

    public S limit(long maxSize) {
        checkCount(maxSize);
        Step source = take();
        State taken = new State();
        LongSupplier whole = size;
        return then(
            whole == null ? null : () -> Math.min(whole.getAsLong(), maxSize),
            () -> taken.count < maxSize ? source.advance() && ++taken.count > 0 : flow.stopEarly()
        );
    }

    public S skip(long count) {
        checkCount(count);
        if (count == 0) return (S) this;
        Step source = take();
        State skipped = new State();
        LongSupplier whole = size;
        return then(whole == null ? null : () -> Math.max(whole.getAsLong() - count, 0L), () -> {
            for (; skipped.count < count; skipped.count++) {
                if (!source.advance()) return false;
            }
            return source.advance();
        });
    }

    public long count() {
        Step source = results();
        if (size != null) return size.getAsLong();
        long count = 0;
        while (source.advance()) count++;
        return count;
    }

    public boolean isParallel() {
        return flow.parallel;
    }

    public S sequential() {
        flow.parallel = false;
        return (S) this;
    }

    public S parallel() {
        flow.parallel = true;
        return (S) this;
    }

    public S unordered() {
        return (S) this;
    }

    public S onClose(Runnable handler) {
        step = take();
        Objects.requireNonNull(handler);
        Runnable earlier = flow.onClose;
        flow.onClose = earlier == null ? handler : () -> runBoth(earlier, handler);
        return (S) this;
    }

    public void close() {
        step = null;
        flow.close();
    }

    /** Leaves the first element, if there is one, in the flow. */
    final boolean hasFirst() {
        boolean found = results().advance();
        flow.stopEarly();
        return found;
    }

    final S droppingWhile(BooleanSupplier test) {
        Step source = take();
        State started = new State();
        return then(null, () -> {
            while (source.advance()) {
                if (started.flag || !test.getAsBoolean()) {
                    started.flag = true;
                    return true;
                }
            }
            return false;
        });
    }

    /** The stage that yields the elements of the stream, if any, that {@code expand} makes of each element. */
    final Step flattening(Supplier<BaseStream<?, ?>> expand) {
        Step source = take();
        Flow flow = this.flow;
        State inner = new State();
        return () -> {
            while (inner.step == null || !flow.pull(inner.step, inner.flow)) {
                if (inner.step != null) flow.closeLastPart();
                inner.step = null;
                if (!source.advance()) return false;
                Pipeline<?, ?> part = (Pipeline<?, ?>) expand.get();
                if (part == null) continue;
                inner.step = part.results();
                inner.flow = part.flow;
                flow.open(part.flow);
            }
            return true;
        };
    }

    /** The stage that yields the elements of a stream which is made only when the first of them is needed. */
    static Step deferred(Flow flow, Supplier<BaseStream<?, ?>> make) {
        State made = new State();
        return () -> {
            if (made.step == null) {
                Pipeline<?, ?> stream = (Pipeline<?, ?>) make.get();
                made.step = stream.take();
                made.flow = stream.flow;
            }
            return flow.pull(made.step, made.flow);
        };
    }

    /** Puts this stream's last stage into a new stream, for an operation that will use it later. */
    final S detach() {
        return then(size, results());
    }

    final S followedBy(BaseStream<?, ?> stream) {
        Pipeline<?, ?> tail = (Pipeline<?, ?>) Objects.requireNonNull(stream);
        Step first = results();
        Step second = tail.results();
        flow.parallel |= tail.flow.parallel;
        Flow flow = this.flow;
        State inTail = new State();
        LongSupplier headSize = size;
        S joined = then(
            headSize == null || tail.size == null ? null : () -> headSize.getAsLong() + tail.size.getAsLong(),
            () -> {
                if (!inTail.flag && first.advance()) return true;
                inTail.flag = true;
                return flow.pull(second, tail.flow);
            }
        );
        return tail.flow.onClose == null ? joined : joined.onClose(tail.flow.onClose);
    }

    private static void checkCount(long count) {
        if (count < 0) throw new IllegalArgumentException(Long.toString(count));
    }

    private static void runBoth(Runnable first, Runnable second) {
        try {
            first.run();
        } catch (Throwable thrown) {
            try {
                second.run();
            } catch (Throwable later) {
                if (later != thrown) thrown.addSuppressed(later);
            }
            throw thrown;
        }
        second.run();
    }
}
