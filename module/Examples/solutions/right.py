"""A correct solution. It finds the cost of each window from running totals."""
import sys
from itertools import accumulate


def solve(states: str, k: int) -> int:
    """Returns the first buffer of the cheapest window of k buffers, or 0 if there is none."""
    too_costly = 9 * k + 1
    totals = [0, *accumulate(too_costly if state == "*" else int(state) for state in states)]
    costs = [totals[start + k] - totals[start] for start in range(len(states) - k + 1)]
    best = min(costs, default=too_costly)
    return costs.index(best) + 1 if best < too_costly else 0


def main() -> None:
    words = iter(sys.stdin.read().split())
    answers = []
    for _ in range(int(next(words))):
        n, k = int(next(words)), int(next(words))
        lines = [next(words) for _ in range((n + 79) // 80)]
        answers.append(str(solve("".join(lines), k)))
    print("\n\n".join(answers))


main()
