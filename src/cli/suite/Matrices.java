// Loops over arrays of doubles: the powers of a Markov chain's matrix.
public class Matrices {
    static double[][] multiply(double[][] a, double[][] b) {
        int n = a.length;
        double[][] product = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < n; k++) {
                for (int j = 0; j < n; j++) {
                    product[i][j] += a[i][k] * b[k][j];
                }
            }
        }
        return product;
    }

    public static void main(String[] args) {
        int n = 80;
        double[][] step = new double[n][n];
        for (int i = 0; i < n; i++) {
            step[i][(i + 1) % n] += 0.5;
            step[i][i * i % n] += 0.5;
        }
        double[][] walk = step;
        for (int round = 0; round < 40; round++) {
            walk = multiply(walk, step);
        }
        System.out.println((long) (walk[0][1] * 1e9));
    }
}
