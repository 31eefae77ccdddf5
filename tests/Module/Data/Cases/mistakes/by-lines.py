for cases in range(int(input()), 0, -1):
    input()  # blank line
    n, k = map(int, input().split())
    states = input()
    while len(states) < n: states += input()  # more states
    answer, best, cost, run = 0, 1 << 30, 0, 0
    for i in range(n):
        if states[i] == '*':
            cost = run = 0
            continue
        cost += int(states[i])
        run += 1
        if run > k: cost -= int(states[i - k])
        if run >= k and cost < best: best, answer = cost, i - k + 2
    print(answer, end='\n\n' if cases > 1 else '\n')
