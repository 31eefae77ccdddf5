#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static char line[100010], states[100010];
static char *next(void) { if (!fgets(line, sizeof line, stdin)) exit(1); line[strcspn(line, "\n")] = 0; return line; }
int main(void) {
    for (int cases = atoi(next()); cases > 0; cases--) {
        int n = 0, k = 0;
        next(); // blank line
        sscanf(next(), "%d %d", &n, &k);
        strcpy(states, next());
        while ((int)strlen(states) < n) strcat(states, next()); // more states
        int answer = 0, best = 1 << 30, cost = 0, run = 0;
        for (int i = 0; i < n; i++) {
            if (states[i] == '*') { cost = run = 0; continue; }
            cost += states[i] - '0';
            if (++run > k) cost -= states[i - k] - '0';
            if (run >= k && cost < best) { best = cost; answer = i - k + 2; }
        }
        printf(cases > 1 ? "%d\n\n" : "%d\n", answer);
    }
    return 0;
}
