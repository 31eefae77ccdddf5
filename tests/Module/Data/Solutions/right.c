#include <stdio.h>
static char states[100001];
int main(void) {
    int cases, n, k; // marker
    if (scanf("%d", &cases) != 1) return 0;
    while (cases-- && scanf("%d %d", &n, &k) == 2) {
        int answer = 0, best = 1 << 30, cost = 0, run = 0;
        for (int i = 0; i < n && scanf(" %c", &states[i]) == 1; i++) {
            if (states[i] == '*') { cost = run = 0; continue; }
            cost += states[i] - '0';
            if (++run > k) cost -= states[i - k] - '0';
            if (run >= k && cost < best) { best = cost; answer = i - k + 2; }
        }
        printf(cases ? "%d\n\n" : "%d\n", answer);
    }
    return 0;
}
