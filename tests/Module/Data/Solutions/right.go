package main
import ("bufio"; "fmt"; "os")
func main() {
    var cases, n, k int // marker
    in := bufio.NewReader(os.Stdin)
    for fmt.Fscan(in, &cases); cases > 0; cases-- {
        fmt.Fscan(in, &n, &k)
        states := ""
        for len(states) < n {
            var line string
            if _, err := fmt.Fscan(in, &line); err != nil { return }
            states += line
        }
        answer, best, cost, run := 0, 1<<30, 0, 0
        for i := 0; i < n; i++ {
            if states[i] == '*' { cost, run = 0, 0; continue }
            cost += int(states[i] - '0')
            run++
            if run > k { cost -= int(states[i-k] - '0') }
            if run >= k && cost < best { best, answer = cost, i-k+2 }
        }
        fmt.Println(answer)
        if cases > 1 { fmt.Println() }
    }
}
