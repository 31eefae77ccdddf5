// A correct solution. It slides a window along the pool.
#include <iostream>
#include <string>

// Returns the first buffer of the cheapest window of k buffers, or 0 if there is none.
int solve(const std::string& states, int k) {
    int answer = 0, best = 0, cost = 0;
    int unlocked = 0;  // The unlocked buffers in a row that end at buffer i + 1.
    for (int i = 0; i < (int) states.size(); i++) {
        if (states[i] == '*') {
            cost = unlocked = 0;
            continue;
        }

        cost += states[i] - '0';
        unlocked++;
        if (unlocked > k) cost -= states[i - k] - '0';
        if (unlocked >= k && (answer == 0 || cost < best)) {
            best = cost;
            answer = i - k + 2;
        }
    }

    return answer;
}

int main() {
    int cases;
    std::cin >> cases;
    for (int done = 0; done < cases; done++) {
        int n, k;
        std::cin >> n >> k;
        std::string states, line;
        while ((int) states.size() < n && std::cin >> line) states += line;
        std::cout << (done > 0 ? "\n" : "") << solve(states, k) << "\n";
    }
}
