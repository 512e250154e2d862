package java.util;

/** Tells its observers, the latest first, that it has changed. */
public class Observable {
    private final List<Observer> observers = new ArrayList<>();
    private boolean changed;

    public Observable() {}

    public void addObserver(Observer observer) {
        if (!observers.contains(Objects.requireNonNull(observer))) observers.add(0, observer);
    }

    public void deleteObserver(Observer observer) {
        observers.remove(observer);
    }

    public void deleteObservers() {
        observers.clear();
    }

    public int countObservers() {
        return observers.size();
    }

    public void notifyObservers() {
        notifyObservers(null);
    }

    public void notifyObservers(Object detail) {
        if (!changed) return;
        clearChanged();
        for (Observer observer : new ArrayList<Observer>(observers)) observer.update(this, detail);
    }

    public boolean hasChanged() {
        return changed;
    }

    protected void setChanged() {
        changed = true;
    }

    protected void clearChanged() {
        changed = false;
    }
}
