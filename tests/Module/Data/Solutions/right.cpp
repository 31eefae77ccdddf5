#include <iostream>
#include <vector>
int main() {
    int cases, n, k; // marker
    std::cin >> cases;
    while (cases-- && std::cin >> n >> k) {
        std::vector<char> states(n);
        int answer = 0, best = 1 << 30, cost = 0, run = 0;
        for (int i = 0; i < n && std::cin >> states[i]; i++) {
            if (states[i] == '*') { cost = run = 0; continue; }
            cost += states[i] - '0';
            if (++run > k) cost -= states[i - k] - '0';
            if (run >= k && cost < best) { best = cost; answer = i - k + 2; }
        }
        std::cout << answer << (cases ? "\n\n" : "\n");
    }
}
