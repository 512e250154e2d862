// Traces spheres and a floor with shadows and reflections. Every vector is a new object.
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

public class RayTracer {
    static final int SIZE = 1200; // small: 120

    record Vector(double x, double y, double z) {
        Vector plus(Vector other) {
            return new Vector(x + other.x, y + other.y, z + other.z);
        }

        Vector minus(Vector other) {
            return new Vector(x - other.x, y - other.y, z - other.z);
        }

        Vector times(double factor) {
            return new Vector(x * factor, y * factor, z * factor);
        }

        double dot(Vector other) {
            return x * other.x + y * other.y + z * other.z;
        }

        Vector unit() {
            return times(1 / Math.sqrt(dot(this)));
        }
    }

    record Ray(Vector origin, Vector direction) {}

    record Material(UnaryOperator<Vector> colourAt, double reflectance) {}

    record Hit(Shape shape, double distance) {}

    interface Shape {
        /** Null for a miss. */
        Hit intersect(Ray ray);

        Vector normalAt(Vector point);

        Material material();
    }

    record Sphere(Vector centre, double radius, Material material) implements Shape {
        @Override
        public Hit intersect(Ray ray) {
            Vector toCentre = centre.minus(ray.origin());
            double along = toCentre.dot(ray.direction());
            double depth = radius * radius - toCentre.dot(toCentre) + along * along;
            return along < 0 || depth < 0 ? null : new Hit(this, along - Math.sqrt(depth));
        }

        @Override
        public Vector normalAt(Vector point) {
            return point.minus(centre).unit();
        }
    }

    record Plane(Vector normal, Material material) implements Shape {
        @Override
        public Hit intersect(Ray ray) {
            double slope = normal.dot(ray.direction());
            return slope >= 0 ? null : new Hit(this, -normal.dot(ray.origin()) / slope);
        }

        @Override
        public Vector normalAt(Vector point) {
            return normal;
        }
    }

    static final List<Shape> shapes = new ArrayList<>();
    static final List<Vector> lights = List.of(new Vector(-6, 8, -4), new Vector(5, 6, -6));
    static final Vector SKY = new Vector(0.2, 0.3, 0.5);

    static Hit nearest(Ray ray) {
        Hit nearest = null;
        for (Shape shape : shapes) {
            Hit hit = shape.intersect(ray);
            if (hit != null && (nearest == null || hit.distance() < nearest.distance())) {
                nearest = hit;
            }
        }
        return nearest;
    }

    static Vector trace(Ray ray, int bounces) {
        Hit hit = nearest(ray);
        if (hit == null) {
            return SKY;
        }
        Vector point = ray.origin().plus(ray.direction().times(hit.distance() - 1e-6));
        Vector normal = hit.shape().normalAt(point);
        double brightness = 0.1;
        for (Vector light : lights) {
            Vector toLight = light.minus(point).unit();
            if (normal.dot(toLight) > 0 && nearest(new Ray(point, toLight)) == null) {
                brightness += 0.5 * normal.dot(toLight);
            }
        }
        Material material = hit.shape().material();
        Vector colour = material.colourAt().apply(point).times(brightness);
        if (bounces == 0) {
            return colour;
        }
        Vector mirrored = ray.direction().minus(normal.times(2 * normal.dot(ray.direction())));
        return colour.plus(trace(new Ray(point, mirrored), bounces - 1).times(material.reflectance()));
    }

    public static void main(String[] args) {
        Vector light = new Vector(1, 1, 1);
        Vector dark = new Vector(0.1, 0.1, 0.1);
        shapes.add(new Plane(new Vector(0, 1, 0),
                new Material(p -> ((long) (Math.floor(p.x()) + Math.floor(p.z())) & 1) == 0 ? light : dark, 0.3)));
        for (int i = 0; i < 12; i++) {
            Vector colour = new Vector(i % 2, i % 3 / 2.0, i / 12.0);
            Vector centre = new Vector(i % 4 * 2 - 3, 0.8, i / 4 * 2);
            shapes.add(new Sphere(centre, 0.8, new Material(p -> colour, 0.5)));
        }
        Vector eye = new Vector(0, 3, -7);
        long check = 0;
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                Vector direction = new Vector((double) column / SIZE - 0.5, 0.2 - (double) row / SIZE, 1).unit();
                Vector colour = trace(new Ray(eye, direction), 4).times(255);
                check = (check * 31 + (int) colour.x() + (int) colour.y() * 3 + (int) colour.z() * 7) % 1000000007;
            }
        }
        System.out.println(check);
    }
}
