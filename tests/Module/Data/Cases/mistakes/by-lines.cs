for (int cases = int.Parse(Console.ReadLine()); cases > 0; cases--) {
    Console.ReadLine(); // blank line
    string[] header = Console.ReadLine().Split(' ');
    int n = int.Parse(header[0]), k = int.Parse(header[1]);
    string states = Console.ReadLine();
    while (states.Length < n) states += Console.ReadLine().Trim(); // more states
    int answer = 0, best = 1 << 30, cost = 0, run = 0;
    for (int i = 0; i < n; i++) {
        if (states[i] == '*') { cost = run = 0; continue; }
        cost += states[i] - '0';
        if (++run > k) cost -= states[i - k] - '0';
        if (run >= k && cost < best) { best = cost; answer = i - k + 2; }
    }
    Console.WriteLine(cases > 1 ? $"{answer}\n" : $"{answer}");
}
