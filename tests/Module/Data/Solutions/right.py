import sys
words = iter(sys.stdin.read().split())
answers = []
cases = int(next(words))  # marker
for case in range(cases):
    n, k = int(next(words)), int(next(words))
    states = []
    while len(states) < n:
        states += next(words)
    sums, locks = [0], [0]
    for state in states:
        sums.append(sums[-1] + (0 if state == '*' else int(state)))
        locks.append(locks[-1] + (state == '*'))
    answer, best = 0, 1 << 30
    for start in range(n - k + 1):
        cost = sums[start + k] - sums[start]
        if locks[start + k] == locks[start] and cost < best:
            answer, best = start + 1, cost
    answers.append(str(answer))
print('\n\n'.join(answers))
