var words = new Queue<string>(Console.In.ReadToEnd().Split(new[] { ' ', '\n' }, StringSplitOptions.RemoveEmptyEntries));
var answers = new List<int>();

int cases = int.Parse(words.Dequeue()); // marker
while (answers.Count < cases)
{
    int n = int.Parse(words.Dequeue()), k = int.Parse(words.Dequeue());
    string states = "";
    while (states.Length < n) states += words.Dequeue();
    int answer = 0, best = 1 << 30, cost = 0, run = 0;
    for (int i = 0; i < n; i++)
    {
        if (states[i] == '*') { cost = run = 0; continue; }
        cost += states[i] - '0';
        if (++run > k) cost -= states[i - k] - '0';
        if (run >= k && cost < best) { best = cost; answer = i - k + 2; }
    }
    answers.Add(answer);
}
Console.WriteLine(string.Join("\n\n", answers));
