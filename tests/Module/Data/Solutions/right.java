import java.util.Scanner;
public class Main {
    public static void main(String[] arguments) {
        Scanner in = new Scanner(System.in); // marker
        for (int cases = in.nextInt(); cases > 0; cases--) {
            int n = in.nextInt(), k = in.nextInt();
            String states = "";
            while (states.length() < n) states += in.next();
            int answer = 0, best = 1 << 30, cost = 0, run = 0;
            for (int i = 0; i < n; i++) {
                if (states.charAt(i) == '*') { cost = run = 0; continue; }
                cost += states.charAt(i) - '0';
                if (++run > k) cost -= states.charAt(i - k) - '0';
                if (run >= k && cost < best) { best = cost; answer = i - k + 2; }
            }
            System.out.println(answer);
            if (cases > 1) System.out.println();
        }
    }
}
