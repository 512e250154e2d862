// Whole-array arithmetic: a line fitted by least squares, with no loop in sight.
double[] hours = {1, 2, 3, 4, 5, 6}
double[] marks = {52, 55, 61, 70, 72, 80}

double mean(double[] v) { return +v / #v }

double[] dx = hours - mean(hours)
double[] dy = marks - mean(marks)
double slope = +(dx * dy) / +(dx * dx)
double[] errors = dy - slope * dx

System.out.printf("marks = %.2f + %.2f * hours%n", mean(marks) - slope * mean(hours), slope)
System.out.printf("worst error %.2f%n", >?abs(errors))
System.out.println("predicted " round(marks - errors))
