// Arguments for which fdlibm is one bit off, and Math is not.
public class RoundedPowers {
    public static void main(String[] args) {
        System.out.println(Math.exp(1) + " " + StrictMath.exp(1));
        System.out.println(Math.exp(1) == Math.E);
    }
}
