#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>
static std::string next() { std::string line; if (!std::getline(std::cin, line)) std::exit(1); return line; }
int main() {
    for (int cases = std::stoi(next()); cases > 0; cases--) {
        int n = 0, k = 0;
        next(); // blank line
        std::istringstream(next()) >> n >> k;
        std::string states = next();
        while ((int)states.size() < n) states += next(); // more states
        int answer = 0, best = 1 << 30, cost = 0, run = 0;
        for (int i = 0; i < n; i++) {
            if (states.at(i) == '*') { cost = run = 0; continue; }
            cost += states.at(i) - '0';
            if (++run > k) cost -= states.at(i - k) - '0';
            if (run >= k && cost < best) { best = cost; answer = i - k + 2; }
        }
        std::cout << answer << (cases > 1 ? "\n\n" : "\n");
    }
}
