import java.util.Scanner;
public class Main {
    public static void main(String[] arguments) {
        Scanner in = new Scanner(System.in);
        for (int cases = Integer.parseInt(in.nextLine()); cases > 0; cases--) {
            in.nextLine(); // blank line
            String[] header = in.nextLine().split(" ");
            int n = Integer.parseInt(header[0]), k = Integer.parseInt(header[1]);
            StringBuilder states = new StringBuilder(in.nextLine());
            while (states.length() < n) states.append(in.nextLine()); // more states
            int answer = 0, best = 1 << 30, cost = 0, run = 0;
            for (int i = 0; i < n; i++) {
                if (states.charAt(i) == '*') { cost = run = 0; continue; }
                cost += states.charAt(i) - '0';
                if (++run > k) cost -= states.charAt(i - k) - '0';
                if (run >= k && cost < best) { best = cost; answer = i - k + 2; }
            }
            System.out.println(cases > 1 ? answer + "\n" : answer);
        }
    }
}
